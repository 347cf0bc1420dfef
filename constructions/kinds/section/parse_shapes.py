"""Checking `shapes`: they may touch, solids may not overlap, and holes lie in the solids."""

import math
from itertools import combinations

import shapely
from shapely.geometry.base import BaseGeometry

from constructions.inputs.fields import Fields
from constructions.inputs.limits import MOST_CORNERS, MOST_SHAPES
from constructions.kinds.section.model import Composite, Ring, SimpleShape
from constructions.kinds.section.rings import hull_of, polygon_of, read_ring
from graphics.record.operations import diagonal

_KINDS = ("rectangle", "circle", "outline")
_TOUCHING = 1e-9
"""Shapes that overlap by less than this share of the section's size only touch."""


def read_shapes(fields: Fields) -> Composite:
    for key in ("outline", "holes"):
        if key in fields:
            cure = (
                "Make it an entry of shapes, as in { outline = [...] }, with hole = true for a hole"
            )
            raise fields.error(key, "is given together with shapes", cure)
    example = "[{ rectangle = [0, 0, 20, 30] }, { circle = [10, 20, 15], hole = true }]"
    shapes = [
        _shape(fields, k, e)
        for k, e in enumerate(fields.entries("shapes", MOST_SHAPES, example), 1)
    ]
    if sum(len(shape.corners) for shape in shapes) > MOST_CORNERS:
        fault = f"have more corners than the limit of {MOST_CORNERS}"
        raise fields.error("shapes", fault, "Draw curves with fewer corners")
    size = diagonal(point for shape in shapes for point in shape.bounds)
    slack, solids = _TOUCHING * size, [shape for shape in shapes if not shape.hole]
    if not solids:
        raise fields.error("shapes", "are all holes", "Add the shape that they are cut from")
    for (j, first), (k, second) in combinations(enumerate(shapes, 1), 2):
        if first.hole == second.hole and _overlap(first, second, slack):
            cure = "Let them only touch, or give them as one outline"
            raise fields.error(
                "shapes", f"shapes {j} and {k} overlap, so an area would count twice", cure
            )
    for k, shape in enumerate(shapes, 1):
        if shape.hole and not _is_inside(shape, solids, slack):
            fault = f"shape {k} is a hole, but not wholly inside the solid shapes"
            raise fields.error("shapes", fault, "Move it inside, or make it smaller")
    if sum(_area(shape) * (-1 if shape.hole else 1) for shape in shapes) <= 1e-7 * size**2:
        raise fields.error(
            "shapes", "leave no area", "Make the holes smaller or the solids thicker"
        )
    return Composite(tuple(shapes), _hull(shapes, slack))


def _shape(fields: Fields, number: int, entry: Fields) -> SimpleShape:
    entry.only(*_KINDS, "hole")
    hole, kinds = entry.flag("hole", False), [kind for kind in _KINDS if kind in entry]
    if len(kinds) != 1:
        fault = f"entry {number} has " + (" and ".join(kinds) or "no shape")
        raise fields.error("shapes", fault, "Give each entry one of rectangle, circle and outline")
    if "outline" in entry:
        ring = read_ring(
            entry, "outline", entry.values["outline"], "it", "[[0, 0], [6, 0], [0, 4]]"
        )
        return SimpleShape("outline", ring, 0.0, hole)
    if "circle" in entry:
        *centre, diameter = entry.as_list("circle", entry.values["circle"], 3, 3, "[10, 20, 15]")
        at = entry.as_pair("circle", centre)
        return SimpleShape(
            "circle", (at,), entry.as_size("circle", diameter, "the diameter "), hole
        )
    numbers = entry.as_list("rectangle", entry.values["rectangle"], 4, 4, "[0, 0, 20, 30]")
    a, b = entry.as_pair("rectangle", numbers[:2]), entry.as_pair("rectangle", numbers[2:])
    (left, right), (bottom, top) = sorted((a.real, b.real)), sorted((a.imag, b.imag))
    if min(right - left, top - bottom) <= 1e-7 * abs(b - a):
        raise entry.error(
            "rectangle", "encloses no area", "Give two opposite corners: x0, y0, x1, y1"
        )
    corners = (left, bottom), (right, bottom), (right, top), (left, top)
    return SimpleShape("rectangle", tuple(complex(*corner) for corner in corners), 0.0, hole)


def _core(shape: SimpleShape) -> shapely.Point | shapely.Polygon:
    """A circle is its centre and a reach, so that no polygon stands in for it."""
    at = shape.corners[0]
    return shapely.Point(at.real, at.imag) if shape.diameter else polygon_of(shape.corners)


def _area(shape: SimpleShape) -> float:
    return float(_core(shape).area) + math.pi * shape.diameter**2 / 4


def _overlap(first: SimpleShape, second: SimpleShape, slack: float) -> bool:
    if reach := (first.diameter + second.diameter) / 2:
        return bool(_core(first).distance(_core(second)) < reach - slack)
    return bool(_core(first).buffer(-slack).intersects(_core(second)))


def _is_inside(hole: SimpleShape, solids: list[SimpleShape], slack: float) -> bool:
    radius = hole.diameter / 2
    for disc in (solid for solid in solids if solid.diameter):
        if (
            max(abs(p - disc.corners[0]) for p in hole.corners) + radius
            <= disc.diameter / 2 + slack
        ):
            return True
    body = _grown([solid for solid in solids if not solid.diameter], slack)
    core = _core(hole)
    return bool(body.contains(core) and (not radius or body.boundary.distance(core) >= radius))


def _grown(shapes: list[SimpleShape], slack: float) -> BaseGeometry:
    """No crack is left between shapes that touch."""
    return shapely.union_all([_core(shape).buffer(slack, join_style="mitre") for shape in shapes])


def _hull(shapes: list[SimpleShape], slack: float) -> Ring:
    """A hole may take a corner away. A round one never does."""
    straight = [shape for shape in shapes if not shape.diameter]
    solid = shapely.union_all([_core(shape) for shape in straight if not shape.hole])
    body = solid.difference(_grown([shape for shape in straight if shape.hole], 2 * slack))
    if body.is_empty:
        return ()
    hull = body.convex_hull.buffer(4 * slack, join_style="mitre")
    for disc in (shape for shape in shapes if shape.diameter and not shape.hole):
        if (
            not hull.contains(_core(disc))
            or hull.boundary.distance(_core(disc)) < disc.diameter / 2
        ):
            return ()
    given = [corner for shape in straight for corner in shape.corners]
    found = (complex(x, y) for x, y in shapely.get_coordinates(body.convex_hull))
    return hull_of([min(given, key=lambda corner: abs(corner - point)) for point in found])
