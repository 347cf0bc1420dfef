"""One system on a board of its own, and the envelope of its moments along the whole axis."""

import math
from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from constructions.inputs.settings import Settings
from constructions.kinds.arch import first_order
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.common.joint_lines import plot_line
from constructions.kinds.arch.comparison.model import (
    EnvelopeStretch,
    furthest_place,
    most_bulge,
    most_live_thrust,
    section_shares,
)
from constructions.kinds.arch.load_cases.envelopes import EXTREMES, lobes, under_train, worst_train
from constructions.kinds.arch.load_cases.moment_diagram import MomentDiagram, MomentPiece
from constructions.kinds.arch.model import Actions, Arch, Live
from graphics import DOWN, Quantity, Reading, Scale
from graphics.record.nodes import Number

_MOST_STRETCHES = 32


class Station(NamedTuple):
    """A place on the axis, with the piece of the dead load's diagram that counts there."""

    x: float
    piece: MomentPiece | None

    @property
    def share(self) -> float:
        assert self.piece
        return (self.x - self.piece.start) / (self.piece.end - self.piece.start)


class SolvedSystem:
    """`envelopes` has, for "max" and "min", moments by their x. The furthest is among them."""

    def __init__(self, arch: Arch, actions: Actions, live: Live, settings: Settings) -> None:
        self.arch, self.live = arch, live
        self.board = first_order.draw(arch, actions, settings)
        self.job = job = CaseJob(arch, settings, self.board, actions)
        self.xs = [x for x, _ in arch.joints]
        diagrams = (c for c in self.board.record.constructs if isinstance(c, MomentDiagram))
        self._dead = next((diagram for diagram in diagrams if diagram.case.name == "dead"), None)
        self._lines = {s: [job[f"M.{s}.{j}"] for j in job.joints] for s in arch.sections}
        plate = self.board.plate("envelope", "")
        plate.step("")
        self._part = plate.part("lines", "", Scale())
        self._down = self._part.parallel(DOWN, self._part.point(0, 0))
        self.thrusts = self._thrusts()
        self.envelopes = {word: self._envelope(word) for word in EXTREMES}

    def _thrusts(self) -> list[Reading]:
        job = self.job
        if self.arch.system != "one-hinged":
            return [job[f"H.{j}"] for j in job.joints]
        return [Reading(f"H.{j}", job[f"X.{j}"], 1 / job["sec_psi"], "") for j in job.joints]

    def _envelope(self, word: str) -> list[tuple[float, Reading]]:
        sign = EXTREMES[word]
        pushing = most_live_thrust(self.arch, self.live, [h.value for h in self.thrusts])
        pieces: Sequence[MomentPiece | None] = [None] * self.arch.segments
        bounds = list(pairwise(self.xs))
        if self._dead:
            pieces = self._dead.pieces
            bounds = [(piece.start, piece.end) for piece in self._dead.pieces]
        stretches = [
            EnvelopeStretch(
                start,
                end,
                partial(self._sketch, sign, piece),
                (piece.bow if piece else 0.0) + pushing * most_bulge(self.arch, start),
            )
            for (start, end), piece in zip(bounds, pieces, strict=True)
        ]
        # Stations by their stretch and x: the worst one, and enough others to draw the line by.
        stations = {furthest_place(stretches), (len(bounds) - 1, self.xs[-1])}
        stride = math.ceil(len(bounds) / _MOST_STRETCHES)
        for k, (start, end, _, bow) in enumerate(stretches):
            if k % stride == 0 or start == self.xs[self.arch.hinge]:
                stations.add((k, start))
            count = _MOST_STRETCHES // len(bounds) if bow else 0
            stations.update((k, start + (end - start) * n / count) for n in range(1, count))
        return [
            (x, self._measure(f"{word}.{number}", word, Station(x, pieces[k])))
            for number, (k, x) in enumerate(sorted(stations))
        ]

    def _terms(self, x: float) -> list[tuple[float, list[tuple[Reading, float]]]]:
        """For each ordinate of the influence line at `x`: the load's own moment, and 3 shares."""
        shares = section_shares(self.arch, x)

        def own(load: float) -> float:
            at_sections = sum(share * max(self.xs[s] - load, 0.0) for s, share in shares.items())
            return at_sections - max(x - load, 0.0)

        return [
            (own(load), [(self._lines[s][j], share) for s, share in shares.items()])
            for j, load in enumerate(self.xs)
        ]

    def _sketch(self, sign: int, piece: MomentPiece | None, x: float) -> float:
        """Only to choose the place: how far the envelope reaches on the side of `sign`."""
        line = [sign * (own + sum(m.value * k for m, k in terms)) for own, terms in self._terms(x)]
        area = sum(
            (right - left) * (max(a, 0) + max(b, 0)) ** 2 / (2 * (abs(a) + abs(b)))
            for (left, right), (a, b) in zip(pairwise(self.xs), pairwise(line), strict=True)
            if a > 0 or b > 0
        )
        dead = piece.moment(Station(x, piece).share) if piece else 0.0
        return sign * dead + self.live.uniform * area + worst_train(self.xs, line, self.live)[0]

    def _measure(self, name: str, word: str, station: Station) -> Reading:
        job, part, total = self.job, self._part, self.board.total
        steps: Sequence[Sequence[Number]] = [
            [total([own, *(m * k for m, k in terms)])] for own, terms in self._terms(station.x)
        ]
        line = list(
            plot_line(job, part, self._down, dict(zip(job.places, steps, strict=True))).values()
        )
        shares: list[Quantity] = under_train(part, line, self.live, word)
        if outline := lobes(part, line, EXTREMES[word]):
            shares.append(part.area(outline) * self.live.uniform)
        if self._dead and station.piece:
            shares.append(self._dead.ordinate(station.piece, station.share))
        return Reading(f"envelope.{name}", total(shares), 1.0, "")
