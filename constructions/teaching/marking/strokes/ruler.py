"""On a page that the printer shrank, what is laid off by ruler is too long for what is printed."""

from constructions.polygons.conditions import PrincipalMoments, Stresses
from constructions.polygons.force_polygon import ForcePolygon
from constructions.teaching.marking.strokes.circles import find_circle
from constructions.teaching.marking.strokes.force_polygons import fitted_size
from constructions.teaching.marking.strokes.inspection import Inspection
from constructions.teaching.marking.strokes.lineage import (
    drawn_polygons,
    figures_of,
    is_given,
    is_measured,
)
from constructions.teaching.marking.strokes.polygons import PolygonSearch
from graphics import Part, Plate, Role
from graphics.record.pencil import Placement

_SMALLEST_PRINT, _LARGEST_PRINT = 0.94, 1.06
_UNNOTICED = 0.008
_TO_SCALE = (Role.STRUCTURE, Role.BODY, Role.FORCE, Role.LOAD)


def fit_ruler(inspection: Inspection) -> None:
    """Find one factor for all such lengths, and let the inspection expect them so."""
    plate, parts = inspection.plate, _ruled_parts(inspection.plate)
    polygons = [polygon for polygon in drawn_polygons(plate) if polygon.part in parts]
    # Loads that were measured on the page have shrunk with it, and show nothing.
    telling = [polygon for polygon in polygons if not is_measured(plate, polygon)] or polygons
    ruler = _by_polygon(inspection, telling[0]) if telling else _by_circle(inspection)
    if abs(ruler - 1) > _UNNOTICED:
        inspection.ruler = ruler = min(max(ruler, 1 / _LARGEST_PRINT), 1 / _SMALLEST_PRINT)
        for part in parts:
            across, upright, origin = inspection.placements[part]
            inspection.placements[part] = Placement(across / ruler, upright / ruler, origin)


def _by_polygon(inspection: Inspection, polygon: ForcePolygon) -> float:
    found = PolygonSearch(inspection, polygon, {}).at_any_size(
        1 / _LARGEST_PRINT, 1 / _SMALLEST_PRINT
    )
    return fitted_size(found.laying) if found else 1.0


def _by_circle(inspection: Inspection) -> float:
    for rule in inspection.plate.record.constructs:
        if isinstance(rule, Stresses | PrincipalMoments) and rule.step in inspection.plate.steps:
            centre = inspection.on_paper(rule.circle.centre)
            radius = abs(inspection.on_paper(rule.circle.pole) - centre)
            if radius > 1 and (rim := find_circle(inspection.ink, centre, radius)):
                return rim.radius / radius
    return 1.0


def _ruled_parts(plate: Plate) -> list[Part]:
    """Those at a scale to which nothing is printed. Bare axes fit any scale."""
    printed = {
        scale
        for part in figures_of(plate)
        if any(is_given(part, mark) and mark.role in _TO_SCALE for mark in part.marks)
        for scale in part.scales
    }
    return [part for part in figures_of(plate) if printed.isdisjoint(part.scales)]
