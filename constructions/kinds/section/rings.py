"""Checking one ring of corners."""

from collections.abc import Sequence

import shapely

from constructions.inputs.fields import Fields
from constructions.inputs.limits import MOST_CORNERS
from constructions.kinds.section.model import Ring, edges
from graphics.record.operations import cross, diagonal


def read_ring(fields: Fields, key: str, value: object, which: str, example: str) -> Ring:
    """The corners of a simple polygon, anticlockwise."""
    points = fields.as_points(key, value, 3, MOST_CORNERS, example)
    ring = _corners(points)
    polygon = polygon_of(ring) if len(ring) > 2 else None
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


def polygon_of(ring: Ring) -> shapely.Polygon:
    return shapely.Polygon([(point.real, point.imag) for point in ring])


def hull_of(points: Sequence[complex]) -> Ring:
    """Anticlockwise, from its lowest corner on the left."""
    around = shapely.MultiPoint([(point.real, point.imag) for point in points]).convex_hull
    hull = _corners([complex(x, y) for x, y in shapely.get_coordinates(around)])[::-1]
    start = min(range(len(hull)), key=lambda k: (hull[k].imag, hull[k].real))
    return hull[start:] + hull[:start]
