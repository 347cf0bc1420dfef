"""Checking the table `[beam]`."""

from constructions.inputs.fields import Fields
from constructions.kinds.beam.model import Beam
from constructions.kinds.span_loads.parse import read_loading


def read_beam(fields: Fields) -> Beam:
    fields.only("length", "supports", "loads", "EI")
    length = fields.size("length", 8)
    supports = fields.pair("supports", "[0, 6]") if "supports" in fields else length * 1j
    a, b = supports.real, supports.imag
    if not (0 <= a <= length and 0 <= b <= length):
        cure = f"Give two places from 0 to {length:g}"
        raise fields.error("supports", "one of them is not under the beam", cure)
    if abs(b - a) <= 1e-9 * length:
        fault = "both are at one place, so the beam is a mechanism that turns about it"
        raise fields.error("supports", fault, "Move them apart")
    if b < a:
        raise fields.error("supports", "A lies to the right of B", "Give the left one first")
    loading = read_loading(fields, 0, length, moments=True)
    stiffness = fields.size("EI", 20000) if "EI" in fields else None
    return Beam(length, a, b, loading, stiffness)
