"""How an influence line or moment diagram is dressed: hatching, signs and its peak."""

from collections.abc import Iterable, Sequence
from contextlib import nullcontext
from itertools import groupby

from graphics import DOWN, Length, Part, Point, Quantity
from graphics.record.decisions import choose, greatest_of, pick, pick_point
from graphics.record.nodes import Number

_SIGNS = {1: "⊕", -1: "⊖"}


def hatch_between(
    part: Part, feet: Sequence[Point], tips: Sequence[Point], name: str = "area"
) -> None:
    """Hatch a diagram whose ordinates are positive downward."""
    part.hatch([*feet, *reversed(tips)], name=name)
    mark_signs(part, feet, tips, name)


def hatch_ordinates(part: Part, ordinates: Iterable[Length]) -> None:
    """The same for ordinates that were measured from foot to tip, unless all are nil."""
    feet, tips = zip(*(ordinate.points for ordinate in ordinates), strict=True)
    if any(foot.value != tip.value for foot, tip in zip(feet, tips, strict=True)):
        hatch_between(part, feet, tips)


def mark_signs(
    part: Part,
    feet: Sequence[Point],
    tips: Sequence[Point],
    name: str = "area",
    positive: float = DOWN,
) -> None:
    """Put ⊕ or ⊖ in each lobe that has room for it. Ordinates are `positive` down or up."""
    if positive != DOWN:
        feet, tips = tips, feet
    depths = [foot.value.imag - tip.value.imag for foot, tip in zip(feet, tips, strict=True)]
    floor = 1e-9 * max(map(abs, depths))
    lobes = groupby(range(len(depths)), lambda k: (depths[k] > floor) - (depths[k] < -floor))
    gauged = []
    if part.record.inputs:
        down = part.parallel(DOWN, feet[0])
        gauged = [part.gauge(foot, tip, down) for foot, tip in zip(feet, tips, strict=True)]
    labelled: list[Number] = [0.0] * len(depths)
    for number, (sign, members) in enumerate(lobes):
        lobe = list(members)
        ends = []
        for inner, outer in ((lobe[0], lobe[0] - 1), (lobe[-1], lobe[-1] + 1)):
            if sign and 0 <= outer < len(depths):
                share = depths[inner] / (depths[inner] - depths[outer])
                ends.append([part.divide(feet[inner], feet[outer], share)])
            else:
                ends.append([])
        outline = [*ends[0], *(feet[k] for k in lobe), *ends[1], *(tips[k] for k in lobe[::-1])]
        if sign and len(outline) > 2:
            holds = _keeps_sign([gauged[k] for k in lobe], sign) if gauged else None
            labelled[lobe[0] : lobe[-1] + 1] = [holds or 0.0] * len(lobe)
            with part.whenever(holds) if holds else nullcontext():
                part.label(_SIGNS[sign], *outline, optional=True, name=f"{name}.sign-{number}")
    # Where a drag has left the deepest lobe of a sign without its label, another takes over.
    for sign in _SIGNS if gauged else ():
        deepest = greatest_of(gauged, sign)
        room = pick(deepest, gauged) * sign - max(0.2 * max(map(abs, depths)), 1e-9)
        test = choose(pick(deepest, labelled), 0, room)
        if test.value <= 0:
            middle = part.divide(pick_point(deepest, feet), pick_point(deepest, tips))
            with part.whenever(test):
                part.label(_SIGNS[sign], middle, inline=True, optional=True, name=f"{name}.sign")


def _keeps_sign(depths: Sequence[Quantity], sign: int) -> Quantity:
    """Positive while all of them have it."""
    return pick(greatest_of(depths, -sign), depths) * sign


def without_noise(value: float) -> float:
    """For choosing an extreme: values that differ by rounding only come out equal."""
    return float(f"{value:.9e}")


def greatest(ordinates: Sequence[Length]) -> Length:
    """The longest ordinate; of two that differ by rounding only, the first."""
    return max(ordinates, key=lambda ordinate: without_noise(abs(ordinate.value)))


def furthest(line: Sequence[Length], sign: int) -> Length:
    """The ordinate that reaches furthest on the side of `sign`; of two alike, the first."""
    return max(line, key=lambda ordinate: without_noise(sign * ordinate.value))


def extreme(symbol: str, ordinate: Length) -> str:
    return f"${'min' if ordinate.value < 0 else 'max'} {symbol}$"
