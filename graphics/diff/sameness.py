"""The reasons for which two painted elements may differ and still look the same."""

import base64
import math
import re
from functools import lru_cache

from graphics.diff import styles
from graphics.diff.contours import (
    SIZES,
    closed_up,
    control_points,
    gap,
    has_area,
    retracings,
    straightened,
)
from graphics.diff.errors import FigureError
from graphics.diff.outlines import Matrix, bounds, corners
from graphics.diff.painting import GROUPS, Painted
from graphics.diff.reducing import Caution
from graphics.diff.svg_file import SvgPage, strict_numbers

_PLACED = ("text", "tspan", "image", "use", "foreignObject", "svg")
_WITH_UNIT = re.compile("[0-9][a-zA-Z%]")
_EMBEDDED_PNG = "data:image/png;base64,"


def move(
    old: Painted, new: Painted, page: SvgPage, tolerance: float
) -> tuple[float | None, set[str]]:
    """How far it moved if that is too far, or else None; and the attributes that this settles.

    The move is infinite if its length on paper is not known.
    """
    if not (old.measured and new.measured):
        same = old.caution is not Caution.LITERAL and old.course and old.course == new.course
        return None if old.matrix == new.matrix else math.inf, {"d", "points"} if same else set()
    plain = old.plain and new.plain
    if plain and old.tag in GROUPS:
        return None, set()
    far, settled = _frame_move(old.matrix, new.matrix, page), set[str]()
    if old.course and new.course:
        sizes = {*SIZES[old.tag], *SIZES[new.tag]}
        if old.course == new.course and far <= tolerance:
            return None, sizes
        ink = _plain_gap(old, new, tolerance) if plain else _exact_gap(old, new)
        carried = old.matrix[:2] == new.matrix[:2] and old.is_portable and new.is_portable
        if ink is not None:
            far, settled = ink if plain or carried else max(far, ink), sizes
        elif old.course != new.course:
            return None, settled  # It is another shape, and is told as that.
    elif old.tag in _PLACED:
        keys = ("x", "y", "width", "height") if old.tag == "image" else ("x", "y")
        slips = {key: slip for key in keys if (slip := _slip(old, new, key)) is not None}
        across = slips.get("x", 0) + slips.get("width", 0)
        down = slips.get("y", 0) + slips.get("height", 0)
        far += max(abs(new.matrix.x * across + way * new.matrix.y * down) for way in (1, -1))
        settled = set(slips)
    return None if far <= tolerance else far, settled


def pen_differences(old: Painted, new: Painted) -> tuple[str, str] | None:
    if not (old.plain and new.plain):
        return styles.differences(old.pen, new.pen)
    if old.tag in GROUPS:
        # Only what the group itself reckons in its own type, such as a spacing of 1em.
        typed = any(_WITH_UNIT.search(value) for value in old.attributes.values())
        return styles.differences({k: old.pen[k] for k in styles.TYPE if typed}, new.pen)
    if old.pen == new.pen and old.matrix[:2] == new.matrix[:2]:
        return None
    if not (old.course and new.course):
        return styles.differences(old.pen, new.pen)
    fillable = has_area(old.contours) or has_area(new.contours)

    def on_paper(painted: Painted) -> styles.Style:
        pen = {key: painted.pen[key] for key in styles.PEN}
        tip = {} if pen["stroke"] == "none" else {"pen tip": _tip(painted.matrix)}
        return {**styles.on_paper(pen, painted.matrix.scale, fillable=fillable), **tip}

    return styles.differences(on_paper(old), on_paper(new))


def commute(one: Painted, other: Painted) -> bool:
    """Whether it is all one which is painted first: they are of one colour, or lie apart."""
    if one.ink is None or other.ink is None:
        return False
    return one.lies_apart(other) or len(one.ink[0] | other.ink[0]) <= 1


def out_of_reach(old: Painted, new: Painted, tolerance: float) -> bool:
    """A quick proof that two shapes differ: a point of the one lies outside the other's box."""
    if not (old.box and new.box):
        return False
    left, top, right, bottom = new.box
    return any(
        max(left - p.real, p.real - right, top - p.imag, p.imag - bottom) > tolerance
        for contour in old.contours
        for p in (segment[0] for segment in contour.segments)
    )


def same_gaps(old: Painted, new: Painted, tolerance: float) -> bool:
    """Whether the clip paths at which light lines break off differ by slivers only.

    They follow the labels, and their corners are no guide, since gaps merge as they move.
    """
    if old.key == new.key or old.attributes != new.attributes or old.tag != "clipPath":
        return False
    rings = []
    for clip in (old, new):
        if not (clip.tag == "clipPath" and len(clip.contents) == 1):
            return False
        (path,) = clip.contents
        plain = path.attributes.items() - {("d", path.attributes.get("d"))}
        if not (path.measured and path.course and plain == {("clip-rule", "evenodd")}):
            return False
        if set(path.course.commands) - set("MLZ"):
            return False
        rings += [control_points([ring]) for ring in path.contours if len(ring.segments) > 1]
    return _only_slivers(tuple(map(tuple, rings)), tolerance)


def same_image(old: str, new: str) -> bool:
    """Whether two addresses embed one PNG picture, compressed in two ways."""
    if not (old.startswith(_EMBEDDED_PNG) and new.startswith(_EMBEDDED_PNG)):
        return False
    from graphics.diff.figure import FigureFile
    from graphics.diff.png_file import identical

    try:
        contents = [
            base64.b64decode(a.removeprefix(_EMBEDDED_PNG), validate=True) for a in (old, new)
        ]
        return identical(*(FigureFile(content, "image") for content in contents))
    except (ValueError, FigureError):
        return False


def _frame_move(old: Matrix, new: Matrix, page: SvgPage) -> float:
    """The furthest that any point of the sheet is carried."""
    if old[:2] == new[:2]:
        return abs(new.origin - old.origin)
    if not old.determinant:
        return math.inf
    carried = new @ old.inverse()
    return max(abs(carried(p) - p) for p in corners((0, 0, page.width, page.height)))


def _plain_gap(old: Painted, new: Painted, tolerance: float) -> float | None:
    """A plain shape may be cut into other segments, and if it is solid, be drawn backward."""
    stroke = old.stroke
    direct = gap(old.contours, new.contours, stroke)
    if direct is not None and direct <= tolerance:
        return direct
    if out_of_reach(old, new, tolerance):
        return direct
    was, now = (
        straightened(side.contours if stroke.width else list(map(closed_up, side.contours)))
        for side in (old, new)
    )
    ways = [now] if stroke.dashed and stroke.width else list(retracings(now, was))
    for way in ways:
        if (far := gap(was, way, stroke)) is not None and far <= tolerance:
            return far
    if direct is None or any(len(segment) > 2 for contour in was for segment in contour.segments):
        from graphics.diff.curves import aligned

        for pair in filter(None, (aligned(was, way) for way in ways)):
            if (far := gap(*pair, stroke)) is not None and far <= tolerance:
                return far
    return direct


def _exact_gap(old: Painted, new: Painted) -> float | None:
    assert old.course and new.course
    # A gradient or a filter on a box with no area paints nothing at all.
    boxes = [bounds(control_points(course.contours)) for course in (old.course, new.course)]
    was, now = ((left == right, top == bottom) for left, top, right, bottom in boxes)
    if old.course.commands != new.course.commands or was != now:
        return None
    return gap(old.contours, new.contours, old.stroke) if math.isfinite(old.stroke.width) else None


def _slip(old: Painted, new: Painted, key: str) -> float | None:
    was, now = (strict_numbers(side.attributes.get(key, "")) for side in (old, new))
    if not (was and now and len(was) == len(now)):
        return None
    return max(abs(b - a) for a, b in zip(was, now, strict=True))


def _tip(matrix: Matrix) -> str:
    """The shape that a transform gives to a round pen."""
    x, y, _ = matrix
    oval = (x * x + y * y) / (abs(x) ** 2 + abs(y) ** 2 or 1)
    return (
        "round" if abs(oval) < 1e-4 else f"oval {round(oval.real, 4) + 0} {round(oval.imag, 4) + 0}"
    )


@lru_cache(maxsize=4)
def _only_slivers(rings: tuple[tuple[complex, ...], ...], tolerance: float) -> bool:
    """Whether what an odd number of the rings enclose is nowhere wider than the tolerance."""
    import shapely

    try:
        areas: list[shapely.geometry.base.BaseGeometry] = [
            shapely.make_valid(shapely.Polygon([(p.real, p.imag) for p in ring])).buffer(0)
            for ring in rings
        ]
        # In pairs, so that the growing result is not worked over once for every ring.
        while len(areas) > 1:
            areas = [*areas[2:], areas[0] ^ areas[1]]
    except (ValueError, shapely.errors.ShapelyError):
        return False
    return all(area.buffer(-tolerance / 2).is_empty for area in areas)
