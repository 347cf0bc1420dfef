"""What is amiss with a force polygon that was found, and with its funiculars."""

import math
from itertools import pairwise

import numpy as np

from constructions.polygons.conditions import FirstMoments
from constructions.teaching.marking.strokes.force_polygons import (
    check_laying,
    fitted_size,
    spare_rays,
)
from constructions.teaching.marking.strokes.funicular_faults import report_funicular
from constructions.teaching.marking.strokes.ink import cross, degrees_between, dot, meeting, slant
from constructions.teaching.marking.strokes.inspection import Spot
from constructions.teaching.marking.strokes.lineage import is_fixed, parts_of
from constructions.teaching.marking.strokes.polygons import FoundPolygon, PolygonSearch


def report_polygon(search: PolygonSearch, found: FoundPolygon | None) -> bool:
    """Give its faults to the inspection. Gives whether it is clear enough to be read."""
    inspection, polygon = search.inspection, search.polygon
    first = polygon.load_line.vertices[0]
    step = polygon.rays[0].step if is_fixed(inspection.plate, polygon) else first.step
    where = inspection.on_paper(first), inspection.on_paper(polygon.pole)
    spot = Spot(step, polygon.part, where)
    if found is None:
        unused = (fan for fan in search.fans[:3] if not inspection.used & set(fan.rays))
        if any(fan.spokes > max(2, len(search.forces) / 2) for fan in unused):
            inspection.doubt(spot, "other-polygon")
        else:
            inspection.fault(spot, "no-polygon")
        return False
    count = len(inspection.faults)
    if found.laying.size != found.ratio:
        ends = found.laying.vertices[0].at, found.laying.vertices[-1].at
        ratio = fitted_size(found.laying) / found.ratio
        # On paper, a few per cent may be the printer's.
        excess = abs(ratio - 1) / (0.035 if inspection.ink.on_paper else 0.025)
        inspection.judge(excess, spot._replace(where=ends), "scale", ratio=round(ratio, 2))
    check_laying(inspection, polygon, found.laying)
    if found.laying.own:
        inspection.used |= search.slight_rays(found.laying)
    for funicular, (follower, chain) in found.chains.items():
        if chain:
            report_funicular(follower, chain)
        else:
            a, b = (inspection.on_paper(funicular.outline[end]) for end in (0, -1))
            spot = Spot(funicular.sides[0].step, funicular.part, (a, b))
            inspection.fault(spot, "no-funicular")
    _doubt_loose_ends(search, found, spot)
    if _not_understood(search, found, len(inspection.faults) - count):
        del inspection.faults[count:]
        inspection.doubt(Spot(step, polygon.part, where), "other-polygon")
        return False
    slight = found.laying.own and search.slight_rays(found.laying)
    if search.distributed and (slight or search.spare_rays(found.laying) > 0):
        inspection.unsure |= parts_of(polygon) - (set() if search.alone else {polygon.part})
    return True


def _doubt_loose_ends(search: PolygonSearch, found: FoundPolygon, spot: Spot) -> None:
    """A section's strips and intercepts are known only roughly, so these tell more."""
    inspection, line, laying = search.inspection, search.polygon.load_line, found.laying
    ink, along = inspection.ink, line.directions[0].value[1]
    for load_line, funicular, _ in inspection.declared(FirstMoments):
        if load_line is line and found.valid:
            ends = np.array([vertex.at for vertex in laying.vertices])
            follower, chain = next(iter(found.chains.values()))
            assert chain
            # Both ends may have been found on one ray, but the outer sides are then not parallel.
            first, last, ray = chain.sides[0].ruled, chain.sides[-1].ruled, abs(laying.rays[0])
            angle = slant(first.line[1], last.line[1]) * (min(first.length, last.length) > 20)
            gap = math.radians(angle) * ray**2 / abs(follower.distance) - 0.008 * ray
            if (gap := max(gap, abs(ends[-1] - ends[0]))) > 3.5 * inspection.pencil.gap:
                inspection.doubt(spot, "not-closed", gap=round(gap, 1))
            # Intercepts share their ends, so their errors do not add up.
            slack = max(vertex.force.slack for vertex in laying.vertices if vertex.force)
            ratio = fitted_size(laying) / found.ratio
            if abs(1 / ratio - 1) * np.ptp(dot(ends, along)) > 0.8 * slack + inspection.pencil.gap:
                inspection.doubt(spot, "scale", ratio=round(ratio, 2))
        if funicular.polygon is search.polygon and found.valid:
            fan, chain = search.fan_of(laying), found.chains[funicular][1]
            corners = [side.start for side in chain.sides] if chain else []
            for ray in sorted(spare_rays(fan, laying) - search.slight_rays(laying)):
                parallel = (degrees_between(ink.units, ink.units[ray]) < 1.2) & (ink.lengths > 3)
                parallel[[*fan.rays, *found.strokes(funicular)]] = False
                parallel &= ink.distances(np.array(corners)).min(axis=0) < 4
                if (
                    not parallel.any()
                    and abs(dot(ink.units[ray], along)) > 0.02
                    and not _near_axis(search, found, ray)
                ):
                    inspection.doubt(spot._replace(where=ink.segment(ray)), "spare-ray")


def _near_axis(search: PolygonSearch, found: FoundPolygon, ray: int) -> bool:
    """Whether the side of a spare ray would be too short to draw, from its corner to the axis."""
    along = complex(search.inspection.ink.units[ray])
    follower, chain = next(iter(found.chains.values()))
    assert chain
    axis = meeting(chain.sides[0].ruled.line, chain.sides[-1].ruled.line)
    direction = search.polygon.directions[0].value[1]
    return any(
        cross(before, along) * cross(after, along) < 0
        and abs(cross(direction, side.start - axis)) < 4
        for (before, after), side in zip(pairwise(follower.rays), chain.sides[1:], strict=True)
    )


def _not_understood(search: PolygonSearch, found: FoundPolygon, faults: int) -> bool:
    """Where the strips are free, many faults or rays left over rather mean other strips."""
    line = search.polygon.load_line
    free = search.distributed or any(
        d.load_line is line for d in search.inspection.declared(FirstMoments)
    )
    return bool(free and faults) and (
        faults > 2 or found.laying.own or search.spare_rays(found.laying) > 0
    )
