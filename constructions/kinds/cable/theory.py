"""The cable from the moments about its own points, which are nil.

Nothing here is shared with the drawing.
"""

import math
from itertools import pairwise

from constructions.kinds.cable.model import Cable
from constructions.kinds.span_loads.theory import Brackets, moment_of_loads


class CableStatics:
    """`pull` is the level force at A, tension positive. A piece is known by its first station."""

    def __init__(self, cable: Cable) -> None:
        self.cable = cable
        self.loads = moment_of_loads(cable.loading)
        points = cable.loading.points
        self.slants = [(points[k].x, right, y or 0.0) for k, right, y in cable.loading.slants]
        self.pieces = list(pairwise(cable.stations))

    def lift(self, pull: float) -> float:
        """The upright reaction at A."""
        a, b = self.cable.a, self.cable.b
        return -(self._moment(b, b.real) + pull * (b - a).imag) / (b - a).real

    def pull(self) -> float:
        """NaN where no line meets the condition."""
        cable, sign = self.cable, -1 if self.cable.arch else 1
        if cable.c is not None:
            since = self.pieces[cable.piece][0] if self.slants else cable.c.real
            return (
                self._moment(cable.c, since) + self.lift(0) * (cable.c - cable.a).real
            ) / cable.dip
        if cable.given == "H":
            return sign * cable.value
        return sign * (self._by_force(sign) if cable.given == "Smax" else self._by_depth(sign))

    def forces(self, pull: float) -> list[list[complex]]:
        """For each piece: at its left end, wherever the load changes its sign, and at its right."""
        shear = self.loads.slope().plus((self.lift(pull), self.cable.a.real, 0))
        return [
            [
                complex(pull - self._pushed(start), -shear.at(x, start))
                for x in (start, *shear.slope().zeros(start, end), end)
            ]
            for start, end in self.pieces
        ]

    def sags(self, pull: float) -> list[tuple[float, float, Brackets]]:
        """For each piece: its first and last x, and how far it lies below the chord.

        Its brackets hold as they stand, wherever the piece turns.
        """
        a, span = self.cable.a, self.cable.b - self.cable.a
        lines = []
        for start, _ in self.pieces:
            level = pull - self._pushed(start)
            terms = [term for term in self.loads.terms if term[1] <= start]
            turning = sum(right * (y - a.imag) for x, right, y in self.slants if x <= start)
            terms += [
                (self.lift(pull) + level * span.imag / span.real, a.real, 1),
                (turning, a.real, 0),
            ]
            lines.append(Brackets((c / level, x, n) for c, x, n in terms))
        turns, end = self.cable.stations, self.cable.b.real
        for k, (left, right) in enumerate(pairwise(lines), 1):
            if any(x == turns[k] for x, _, _ in self.slants):
                gap = left.at(turns[k], end) - right.at(turns[k], end)
                turns[k] -= gap / (left.slope().at(turns[k], end) - right.slope().at(turns[k], end))
        return [(*ends, line) for ends, line in zip(pairwise(turns), lines, strict=True)]

    def _pushed(self, since: float) -> float:
        return sum(right for x, right, _ in self.slants if x <= since)

    def _moment(self, at: complex, since: float) -> float:
        level = sum(right * (y - at.imag) for x, right, y in self.slants if x <= since)
        return self.loads.at(at.real, since) + level

    def _by_force(self, sign: int) -> float:
        """Each force is within the limit between two roots. The flattest line has the last pull."""
        span = self.cable.b - self.cable.a
        rate, low, high = sign * span / span.real, 0.0, math.inf
        for force in (force / rate for piece in self.forces(0) for force in piece):
            room = (self.cable.value / abs(rate)) ** 2 - force.imag**2
            if room < 0:
                return math.nan
            low, high = max(low, -force.real - room**0.5), min(high, -force.real + room**0.5)
        return high if high - low > 1e-9 * self.cable.value else math.nan

    def _by_depth(self, sign: int) -> float:
        """The greatest ratio of moment to depth, by Dinkelbach's iteration."""
        a, span, stations = self.cable.a, self.cable.b - self.cable.a, self.cable.stations
        moment = self.loads.plus((self.lift(0), a.real, 1))
        depth = sign * (a.imag - self.cable.value), sign * span.imag / span.real
        pull = 0.0
        for _ in range(60):
            over = moment.plus((-pull * depth[0], a.real, 0), (-pull * depth[1], a.real, 1))
            x = over.place_of(over.extremes(stations)[1], stations, 0)
            last, pull = pull, moment.at(x) / (depth[0] + depth[1] * (x - a.real))
            if pull <= last * (1 + 1e-14):
                break
        size = max(map(abs, moment.extremes(stations)))
        return pull if pull * depth[0] > 1e-9 * size else math.nan


def closed_forms(cable: Cable) -> dict[str, float]:
    statics, end = CableStatics(cable), cable.b.real
    pull = statics.pull()
    forces, lift = statics.forces(pull), statics.lift(pull)
    values = {"H": abs(pull), "VA": lift, "VB": -statics.loads.slope().at(end) - lift}
    if statics.slants:
        values["HB"] = abs(forces[-1][-1].real)
    values["Smax"] = max(abs(force) for piece in forces for force in piece)
    values["sag"] = max(
        abs(line.at(x, end))
        for (since, stop), (left, right, line) in zip(
            statics.pieces, statics.sags(pull), strict=True
        )
        for x in (left, *line.slope().zeros(since, stop), right)
    )
    for k, piece in enumerate(forces, 1):
        for suffix, force in (("", piece[0]), (".left", piece[0]), (".right", piece[-1])):
            values[f"S.{k}{suffix}"] = math.copysign(abs(force), pull)
    return values
