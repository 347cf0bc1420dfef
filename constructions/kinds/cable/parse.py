"""Checking the table `[cable]`."""

from constructions.inputs.fields import Fields, digits
from constructions.kinds.cable.model import Cable, Sketch
from constructions.kinds.span_loads.parse import places_of_loads, read_loading


def read_cable(fields: Fields) -> Cable:
    fields.only("through", "loads")
    places = places_of_loads(fields)
    left, right = min([0, *places]), max([0, *places]) + 2
    left -= 2 if left in places else 0  # a load on a support would leave the cable slack
    middle, dip = digits((left + right) / 2), f"{(left - right) / 5:.2g}"
    example = f"[[{digits(left)}, 0], [{middle}, {dip}], [{digits(right)}, 0]]"
    points = fields.as_points("through", fields.required("through", example), 3, 3, example)
    a, c, b = sorted(points, key=lambda point: point.real)
    if min((c - a).real, (b - c).real) <= 1e-9 * (b - a).real:
        fault = "two of the points lie on one upright, and no funicular of upright loads does"
        raise fields.error("through", fault, "Give three points with different x")
    cable = Cable(a, c, b, read_loading(fields, a.real, b.real, (c.real,), moments=False))
    if abs(cable.dip) <= 1e-9 * abs(b - a):
        fault = "the three points are in line, which would take an infinite force"
        raise fields.error("through", fault, "Move the middle one up or down")
    if Sketch(cable).slack:
        fault = "have no moment at the middle point, so the pole would lie on the load line"
        raise fields.error("loads", fault, "Put a load between the supports, or move that point")
    return cable
