"""Checking the table `[beam]`."""

from constructions.inputs.fields import Fields, digits
from constructions.kinds.beam.model import Beam
from constructions.kinds.span_loads.parse import on_span, places_of_loads, read_loading


def read_beam(fields: Fields) -> Beam:
    fields.only("length", "supports", "loads", "EI")
    farthest = max([0, *fields.peek("supports"), *places_of_loads(fields)])
    length = fields.as_size("length", fields.required("length", digits(farthest or 8)))
    supports = (
        fields.pair("supports", f"[0, {digits(length)}]") if "supports" in fields else length * 1j
    )
    a, b = (on_span(x, 0.0, length) for x in (supports.real, supports.imag))
    if a is None or b is None:
        cure = f"Give two places from 0 to {digits(length)}"
        raise fields.error("supports", "one of them is not under the beam", cure)
    if abs(b - a) <= 1e-9 * length:
        fault = "both are at one place, so the beam is a mechanism that turns about it"
        raise fields.error("supports", fault, "Move them apart")
    if b < a:
        raise fields.error("supports", "A lies to the right of B", "Give the left one first")
    loading = read_loading(fields, 0, length, (a, b), moments=True)
    stiffness = fields.size("EI", 20000) if "EI" in fields else None
    return Beam(length, a, b, loading, stiffness)
