"""Checking the table `[section]`."""

import math
from itertools import combinations

import shapely

from constructions.inputs.fields import Fields, digits
from constructions.inputs.limits import MOST_CORNERS
from constructions.kinds.section.model import Composite, Section
from constructions.kinds.section.parse_shapes import read_shapes
from constructions.kinds.section.rings import hull_of, polygon_of, read_ring


def read_section(fields: Fields) -> Section | Composite:
    fields.only("outline", "holes", "shapes")
    if "shapes" in fields:
        return read_shapes(fields)
    around = fields.peek("holes")
    margin = max(around, default=0) - min(around, default=0)
    example = (
        _square(min(around) - margin, min(around) - margin, 3 * margin)
        if margin
        else _square(0, 0, 6)
    )
    outline = read_ring(fields, "outline", fields.required("outline", example), "it", example)
    example = _holes_example(polygon_of(outline)) if "holes" in fields else ""
    listed = fields.as_list("holes", fields.values.get("holes", []), 0, MOST_CORNERS // 3, example)
    holes = [
        read_ring(fields, "holes", hole, f"hole {k}", example)[::-1]
        for k, hole in enumerate(listed, 1)
    ]
    if len(outline) + sum(map(len, holes)) > MOST_CORNERS:
        fault = f"bring the corners to more than the limit of {MOST_CORNERS}"
        raise fields.error("holes", fault, "Draw curves with fewer corners")
    body, cut_outs = polygon_of(outline), [polygon_of(hole) for hole in holes]
    for k, hole in enumerate(cut_outs, 1):
        if not body.contains_properly(hole):
            cure = "Move it inside; a notch belongs in the outline"
            raise fields.error("holes", f"hole {k} is not wholly inside the outline", cure)
    for (j, first), (k, second) in combinations(enumerate(cut_outs, 1), 2):
        if first.intersects(second):
            raise fields.error("holes", f"holes {j} and {k} meet", "Give them as one hole")
    return Section(outline, tuple(holes), hull_of(outline))


def _square(x: float, y: float, side: float) -> str:
    corners = (x, y), (x + side, y), (x + side, y + side), (x, y + side)
    return "[" + ", ".join(f"[{digits(x)}, {digits(y)}]" for x, y in corners) + "]"


def _holes_example(body: shapely.Polygon) -> str:
    """One small square, in round numbers."""
    inside = body.representative_point()
    side = 10.0 ** math.floor(math.log10(body.exterior.distance(inside) / 2 or 1))
    return f"[{_square(inside.x // side * side, inside.y // side * side, side)}]"
