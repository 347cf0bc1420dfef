"""Reading and checking the `[arch]` table."""

from decimal import Decimal
from pathlib import Path

from constructions.arch import shape_reading
from constructions.arch.laws import Joints
from constructions.arch.model import Arch
from constructions.problems.fields import Fields, shown
from constructions.problems.limits import MOST_SECTIONS, MOST_SEGMENTS_TIMES_SECTIONS


def read_arch(table: Fields, folder: Path, length: str = "") -> Arch:
    table.only("system", "hinge", "axial", "sections", *shape_reading.KEYS)
    table.choice("system", ("one-hinged",), "one-hinged")
    shape = shape_reading.read_shape(table, folder, length)
    segments = len(shape.joints) - 1
    hinge = _hinge(table, segments)
    return Arch(
        _from_hinge(shape.joints, hinge),
        hinge,
        shape.inertia,
        shape.area if table.flag("axial", True) else None,
        shape.depth,
        _sections(table, segments, hinge),
        shape.area,
        shape.left_x,
    )


def _hinge(table: Fields, segments: int) -> int:
    if shape_reading.is_by_law(table) and "hinge" not in table:
        if segments % 2:
            fault = f"{segments} segments leave no joint at midspan for the hinge"
            raise table.error("segments", fault, "Choose an even number")
        return segments // 2
    hinge = table.whole("hinge", segments // 2)
    if not 0 < hinge < segments:
        cure = f"Joints count from 0 at the left springing: choose one from 1 to {segments - 1}"
        raise table.error("hinge", f"joint {hinge} is not an inner joint", cure)
    return hinge


def _sections(table: Fields, segments: int, hinge: int) -> tuple[int, ...]:
    if "sections" not in table:
        between = hinge // 2 if hinge > 1 else (hinge + segments) // 2
        return 0, between, segments
    listed = table.values["sections"]
    cure = f"List joints from 0 to {segments}, as in sections = [0, {segments}]"
    if not isinstance(listed, list) or not listed:
        raise table.error("sections", f"is {shown(listed)}", cure)
    for section in listed:
        if not 0 <= table.as_whole("sections", section) <= segments:
            raise table.error("sections", f"there is no joint {section}", cure)
    sections = tuple(sorted(set(listed)))
    most = min(MOST_SECTIONS, MOST_SEGMENTS_TIMES_SECTIONS // segments)
    if len(sections) > most:
        fault = f"lists {len(sections)} joints, but the limit with {segments} segments is {most}"
        raise table.error("sections", fault, "Share them out among several problem files")
    return sections


def _from_hinge(joints: Joints, hinge: int) -> tuple[tuple[float, float], ...]:
    """Subtracted in decimals, as typed, so that a far origin costs no digits."""
    gx, gy = (Decimal(repr(value)) for value in joints[hinge])
    return tuple((float(Decimal(repr(x)) - gx), float(Decimal(repr(y)) - gy)) for x, y in joints)
