"""How an influence line or moment diagram is dressed: base line, hatching and signs."""

from collections.abc import Sequence
from itertools import groupby

from constructions.arch.figure import Job
from graphics import Part, Role
from graphics.record.nodes import Point


def base_line(job: Job, part: Part, level: float = 0.0) -> list[Point]:
    """A level line across the span. Gives the point under each joint."""
    feet = [part.point(x, level) for x, _ in job.arch.joints]
    part.draw(Role.OUTLINE, feet[0], feet[-1], name="base")
    return feet


def hatch_between(
    part: Part, feet: Sequence[Point], tips: Sequence[Point], name: str = "area"
) -> None:
    """Hatch a diagram whose ordinates are positive downward."""
    part.hatch([*feet, *reversed(tips)], name=name)
    mark_signs(part, feet, tips, name)


def mark_signs(
    part: Part, feet: Sequence[Point], tips: Sequence[Point], name: str = "area"
) -> None:
    """Put ⊕ or ⊖ in each lobe that has room for it, beside its greatest ordinate."""
    depths = [foot.value.imag - tip.value.imag for foot, tip in zip(feet, tips, strict=True)]
    floor = 1e-9 * max(map(abs, depths))
    lobes = groupby(range(len(depths)), lambda k: (depths[k] > floor) - (depths[k] < -floor))
    for number, (sign, members) in enumerate(lobes):
        peak = max(members, key=lambda k: abs(depths[k]))
        reach = max(1, len(depths) // 9)
        beside = [k for k in (peak - reach, peak + reach) if 0 <= k < len(depths)]
        beside = [k for k in beside if abs(feet[k].value.real - feet[peak].value.real) > 0]
        if sign and beside:
            other = max(beside, key=lambda k: depths[k] * sign)
            # Where the lobe ends before the next ordinate, stop at the end of the lobe.
            share = min(1.0, depths[peak] / (depths[peak] - depths[other] or depths[peak]))
            start, end = (part.divide(feet[k], tips[k]) for k in (peak, other))
            ends = start, part.divide(start, end, 0.8 * abs(share))
            words = "⊕" if sign > 0 else "⊖"
            part.label(words, *ends, inline=True, optional=True, name=f"{name}.sign-{number}")
