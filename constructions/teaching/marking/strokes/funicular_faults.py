"""What is amiss in a funicular that was followed, in the words of the feedback."""

from itertools import combinations, pairwise, product

import numpy as np

from constructions.captions import say
from constructions.core.slip import Slip
from constructions.polygons import roman
from constructions.teaching.marking.strokes.funiculars import (
    FURTHEST_GAP,
    Chain,
    Follower,
    FoundSide,
)
from constructions.teaching.marking.strokes.ink import (
    Segment,
    cross,
    degrees_between,
    meeting,
    slant,
)
from constructions.teaching.marking.strokes.inspection import Spot, thing

_STRAYED, _CLEAR_KINK = 2.4, 12.0

Stray = tuple[complex, float]
"""A corner, and by how many mm it is off its line of action."""


def report_funicular(follower: Follower, chain: Chain) -> None:
    inspection, funicular = follower.inspection, follower.funicular
    tags = funicular.polygon.load_line.numbering.rays
    explained = _slipped_points(follower, chain)
    for k, side in enumerate(chain.sides):
        name = (
            tags[k].name if len(tags) == len(chain.sides) else roman(k)
        ) + funicular.polygon.prime
        where = side.start, chain.sides[k + 1].start if k + 1 < len(chain.sides) else side.start
        spot = _spot(follower, where)
        inspection.claim(spot, thing("side", name=name), side.ruled)
        angle = round(float(degrees_between(side.ruled.line[1], follower.rays[k])), 1)
        key = "side-askew" if abs(follower.turn - 1) < 1e-9 else "side-not-square"
        if side.missing and not side.ruled.strokes:
            inspection.fault(spot, "no-side", side=name)
        elif not inspection.judge(side.askew, spot, key, side=name, angle=angle):
            continue
        elif side.apart > 1 and not explained:
            # The first side has no corner before it, and answers for the one after it.
            before, after = chain.sides[k - 1 : k + 1] if k else chain.sides[:2]
            _corner_fault(follower, before, after._replace(apart=side.apart), name)
        elif side.missing or _is_stub(follower, chain, k):
            inspection.doubt(spot, "side-short", side=name)


def doubt_stray_corners(follower: Follower, chain: Chain) -> None:
    """It comes last, when all strokes that serve other ends are known."""
    strays = [(k, _stray_corner(follower, chain, k)) for k in range(1, len(chain.sides))]
    for k, stray in strays + (_off_their_lines(follower, chain) if follower.laying.own else []):
        if stray and (force := chain.sides[k].force):
            spot = _spot(follower, (stray[0], chain.sides[k].start))
            follower.inspection.doubt(spot, "corner", load=force.name, off=round(stray[1], 1))
            return


def _off_their_lines(follower: Follower, chain: Chain) -> list[tuple[int, Stray | None]]:
    """Other cuts may excuse the corner of an own strip, but not the line that was drawn for it."""
    inspection, ink = follower.inspection, follower.inspection.ink
    along = follower.action(follower.forces[0])[1]
    actions = (degrees_between(ink.units, along) < 1) & (ink.lengths > 20)
    corners = np.array([side.start for side in chain.sides[1:]])
    if np.median(ink.distances(corners, actions).min(axis=1, initial=9)) > inspection.pencil.gap:
        return []
    sides = degrees_between(ink.units[:, None], np.array(follower.rays)).min(axis=1) < 1.5
    sides &= (ink.lengths > 7) & (ink.distances(corners).min(axis=0) < FURTHEST_GAP)
    others = (
        claim.ruled
        for claim in inspection.claims
        if all(claim.ruled != s.ruled for s in chain.sides)
    )
    sides[[stroke for ruled in others for stroke in ruled.strokes]] = False
    strays: list[tuple[int, Stray | None]] = []
    for first, second in combinations(np.flatnonzero(sides).tolist(), 2):
        corner = meeting(ink.ruled(first).line, ink.ruled(second).line)
        ends = (min(abs(end - corner) for end in ink.segment(one)) for one in (first, second))
        if max(ends) < 3 and degrees_between(*ink.units[[first, second]]) > _CLEAR_KINK:
            off, away = float(ink.distances(corner, actions).min()), np.abs(corners - corner)
            if 3 < off < 8 and away.min() < 8:
                strays.append((int(away.argmin()) + 1, (corner, off)))
    return strays


def _stray_corner(follower: Follower, chain: Chain, k: int) -> Stray | None:
    """Where sides are short or lie on each other, a chain may get past a corner that is off.

    It shows as two strokes like this side and the last, which meet beside their load's line.
    """
    ink, side = follower.inspection.ink, chain.sides[k]
    force = side.force or follower.forces[k - 1]
    point, direction = follower.action(force._replace(point=force.due or force.point))
    if (kink := slant(*follower.rays[k - 1 : k + 1])) < _CLEAR_KINK:
        return None
    near = (ink.lengths > 3.5) & (ink.distances(side.start) < FURTHEST_GAP)
    alike = (
        np.flatnonzero(near & (degrees_between(ink.units, ray) < 0.7 + 25 / ink.lengths)).tolist()
        for ray in follower.rays[k - 1 : k + 1]
    )
    followed = {stroke for other in chain.sides for stroke in other.ruled.strokes}
    own = [other.ruled for other in chain.sides]
    borrowed = any(ruled.length < 8 or own.count(ruled) > 1 for ruled in own[k - 1 : k + 1])
    long = [stroke for stroke in followed if ink.lengths[stroke] > 8]
    # The student's own line of action strays a little, and the corner with it.
    drawn = (r.line for r in ink.through(side.start, 2, 20) if slant(r.line[1], direction) < 1)
    lines = [(point, direction), *drawn]
    for strokes in product(*alike):
        corner = meeting(ink.ruled(strokes[0]).line, ink.ruled(strokes[1]).line)
        ends = (min(abs(end - corner) for end in ink.segment(one)) for one in strokes)
        attached = ink.distances(side.start, list(strokes)).min() < 1
        meet = min(ends) < 2.6 and ink.distances(corner, list(strokes)).max() < 1
        if new := set(strokes) - followed:  # but no hatching, nor a piece of a curve
            aside = ink.distances(ink.middles[list(new)], long).min(initial=1) > 0.4
            hatching = ink.count_like(min(new)) > 5
            loose = new.isdisjoint(
                k for claim in follower.inspection.claims for k in claim.ruled.strokes
            )
            least = 3.2 if borrowed and aside and loose and not hatching else np.inf
        else:  # but no corner of another load, where rays are alike
            apart = all(abs(corner - other.start) > 2 for other in chain.sides)
            least = _STRAYED if apart and kink > 17 else np.inf
        off = float(np.median([abs(cross(along, corner - start)) for start, along in lines]))
        if attached and meet and least < off < 8:
            return corner, off
    return None


def _is_stub(follower: Follower, chain: Chain, k: int) -> bool:
    """Who produces all other sides produces this one. A piece of a curve will not do for it."""
    ink, polygon = follower.inspection.ink, follower.funicular.polygon
    if ink.on_paper or follower.forces[0].own or not polygon.load_line.parallel:
        return False

    def is_produced(j: int) -> bool:
        lines = ink.through(chain.sides[j].start, 1.5, 0.6 * follower.lengths[j])
        return any(follower.askew(j, ruled, ruled.length) < 1 for ruled in lines)

    long = [j for j, length in enumerate(follower.lengths) if 20 < length < np.inf]
    stub = (
        k in long
        and len(long) > 1
        and chain.sides[k].ruled.length < min(12, follower.lengths[k] / 3)
    )
    return stub and all(is_produced(j) == (j != k) for j in long)


def _spot(follower: Follower, where: Segment) -> Spot:
    return Spot(follower.funicular.sides[0].step, follower.funicular.part, where)


def _corner_fault(follower: Follower, before: FoundSide, side: FoundSide, name: str) -> None:
    assert side.force
    inspection, (point, direction) = follower.inspection, follower.action(side.force)
    corner = meeting(before.ruled.line, side.ruled.line)
    strokes = [*before.ruled.strokes, *side.ruled.strokes]
    if abs(corner - side.start) < 20 and inspection.ink.distances(corner)[strokes].max() < 1.5:
        off, where = round(abs(cross(direction, corner - point)), 1), (corner, side.start)
        inspection.judge(
            side.apart, _spot(follower, where), "corner", load=side.force.name, off=off
        )
    else:
        gap, where = (
            round(max(one.ruled.misses(side.start) for one in (before, side)), 1),
            (side.start, side.start),
        )
        inspection.judge(side.apart, _spot(follower, where), "side-gap", side=name, gap=gap)


def _slipped_points(follower: Follower, chain: Chain) -> bool:
    """Report it if the corners together fit a known slip far better than the lines of action.

    Each corner on its own may be too little off to object to, as with midpoints for antipoles.
    """
    inspection, through = follower.inspection, follower.funicular.through
    corners = [
        (through[b.force.members[0]], follower.action(b.force)[1], a.ruled, b.ruled)
        for a, b in pairwise(chain.sides)
        if a.ruled.strokes and b.ruled.strokes and b.force
    ]
    for slip in inspection.declared(Slip):
        if len(corners) > 2 and all(point in slip.substitutes for point in through):
            true, instead = (
                sum(
                    b.misses(meeting(a.line, (inspection.place(at.get(p, p.value), p.part), u)))
                    ** 2
                    for p, u, a, b in corners
                )
                for at in (dict[object, complex](), slip.substitutes)
            )
            if true - instead > 30 * max(instead / len(corners), 0.06**2) and true > 6 * instead:
                where = chain.sides[1].start, chain.sides[-1].start
                cause = say("marking.slip", slip=slip.words)
                inspection.fault(_spot(follower, where), "corners")
                inspection.faults[-1] = inspection.faults[-1]._replace(cause=cause)
                return True
    return False
