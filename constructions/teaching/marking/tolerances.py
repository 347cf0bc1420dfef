"""How far an honest hand drawing may be off: the record, replayed with pencil error."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import lru_cache
from statistics import NormalDist
from typing import Any, NamedTuple

import numpy as np

from constructions.polygons.conditions import AxisAngle
from constructions.teaching.worksheets.exercise import Exercise
from graphics import Scale
from graphics.record.drafting import Drafting
from graphics.record.nodes import Node
from graphics.record.pencil import Pencil, Placement

TRIALS = 1000
_FALSE_ALARMS = 0.002
"""The share of honest sheets that may fail, if every reading erred on its own."""
_ROUNDING = 0.005
"""Three significant digits are always enough."""


class Accuracy(NamedTuple):
    """By reading: one standard deviation, and the most by which an answer may be off."""

    scatter: dict[str, float]
    tolerance: dict[str, float]


def hand_accuracy(
    exercise: Exercise,
    mm: float = 0.1,
    degrees: float = 0.1,
    scales: Mapping[Scale, float] | None = None,
) -> Accuracy:
    """At the scales of the worksheets, or where an answers file records others, at `scales`."""
    other = scales or {}
    placed = (
        (
            part,
            Placement(
                other.get(part.scales[0], at.across),
                other.get(part.scales[1], at.upright),
                at.origin,
            ),
        )
        for plate in exercise.worksheets
        for part, at in exercise.placements(plate).items()
    )
    return plate_accuracy(exercise, mm, degrees, frozenset(placed), None)


def too_small_to_ask(exercise: Exercise, plates: Iterable[str]) -> set[str]:
    """The readings whose tolerance would let the wrong sign pass. Their sheets give them."""
    placed = frozenset(item for plate in plates for item in exercise.placements(plate).items())
    tolerance = plate_accuracy(exercise, 0.1, 0.1, placed, None).tolerance
    readings = exercise.solution.readings
    return {name for name, r in readings.items() if 0 < abs(r.value) <= tolerance[name]}


@lru_cache(maxsize=16)
def plate_accuracy(
    exercise: Exercise,
    mm: float,
    degrees: float,
    placements: frozenset[tuple[Drafting, Placement]],
    plate: str | None,
) -> Accuracy:
    """For one `plate`, or with None for all."""
    readings = exercise.solution.readings
    placed = defaultdict(lambda: Placement(1, 1, 0), placements)
    for name, other in exercise.solution.plates.items() if plate else ():
        if name != plate:
            placed |= dict.fromkeys(
                (p for p in other.parts.values() if isinstance(p, Drafting)), Placement(1, 1, 0)
            )
    pencil = Pencil(placed, mm, degrees, TRIALS)

    def hand(node: Node, exact: Any) -> Any:
        drawn = pencil(node, exact)  # on every plate, so that each gets the same random errors
        return drawn if plate in (None, node.step.plate) else exact

    with np.errstate(all="ignore"):
        trials = exercise.solution.board.replay(hand=hand, apart=True)
    width = max(4.0, NormalDist().inv_cdf(1 - _FALSE_ALARMS / 2 / len(readings)))
    two_sigma = round(0.9545 * TRIALS)
    for rule in exercise.solution.board.record.constructs:
        if isinstance(rule, AxisAngle) and rule.period == 360:
            trials[rule.reading.name] = rule.nearest(trials[rule.reading.name])
    scatter, tolerance = {}, {}
    for name, reading in readings.items():
        if plate not in (None, reading.plate):
            continue
        errors = np.abs(np.broadcast_to(trials[name], TRIALS) - reading.value)
        # From a quantile, since a glancing intersection can throw a few trials very far.
        scatter[name] = float(np.partition(errors, two_sigma)[two_sigma]) / 2
        tolerance[name] = max(width * scatter[name], _ROUNDING * abs(reading.value))
    return Accuracy(scatter, tolerance)
