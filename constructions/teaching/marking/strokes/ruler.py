"""On a page that the printer shrank, what is laid off by ruler is too long for what is printed."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

import numpy as np

from constructions.polygons.force_polygon import ForcePolygon
from constructions.teaching.marking.strokes.figures import figure_enlargement
from constructions.teaching.marking.strokes.finding import Findings
from constructions.teaching.marking.strokes.force_polygons import FoundPolygon, find_force_polygon
from constructions.teaching.marking.strokes.lineage import (
    drawn_polygons,
    figures_of,
    following,
    is_given,
    is_measured,
    redrawn,
)
from graphics import Part, Plate, Role
from graphics.record.drafting import Drafting
from graphics.record.nodes import Figure, Node, Point
from graphics.record.operations import lay_off
from graphics.record.pencil import Placement

_SMALLEST_PRINT, _LARGEST_PRINT = 0.94, 1.06
_SLACK = 1 / _SMALLEST_PRINT - 1
_UNNOTICED = 0.005
_TO_SCALE = (Role.STRUCTURE, Role.BODY, Role.FORCE, Role.LOAD)


def fit_ruler(findings: Findings, plate: Plate, needed: set[Node]) -> None:
    """Find one factor for all such lengths, and let `findings` expect them so."""
    parts = _ruled_parts(plate)
    polygons = [polygon for polygon in drawn_polygons(plate) if polygon.part in parts]
    # Loads that were measured on the page have shrunk with it, and show nothing.
    telling = [polygon for polygon in polygons if not is_measured(plate, polygon)] or polygons[:1]
    if rough := _enlargement(findings, telling, _SLACK):
        # With so much slack, rays that overshoot pull it towards 1. So look again more closely.
        closer = replace(findings, placements=_enlarged(findings, parts, rough))
        ruler = rough * (_enlargement(closer, telling, _SLACK / 4) or 1)
    else:
        fits = (figure_enlargement(findings, part, needed, _SLACK) for part in parts)
        ruler = next(filter(None, fits), 1.0)
    if abs(ruler - 1) > _UNNOTICED:
        findings.ruler = min(max(ruler, 1 / _LARGEST_PRINT), 1 / _SMALLEST_PRINT)
        findings.placements = _enlarged(findings, parts, findings.ruler)
        findings.overlong = _overlong(plate, parts, findings.ruler)


def _enlargement(findings: Findings, polygons: list[ForcePolygon], slack: float) -> float | None:
    """A weighted median, so that a wrong load does not move it."""
    found = (find_force_polygon(findings, polygon, [], [1.0], slack) for polygon in polygons)
    spans = sorted(span for polygon in found if polygon for span in _spans(polygon, slack))
    if not spans:
        return None
    ratios, lengths = np.array(spans).T
    weights = np.cumsum(lengths**2)
    return float(ratios[np.searchsorted(weights, weights[-1] / 2)])


def _enlarged(findings: Findings, parts: list[Part], times: float) -> dict[Drafting, Placement]:
    return {
        part: Placement(at.across / times, at.upright / times, at.origin) if part in parts else at
        for part, at in findings.placements.items()
    }


def _overlong(plate: Plate, ruled: list[Part], ruler: float) -> dict[Point, complex]:
    """Such as the radii of gyration, worked out from a circle and laid off in a section."""
    measured = [r for r in plate.readings.values() if getattr(r.source, "part", None) in ruled]
    numbers = following(plate, measured, stop=lambda node: isinstance(node, Figure))
    ends = {
        node: node.value + (ruler - 1) * (node.value - start.value)
        for node in following(plate, numbers)
        if isinstance(node, Point) and node.part not in ruled and node.operation is lay_off
        if node.inputs[-1] in numbers and isinstance(start := node.inputs[0], Point)
    }
    values = redrawn(plate, dict(ends.items())) if ends else {}
    return {node: values[node] for node in following(plate, ends) if isinstance(node, Point)}


def _ruled_parts(plate: Plate) -> list[Part]:
    """Those at a scale to which nothing is printed. Bare axes fit any scale."""
    printed = {
        scale
        for part in figures_of(plate)
        if any(is_given(part, mark) and mark.role in _TO_SCALE for mark in part.marks)
        for scale in part.scales
    }
    return [part for part in figures_of(plate) if printed.isdisjoint(part.scales)]


def _spans(found: FoundPolygon, slack: float) -> Iterator[tuple[float, float]]:
    """Between any two rays: how many times too long the load line is, and how long it should be."""
    expected = np.cumsum([0, *found.loads])
    rays = [k for k, stroke in enumerate(found.strokes) if stroke is not None]
    for first, last in combinations(rays, 2):
        span = expected[last] - expected[first]
        if abs(span) > 8:
            ratio = (found.vertices[last] - found.vertices[first]) / span
            if abs(ratio - 1) < slack + 0.3 / abs(span):
                yield float(ratio.real), float(abs(span))
