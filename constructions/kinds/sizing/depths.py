"""Sizing: assume a crown, find the depth that its weight needs, and repeat until the two agree."""

import math
from dataclasses import replace
from typing import NamedTuple

from constructions.kinds.design_charts.formulas import LawArch, SectionLaw
from constructions.kinds.sizing.model import Requirements
from constructions.kinds.sizing.rules import ONE_HINGED, System, TrialArch, culmination, least_at
from graphics.record.roots import crossing

_AGREED, _MOST_PASSES = 5e-4, 200


class Sized(NamedTuple):
    """`passes` has each trial with the depth that it needed. `final` has the rounded crown."""

    passes: list[tuple[TrialArch, float]]
    final: TrialArch
    springing: float

    @property
    def law(self) -> LawArch:
        return LawArch(self.final.axis, SectionLaw(self.final.section_ratio(self.springing)))

    @property
    def volume_factor(self) -> float:
        return self.law.volume(self.final.rise / self.final.span)


def easiest(needs: Requirements, system: System = ONE_HINGED) -> TrialArch:
    """The arch with the least stress. If that is too much, the span is impossible."""
    depth = least_at(lambda d: TrialArch(needs, d * system.crown, system).stress(), needs.rise)
    return TrialArch(needs, depth * system.crown, system)


def exact_depth(needs: Requirements, system: System = ONE_HINGED) -> float | None:
    """The least depth that keeps the allowable stress, without the passes and their rounding."""
    best = easiest(needs, system)
    if best.stress() > best.allowable:
        return None
    return crossing(
        lambda d: TrialArch(needs, d * system.crown, system).stress() - best.allowable,
        1e-9 * best.depth,
        best.depth,
    )


def size(needs: Requirements, system: System = ONE_HINGED) -> Sized | None:
    """None where no depth will do."""
    best = easiest(needs, system)
    if best.stress() > best.allowable:
        return None
    # Beyond the easiest depth, each pass would ask for more than the one before.
    crown, passes = min(needs.first_depth or needs.span / 60, best.crown), []
    for _ in range(_MOST_PASSES):
        trial = TrialArch(needs, crown, system)
        if crown > needs.rise:
            return None
        depth = trial.needed_depth() if trial.spare_stress() > 0 else best.depth
        if crown <= best.crown:
            depth = min(depth, best.depth)
        if needs.no_tension:
            depth = max(depth, trial.tensionless_depth(system.decisive))
        passes.append((trial, depth))
        crown = depth * system.crown
        if abs(crown - trial.crown) <= _AGREED * crown:
            break
    else:
        return None
    if trial.stress() > (1 + 10 * _AGREED) * trial.allowable:  # deepened against tension, too far
        return None
    final = TrialArch(needs, rounded(crown), system)
    springing = final.springing_depth()
    if needs.no_tension:
        springing = max(springing, final.tensionless_depth(system.springing))
    return Sized(passes, final, rounded(springing))


def rounded(depth: float) -> float:
    """To the centimetre, as the book does; finer where that would be over 1 %."""
    return round(depth, max(2, 2 - math.floor(math.log10(2 * depth))))


def book_requirements(own: Requirements) -> dict[int, Requirements]:
    """The bridges of the three charts, in tonnes, at the user's span and rise."""
    live = tuple((span, load / own.tonne) for span, load in own.live)
    open_spandrels = Requirements(own.span, axis_rise(own), 1.46, ((0, 0.45),), 400)
    main_road = replace(open_spandrels, deck=1.5, live=((0, 0.5),), allowance=1.5)
    return {7: open_spandrels, 8: main_road, 9: replace(main_road, deck=0.51, fill=1.7, live=live)}


def axis_rise(needs: Requirements) -> float:
    depth = exact_depth(needs) if needs.to_the_top else 0
    return (
        needs.rise - ONE_HINGED.crown * (culmination(needs).depth if depth is None else depth) / 2
    )
