"""Sizing: assume a crown, find the depth that its weight needs, and repeat until the two agree."""

import math
from typing import NamedTuple

from constructions.design.formulas import LawArch, SectionLaw, crossing
from constructions.design.sizing.model import Brief
from constructions.design.sizing.rules import ONE_HINGED, System, Trial, least_at

_AGREED, _MOST_PASSES = 5e-4, 200


class Sized(NamedTuple):
    """`passes` has each trial with the depth that it needed. `final` has the rounded crown."""

    passes: list[tuple[Trial, float]]
    final: Trial
    springing: float

    @property
    def law(self) -> LawArch:
        return LawArch(self.final.axis, SectionLaw(self.final.section_ratio(self.springing)))

    @property
    def volume_factor(self) -> float:
        return self.law.volume(self.final.rise / self.final.span)


def easiest(brief: Brief, system: System = ONE_HINGED) -> Trial:
    """The arch with the least stress. If that is too much, the span is impossible."""
    depth = least_at(lambda d: Trial(brief, d * system.crown, system).stress(), brief.rise)
    return Trial(brief, depth * system.crown, system)


def exact_depth(brief: Brief, system: System = ONE_HINGED) -> float | None:
    """The least depth that keeps the allowable stress, without the passes and their rounding."""
    best = easiest(brief, system)
    if best.stress() > best.allowable:
        return None
    return crossing(
        lambda d: Trial(brief, d * system.crown, system).stress() - best.allowable,
        1e-9 * best.depth,
        best.depth,
    )


def size(brief: Brief, system: System = ONE_HINGED) -> Sized | None:
    """None where no depth will do."""
    best = easiest(brief, system)
    if best.stress() > best.allowable:
        return None
    # Beyond the easiest depth, each pass would ask for more than the one before.
    crown, passes = min(brief.first_depth or brief.span / 60, best.crown), []
    for _ in range(_MOST_PASSES):
        trial = Trial(brief, crown, system)
        if crown > brief.rise:
            return None
        depth = trial.needed_depth() if trial.spare_stress() > 0 else best.depth
        if crown <= best.crown:
            depth = min(depth, best.depth)
        if brief.no_tension:
            depth = max(depth, trial.tensionless_depth(system.decisive))
        passes.append((trial, depth))
        crown = depth * system.crown
        if abs(crown - trial.crown) <= _AGREED * crown:
            break
    else:
        return None
    if trial.stress() > (1 + 10 * _AGREED) * trial.allowable:  # deepened against tension, too far
        return None
    final = Trial(brief, rounded(crown), system)
    springing = final.springing_depth()
    if brief.no_tension:
        springing = max(springing, final.tensionless_depth(system.springing))
    return Sized(passes, final, rounded(springing))


def rounded(depth: float) -> float:
    """To the centimetre, as the book does; finer where that would be over 1 %."""
    return round(depth, max(2, 2 - math.floor(math.log10(2 * depth))))
