"""Finding a student's load line, pole and rays, wherever on the sheet they were put."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

import numpy as np

from constructions.polygons.force_polygon import ForcePolygon, LoadLine
from constructions.teaching.marking.strokes.fans import SHORTEST_RAY, Fan, fan_at, possible_poles
from constructions.teaching.marking.strokes.finding import Findings
from constructions.teaching.marking.strokes.ink import Floats, Ink, Points, cross, degrees_between
from graphics.record.operations import intersect
from graphics.scales import rank_below, round_number

_MOST_POLES = 60
_NO_RAY, _WRONG_LOAD = 0.9, 1.0
_IN_PLACE = 20.0
_BESIDE = 3.0
"""A load line that runs back may be drawn this far to the side."""


@dataclass(frozen=True, eq=False)
class FoundPolygon:
    """In mm on the sheet. `strokes` has each ray's stroke, or None.

    `loads` are as they should be, each within what is `allowed`. They are `ratio` times those of
    the record.
    """

    pole: complex
    vertices: list[complex]
    strokes: list[int | None]
    loads: Points
    allowed: Floats
    rescaled: bool = False
    ratio: float = 1.0

    @property
    def faults(self) -> int:
        wrong = np.abs(np.diff(self.vertices) - self.loads) > self.allowed
        return int(wrong.sum()) + self.strokes.count(None)

    def with_rays(
        self, directions: Mapping[int, complex], findings: Findings
    ) -> "FoundPolygon | None":
        """The same load line, if other strokes from the pole are its rays in these directions."""
        ink, vertices, strokes = findings.ink, list(self.vertices), list(self.strokes)
        load_line = (
            self.vertices[int(np.argmax(np.abs(self.loads)))],
            complex(max(self.loads, key=abs)),
        )
        fan = (ink.distances(self.pole) < findings.pencil.gap) & (ink.lengths >= SHORTEST_RAY)
        for k, direction in directions.items():
            angles = np.where(fan, degrees_between(ink.units, direction), np.inf)
            strokes[k] = stroke = int(angles.argmin())
            if angles[stroke] > 1 or degrees_between(direction, load_line[1]) < 1:
                return None
            vertices[k] = intersect(load_line, (self.pole, complex(ink.units[stroke])))
        return replace(self, vertices=vertices, strokes=strokes)


class _Fit(NamedTuple):
    cost: float
    found: FoundPolygon


def find_force_polygon(
    findings: Findings,
    polygon: ForcePolygon,
    taken: list[complex],
    ratios: Sequence[float],
    slack: float = 0.0,
) -> FoundPolygon | None:
    """Of all fans of strokes, the one whose ends follow each other as the loads do.

    The loads may be any of `ratios` times those of the record; the first is 1. Each may be off
    by a further share `slack` of its length.
    """
    line, part = polygon.load_line, polygon.part
    expected: Points = np.array([findings.on_paper(vertex) for vertex in line.vertices])
    # A load that the student worked out or measured has its own scatter.
    scatter = np.array([4.5 * findings.scatter.get(load, 0.0) for load in line.loads])
    allowed = np.hypot(findings.pencil.gap, scatter / findings.placements[part].across)
    poles = possible_poles(findings.ink, findings.pencil.gap, min(3, len(expected)))
    poles = [pole for pole in poles if all(abs(pole - other) > 1 for other in taken)]
    poles.sort(key=lambda pole: abs(pole - expected.mean()))
    loads: Points = np.diff(expected)
    allowed += slack * np.abs(loads)
    per_mm = findings.placements[part].across
    fans = _likely_fans(findings, polygon, poles[:_MOST_POLES], ratios, allowed)
    fits = [_fit(findings.ink, fan, loads, allowed, expected.mean()) for fan in fans]
    for fan, fit in zip(fans, list(fits), strict=True):
        if fit.found.faults or len(set(fan.strokes) - set(fit.found.strokes)) > 1:
            for signs in _wrong_signs(line):
                cost, found = _fit(findings.ink, fan, loads * signs, allowed, expected.mean())
                fits.append(_Fit(cost + 0.95 * _WRONG_LOAD, replace(found, loads=loads)))
    for fan, ratio in product(fans, ratios[1:]):
        cost, found = _fit(findings.ink, fan, loads * ratio, allowed, expected.mean())
        fits.append(_Fit(cost + 0.05, replace(found, ratio=ratio)))
    # Perhaps it is drawn to another round scale.
    if all(fit.cost > 2 * _WRONG_LOAD for fit in fits):
        for fan in fans:
            rank = rank_below(per_mm * _size(expected) / _size(fan.corners))
            for ratio in (per_mm / round_number(rank), per_mm / round_number(rank + 1)):
                cost, found = _fit(findings.ink, fan, loads * ratio, allowed, expected.mean())
                fits.append(_Fit(cost + _WRONG_LOAD, replace(found, loads=loads, rescaled=True)))
    # A load line that runs back can be matched with half the rays, so those left over count.
    rays = {fan.pole: set(fan.strokes) for fan in fans}
    spare = {fit: len(rays[fit.found.pole] - set(fit.found.strokes)) for fit in fits}
    fits = [fit for fit in fits if fit.cost < max(1.6, 0.4 * len(loads))]
    if fits:
        pole = min(
            fits, key=lambda fit: fit.cost + _belongs_elsewhere(findings, polygon, fit.found)
        ).found.pole
        return min(
            (f for f in fits if f.found.pole == pole), key=lambda f: f.cost + 0.4 * spare[f]
        ).found
    return None


def _likely_fans(
    findings: Findings,
    polygon: ForcePolygon,
    poles: list[complex],
    ratios: Sequence[float],
    allowed: Floats,
) -> list[Fan]:
    """The fans at all `poles`; but one that is faultless and in its place spares the search."""
    expected: Points = np.array([findings.on_paper(v) for v in polygon.load_line.vertices])
    loads: Points = np.diff(expected)
    place, fans = expected.mean(), []
    for pole in sorted(poles, key=lambda pole: abs(pole - findings.on_paper(polygon.pole))):
        fan = fan_at(findings, pole, loads)
        if len(fan.corners) < 2:
            continue
        fans.append(fan)
        for ratio in ratios if len(set(fan.strokes)) > 3 < len(expected) else ():
            found = _fit(findings.ink, fan, loads * ratio, allowed, place).found
            near = abs(np.mean(found.vertices) - place) < _IN_PLACE
            if near and not found.faults and not _belongs_elsewhere(findings, polygon, found):
                beside = (fan_at(findings, p, loads) for p in poles if abs(p - pole) < 3)
                return [fan for fan in beside if len(fan.corners) > 1]
    return fans


def with_one_slip(findings: Findings, found: FoundPolygon) -> Iterator[FoundPolygon]:
    """Other ways to take the same rays: with one load left out, reversed, halved or doubled."""
    fan, place = fan_at(findings, found.pole, found.loads), complex(np.mean(found.vertices))
    for k, times in product(range(len(found.loads)), (0, -1, 0.5, 2)):
        loads = found.loads.copy()
        loads[k] *= times
        other = _fit(findings.ink, fan, loads, found.allowed, place).found
        # If it leaves a ray over, the load was there, and it is a side that is missing.
        if not other.faults and len(set(other.strokes)) >= len(set(found.strokes) - {None}):
            yield replace(other, loads=found.loads, ratio=found.ratio)


def _belongs_elsewhere(findings: Findings, polygon: ForcePolygon, found: FoundPolygon) -> float:
    """Of several poles on one load line, a trial pole may be anywhere but at the true one."""
    start = findings.on_paper(polygon.load_line.vertices[0])
    places = {
        other is polygon: abs(
            found.pole - found.vertices[0] - (findings.on_paper(other.pole) - start)
        )
        for other in polygon.part.record.constructs
        if isinstance(other, ForcePolygon) and other.load_line is polygon.load_line
    }
    return 0.5 * (places.get(False, math.inf) < min(3.0, places[True]))


def _wrong_signs(line: LoadLine) -> Iterator[Floats]:
    """All loads laid off one way; or the first or last reversed, which looks left out."""
    signs = np.sign([float(load) for load in line.loads])
    if line.parallel and signs.min() < 0 < signs.max():
        yield signs
    for end in (0, len(signs) - 1):
        yield np.where(np.arange(len(signs)) == end, -1.0, 1.0)


def _size(points: Points) -> float:
    return max(1e-3, float(np.abs(points[:, None] - points).max()))


def _fit(ink: Ink, fan: Fan, loads: Points, allowed: Floats, place: complex) -> _Fit:
    """The cheapest way through the fan's corners."""
    pole, corners, strokes = fan
    steps = corners - corners[:, None]
    # [k][c]: the cheapest way to have vertex k at corner c. A single ray may be missing.
    costs: list[Floats] = [np.zeros(len(corners))]
    paths: list[list[list[int | None]]] = [[[c] for c in range(len(corners))]]
    for k, load in enumerate(loads, 1):
        options = [costs[k - 1][:, None] + _misfit(steps, load, allowed[k - 1])]
        if k > 1:
            skipped = _misfit(steps, load + loads[k - 2], math.hypot(*allowed[k - 2 : k]))
            options.append(costs[k - 2][:, None] + skipped + _NO_RAY)
        else:
            options.append(_no_outer_ray(ink, corners - load)[None])
        table = np.concatenate(options)
        earlier = paths[k - 1] + ([[*path, None] for path in paths[k - 2]] if k > 1 else [[None]])
        costs.append(table.min(axis=0))
        paths.append([[*earlier[row], c] for c, row in enumerate(table.argmin(axis=0).tolist())])
    endings = np.concatenate([costs[-1], costs[-2] + _no_outer_ray(ink, corners + loads[-1])])
    path = (paths[-1] + [[*path, None] for path in paths[-2]])[int(endings.argmin())]
    vertices = [complex(corners[c]) if c is not None else complex("nan") for c in path]
    for k, c in enumerate(path):
        if c is None:
            vertices[k] = complex(vertices[k - 1] + loads[k - 1] if k else vertices[1] - loads[0])
    found = FoundPolygon(
        pole, vertices, [None if c is None else strokes[c] for c in path], loads, allowed
    )
    # Two polygons may be alike, as in a symmetric arch: then it is the one in this part's place.
    return _Fit(float(endings.min()) + abs(np.mean(vertices) - place) / 400, found)


def _no_outer_ray(ink: Ink, ends: Points) -> Floats:
    """If the load line does not reach there either, it is the load that was left out."""
    return np.asarray(_NO_RAY + 0.3 * (ink.nearness(ends) > 1), dtype=np.float64)


def _misfit(steps: Points, load: complex, allowed: float) -> Floats:
    """Small within what is allowed. A wrong load costs less if it is at least in the right line."""
    off = np.abs(steps - load)
    aside = np.abs(cross(load / abs(load), steps)) if load else off
    wrong = _WRONG_LOAD + 0.002 * off + 0.3 * (aside > allowed)
    return np.asarray(np.where(off <= allowed, 0.1 * (off / allowed) ** 2, wrong), dtype=np.float64)


def check_force_polygon(findings: Findings, polygon: ForcePolygon, found: FoundPolygon) -> None:
    loads, allowed, rescaled = found.loads, found.allowed, found.rescaled
    ink, line, part = findings.ink, polygon.load_line, polygon.part
    step, drawn = line.vertices[0].step, np.diff(found.vertices)
    findings.helping += [
        direction.value[1] * turn for direction in line.directions for turn in (1, 1j)
    ]
    ratio = float(np.abs(drawn).sum() / np.abs(loads).sum())
    if rescaled:
        findings.fault(
            step,
            part,
            "polygon-scale",
            (found.vertices[0], found.vertices[-1]),
            ratio=round(ratio, 2),
        )
    unruled = False
    for k, tag in enumerate(line.numbering.loads):
        a, b = found.vertices[k : k + 2]
        load, length = complex(loads[k]), float(abs(drawn[k]))
        if not rescaled and abs(drawn[k] - load) > allowed[k]:
            if length < allowed[k]:
                key = "load-left-out"
            elif abs(drawn[k] + load) <= allowed[k]:
                key = "load-reversed"
            else:
                key = (
                    "load-length"
                    if abs(length - abs(load)) > 0.7 * abs(drawn[k] - load)
                    else "load-direction"
                )
            angle = round(float(degrees_between(drawn[k], load)), 1)
            findings.fault(
                step,
                part,
                key,
                (a, b),
                load=tag.name,
                drawn=round(length, 1),
                expected=round(abs(load), 1),
                angle=angle,
            )
        elif length > 2 and not unruled:
            beside = (ink.distances((a + b) / 2) < _BESIDE) & (
                degrees_between(ink.units, b - a) < 8 + 60 / length
            )
            ink.used |= beside
            if unruled := not (beside.any() or ink.hides(a, b)):
                findings.fault(step, part, "no-load", (a, b), load=tag.name)
    for vertex, stroke, tag in zip(found.vertices, found.strokes, line.numbering.rays, strict=True):
        if stroke is not None:
            ink.used[stroke] = True
        # A very short ray is never sought, so it cannot be missed.
        elif tag.drawn and abs(vertex - found.pole) > SHORTEST_RAY + findings.pencil.gap:
            ray = found.pole, vertex
            if not ink.hides(*ray):
                findings.fault(polygon.rays[0].step, part, "no-ray", ray, ray=tag.name)
