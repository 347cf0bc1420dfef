"""Undoing moves within the tolerance, so that the pixel comparison can be strict.

Anti-aliasing turns a move of 0.001 mm into a larger change of grey than a lost hairline makes.
No threshold tells the two apart; putting the element back where it was does.
"""

from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element as Node

from graphics.diff.distance import distance
from graphics.diff.elements import Element, is_spread
from graphics.diff.matching import Pair
from graphics.diff.outlines import Matrix, outline_of, page_matrix
from graphics.diff.sanitising import StandIns
from graphics.diff.svg_file import GEOMETRY, Svg, SvgPage, tag

_ROUNDING_CORNERS = ("rx", "ry")


def same_page(old: SvgPage, new: SvgPage, tolerance: float) -> bool:
    """Whether the same user units land in the same places on sheets of the same size."""
    scale = page_matrix(old).scale
    gaps = [scale * abs(a - b) for a, b in zip(old.view, new.view, strict=True)]
    return max(abs(old.width - new.width), abs(old.height - new.height), *gaps) <= tolerance


def stand_ins(old: Svg, new: Svg, pairs: Iterable[Pair], tolerance: float) -> StandIns:
    found = {
        now.node: _put_back(was, now)
        for was, now in pairs
        if _same_units(was, now) and distance(was.outline, now.outline) <= tolerance
    }
    if old.is_plate and new.is_plate:
        for before, after in zip(_gaps(old), _gaps(new), strict=False):
            if before.get("d") != after.get("d") and _same_region(before, after, tolerance):
                found[after] = after.tag, after.attrib | {"d": before.get("d", "")}
    return found


def _same_units(old: Element, new: Element) -> bool:
    """Otherwise the new pen would come out wrong in the old coordinates."""
    a, b = old.matrix, new.matrix
    alike = tag(old.node) == tag(new.node) or not (old.is_stamp or new.is_stamp)
    near = abs(a.x - b.x) + abs(a.y - b.y) <= 1e-4 * a.scale
    return alike and near and new.outer.determinant != 0


def _put_back(old: Element, new: Element) -> tuple[str, dict[str, str]]:
    # Only what the geometry has measured is put back; the rest is for the pixels to see.
    measured = set(("x", "y", "transform") if new.is_stamp else GEOMETRY)
    if "rect" in (tag(old.node), tag(new.node)):
        measured -= set(_ROUNDING_CORNERS)
    if is_spread(old.node) or is_spread(new.node):
        measured = {"transform"}
    attributes = {key: value for key, value in new.node.items() if key not in measured}
    attributes |= {key: value for key, value in old.node.items() if key in measured}
    if old.outer != new.outer:
        attributes["transform"] = _spelled(new.outer.inverse() @ old.matrix)
    return old.node.tag, attributes


def _spelled(matrix: Matrix) -> str:
    return "matrix({})".format(" ".join(f"{z.real!r} {z.imag!r}" for z in matrix))


def _gaps(plate: Svg) -> Iterator[Node]:
    """The outlines at which light lines break off. They follow the labels."""
    for node in plate.root.iter():
        if tag(node) == "clipPath":
            yield from (child for child in node if tag(child) == "path")


def _same_region(old: Node, new: Node, tolerance: float) -> bool:
    """Whether the two differ by slivers only. Corners are no guide: gaps merge as they move."""
    import shapely

    try:
        rings = [ring for node in (old, new) for ring in outline_of(node) if len(ring) > 3]
        areas: list[shapely.geometry.base.BaseGeometry] = [
            shapely.Polygon([(p.real, p.imag) for p in ring]).buffer(0) for ring in rings
        ]
        # In pairs, so that the growing result is not worked over once for every ring.
        while len(areas) > 1:
            areas = [*areas[2:], areas[0] ^ areas[1]]
    except (ValueError, shapely.errors.ShapelyError):
        return False
    return all(area.buffer(-tolerance).is_empty for area in areas)
