"""Eq. 51–59: σ = c1·l²/(d cos φ) + c2·l²/d² + c3·ds³/d², solved for the depth or for the span."""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from constructions.kinds.design_charts.formulas import RANGES, SIXTH, SPRINGING, Axis
from constructions.kinds.sizing.model import Requirements

USUAL_N = 0.3
"""The n for which the constants of the rules were worked out."""


class SectionRule(NamedTuple):
    """For one section: the factors of p in c1 and c2, and of E·α·t and σs in c3."""

    xi: float
    thrust: float
    moment: float
    heat: float
    shortening: float


class System(NamedTuple):
    """The `decisive` section has the depth d; then ds = `crown`·d, and ds³/d² = `cube`·d."""

    decisive: SectionRule
    springing: SectionRule
    crown: float
    cube: float


# The book writes 16·t and so on, having put E·α = 24. The hingeless rules are Straßner's.
ONE_HINGED = System(
    SectionRule(SIXTH, 0.085, 0.0555, 16 / 24, 0.66),
    SectionRule(SPRINGING, 0.03, 0.138, 144 / 24, 6),
    0.9,
    0.76,
)
HINGELESS = System(
    SectionRule(0, 0.06, 0.0252, 70 / 24, 2.5),
    SectionRule(SPRINGING, 0.037, 0.122, 260 / 24, 10.5),
    1,
    1,
)


class Terms(NamedTuple):
    """`heat` is the part of c3 that does not grow with the span."""

    c1: float
    c2: float
    c3: float
    cos: float
    heat: float


class TrialArch:
    """An arch whose crown depth is assumed, with the dead load that follows from it."""

    def __init__(
        self, needs: Requirements, crown: float, system: System = ONE_HINGED, span: float = 0
    ) -> None:
        self.needs, self.crown, self.system = needs, crown, system
        self.span = span or needs.span
        self.depth = crown / system.crown
        self.rise = needs.rise - crown / 2 * needs.to_the_top
        self.live = needs.live_load(self.span)
        self.allowable = needs.allowed(self.span)
        self.crown_load = needs.deck + needs.unit_weight * crown
        self.axis = self._axis()
        self.thrust = self.axis.thrust * self.crown_load * self.span**2 / self.rise
        self.crown_stress = self.thrust / crown

    def terms(self, rule: SectionRule) -> Terms:
        heat = rule.heat * self.needs.E * self.needs.alpha * self.needs.temperature / self.rise
        return Terms(
            (self.crown_load * self.axis.thrust + rule.thrust * self.live) / self.rise,
            rule.moment * self.live,
            heat + rule.shortening * self.crown_stress / self.rise,
            self.axis.cosine(rule.xi, self.rise / self.span),
            heat,
        )

    def spare_stress(self) -> float:
        """σ0: what temperature and shortening leave for the loads."""
        return self.allowable - self.system.cube * self.terms(self.system.decisive).c3 * self.depth

    def stress(self) -> float:
        """The greatest compression of the decisive section."""
        c1, c2, c3, cos, _ = self.terms(self.system.decisive)
        d = self.depth
        return self.span**2 * (c1 / (d * cos) + c2 / d**2) + self.system.cube * c3 * d

    def needed_depth(self) -> float:
        """Eq. 51."""
        c1, c2, _, cos, _ = self.terms(self.system.decisive)
        return _root(self.spare_stress(), c1 * self.span**2 / cos, c2 * self.span**2)

    def springing_depth(self) -> float:
        """Eq. 55."""
        c1, c2, c3, cos, _ = self.terms(self.system.springing)
        return _root(
            self.allowable, c1 * self.span**2 / cos, c2 * self.span**2 + c3 * self.crown**3
        )

    def tensionless_depth(self, rule: SectionRule) -> float:
        """Eq. 54 and 56."""
        c1, c2, c3, cos, _ = self.terms(rule)
        return cos * (c2 * self.span**2 + c3 * self.crown**3) / (c1 * self.span**2)

    def section_ratio(self, springing: float) -> float:
        """n."""
        return (self.crown / springing) ** 3 / self.terms(self.system.springing).cos

    def _axis(self) -> Axis:
        needs = self.needs
        if needs.springing_load:
            return _bounded(needs.springing_load / self.crown_load)
        if not needs.fill:
            return Axis(needs.m)
        # The vault displaces fill by its upright thickness, which depends on the slope in turn.
        axis = _bounded(1 + needs.fill * self.rise / self.crown_load)
        for _ in range(3):
            cos = axis.cosine(SPRINGING, self.rise / self.span)
            thicker = self.crown * (1 / (cos * math.cbrt(USUAL_N * cos)) - 1)
            more = needs.fill * self.rise + (needs.unit_weight - needs.fill / 2) * thicker
            axis = _bounded(1 + more / self.crown_load)
        return axis


def _bounded(m: float) -> Axis:
    return Axis(min(max(m, RANGES["m"][0]), RANGES["m"][1]))


def _root(a: float, b: float, c: float) -> float:
    """The positive one of a·x² = b·x + c."""
    return (b + math.sqrt(b * b + 4 * a * c)) / (2 * a)


def longest_span(needs: Requirements, depth: float, system: System = ONE_HINGED) -> float:
    """Eq. 58, with σs growing with the span as it does. 0 where temperature alone is too much."""

    def solved(trial: TrialArch) -> float:
        push, bend, heat = _per_span_squared(trial)
        if needs.allowance**2 + 4 * (push + bend) * (needs.allowable - heat) <= 0:
            return 0.0
        return _root(push + bend, needs.allowance, needs.allowable - heat)

    return _settled(needs, depth, system, solved)


def shortest_span(needs: Requirements, depth: float) -> float:
    """Eq. 59: below it the sixth has tension. Infinite where it has at any span."""

    def solved(trial: TrialArch) -> float:
        push, bend, heat = _per_span_squared(trial)
        return math.sqrt(heat / (push - bend)) if push > bend else math.inf

    return _settled(needs, depth, ONE_HINGED, solved)


def _per_span_squared(trial: TrialArch) -> tuple[float, float, float]:
    """The stresses of thrust and of bending, each over l², and that of temperature."""
    c1, c2, c3, cos, heat = trial.terms(trial.system.decisive)
    d, cube = trial.depth, trial.system.cube
    return c1 / (d * cos), c2 / d**2 + cube * d * (c3 - heat) / trial.span**2, cube * d * heat


def _settled(
    needs: Requirements, depth: float, system: System, solved: Callable[[TrialArch], float]
) -> float:
    """Slope and live load depend a little on the span that is sought. A flat arch begins."""
    span = 100 * needs.rise
    for _ in range(60):
        before, span = span, solved(TrialArch(needs, depth * system.crown, system, span))
        if not 0 < span < math.inf or math.isclose(span, before, rel_tol=1e-7):
            break
    return span


class Extremum(NamedTuple):
    depth: float
    value: float


@lru_cache(maxsize=256)
def culmination(needs: Requirements, system: System = ONE_HINGED) -> Extremum:
    """The longest span of all. A deeper arch loses more to temperature than it gains."""
    depth = least_at(lambda d: -longest_span(needs, d, system), needs.rise)
    return Extremum(depth, longest_span(needs, depth, system))


def trough(needs: Requirements, deepest: float) -> Extremum:
    """The shortest span without tension."""
    depth = least_at(lambda d: shortest_span(needs, d), deepest)
    return Extremum(depth, shortest_span(needs, depth))


def least_at(function: Callable[[float], float], deepest: float) -> float:
    """Depths that halve in turn bracket the least value, and a golden section closes in on it."""
    best = min((deepest * math.pow(0.5, k) for k in range(14)), key=function)
    low, high, golden = best / 2, min(deepest, best * 2), 0.381966
    value = function(best)
    for _ in range(22):
        rightward = high - best > best - low
        probe = best + golden * ((high if rightward else low) - best)
        found = function(probe)
        if found < value:
            low, high = (best, high) if rightward else (low, best)
            best, value = probe, found
        else:
            low, high = (low, probe) if rightward else (probe, high)
    return best
