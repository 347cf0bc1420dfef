"""A bridge sized by rule and then checked by the full method; or why it cannot be sized."""

import math
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from constructions.errors import ProblemError
from constructions.inputs.fields import Fields
from constructions.inputs.settings import Settings
from constructions.kinds.arch.problem import read_problem
from constructions.kinds.sizing.depths import Sized, easiest, size
from constructions.kinds.sizing.economy import Economy, compare
from constructions.kinds.sizing.model import Requirements
from constructions.kinds.sizing.rules import (
    ONE_HINGED,
    culmination,
    longest_span,
    shortest_span,
    trough,
)
from constructions.kinds.sizing.write import SEGMENTS, arch_text
from graphics.record.roots import crossing

EDGE_NAMES = {"o": "upper", "u": "lower"}
POINT_NAMES = {12: "springing", 6: "quarter", 4: "sixth", 0: "crown"}


class EdgeStress(NamedTuple):
    """The limits at one edge of one of the book's points, and the least with the improved axis."""

    point: int
    edge: str
    min: float
    max: float
    improved: float

    @property
    def place(self) -> str:
        point = (
            f"the {POINT_NAMES[self.point]}" if self.point in POINT_NAMES else f"point {self.point}"
        )
        return f"the {self.edge} edge of {point}"


@dataclass(frozen=True)
class Verdict:
    settings: Settings
    sized: Sized

    @cached_property
    def text(self) -> str:
        return arch_text(self.sized, self.settings)

    @cached_property
    def economy(self) -> Economy:
        return compare(self.sized)

    @cached_property
    def stresses(self) -> list[EdgeStress]:
        """Read off the plates of the very file that is written."""
        document = Fields(tomllib.loads(self.text), f"the arch sized for {self.settings.file}")
        readings = read_problem(document, Path()).draw().readings
        return [
            EdgeStress(
                point,
                name,
                *(
                    readings[f"sigma_{edge}.{(12 - point) * SEGMENTS // 24}.{key}"].value
                    for key in EdgeStress._fields[2:]
                ),
            )
            for point in range(12, -1, -1)
            for edge, name in EDGE_NAMES.items()
        ]

    @cached_property
    def spans(self) -> dict[str, float | None]:
        """At this rise with any depth, and with this depth. None: tension at every span."""
        final = self.sized.final
        top = culmination(final.needs)
        least = trough(final.needs, top.depth)
        shortest, longest = (f(final.needs, final.depth) for f in (shortest_span, longest_span))
        return {
            "longest": top.value,
            "shortest": least.value
            if least.value <= longest_span(final.needs, least.depth)
            else None,
            "longest_at_depth": longest,
            "shortest_at_depth": shortest if shortest <= longest else None,
        }

    def warnings(self) -> Iterator[str]:
        final, unit = self.sized.final, f"{self.settings.force}/m^2"
        worst = min(self.stresses, key=lambda stress: stress.min)
        if -worst.min > final.allowable:
            excess = 100 * (-worst.min / final.allowable - 1)
            improved = -min(stress.improved for stress in self.stresses)
            cure = "Deepen the arch in the file that was written"
            if improved <= final.allowable:
                cure += f", or take the improved axis of Abb. 39, which leaves {_stress(improved)}"
            yield (
                f"the rule of thumb is unsafe here: the full method finds a compression of "
                f"{_stress(-worst.min)} {unit} at {worst.place}, {excess:.1f} % too much. "
                f"{self._cause()}{cure}."
            )
        pulled = max(self.stresses, key=lambda stress: stress.max)
        if pulled.max > 0:
            hint = "; no_tension = true does so by rule, which may not be enough"
            cure = "deepen it" + ("" if final.needs.no_tension else hint)
            unsafe = "the rule of thumb is unsafe here: " if final.needs.no_tension else ""
            yield (
                f"{unsafe}the full method finds a tension of {_stress(pulled.max)} {unit} "
                f"at {pulled.place}. Reinforce the arch, or {cure}."
            )

    def _cause(self) -> str:
        """The rule takes its live-load moments from a parabola with n = 0.3."""
        law, rules = self.sized.law, (ONE_HINGED.springing, ONE_HINGED.decisive)
        ratios = {}
        for rule in rules:
            worst = max(abs(extreme.moment) for extreme in law.extremes(rule.xi))
            ratios[POINT_NAMES[round(12 * rule.xi)]] = 6 * worst / rule.moment
        larger = [f"{100 * (r - 1):.0f} % at the {name}" for name, r in ratios.items() if r > 1.02]
        if not larger:
            return ""
        return (
            f"With m = {law.axis.m:.3g} and n = {law.section.n:.3g}, the live load's moments "
            f"exceed the rule's by {' and '.join(larger)}. "
        )


def judge(needs: Requirements, settings: Settings, table: str = "sizing") -> Verdict:
    if sized := size(needs):
        return Verdict(settings, sized)
    best, unit = easiest(needs), f"{settings.force}/m^2"
    if best.stress() <= best.allowable:
        top = culmination(needs)
        least = trough(needs, top.depth).value
        reach = (
            f"the shortest span without tension is {least:.3g} m"
            if least < top.value
            else "the live load is too heavy for its thrust"
        )
        fault = f"no depth keeps both tension and too much compression from the sixth: {reach}"
        cure = "Give less rise or a heavier deck, or reinforce the arch and leave no_tension out"
        raise ProblemError(settings.file, f"{table}.no_tension", fault, cure)
    fault = (
        f"{needs.span:g} m is impossible at this rise. A thinner arch is overloaded, and a thicker "
        f"one loses more to its own weight, shortening and temperature than it gains: at best, "
        f"with {best.depth:.3g} m at the sixth, the stress is {_stress(best.stress())} {unit}, "
        f"where {_stress(best.allowable)} is allowed. "
        f"The longest span is {culmination(needs).value:.4g} m"
    )
    raise ProblemError(settings.file, f"{table}.span", fault, _cure(needs))


def _stress(value: float) -> str:
    return f"{value:.0f}" if value >= 1000 else f"{value:.4g}"


def _cure(needs: Requirements) -> str:
    def excess(rise: float) -> float:
        best = easiest(replace(needs, rise=rise))
        return best.stress() - best.allowable

    rises = [needs.rise * (needs.span / needs.rise) ** (k / 12) for k in range(1, 13)]
    enough = next((rise for rise in rises if excess(rise) < 0), None)
    if enough is None:
        return "Shorten the span, or allow more stress"
    least = math.ceil(10 * crossing(excess, needs.rise, enough, 14)) / 10
    key = "height" if needs.to_the_top else "rise"
    return f"Shorten the span, allow more stress, or give a {key} of at least {least:g} m"
