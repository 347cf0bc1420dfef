"""Right, wrong, or wrong only because of an earlier error: one replay for a whole class."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from constructions.polygons.conditions import AxisAngle
from constructions.teaching.marking.results import MarkedReading
from graphics import Board, Reading
from graphics.record.nodes import Node

Answers = Mapping[str, float | None]


def judge(
    board: Board, tolerance: Mapping[str, float], sheets: Sequence[Answers]
) -> list[dict[str, MarkedReading]]:
    """The marks of each sheet, in the order of the construction.

    A student may go on with the values printed on a worksheet or with their own, so the replay
    has three trials for each sheet. They go on with the answers that are right, with those that
    are not, and with both. The first can make an answer right; the others, follow.
    """
    axes = {c.reading: c for c in board.record.constructs if isinstance(c, AxisAngle)}
    listed = set().union(*sheets)
    marks: list[dict[str, MarkedReading]] = [{} for _ in sheets]

    def hand(node: Node, carried: Any) -> Any:
        # A comparison carries the records of other arches, whose readings have the same names.
        if (
            not isinstance(node, Reading)
            or node.record is not board.record
            or node.name not in listed
        ):
            return carried
        name, allowed = node.name, tolerance[node.name]
        given = np.array([sheet.get(name) for sheet in sheets], dtype=np.float64)
        if axis := axes.get(node):
            given = node.value + 0 * given if axis.free else axis.nearest(given)
        fits = agrees(given, np.broadcast_to(carried, (3, len(sheets))), node.value, allowed)
        right = fits[0] | (np.abs(given - node.value) <= allowed)
        verdicts = np.select(
            [np.isnan(given), right, fits[1] | fits[2]], ["missing", "right", "follows"], "wrong"
        )
        for sheet, found, verdict in zip(sheets, marks, verdicts.tolist(), strict=True):
            if name in sheet:
                found[name] = MarkedReading(sheet[name], node.value, allowed, verdict)
        answered = ~np.isnan(given)
        return np.where([right, answered & ~right, answered], given, carried)

    with np.errstate(all="ignore"):  # a student's zero may end up in a denominator
        board.replay(hand=hand)
    return marks


def agrees(given: Any, predicted: Any, exact: float, tolerance: float) -> Any:
    """Whether `given` is `predicted`, as well as a hand can draw it.

    A value that an error has made larger scatters more, by up to a tenth of its growth.
    """
    growth = np.maximum(np.abs(predicted) - abs(exact), 0)
    share = min(0.1, tolerance / abs(exact)) if exact else 0.1
    return np.isfinite(predicted) & (np.abs(given - predicted) <= tolerance + share * growth)
