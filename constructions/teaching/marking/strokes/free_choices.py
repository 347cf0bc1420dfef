"""The force polygons and funiculars of a plate, in which the student chooses poles and starts."""

import numpy as np

from constructions.polygons.force_polygon import ForcePolygon
from constructions.polygons.funicular import Funicular
from constructions.teaching.marking.strokes.finding import Findings
from constructions.teaching.marking.strokes.force_polygons import (
    FoundPolygon,
    check_force_polygon,
    find_force_polygon,
    with_one_slip,
)
from constructions.teaching.marking.strokes.funiculars import FoundFunicular
from constructions.teaching.marking.strokes.ink import cross
from constructions.teaching.marking.strokes.lineage import drawn_polygons, following, is_measured
from graphics import Plate
from graphics.record.nodes import Node, Quantity


def follow_polygons(findings: Findings, plate: Plate, needed: set[Node]) -> set[Node]:
    """Find and check them all. Gives the nodes that the student was free to draw otherwise."""
    built = plate.record.constructs
    funiculars: list[tuple[FoundFunicular, bool]] = []
    free: set[Node] = set()
    poles: list[complex] = []
    for polygon in drawn_polygons(plate):
        own = [f for f in built if isinstance(f, Funicular) and f.polygon.pole is polygon.pole]
        sides = [side for funicular in own for side in funicular.sides]
        earlier = [funicular for funicular, _ in funiculars]
        chosen = not _is_constructed(plate, polygon, earlier)
        free.update((polygon.pole, *polygon.load_line.vertices, *sides))
        ratios = _ratios(plate, polygon, earlier)
        if findings.ruler != 1 and is_measured(plate, polygon):  # they shrank with the page
            ratios += [ratio / findings.ruler for ratio in ratios]
        found = find_force_polygon(findings, polygon, poles, ratios)
        if found is None:
            if polygon.pole in needed:  # one that serves no reading is a check, and may be left out
                start = polygon.load_line.vertices[0]
                where = findings.on_paper(start), findings.on_paper(polygon.pole)
                findings.fault(start.step, polygon.part, "no-polygon", where)
            findings.lost.update((polygon.pole, *polygon.load_line.vertices, *sides))
            continue
        found, followed = _most_likely(findings, own, found)
        for funicular in followed:
            findings.ink.used[[s.stroke for s in funicular.sides if s.stroke is not None]] = True
            funiculars.append((funicular, chosen))
        poles.append(found.pole)
        check_force_polygon(findings, polygon, found)
        _read_polygon(findings, polygon, found, chosen)
    # A vector drawing may be exact or freehand. Judge each side by how neat the others are.
    shares = [angle / scatter for f, _ in funiculars for _, angle, scatter in f.strays() if scatter]
    neatness = min(1.0, 2.5 * float(np.quantile(shares, 0.7))) if len(shares) > 3 else 1.0
    for funicular, chosen in funiculars:
        funicular.check(neatness)
        funicular.read(own_pole=chosen)
    return free


def _most_likely(
    findings: Findings, funiculars: list[Funicular], found: FoundPolygon
) -> tuple[FoundPolygon, list[FoundFunicular]]:
    """A wrong load line that runs back can look right. The sides tell which one was meant."""
    followed = [FoundFunicular(findings, funicular, found) for funicular in funiculars]
    implied = found
    for funicular in followed:
        funicular.polygon = implied
        implied = funicular.implied_polygon()
    for funicular in followed:
        funicular.polygon = implied
    steps = found.loads * found.loads[0].conjugate()
    sound = implied.faults <= found.faults and all(f.whole for f in followed)
    if steps.real.min() < 0 and not found.rescaled and not sound:
        for other in with_one_slip(findings, found):
            retraced = [FoundFunicular(findings, funicular, other) for funicular in funiculars]
            if all(f.whole for f in retraced):
                return other, retraced
    return implied, followed


def _is_constructed(plate: Plate, polygon: ForcePolygon, earlier: list[FoundFunicular]) -> bool:
    """A pole that is found from an earlier funicular is a result, not a choice."""
    sides = [side for found in earlier for side in found.funicular.sides]
    return polygon.pole in following(plate, sides, stop=lambda node: isinstance(node, Quantity))


def _ratios(plate: Plate, polygon: ForcePolygon, earlier: list[FoundFunicular]) -> list[float]:
    """Loads that are intercepts of an earlier funicular grow as its pole distance shrinks."""
    ratios = [1.0]
    for found in earlier:
        if polygon.load_line.loads[0] in following(plate, found.funicular.sides):
            first, drawn = found.funicular.polygon, found.polygon
            distance = abs(
                cross(first.load_line.directions[0].value[1], drawn.pole - drawn.vertices[0])
            )
            ratios.append(
                abs(float(first.distance)) / found.findings.placements[first.part].across / distance
            )
    return ratios


def _read_polygon(
    findings: Findings, polygon: ForcePolygon, found: FoundPolygon, chosen: bool
) -> None:
    vertices = polygon.load_line.vertices
    per_mm = findings.placements[polygon.part].across / found.ratio
    for node, point in zip((polygon.pole, *vertices), (found.pole, *found.vertices), strict=True):
        findings.as_drawn[node] = findings.in_part(point, polygon.part)
        findings.substitutes[node] = vertices[0].value + (point - found.vertices[0]) * per_mm
    if chosen:
        findings.substitutes[polygon.pole] = polygon.pole.value
