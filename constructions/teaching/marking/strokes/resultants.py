"""The rules of a resultant's line of action, and of Culmann's resolution along three lines."""

from collections.abc import Iterator, Sequence
from itertools import combinations, permutations

import numpy as np

from constructions.polygons import roman
from constructions.polygons.conditions import Components, Resolved, Resultant
from constructions.teaching.marking.strokes.ink import (
    Ruled,
    cross,
    degrees_between,
    dot,
    meeting,
    unit,
)
from constructions.teaching.marking.strokes.inspection import Inspection, Spot, thing
from constructions.teaching.marking.strokes.meshes import Edge, Mesh
from constructions.teaching.marking.strokes.polygons import FoundPolygon
from graphics import Text
from graphics.record.operations import LineValue

Acting = tuple[LineValue, complex]
"""A line of action, and the force in mm of the polygon."""

_SHORTEST_ACTION = 7.0
_OFF_THE_SHEET = 150.0


def check_resultant(inspection: Inspection, rule: Resultant, found: FoundPolygon) -> None:
    polygon, site = rule.funicular.polygon, rule.funicular.part
    first, last = found.laying.vertices[0].at, found.laying.vertices[-1].at
    if not polygon.load_line.parallel:
        spot = Spot(rule.closing.step, polygon.part, (first, last))
        if not inspection.accept(inspection.line(first, last, 1.5 * inspection.pencil.gap)):
            inspection.miss(spot, thing("resultant"))
            inspection.lose(polygon.load_line.vertices[-1:])
    sides, along = (
        found.sides(rule.funicular),
        Ruled((first, unit(last - first)), abs(last - first)),
    )
    corner, centre = meeting(sides[0], sides[-1]), inspection.on_paper(rule.centre)
    spot = Spot(rule.step, site, (corner - 8 * along.line[1], corner + 8 * along.line[1]))
    if action := _action_through(inspection, sides[0], sides[-1], along, 12):
        inspection.claim(spot, thing("action"), action)
        inspection.hold_parallel(spot, thing("action"), action, along)
        for _, way in (sides[0], sides[-1]):
            stubs = (inspection.line(corner, corner + reach * way, 2, 0.5) for reach in (8, -8))
            if not any(stubs):
                inspection.doubt(spot, "no-line", thing=thing("produced"))
        if rule.action:
            point, way = action.line
            way *= 1 if dot(way, rule.action.value[1]) > 0 else -1
            inspection.measured[rule.action] = inspection.in_part(point, site), way
        return
    if rule.action is None or abs(corner - centre) > _OFF_THE_SHEET / 2:
        a, b = (meeting(sides[k], (centre, along.line[1])) for k in (0, -1))
        within = inspection.pencil.gap + 0.02 * max(abs(a - centre), abs(b - centre))
        if inspection.accept(inspection.line(a, b, within)):
            return
    inspection.lose([rule.action] if rule.action else rule.funicular.sides)
    for j, k in combinations(range(len(sides)), 2):
        wrong = _action_through(inspection, sides[j], sides[k], along, 1) if k > j + 1 else None
        if wrong:
            spot = spot._replace(where=inspection.ink.segment(wrong.strokes[0]))
            inspection.fault(spot, "wrong-sides", first=roman(j), last=roman(k))
            return
    inspection.miss(spot, thing("action"))


def _action_through(
    inspection: Inspection, first: LineValue, last: LineValue, along: Ruled, leeway: float
) -> Ruled | None:
    """The stroke through the meeting of two sides that runs most like the resultant."""
    within = inspection.pencil.gap * min(2.5, 0.9 + 0.25 / (abs(cross(first[1], last[1])) + 1e-9))
    strokes = inspection.ink.through(meeting(first, last), within, _SHORTEST_ACTION)

    def askew(ruled: Ruled) -> float:
        angle = degrees_between(ruled.line[1], along.line[1])
        return float(angle) / inspection.pencil.angle(ruled.length, along.length)

    free = (r for r in strokes if askew(r) < (1 if r.strokes[0] in inspection.used else leeway))
    return min(free, key=lambda ruled: max(askew(ruled), 0.7) - ruled.length / 1000, default=None)


def check_components(inspection: Inspection, rule: Components, found: FoundPolygon) -> None:
    """What is resolved is the resultant, or the forces in both outer sides."""
    laying, sides, part = found.laying, found.sides(rule.funicular), rule.part
    first, last = laying.vertices[0].at, laying.vertices[-1].at
    action = meeting(sides[0], sides[-1]), unit(last - first)
    outer = [(sides[0], laying.pole - first), (sides[-1], last - laying.pole)]
    routes = [[(action, last - first)], outer] if abs(last - first) > 2 else [outer]
    per_mm = inspection.placements[part].across
    times = inspection.placements[rule.funicular.polygon.part].across / per_mm / found.ratio
    route = _check_routes(inspection, rule, routes, times)
    polygon = rule.funicular.polygon
    if route == 0 and routes[1:] and not polygon.load_line.parallel:
        spot = Spot(rule.funicular.sides[0].step, polygon.part, (first, last))
        _doubt_undrawn(inspection, spot, thing("resultant"))


def _doubt_undrawn(inspection: Inspection, spot: Spot, name: Text) -> None:
    """For a line whose two ends are there, so that a set square may have done for it."""
    if not inspection.accept(inspection.line(*spot.where, 2.5 * inspection.pencil.gap, 0.6)):
        inspection.doubt(spot, "no-line", thing=name)


def check_resolved(inspection: Inspection, rule: Resolved) -> None:
    values = inspection.values()
    action = inspection.line_on_paper(values[rule.action], rule.action.part)
    size = float(values.get(rule.size, rule.size.value)) / inspection.placements[rule.part].across
    _check_routes(inspection, rule, [[(action, action[1] * size)]], 1.0)


def _check_routes(
    inspection: Inspection,
    rule: Components | Resolved,
    routes: Sequence[Sequence[Acting]],
    times: float,
) -> int | None:
    """Gives the first route that has its Culmann lines. `times` brings its forces to scale."""
    part, first = rule.part, routes[0][0][0][0]
    culmann = [[list(_culmann_lines(inspection, rule, force)) for force in r] for r in routes]
    route = next((k for k, lines in enumerate(culmann) if all(lines)), None)
    middle = complex(np.mean([inspection.on_paper(p) for mark in part.marks for p in mark.points]))
    if route is None:
        spot = Spot(rule.step, rule.lines[0][0].part, (first, first))
        inspection.fault(spot, "no-culmann")
        inspection.lose(rule.readings)
        return None
    per_mm = inspection.placements[part].across
    directions, sums = [unit(b.value - a.value) for a, b in rule.lines], np.zeros(3)
    for (_, force), lines in zip(routes[route], culmann[route], strict=True):
        figures = [
            (mesh.fit((1,)), mesh, order, alone, ruled)
            for alone, ruled in lines
            for order in permutations(range(3))
            for mesh in [
                _polygon(inspection, middle, force * times, directions, alone, ruled, order)
            ]
        ]
        fit, mesh, order, alone, ruled = min(figures, key=lambda figure: figure[0].misfit)
        inspection.accept(ruled)
        points = mesh.follow(fit, Spot(rule.readings[0].step, part, mesh.long[0]), 0.0)
        if points is None:
            inspection.lose(rule.readings)
            return None
        if (lone := order.index(alone)) != 1:  # else the components were laid out anew
            a, b = (fit(points[name]) for name in ("13" if lone == 0 else "02"))
            spot = Spot(rule.readings[0].step, part, (a, b))
            _doubt_undrawn(inspection, spot, thing("culmann-force"))
        for place, k in enumerate(order):
            sums[k] += dot(points[f"{place + 1}"] - points[f"{place}"], directions[k]) * per_mm
    inspection.measured.update(zip(rule.readings, sums.tolist(), strict=True))
    return route


def _culmann_lines(
    inspection: Inspection, rule: Components | Resolved, force: Acting
) -> Iterator[tuple[int, Ruled]]:
    """Those that are drawn: from where the force meets one line to where the other two meet."""
    ends = [[inspection.on_paper(p) for p in line] for line in rule.lines]
    lines = [(a, unit(b - a)) for a, b in ends]

    def play(k: int, point: complex, other: LineValue) -> float:
        """A given line that is produced strays the more, the shorter its print."""
        a, b = ends[k]
        aside = inspection.pencil.gap * max(0.6, abs(point - (a + b) / 2) / abs(b - a))
        return aside / max(abs(cross(lines[k][1], other[1])), 0.25)

    for k in range(3):
        start, end = meeting(force[0], lines[k]), meeting(lines[k - 1], lines[k - 2])
        within = max(
            play(k, start, force[0]), play(k - 1, end, lines[k - 2]), play(k - 2, end, lines[k - 1])
        )
        within = min(inspection.pencil.gap + within, 3.5)
        if abs(end - start) < 2 * _OFF_THE_SHEET and (ruled := inspection.line(start, end, within)):
            yield k, ruled


def _polygon(
    inspection: Inspection,
    middle: complex,
    force: complex,
    directions: Sequence[complex],
    alone: int,
    culmann: Ruled,
    order: Sequence[int],
) -> Mesh:
    """The force and its components, head to tail in this order."""

    def split(whole: complex, first: complex, second: complex) -> tuple[complex, complex]:
        share = meeting((0j, first), (whole, second))
        return share, whole - share

    parts = [0j] * 3
    parts[alone], rest = split(force, directions[alone], culmann.line[1])
    parts[alone - 1], parts[alone - 2] = split(rest, directions[alone - 1], directions[alone - 2])
    points = np.cumsum([0j, *(parts[k] for k in order)])
    points += middle - points.mean()
    edges = [
        Edge(thing("component", name=f"{k + 1}"), (f"{place}", f"{place + 1}"), directions[k])
        for place, k in enumerate(order)
    ]
    name = thing("resolved")
    edges += [Edge(name, ("0", "3"), unit(force), True), Edge(name, ("0", "3"))]
    return Mesh(inspection, {f"{k}": complex(point) for k, point in enumerate(points)}, edges)
