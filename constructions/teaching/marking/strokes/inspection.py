"""One drawing under inspection: what has been found and measured on it, and what is amiss."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

import numpy as np

from constructions.captions import say
from constructions.teaching.marking.results import Fault
from constructions.teaching.marking.slips import letter
from constructions.teaching.marking.strokes.ink import (
    SHORTEST_LINE,
    Ink,
    Precision,
    Ruled,
    Segment,
    degrees_between,
    slant,
    unit,
)
from constructions.teaching.marking.strokes.lineage import (
    following,
    has_givens,
    pencil_trials,
    redrawn,
)
from graphics import Part, Plate, Text
from graphics.diff.outlines import Matrix
from graphics.record.drafting import Drafting
from graphics.record.nodes import Angle, Length, Line, Node, Point, Step
from graphics.record.operations import LineValue
from graphics.record.pencil import Placement

Construct = TypeVar("Construct")
Field = Text | str | float

DOUBTFUL = 1.3
"""What is off by up to this many times what is allowed is left to the tutor."""
_SHORTEST_MISS = 12.0
FAR_ASKEW = 13.0
"""A stroke that is more degrees off than this is not taken for the line that was meant."""


class Frame(NamedTuple):
    """Takes the `points` of a part from their places in the solution to the student's."""

    part: Drafting
    points: set[Node]
    matrix: Matrix


class Spot(NamedTuple):
    """What a finding is about: a step, a part, and a stretch of the paper."""

    step: Step
    part: Drafting
    where: Segment


class Claim(NamedTuple):
    """A line that is needed, and what was found for it. It is `due` there, but for a shift."""

    spot: Spot
    name: Text
    ruled: Ruled
    due: Segment


@dataclass
class Inspection:
    plate: Plate
    ink: Ink
    printed: Ink
    pencil: Precision
    placements: dict[Drafting, Placement]
    needed: set[Node]
    """All that the asked readings are found from."""
    ruler: float = 1.0
    """The sheet's millimetres in one of the student's ruler. `placements` allow for it."""
    faults: list[Fault] = field(default_factory=list)
    doubts: list[Fault] = field(default_factory=list)
    measured: dict[Node, Any] = field(default_factory=dict)
    """What was measured on the strokes, in the place of the record's values."""
    lost: set[Node] = field(default_factory=set)
    """What could not be found. Nothing that depends on it can be read."""
    unclear: set[Node] = field(default_factory=set)
    """Readings that no hand could show on this sheet. They are not checked."""
    unsure: set[Drafting] = field(default_factory=set)
    """Parts that were not followed in every line. What is amiss there is only a doubt."""
    frames: list[Frame] = field(default_factory=list)
    used: set[int] = field(default_factory=set)
    """The strokes that were recognised."""
    claims: list[Claim] = field(default_factory=list)
    _scatters: dict[Node, float] = field(default_factory=dict)
    _redrawn: tuple[dict[Node, Any], dict[Node, Any]] = field(default_factory=lambda: ({}, {}))
    """What was measured when `values` was last asked for, and its answer."""

    def declared(self, kind: type[Construct]) -> list[Construct]:
        return [built for built in self.plate.record.constructs if isinstance(built, kind)]

    def values(self) -> dict[Node, Any]:
        """The record, continued from what has been measured so far."""
        before, values = self._redrawn
        now = self.measured
        changed = [node for node in before | now if before.get(node) is not now.get(node)]
        if changed or not values:
            stale = following(self.plate, changed)
            values = values or {node: node.value for node in self.plate.record.nodes}
            kept = {node: value for node, value in values.items() if node not in stale}
            own = {node: value for node, value in now.items() if node in stale}
            self._redrawn = dict(now), (values := redrawn(self.plate, own, kept))
        return values

    def unreadable(self) -> set[Node]:
        return following(self.plate, self.lost)

    def scatter(self, node: Node) -> float:
        """How far a steady hand misses it: a point in mm, a line in degrees, else in its unit."""
        if node not in self._scatters:
            self._scatters[node] = self._scatter(node)
        return self._scatters[node]

    def _scatter(self, node: Node) -> float:
        trials = pencil_trials(self.plate, frozenset(self.placements.items()), *self.pencil).get(
            node, 0
        )
        trials = np.atleast_1d(trials[1] if isinstance(node, Line) and trials else trials)
        if isinstance(node, Point | Line) and node.part in self.placements:
            trials = self.place(trials, node.part) - self.place(0j, node.part)
        off = trials - trials.mean()
        if isinstance(node, Line):
            off = degrees_between(trials, trials.mean())
        return float(np.nan_to_num(np.sqrt(np.mean(np.abs(off) ** 2))))

    def place(self, value: Any, part: Drafting) -> Any:
        """From the coordinates of a part to the paper."""
        across, upright, origin = self.placements[part]
        return origin.conjugate() + value.real / across + 1j * value.imag / upright

    def in_part(self, point: complex, part: Drafting) -> complex:
        across, upright, origin = self.placements[part]
        point -= origin.conjugate()
        return complex(point.real * across, point.imag * upright)

    def on_paper(self, point: Point) -> complex:
        """Where the solution has it."""
        return complex(self.place(point.value, point.part))

    def measuring_points(self, part: Drafting) -> dict[Point, complex]:
        """The ends of the lengths and angles that are taken in a part, with their places."""
        return self._measuring_points.get(part, {})

    @cached_property
    def _measuring_points(self) -> dict[Drafting, dict[Point, complex]]:
        points: dict[Drafting, dict[Point, complex]] = {}
        for node in self.needed:
            for point in node.points if isinstance(node, Length | Angle) else ():
                if point.part in self.placements:
                    points.setdefault(point.part, {})[point] = self.on_paper(point)
        return points

    def line_on_paper(self, line: LineValue, part: Drafting) -> LineValue:
        start, end = (complex(self.place(line[0] + way, part)) for way in (0, line[1]))
        return start, unit(end - start)

    def frame_of(self, point: Point) -> Matrix:
        """The frame that has the point. One that hangs on nothing moves with the last, if any."""
        frames = [frame for frame in self.frames if frame.part is point.part]
        own = (frame.matrix for frame in frames if point in frame.points)
        return next(own, frames[-1].matrix if frames and not has_givens(point.part) else Matrix())

    def expected(self, point: Point, values: dict[Node, Any]) -> complex:
        """Where the student's own choices and lines put it."""
        value = values.get(point, point.value)
        return complex(self.frame_of(point)(self.place(value, point.part)))

    def line(self, a: complex, b: complex, within: float, share: float = 0.75) -> Ruled | None:
        """The student's line from a to b. One that is printed, or too short to rule, will do."""
        if abs(b - a) >= SHORTEST_LINE:
            ruled = self.ink.between(a, b, within, share)
            if ruled and (ruled.misses(a, b) < self.pencil.gap or not self._is_printed(a, b)):
                return ruled
            if not self.unseen(a, b):
                return None
        return Ruled((a, unit(b - a)), abs(b - a))

    def beside(self, a: complex, b: complex, within: float) -> Ruled | None:
        """A force that steps aside, lest it hide another. It keeps its direction."""
        ruled = self.line(a, b, within, 0.6)
        true = ruled and slant(ruled.line[1], b - a) < 2 * self.pencil.angle(
            ruled.length, abs(b - a)
        )
        return ruled if true else None

    def unseen(self, a: complex, b: complex) -> bool:
        """Whether a line would lie on the print, or where a picture is dark anyway."""
        return self._is_printed(a, b) or self.ink.hides(a, b)

    def _is_printed(self, a: complex, b: complex) -> bool:
        near = self.printed.distances((a + b) / 2).min(initial=1) < 0.6
        return bool(near and self.printed.between(a, b, 0.6, 0.9))

    def accept(self, ruled: Ruled | None) -> bool:
        self.used.update(ruled.strokes if ruled else ())
        return ruled is not None

    def claim(
        self, spot: Spot, thing: Text, ruled: Ruled | None, due: Segment | None = None
    ) -> bool:
        """Accept it for a line that is needed."""
        if ruled:
            self.claims.append(Claim(spot, thing, ruled, due or spot.where))
        return self.accept(ruled)

    def parallel(
        self, spot: Spot, thing: Text, to: Ruled, within: float, share: float = 0.75
    ) -> Ruled | None:
        """The line at a `spot`, if it is there. It is held to be parallel `to` another."""
        ruled = self.line(*spot.where, within, share)
        if ruled is None:
            self.miss(spot, thing)
        elif self.claim(spot, thing, ruled) and ruled.strokes:
            self.hold_parallel(spot, thing, ruled, to)
        return ruled

    def hold_parallel(
        self, spot: Spot, thing: Text, ruled: Ruled, to: Ruled, play: float = 0.0
    ) -> bool:
        angle = float(degrees_between(ruled.line[1], to.line[1]))
        allowed = float(np.hypot(self.pencil.angle(ruled.length, to.length), play))
        if angle > allowed and (other := self._parallel_at(spot, to)):
            # The stroke that is askew is then nobody's, and may be the line after all.
            claims = [
                c._replace(ruled=other) if (c.spot, c.ruled) == (spot, ruled) else c
                for c in self.claims
            ]
            self.claims[:] = claims
            self.used -= {*ruled.strokes} - {k for claim in claims for k in claim.ruled.strokes}
            return self.accept(other)
        return self.judge(angle / allowed, spot, "askew", thing=thing, angle=round(angle, 1))

    def _parallel_at(self, spot: Spot, to: Ruled) -> Ruled | None:
        """In a fan, the stroke that was found may be a neighbour of the right one."""
        (a, b), within = spot.where, 2.2 * self.pencil.gap
        fits = (
            ruled
            for ruled in self.ink.through(a, within, 0.8 * abs(b - a))
            if ruled.misses(b) < within
            and self.ink.reach(ruled.strokes[0], b) < 2
            and degrees_between(ruled.line[1], to.line[1])
            < self.pencil.angle(ruled.length, to.length)
        )
        return next(fits, None)

    def miss(self, spot: Spot, thing: Text) -> None:
        """Say what became of a line that is not where it should be."""
        ink, (a, b) = self.ink, spot.where
        angles = degrees_between(ink.units, b - a)
        free = (angles < FAR_ASKEW) & (ink.lengths > 0.45 * abs(b - a))
        free[list(self.used)] = False
        ends, middle = ink.distances(np.array([a, b])), ink.distances((a + b) / 2)
        free &= middle < 7 + 0.05 * abs(b - a)
        if not free.any():
            self.fault(spot, "no-line", thing=thing)
            return
        k = int(np.where(free, ends.min(axis=0) + middle / 3, np.inf).argmin())
        off = ink.ruled(k).misses(a, b)
        if angles[k] > DOUBTFUL * self.pencil.angle(ink.lengths[k]):
            self.fault(spot, "askew", thing=thing, angle=round(float(angles[k]), 1))
        elif off > self.pencil.gap:
            self.fault(spot, "line-off", thing=thing, off=round(off, 1))
        else:
            self.fault(spot, "line-short", thing=thing)

    def doubt_near_miss(self, spot: Spot, thing: Text) -> None:
        """For a line that may be left out. If it is drawn, it must be right."""
        a, b = spot.where
        if abs(b - a) > _SHORTEST_MISS and not self.line(a, b, 1.7 * self.pencil.gap, 0.85):
            own = self.apart()
            own.miss(spot, thing)
            self.doubts += (fault for fault in own.faults if fault.rule in ("askew", "line-off"))

    def apart(self) -> "Inspection":
        """For trying one of several ways. What it finds counts only if it is adopted."""
        return replace(
            self,
            faults=[],
            doubts=[],
            used=set(self.used),
            measured=dict(self.measured),
            lost=set(self.lost),
            unclear=set(self.unclear),
            frames=list(self.frames),
            claims=[],
        )

    def adopt(self, other: "Inspection") -> None:
        self.faults += other.faults
        self.doubts += other.doubts
        self.used |= other.used
        self.claims += other.claims

    def lose(self, nodes: Iterable[Node]) -> None:
        self.lost.update(nodes)

    def fault(self, spot: Spot, key: str, **fields: Field) -> None:
        findings = self.doubts if spot.part in self.unsure else self.faults
        findings.append(_finding(spot, key, fields))

    def doubt(self, spot: Spot, key: str, **fields: Field) -> None:
        self.doubts.append(_finding(spot, key, fields))

    def judge(self, excess: float, spot: Spot, key: str, **fields: Field) -> bool:
        """For an error that is `excess` times what is allowed. Gives whether it is within that."""
        if excess > 1:
            (self.fault if excess > DOUBTFUL else self.doubt)(spot, key, **fields)
        return excess <= 1


def thing(key: str, **fields: Field) -> Text:
    """What a line is called in the feedback."""
    return say(f"thing.{key}", **fields)


def _finding(spot: Spot, key: str, fields: dict[str, Field]) -> Fault:
    assert isinstance(spot.part, Part)
    words = say(f"drawing.{key}", part=letter(spot.part), **fields)
    hint = say(f"drawing.{key}-expected", **fields) if "expected" in fields else None
    return Fault(spot.step, key, words, spot.where, hint=hint)
