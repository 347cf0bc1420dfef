"""The kind `section`."""

from dataclasses import dataclass
from itertools import combinations
from pathlib import Path
from random import Random
from typing import Any

import shapely

from constructions.course.plates import diagonal, new_board
from constructions.course.reading import as_list, as_points, open_kind
from constructions.course.section.ellipse import draw_principal_plate
from constructions.course.section.figure import Frame
from constructions.course.section.funiculars import draw_moment_plates
from constructions.course.section.model import Ring, Section, edges
from constructions.course.section.theory import closed_forms
from constructions.course.variation import Variation
from constructions.problems.fields import Fields
from constructions.problems.limits import MOST_CORNERS
from constructions.problems.settings import Settings
from graphics import Board
from graphics.record.operations import cross

_EXAMPLE = "[[0, 0], [6, 0], [6, 1], [0, 4]]"


@dataclass(frozen=True)
class SectionProblem:
    settings: Settings
    section: Section

    def table(self, rng: Random | None = None) -> dict[str, Any]:
        vary = Variation(rng)
        outline, *holes = ([vary.point(point) for point in ring] for ring in self.section.rings)
        return {"outline": outline, "holes": holes} if holes else {"outline": outline}

    def draw(self) -> Board:
        board, frame = new_board(self.settings, "section"), Frame(self.section, self.settings)
        draw_moment_plates(board, frame)
        draw_principal_plate(board, frame)
        return board

    def compute(self) -> dict[str, float]:
        return closed_forms(self.section)


def read_problem(document: Fields, folder: Path) -> SectionProblem:
    settings, fields = open_kind(document, "section")
    fields.only("outline", "holes")
    outline = _ring(fields, "outline", fields.required("outline", _EXAMPLE), "it")
    listed = as_list(
        fields, "holes", fields.values.get("holes", []), 0, MOST_CORNERS // 3, f"[{_EXAMPLE}]"
    )
    holes = [_ring(fields, "holes", hole, f"hole {k}")[::-1] for k, hole in enumerate(listed, 1)]
    if len(outline) + sum(map(len, holes)) > MOST_CORNERS:
        fault = f"bring the corners to more than the limit of {MOST_CORNERS}"
        raise fields.error("holes", fault, "Draw curves with fewer corners")
    body, cut_outs = _polygon(outline), [_polygon(hole) for hole in holes]
    for k, hole in enumerate(cut_outs, 1):
        if not body.contains_properly(hole):
            cure = "Move it inside; a notch belongs in the outline"
            raise fields.error("holes", f"hole {k} is not wholly inside the outline", cure)
    for (j, first), (k, second) in combinations(enumerate(cut_outs, 1), 2):
        if first.intersects(second):
            raise fields.error("holes", f"holes {j} and {k} meet", "Give them as one hole")
    hull = _corners([complex(x, y) for x, y in shapely.get_coordinates(body.convex_hull)])[::-1]
    start = min(range(len(hull)), key=lambda k: (hull[k].imag, hull[k].real))
    return SectionProblem(settings, Section(outline, tuple(holes), hull[start:] + hull[:start]))


def _ring(fields: Fields, key: str, value: object, which: str) -> Ring:
    """The corners of a simple polygon, anticlockwise."""
    points = as_points(fields, key, value, 3, MOST_CORNERS, _EXAMPLE)
    ring = _corners(points)
    polygon = _polygon(ring) if len(ring) > 2 else None
    if polygon is None or polygon.convex_hull.area <= 1e-7 * diagonal(points) ** 2:
        raise fields.error(key, f"{which} encloses no area", "Give corners that are not in line")
    if not polygon.is_valid:
        place = shapely.is_valid_reason(polygon).partition("[")[2].rstrip("]").split()
        at = ", ".join(f"{float(number):.4g}" for number in place)
        fault = f"{which} crosses or touches itself at [{at}]"
        raise fields.error(key, fault, "List the corners in their order round the edge")
    return ring if polygon.exterior.is_ccw else ring[::-1]


def _corners(points: list[complex]) -> Ring:
    """Without points that repeat the last one, or that lie on a straight edge."""
    least = 1e-11 * diagonal(points)
    ring = [a for a, b in edges(tuple(points)) if abs(b - a) > least]
    sides = [b - a for a, b in edges(tuple(ring))] if ring else []
    return tuple(
        point
        for k, point in enumerate(ring)
        if abs(cross(sides[k - 1], sides[k])) > least * abs(sides[k - 1] + sides[k])
    )


def _polygon(ring: Ring) -> shapely.Polygon:
    return shapely.Polygon([(point.real, point.imag) for point in ring])
