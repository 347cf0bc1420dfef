"""What the systems are compared under, as checked input."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from constructions.kinds.arch.model import Actions, Arch, Case, Live
from graphics.record.roots import highest


class SystemComparison(NamedTuple):
    """`warming` is a case of temperature alone. A `dead` case acts with the live load."""

    systems: tuple[str, ...]
    warming: Case
    dead: Case | None

    def table(self) -> dict[str, Any]:
        keys = {"temperature": self.warming.temperature, "systems": list(self.systems)}
        return keys | {"case": self.dead.name} if self.dead else keys


def to_be_solved(
    arch: Arch, actions: Actions, comparison: SystemComparison, system: str
) -> tuple[Arch, Actions]:
    """One system, with the cases `warm` and `dead`, and three sections that are not in line.

    The moments about three such points fix a force, and so its moment about any other point.
    """
    (xa, ya), (xb, yb) = arch.joints[0], arch.joints[-1]
    rises = [abs((y - ya) * (xb - xa) - (x - xa) * (yb - ya)) for x, y in arch.joints]
    sections = 0, rises.index(max(rises)), arch.segments
    _, warming, dead = comparison
    cases = (
        (warming, replace(dead, name="dead", dead=False, girtanner=False)) if dead else (warming,)
    )
    return replace(arch, system=system, sections=sections), Actions(actions.material, cases, None)


def section_shares(arch: Arch, x: float) -> dict[int, float]:
    """The weights of the three sections whose centre of gravity is the point of the axis at `x`."""
    j = arch.segment_at(x)
    xj, yj = arch.joints[j]
    point = complex(x, yj + arch.chord_slope(j) * (x - xj) + arch.bulge(x))
    a, b, c = (complex(*arch.joints[s]) - point for s in arch.sections)
    areas = [(p.conjugate() * q).imag for p, q in ((b, c), (c, a), (a, b))]
    return {s: area / sum(areas) for s, area in zip(arch.sections, areas, strict=True)}


class EnvelopeStretch(NamedTuple):
    """Between two stations, a `size` that rises at most `bow` above its chord."""

    start: float
    end: float
    size: Callable[[float], float]
    bow: float


def furthest_place(stretches: Sequence[EnvelopeStretch]) -> tuple[int, float]:
    """The stretch and the x of the greatest size. Only those that may hold it are searched."""
    tops = [max(start, end, key=size) for start, end, size, _ in stretches]
    sizes = [stretch.size(x) for stretch, x in zip(stretches, tops, strict=True)]
    for k, (start, end, size, bow) in enumerate(stretches):
        if bow > 0 and sizes[k] + bow > max(sizes):
            tops[k] = highest(size, [start + (end - start) * n / 8 for n in range(9)])
            sizes[k] = size(tops[k])
    k = sizes.index(max(sizes))
    return k, tops[k]


def most_live_thrust(arch: Arch, live: Live, thrusts: Sequence[float]) -> float:
    return (live.uniform * arch.span + sum(live.axles)) * max(map(abs, thrusts))


def most_bulge(arch: Arch, x: float) -> float:
    """Of the segment at `x`. Without one, the live load's envelope is convex along it."""
    j = arch.segment_at(x)
    (left, _), (right, _) = arch.joints[j : j + 2]
    return 1.5 * max(abs(arch.bulge(left + (right - left) * k / 4)) for k in (1, 2, 3))
