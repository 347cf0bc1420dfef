"""Checking the table `[section]`."""

import math
from itertools import combinations

import shapely

from constructions.inputs.fields import Fields, digits
from constructions.inputs.limits import MOST_CORNERS
from constructions.kinds.section.model import Ring, Section, edges
from graphics.record.operations import cross, diagonal


def read_section(fields: Fields) -> Section:
    fields.only("outline", "holes")
    around = fields.peek("holes")
    margin = max(around, default=0) - min(around, default=0)
    example = (
        _square(min(around) - margin, min(around) - margin, 3 * margin)
        if margin
        else _square(0, 0, 6)
    )
    outline = _ring(fields, "outline", fields.required("outline", example), "it", example)
    example = _holes_example(_polygon(outline)) if "holes" in fields else ""
    listed = fields.as_list("holes", fields.values.get("holes", []), 0, MOST_CORNERS // 3, example)
    holes = [
        _ring(fields, "holes", hole, f"hole {k}", example)[::-1] for k, hole in enumerate(listed, 1)
    ]
    if len(outline) + sum(map(len, holes)) > MOST_CORNERS:
        fault = f"bring the corners to more than the limit of {MOST_CORNERS}"
        raise fields.error("holes", fault, "Draw curves with fewer corners")
    body, cut_outs = _polygon(outline), [_polygon(hole) for hole in holes]
    for k, hole in enumerate(cut_outs, 1):
        if not body.contains_properly(hole):
            cure = "Move it inside; a notch belongs in the outline"
            raise fields.error("holes", f"hole {k} is not wholly inside the outline", cure)
    for (j, first), (k, second) in combinations(enumerate(cut_outs, 1), 2):
        if first.intersects(second):
            raise fields.error("holes", f"holes {j} and {k} meet", "Give them as one hole")
    hull = _corners([complex(x, y) for x, y in shapely.get_coordinates(body.convex_hull)])[::-1]
    start = min(range(len(hull)), key=lambda k: (hull[k].imag, hull[k].real))
    return Section(outline, tuple(holes), hull[start:] + hull[:start])


def _square(x: float, y: float, side: float) -> str:
    corners = (x, y), (x + side, y), (x + side, y + side), (x, y + side)
    return "[" + ", ".join(f"[{digits(x)}, {digits(y)}]" for x, y in corners) + "]"


def _holes_example(body: shapely.Polygon) -> str:
    """One small square, in round numbers."""
    inside = body.representative_point()
    side = 10.0 ** math.floor(math.log10(body.exterior.distance(inside) / 2 or 1))
    return f"[{_square(inside.x // side * side, inside.y // side * side, side)}]"


def _ring(fields: Fields, key: str, value: object, which: str, example: str) -> Ring:
    """The corners of a simple polygon, anticlockwise."""
    points = fields.as_points(key, value, 3, MOST_CORNERS, example)
    ring = _corners(points)
    polygon = _polygon(ring) if len(ring) > 2 else None
    if polygon is None or polygon.convex_hull.area <= 1e-7 * diagonal(points) ** 2:
        raise fields.error(key, f"{which} encloses no area", "Give corners that are not in line")
    if not polygon.is_valid:
        place = shapely.is_valid_reason(polygon).partition("[")[2].rstrip("]").split()
        at = ", ".join(f"{float(number):.4g}" for number in place)
        fault = f"{which} crosses or touches itself at [{at}]"
        raise fields.error(key, fault, "List the corners in their order round the edge")
    return ring if polygon.exterior.is_ccw else ring[::-1]


def _corners(points: list[complex]) -> Ring:
    """Without points that repeat the last one, or that lie on a straight edge."""
    least = 1e-11 * diagonal(points)
    ring = [a for a, b in edges(tuple(points)) if abs(b - a) > least]
    sides = [b - a for a, b in edges(tuple(ring))] if ring else []
    return tuple(
        point
        for k, point in enumerate(ring)
        if abs(cross(sides[k - 1], sides[k])) > least * abs(sides[k - 1] + sides[k])
    )


def _polygon(ring: Ring) -> shapely.Polygon:
    return shapely.Polygon([(point.real, point.imag) for point in ring])
