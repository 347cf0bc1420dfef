"""From ridge points to straight pencil strokes. It knows nothing of what ought to be drawn."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from constructions.teaching.marking.scans.raster import values_at
from constructions.teaching.marking.scans.ridges import Ridges
from constructions.teaching.marking.strokes.ink import Floats, Points, Segment, cross

Ids = NDArray[Any]

_SHORTEST = 1.3
_ON_LINE, _EXPLAINED, _CROWDED = 0.12, 0.22, 0.6
"""How near, in mm, a point is to a line that has it, accounts for it, or pulls at it."""
_ASLANT = 0.4
"""The sine of the angle by which a point's own direction may differ from its line's."""
_KINK_MM, _KINK_SLOPE = 0.075, 0.012
"""A kink is deeper and sharper than this. Less is the pencil's wobble or the paper's curl."""
_STEP, _DASH_GAP, _DASH = 0.1, 1.1, 0.9
_LABEL_GAP = 7.0
_FEWEST = 6


@dataclass
class PencilStroke:
    """From `low` to `high` along a line, which was fitted to the ridge points `ids`."""

    origin: complex
    unit: complex
    low: float
    high: float
    ids: Ids
    darkness: float

    @property
    def ends(self) -> Segment:
        return self.origin + self.low * self.unit, self.origin + self.high * self.unit

    @property
    def length(self) -> float:
        return self.high - self.low

    def local(self, points: Any) -> Any:
        """Points as along + i·aside."""
        return (points - self.origin) * self.unit.conjugate()


def trace(ridges: Ridges) -> list[PencilStroke]:
    return _Tracer(ridges).strokes()


class _Tracer:
    def __init__(self, ridges: Ridges) -> None:
        self.ridges = ridges
        self.free = np.ones(len(ridges.points), dtype=bool)

    def strokes(self) -> list[PencilStroke]:
        """Long runs come first, and each stroke takes its points from those that follow."""
        found = []
        runs = sorted(self.ridges.straight_runs(_SHORTEST), key=lambda run: -abs(run[1] - run[0]))
        ends, done = np.array(runs).reshape(-1, 2).T, np.zeros(len(runs), dtype=bool)
        for index, (a, b) in enumerate(runs):
            seed = PencilStroke(a, (b - a) / abs(b - a), 0, abs(b - a), np.arange(0), 0)
            # A run may hold two sides of a funicular that are nearly in line.
            while not done[index] and len(ids := self._free_run(seed)) >= _FEWEST:
                stroke = self._grown(ids)
                self.free[self._near(stroke, _EXPLAINED)] = False
                if self.free[ids].all():  # it has strayed from its seed
                    break
                local = stroke.local(ends)
                within = (local.real > stroke.low - 0.3) & (local.real < stroke.high + 0.3)
                done |= (within & (np.abs(local.imag) < _EXPLAINED)).all(axis=0)
                if stroke.length >= _SHORTEST:
                    found.append(stroke)
        return self._joined(self._uncrowded(found))

    def _free_run(self, seed: PencilStroke) -> Ids:
        """The longest unbroken row of free points along a run."""
        ids = self._near(seed, _EXPLAINED)
        ids = ids[self.free[ids]]
        if len(ids) < _FEWEST:
            return ids
        along = seed.local(self.ridges.points[ids]).real
        order = np.argsort(along)
        rows = np.split(ids[order], np.flatnonzero(np.diff(along[order]) > 1) + 1)
        return max(rows, key=len)

    def _near(self, stroke: PencilStroke, within: float) -> Ids:
        ridges = self.ridges
        ids = ridges.beside(stroke.origin, stroke.unit, stroke.low, stroke.high)
        close = np.abs(stroke.local(ridges.points[ids]).imag) < within
        return np.asarray(
            ids[close & (np.abs(cross(stroke.unit, ridges.directions[ids])) < _ASLANT)]
        )

    def _fitted(self, ids: Ids) -> PencilStroke:
        points = self.ridges.points[ids]
        origin = complex(points.sum()) / len(ids)
        unit = complex(np.exp(0.5j * np.angle(((points - origin) ** 2).sum())))
        along = ((points - origin) * unit.conjugate()).real
        darkness = np.partition(self.ridges.heights[ids], len(ids) // 2)[len(ids) // 2]
        return PencilStroke(
            origin, unit, float(along.min()), float(along.max()), ids, float(darkness)
        )

    def _grown(self, ids: Ids) -> PencilStroke:
        """Produce the line as far as it can be trusted, fit it anew, and so on to its ends."""
        stroke = self._straight(self._fitted(ids), None)
        heart = stroke.origin
        for _ in range(8):
            count = len(stroke.ids)
            ids = self._near(self._produced(stroke, 3 + stroke.length), _ON_LINE)
            ids = ids[self.free[ids]]
            if len(ids) < _FEWEST or len(ids) == count:
                break
            stroke = self._straight(self._fitted(ids), heart)
            if len(stroke.ids) < 1.03 * count + 2:
                break
        return self._produced(stroke, 20 + stroke.length)

    def _straight(self, stroke: PencilStroke, heart: complex | None) -> PencilStroke:
        """Cut off what lies beyond a kink: the shorter end, or the one away from the `heart`."""
        while len(stroke.ids) >= 4 * _FEWEST:
            local = stroke.local(self.ridges.points[stroke.ids])
            some = local[:: 1 + len(local) // 200]
            kink = _kink(some.real, some.imag)
            if kink is None:
                break
            before = local.real < kink
            first = before.mean() > 0.5 if heart is None else stroke.local(heart).real < kink
            stroke = self._fitted(stroke.ids[before == first])
        return stroke

    def _produced(self, stroke: PencilStroke, reach: float) -> PencilStroke:
        """As far as the paper is dark: through crossings, print, and the blot at a pole."""
        steps = np.arange(_STEP, reach, _STEP)
        places = np.array([stroke.low - steps, stroke.high + steps])
        darkness = values_at(self.ridges.darkness, stroke.origin + places * stroke.unit)
        back, on = (_STEP * _run(row) for row in darkness > 0.45 * stroke.darkness)
        low, high = stroke.low - back, stroke.high + on
        return PencilStroke(stroke.origin, stroke.unit, low, high, stroke.ids, stroke.darkness)

    def _uncrowded(self, strokes: list[PencilStroke]) -> list[PencilStroke]:
        """Lines that run close together pull at each other's ridges. Fit each where it is alone."""
        long = [stroke for stroke in strokes if stroke.length > 4]
        origins, units = (np.array([getattr(s, key) for s in long]) for key in ("origin", "unit"))
        lows, highs, darkness = (
            np.array([(s.low, s.high, s.darkness) for s in long]).reshape(-1, 3).T
        )
        refitted = [stroke for stroke in strokes if stroke.length <= 4]
        for index, stroke in enumerate(long):
            ends = (np.array(stroke.ends)[:, None] - origins) * units.conjugate()
            meets = (ends.imag.min(axis=0) < _CROWDED) & (ends.imag.max(axis=0) > -_CROWDED)
            meets &= (np.abs(cross(units, stroke.unit)) < 0.5) & (darkness > 0.4 * stroke.darkness)
            meets[index] = False
            ids = self._near(stroke, _ON_LINE + 0.04)
            local = (self.ridges.points[ids, None] - origins[meets]) * units[meets].conjugate()
            beside = (local.real > lows[meets]) & (local.real < highs[meets])
            alone = ids[~(beside & (np.abs(local.imag) < _CROWDED)).any(axis=1)]
            changed = len(alone) < len(ids) or len(ids) > 1.1 * len(stroke.ids)
            if changed and len(alone) >= max(3 * _FEWEST, 0.3 * len(stroke.ids)):
                better = self._straight(self._fitted(alone), None)
                stroke = self._produced(better, 20 + stroke.length)
            refitted.append(stroke)
        return refitted

    def _joined(self, strokes: list[PencilStroke]) -> list[PencilStroke]:
        """Pieces of one line, parted by a label or a faint stretch, or found twice."""
        strokes.sort(key=lambda stroke: -len(stroke.ids))
        cores: Points = np.array([self._fitted(s.ids).ends for s in strokes]).reshape(-1, 2)
        ends: Points = np.array([s.ends for s in strokes]).reshape(-1, 2)
        darkness = np.array([stroke.darkness for stroke in strokes])
        free, whole = np.ones(len(strokes), dtype=bool), []
        for index, stroke in enumerate(strokes):
            if not free[index]:
                continue
            free[index] = False
            while stroke.length > 3:
                core, along = stroke.local(cores), stroke.local(ends).real
                gap = np.maximum(along.min(axis=1) - stroke.high, stroke.low - along.max(axis=1))
                aside = np.abs(core.imag) - 0.003 * np.abs(core.real)
                fits = (
                    free & (aside.max(axis=1) < _ON_LINE) & (gap < min(_LABEL_GAP, stroke.length))
                )
                fits &= (darkness > 0.4 * stroke.darkness) & (darkness < 4 * stroke.darkness)
                if not fits.any():
                    break
                other = int(fits.argmax())
                free[other] = False
                both = self._fitted(np.union1d(stroke.ids, strokes[other].ids))
                reach = both.local(np.array([*stroke.ends, *ends[other]])).real
                both.low, both.high, stroke = float(reach.min()), float(reach.max()), both
            whole.append(stroke)
        return whole


def _run(dark: NDArray[np.bool_]) -> int:
    """How many steps the dark lasts. A short gap is passed if a dash follows it."""
    steps = dark.tobytes() + b"\0"
    end = steps.index(0)
    while (start := steps.find(1, end)) > 0:
        stop = steps.index(0, start)
        gap, dash = (start - end) * _STEP, (stop - start) * _STEP
        if gap > _DASH_GAP or dash < min(_DASH, 2 * gap):
            break
        end = stop
    return end


def _kink(along: Floats, aside: Floats) -> float | None:
    """Where two lines that meet fit clearly better than the one that the points were fitted to."""
    order = np.sort(along)
    places = order[_FEWEST + np.arange(15) * (len(along) - 2 * _FEWEST - 1) // 14]
    bent = np.abs(along - places[:, None])
    bent -= bent.mean(axis=1, keepdims=True)
    bent -= np.outer(bent @ along / (along @ along), along)
    sizes = np.maximum((bent * bent).sum(axis=1), 1e-9)
    slopes = bent @ aside / sizes
    best = int(np.argmax(slopes**2 * sizes))
    clear = abs(slopes[best]) * np.ptp(bent[best]) > 1.6 * _KINK_MM
    return float(places[best]) if clear and 2 * abs(slopes[best]) > _KINK_SLOPE else None
