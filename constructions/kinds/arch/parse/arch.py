"""Reading and checking the `[arch]` table."""

from decimal import Decimal

from constructions.inputs.fields import Fields, shown
from constructions.inputs.limits import MOST_SECTIONS, MOST_SEGMENTS_TIMES_SECTIONS
from constructions.kinds.arch.laws import AxisLaw, Joints
from constructions.kinds.arch.model import SYSTEMS, Arch, Tie
from constructions.kinds.arch.parse.axis import check_axis, is_by_law, read_axis_law
from constructions.kinds.arch.parse.sections import lawful, read_sections

_STIFFNESS = ("depth", "inertia", "crown_inertia", "crown_depth")
_NEARLY_CURVED = 32


def read_arch(document: Fields, joints: Joints) -> Arch:
    table = document.table("arch")
    system = table.choice("system", SYSTEMS, "one-hinged")
    if (
        system == "three-hinged"
        and not any(key in table for key in _STIFFNESS)
        and "E" not in document.table("material")
    ):
        # It is determinate, so without deflections any section will do.
        table = Fields({**table.values, "inertia": 1}, table.file, table.path)
    check_axis(table, joints)
    segments, by_law = len(joints) - 1, is_by_law(table)
    with lawful(table):
        inertia, area, depth = read_sections(table, segments, by_law).along(joints)
    assert inertia
    # A `hinge` may stay in the file of a system without one, so that one line changes the system.
    needs_hinge = system in ("one-hinged", "three-hinged") or "hinge" in table
    hinge = _hinge(table, segments) if needs_hinge else _middle(joints)
    arch = Arch(
        _from_hinge(joints, hinge),
        hinge,
        inertia,
        area if table.flag("axial", True) else None,
        depth,
        _sections(table, system, segments, hinge),
        area,
        0.0 if by_law else joints[0][0],
        system,
        _tie(document, system),
        _curve(document, system),
    )
    if system == "three-hinged":
        refuse_hinges_in_line(table, "hinge", arch)
    return arch


def refuse_hinges_in_line(table: Fields, key: str, arch: Arch) -> None:
    if arch.hinge_on_chord:
        fault = "A, G and B are in line, so the three-hinged arch is a mechanism"
        raise table.error(key, fault, "Put arch.hinge at a joint off the chord")


def _curve(document: Fields, system: str) -> AxisLaw | None:
    table = document.table("arch")
    if not table.flag("curved", False):
        return None
    if not is_by_law(table) or "form" in table:
        cure = "Give span, rise and segments, without axis or [arch.form]; or leave it out"
        raise table.error("curved", "needs an axis by law, which is known between the joints", cure)
    if "second_order" in document:  # that theory has the true parabola anyway
        return None
    law = read_axis_law(table)
    elastic = system != "three-hinged" or "E" in document.table("material")
    if elastic and law.segments < _NEARLY_CURVED:
        what = "deflections" if system == "three-hinged" else "reactions"
        table.warn(
            f"curved takes the sections on the curve, but the {what} of a {system} arch are "
            f"constructed on its {law.segments} chords. A case's `exact` values are those of the "
            f"curve; with {_NEARLY_CURVED} segments, the thrust is within about 0.1 % of them"
        )
    return law


def _tie(document: Fields, system: str) -> Tie | None:
    """Like `hinge`, a tie is checked and kept whatever the system."""
    if "tie" not in document:
        if system == "tied":
            cure = "Add the table [tie], with area = 0.01"
            raise document.error("tie", "is missing, and a tied arch needs it", cure)
        return None
    tie, material = document.table("tie"), document.table("material")
    tie.only("area", "modulus", "E")
    if "E" in tie and "modulus" in tie:
        raise tie.error("E", "is another name for modulus, which is given too", "Keep one")
    area, key = tie.size("area", 0.01), "E" if "E" in tie else "modulus"
    if key in tie and "E" not in material:
        cure = f"Add E to [material], or leave out tie.{key} for a tie of the arch's material"
        raise material.error("E", "is missing, and the tie's modulus is compared with it", cure)
    arch_modulus = material.size_or("E", 1)
    return Tie(area, tie.size_or(key, arch_modulus), arch_modulus)


def _middle(joints: Joints) -> int:
    middle = (joints[0][0] + joints[-1][0]) / 2
    return min(range(1, len(joints) - 1), key=lambda j: abs(joints[j][0] - middle))


def _hinge(table: Fields, segments: int) -> int:
    if is_by_law(table) and "hinge" not in table:
        if segments % 2:
            fault = f"{segments} segments leave no joint at midspan for the hinge"
            raise table.error("segments", fault, "Choose an even number")
        return segments // 2
    hinge = table.whole("hinge", segments // 2)
    if not 0 < hinge < segments:
        cure = f"Joints count from 0 at the left springing: choose one from 1 to {segments - 1}"
        raise table.error("hinge", f"joint {hinge} is not an inner joint", cure)
    return hinge


def _sections(table: Fields, system: str, segments: int, hinge: int) -> tuple[int, ...]:
    if "sections" not in table:
        between = hinge // 2 if hinge > 1 else (hinge + segments) // 2
        # Hinges have no moment, and a symmetric fixed arch has the same at both ends.
        defaults = {
            "one-hinged": (0, between, segments),
            "fixed": (0, between, hinge),
            "three-hinged": (between, (hinge + segments + 1) // 2 % segments or between),
        }
        return tuple(sorted(set(defaults.get(system, (between, hinge)))))
    listed = table.values["sections"]
    cure = f"List joints from 0 to {segments}, as in sections = {sorted({0, segments // 4})}"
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
