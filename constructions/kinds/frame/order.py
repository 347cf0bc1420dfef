"""The order of the work: which pieces are freed one after another, so that each can be solved."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from constructions.kinds.frame.model import Bond, PlaneFrame
from graphics.record.operations import LineValue, cross, intersect

_NIL = 1e-9


class Grip(NamedTuple):
    """A bond as a free body feels it. With a `sense` of −1 it is the opposite force."""

    bond: Bond
    sense: int

    @property
    def at(self) -> complex:
        return self.bond.at if self.sense > 0 else self.bond.far

    @property
    def angle(self) -> float:
        assert self.bond.angle is not None
        return self.bond.angle

    @property
    def line(self) -> LineValue:
        return self.at, 1j ** (self.angle / 90)


class FreeBody(NamedTuple):
    """Pieces, and those of their `grips` that are still unknown."""

    pieces: frozenset[str]
    grips: Sequence[Grip]

    @property
    def unknowns(self) -> int:
        return sum(grip.bond.unknowns for grip in self.grips)

    def apart_from(self, other: "FreeBody") -> tuple[list[Grip], list[Grip]]:
        """Its own grips, and those that it shares with the other."""
        theirs = {grip.bond for grip in other.grips}
        shared = [grip for grip in self.grips if grip.bond in theirs]
        return [grip for grip in self.grips if grip not in shared], shared


def grips_of(frame: PlaneFrame, pieces: frozenset[str]) -> list[Grip]:
    senses = ((bond, (bond.on in pieces) - (bond.by in pieces)) for bond in frame.bonds)
    return [Grip(bond, sense) for bond, sense in senses if sense]


def pivot(grips: Sequence[Grip]) -> complex | None:
    """The one known point of their force: a pin, or where two lines meet."""
    if [grip.bond.unknowns for grip in grips] == [2]:
        return grips[0].at
    if [grip.bond.unknowns for grip in grips] != [1, 1]:
        return None
    first, second = (grip.line for grip in grips)
    return intersect(first, second) if abs(cross(first[1], second[1])) > _NIL else None


def splits(frame: PlaneFrame, grips: Sequence[Grip]) -> Iterator[tuple[Grip, list[Grip], complex]]:
    """The ways to see three unknowns as one line, and others with a pivot beside that line."""
    for alone in (grip for grip in grips if grip.bond.unknowns == 1):
        others = [grip for grip in grips if grip != alone]
        point = pivot(others)
        if point is not None and abs(cross(alone.line[1], point - alone.at)) > _NIL * frame.size:
            yield alone, others, point


def order_of_work(frame: PlaneFrame) -> list[tuple[FreeBody, ...]] | None:
    """Single free bodies, and pairs with three hinges. None, if these do not get through."""
    wanted = {bond for bond in frame.bonds if bond.kind != "hinge" or bond in frame.openings}
    counts = range(1, len(frame.pieces) + 1)
    sets = (frozenset(pieces) for count in counts for pieces in combinations(frame.pieces, count))
    free = [FreeBody(pieces, grips_of(frame, pieces)) for pieces in sets]
    stages = []
    while wanted:
        options = [*_singles(frame, free)] or [*_pairs(frame, free)]
        if not options:
            return None
        solved = [{grip.bond for body in option for grip in body.grips} for option in options]
        best = next((k for k, bonds in enumerate(solved) if bonds & wanted), None)
        if best is None and (pairs := [*_pairs(frame, free)]):
            options, solved = pairs, [{grip.bond for body in pairs[0] for grip in body.grips}]
        stages.append(options[best or 0])
        known = solved[best or 0]
        wanted -= known
        free = [FreeBody(b.pieces, [g for g in b.grips if g.bond not in known]) for b in free]
    return stages


def _singles(frame: PlaneFrame, free: Sequence[FreeBody]) -> Iterator[tuple[FreeBody, ...]]:
    for body in free:
        if body.unknowns <= 3 and (
            len(body.grips) == 1 or pivot(body.grips) is not None or any(splits(frame, body.grips))
        ):
            yield (body,)


def _pairs(frame: PlaneFrame, free: Sequence[FreeBody]) -> Iterator[tuple[FreeBody, ...]]:
    for first, second in combinations([body for body in free if body.unknowns == 4], 2):
        if first.pieces.isdisjoint(second.pieces):
            a, g, b = map(pivot, (*first.apart_from(second), second.apart_from(first)[0]))
            if a is None or g is None or b is None:
                continue
            if abs(cross(g - a, b - a)) > _NIL * frame.size**2:
                yield (first, second) if a.real <= b.real else (second, first)
