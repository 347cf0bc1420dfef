"""The last rule: a stroke that belongs to one line must not do for another.

In a crowded figure a neighbour may lie where a line belongs, while the line itself was drawn
wrongly or not at all. Each rule is then kept, so the drawing is referred and not failed.
"""

from collections.abc import Sequence
from itertools import pairwise, permutations
from typing import Any

import numpy as np
from numpy.typing import NDArray

from constructions.teaching.marking.strokes.ink import (
    Ink,
    Points,
    Segment,
    cross,
    degrees_between,
    dot,
    unit,
)
from constructions.teaching.marking.strokes.inspection import FAR_ASKEW, Claim, Inspection
from constructions.teaching.marking.strokes.pieces import Piece, runs_of
from graphics import Part
from graphics.record import marks
from graphics.record.drafting import Drafting
from graphics.record.nodes import Node

_APART = 1.0
"""Lines that run more mm than this from each other need a stroke each."""
_SHORTEST_BORROWED = 2.5
_LONG, _OVERSHOOT, _FURTHEST = 30.0, 6.0, 8.0


def doubt_stand_ins(inspection: Inspection) -> None:
    ink, claims = inspection.ink, dict.fromkeys(inspection.claims)
    loose, taken = _loose_strokes(inspection), set[int]()
    for claim in claims:
        own = [stroke for stroke in claim.ruled.strokes if stroke not in taken]
        taken.update(own)
        if not _spans(ink, own, claim):
            _doubt_rival(inspection, claim, loose, borrowed=not own)
    for claim, other in permutations(claims, 2):
        if claim.ruled.strokes and claim.ruled.line == other.ruled.line:
            _doubt_shared(inspection, claim, other)


def _spans(ink: Ink, strokes: list[int], claim: Claim) -> bool:
    """Whether these strokes begin and end where the line does."""
    along = claim.ruled.line[1]
    ends = [dot(along, end) for stroke in strokes for end in ink.segment(stroke)]
    low, high = sorted(dot(along, at) for at in claim.spot.where)
    return bool(ends) and max(abs(min(ends) - low), abs(max(ends) - high)) < _OVERSHOOT


def _loose_strokes(inspection: Inspection) -> NDArray[np.bool_]:
    """Those that no rule has recognised, and that are no hatching, nor drawn over another line."""
    ink, loose = inspection.ink, inspection.ink.lengths > 7
    used = [stroke for stroke in inspection.used if loose[stroke]]
    loose[used] = False
    for k in np.flatnonzero(loose).tolist():
        over = _lies_on(ink.segment(k), ink, used) or _lies_on(ink.segment(k), inspection.printed)
        hatching = ink.count_like(k) > 7
        loose[k] = not (hatching or over)
    return loose


def _doubt_rival(
    inspection: Inspection, claim: Claim, loose: NDArray[np.bool_], borrowed: bool
) -> None:
    """A loose stroke that is nearly the line may be the one that was meant."""
    ink, (a, b) = inspection.ink, claim.spot.where
    angles = degrees_between(ink.units, claim.ruled.line[1])
    off = ink.distances(np.linspace(a, b, 9)).min(axis=0)
    askew = loose & (angles > 1.8) & (angles < FAR_ASKEW) & (ink.lengths > _LONG) & (off < 2)
    if askew.any():
        askew[askew] = ~_has_partner(inspection, ink.units[askew], _slants(claim.ruled.line[1]))
    aside = np.abs(cross(ink.units, (a + b) / 2 - ink.starts))
    beside = (
        loose & (angles < 1 + 10 / ink.lengths) & (aside > _APART) & (off < _FURTHEST) & borrowed
    )
    if a != b:  # else it is an outer side, of any length, whose distance may be a result
        beside &= aside > 2 * _APART
        beside &= np.abs(ink.middles - (a + b) / 2) < _FURTHEST + abs(b - a) / 4
    for stroke in map(ink.segment, np.flatnonzero(askew | beside).tolist()):
        if not _lies_on(stroke, _lines_of(inspection, claim.spot.part, {})):
            inspection.doubt(claim.spot._replace(where=stroke), "two-lines", thing=claim.name)
            return


def _has_partner(inspection: Inspection, directions: Points, square: bool) -> NDArray[np.bool_]:
    """A helping line is parallel to some other, or may be `square` to one that is needed."""
    ink, lines = inspection.ink, inspection.ink.lengths > 12
    claimed = [stroke for claim in inspection.claims for stroke in claim.ruled.strokes[:1]]
    lines[claimed] = True
    turned = 1j * ink.units[claimed if square else []]
    known = ink.units[lines], turned, inspection.printed.units, (1, 1j)
    parallels = (degrees_between(directions[:, None], np.concatenate(known)) < 0.7).sum(axis=1)
    return np.asarray(parallels > 1)


def _doubt_shared(inspection: Inspection, claim: Claim, other: Claim) -> None:
    """Of two lines that were found on one stroke, the shorter may have none."""
    ink, (a, b), (c, d) = inspection.ink, claim.spot.where, other.spot.where
    if not 4 < abs(b - a) <= abs(d - c):
        return
    if claim.spot.part is not other.spot.part:
        # Only an upright or a level serves all the figures that it passes through.
        if _slants(b - a) and dot(c - (a + b) / 2, d - (a + b) / 2) < 0:
            inspection.doubt(claim.spot, "no-line", thing=claim.name)
        return
    apart = abs(cross(unit(other.due[1] - other.due[0]), sum(claim.due) / 2 - other.due[0]))
    beside = ink.distances((a + b) / 2) < apart + 3
    beside &= (degrees_between(ink.units, b - a) < 1.5) & (ink.lengths > abs(b - a) / 3)
    if apart > 1.8 * _APART:  # strokes that lie on each other are then not one for each
        beside[list(claim.ruled.strokes[1:])] = False
    if apart > _APART and beside.sum() < 2:
        inspection.doubt(claim.spot, "no-line", thing=claim.name)


def borrowed_stretch(
    inspection: Inspection, piece: Piece, edges: Sequence[Segment], within: float
) -> Segment | None:
    """Where along the `edges` of a piece's mark the nearest stroke is that of another line."""
    ink = inspection.ink
    steps = [np.linspace(a, b, 2 + int(abs(b - a)), dtype=complex) for a, b in edges if a != b]
    if not steps or not len(ink):
        return None
    points: Points = np.concatenate([(step[1:] + step[:-1]) / 2 for step in steps])
    ways = np.concatenate([np.diff(step) for step in steps])
    distances = ink.distances(points)
    distances[degrees_between(ways[:, None], ink.units) > 12] = np.inf
    nearest, off = distances.argmin(axis=1), distances.min(axis=1)
    aside = (off > _APART) & (off < within) & ~ink.marked(points)
    aside &= inspection.printed.distances(points).min(axis=1, initial=np.inf) > _APART / 2
    if np.abs(ways[aside]).sum() < _SHORTEST_BORROWED:
        return None
    others = _lines_of(inspection, piece.part, inspection.values(), but=piece.mark)
    starts, units = ink.starts[nearest], ink.units[nearest]
    feet = starts + units * dot(points - starts, units)
    theirs = others.distances(feet) < off[:, None] / 3
    theirs &= degrees_between(units[:, None], others.units) < 1.5
    borrowed = aside & theirs.any(axis=1)
    if np.abs(ways[borrowed]).sum() < _SHORTEST_BORROWED:
        return None
    return points[borrowed][0], points[borrowed][-1]


def _lines_of(
    inspection: Inspection, part: Drafting, values: dict[Node, Any], but: marks.Mark | None = None
) -> Ink:
    """The plate's, be they needed or not, where the student would draw them."""
    assert isinstance(part, Part)
    return Ink(
        (inspection.expected(a, values), inspection.expected(b, values))
        for mark in part.marks
        if mark is not but and isinstance(mark, marks.Stroke | marks.Measured)
        for a, b in (runs_of(mark) if isinstance(mark, marks.Stroke) else pairwise(mark.points))
        if a.part is b.part is part
    )


def _slants(direction: complex) -> bool:
    return abs((unit(direction) ** 2).imag) > 0.04


def _lies_on(stroke: Segment, lines: Ink, among: Any = slice(None)) -> bool:
    aside = np.abs(cross(lines.units[among], np.array(stroke)[:, None] - lines.middles[among]))
    return bool((aside < _APART).all(axis=0).any())
