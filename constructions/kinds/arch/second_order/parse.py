"""Reading `[second_order]`, and refusing the arches and loads that the theory does not cover."""

import math
from collections.abc import Sequence
from itertools import pairwise

from constructions.inputs.fields import Fields, digits, is_within
from constructions.kinds.arch.girtanner.parse import check_girtanner
from constructions.kinds.arch.model import MOVEMENTS, Actions, Arch, Case
from constructions.kinds.arch.parse.actions import case_tables, read_actions
from constructions.kinds.arch.second_order.model import Bowstring, Design
from constructions.kinds.arch.second_order.stability import check_stability

MOST_STRETCHES = 12
"""Each has its own circle on the plate."""
_OFF_PARABOLA = 0.002
"""As a share of the rise: enough for joints that were typed with three or four digits."""
FLAT, _STEEPEST = 0.15, 0.25
"""As rise over span."""
_WITHOUT = "leave [second_order] out for first-order theory"


def read_second_order(document: Fields, arch: Arch) -> tuple[Bowstring, Actions]:
    bow, actions = _bowstring(document, arch), read_actions(document, arch)
    check_girtanner(document, arch, actions)
    cases = list(zip(case_tables(document, arch), actions.cases, strict=True))
    for table, case in cases:
        _check_case(table, case, bow)
    force = document.table("units").text("force", "kN")
    check_stability(document.table("second_order"), bow, cases, force)
    return bow, actions


def _bowstring(document: Fields, arch: Arch) -> Bowstring:
    table = document.table("arch")
    if arch.system != "tied" or not arch.tie:
        fault = f"is {arch.system!r}, but [second_order] is Fritz's theory of the tied arch"
        raise table.error("system", fault, f'Write system = "tied" and give a [tie], or {_WITHOUT}')
    for key in filter(document.__contains__, ("live", "comparison")):
        fault = "needs influence lines, but in second-order theory loads do not add up"
        raise document.error(key, fault, "Give each position of the load as a [[case]]")
    if not arch.area:
        key, fault = ("axial", "is false") if arch.section_area else ("area", "is missing")
        fault += ", but the camber comes from the shortening of the arch"
        raise table.error(key, fault, "Give area or depth, and leave axial out")
    material = document.table("material")
    for key in ("G", "shear_share"):
        if key in material:
            raise material.error(key, "Fritz's theory has no shear strain", "Leave it out")
    rise = _rise(document, arch)
    _check_symmetry(table, arch)
    design = _design(document.table("second_order"), arch)
    tie = arch.tie.area * arch.tie.modulus
    return Bowstring(arch, design, rise, _mean(arch, arch.area), material.size("E", 2.1e8), tie)


def _check_case(table: Fields, case: Case, bow: Bowstring) -> None:
    for key in MOVEMENTS:
        if getattr(case, key):
            allowed = key in ("shrinkage", "spread")
            cure = (
                f"Move it to [second_order], or {_WITHOUT}"
                if allowed
                else f"Omit it, or {_WITHOUT}"
            )
            raise table.error(key, "Fritz's theory takes only loads in a case", cure)
    if case.weight:
        cure = "Count the weight into an even load over the whole span"
        raise table.error("self_weight", "is not even along the span, as the theory needs", cure)
    if case.dead:
        raise table.error("dead", "has no use here", "Give the dead load as second_order.dead")
    if case.slug == "shortcut":
        raise table.error("name", "is taken by the readings of Fritz's shortcut", "Choose another")
    if any(load.right or load.moment for load in case.points):
        fault = "has a level force or a moment, but Fritz's theory takes only upright loads"
        raise table.error("loads", fault, f"Omit it, or {_WITHOUT}")
    if any(load.first != load.last for load in case.spreads):
        fault = "has a spread load that varies, but Fritz's theory takes only even ones"
        raise table.error("loads", fault, "Replace it by a few even loads")
    stretches = bow.excess(case)
    if len(stretches) > MOST_STRETCHES:
        fault = f"cut the span into {len(stretches)} stretches, but the limit is {MOST_STRETCHES}"
        raise table.error("loads", fault, "Spread forces that stand close together evenly")
    if min(stretch.load for stretch in stretches) + bow.design.closing_load < bow.design.dead / 2:
        table.warn(
            "loads leave part of the span with less than half of second_order.dead; "
            "a case must list the dead load too"
        )


def _design(table: Fields, arch: Arch) -> Design:
    table.only(*Design._fields)
    # No example: one that suits one arch would buckle another.
    dead, live = (
        table.as_size(key, table.described(key, f"the {key} load on a unit of the span"))
        for key in ("dead", "live")
    )
    share, shrinkage, spread = (
        table.number(key, 0) if key in table else default
        for key, default in (("share", 0.5), ("shrinkage", 0.0), ("spread", 0.0))
    )
    if not is_within(share, 0, 1):
        cure = "Give the share of the live load under which the arch is closed, from 0 to 1"
        raise table.error("share", f"is {digits(share)}", cure)
    for key, value, most in (("shrinkage", shrinkage, 0.01), ("spread", spread, arch.span / 100)):
        if not is_within(value, 0, most):
            what = "a strain, such as 0.00015" if key == "shrinkage" else "the growth of the span"
            raise table.error(key, f"is {digits(value)}", f"Give {what}, from 0 to {digits(most)}")
    modulus, multiple, strength = (
        table.size(key, 1) if key in table else None for key in Design._fields[-3:]
    )
    if arch.depth and not modulus:
        modulus = _mean(arch, [2 * j / d for j, d in zip(arch.inertia, arch.depth, strict=True)])
    if multiple and not 1 < multiple <= 10:
        raise table.error("multiple", f"is {multiple:g}", "Give a factor above 1, and 10 at most")
    if multiple and not modulus:
        raise table.error("multiple", "needs stresses", "Give section_modulus, or arch.depth")
    if strength and not multiple:
        cure = "Add multiple, the factor on the load up to which the stress is followed"
        raise table.error("strength", "has no effect without multiple", cure)
    return Design(dead, live, share, shrinkage, spread, modulus, multiple, strength)


def _rise(document: Fields, arch: Arch) -> float:
    table = document.table("arch")
    (xa, ya), (xb, _) = arch.joints[0], arch.joints[-1]
    shapes = [4 * (x - xa) * (xb - x) / arch.span**2 for x, _ in arch.joints]
    rise = -ya / shapes[arch.hinge]
    key = "axis" if "axis" in table else "m"
    for j, ((_, y), shape) in enumerate(zip(arch.joints, shapes, strict=True)):
        if rise <= 0 or abs(y - ya - rise * shape) > _OFF_PARABOLA * rise:
            fault = f"Fritz's theory needs a parabola over level springings; joint {j} is off it"
            cure = f"Give only span, rise and segments, or {_WITHOUT}"
            raise table.error(key, fault, cure)
    if abs(xa + xb) > 1e-9 * arch.span:
        by_law = "axis" not in table
        key = "hinge" if "hinge" in table else "segments" if by_law else "axis"
        cure = "Give the arch a joint at midspan, and leave hinge out"
        raise table.error(key, "the arch is erected with a hinge at its crown", cure)
    key, ratio = "axis" if "axis" in table else "rise", rise / arch.span
    if ratio > _STEEPEST * (1 + 1e-9):
        fault = f"the rise is {ratio:.3g} of the span, but Fritz's theory is one of flat arches"
        raise table.error(key, fault, f"Keep it to {_STEEPEST} at most, or {_WITHOUT}")
    if ratio > FLAT * (1 + 1e-9):
        table.warn(
            f"{key} makes the arch higher than {FLAT} of its span; Fritz's theory then gives "
            "too small moments and too large a buckling thrust"
        )
    return rise


def _check_symmetry(table: Fields, arch: Arch) -> None:
    """One mean inertia has to serve both halves."""
    xs = [x for x, _ in arch.joints]
    cuts = sorted({abs(x) for x in xs})
    for x in ((a + b) / 2 for a, b in pairwise(cuts) if b - a > 1e-6 * arch.span):
        left, right = (arch.inertia[sum(joint < at for joint in xs) - 1] for at in (-x, x))
        if not math.isclose(left, right, rel_tol=1e-6):
            fault = "differs between the two halves, but the theory has one mean inertia for both"
            key = "inertia" if "inertia" in table else "depth"
            raise table.error(key, fault, f"Make the arch symmetric, or {_WITHOUT}")


def _mean(arch: Arch, values: Sequence[float]) -> float:
    """Along the span."""
    widths = (b[0] - a[0] for a, b in pairwise(arch.joints))
    return sum(value * width for value, width in zip(values, widths, strict=True)) / arch.span
