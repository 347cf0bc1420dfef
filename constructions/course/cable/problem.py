"""The kind `cable`."""

from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Any

from constructions.course.cable.model import Cable
from constructions.course.cable.theory import closed_forms
from constructions.course.cable.three_points import Sketch, draw_cable
from constructions.course.loads.files import loads_table, read_loading
from constructions.course.reading import as_points, open_kind
from constructions.course.variation import Variation
from constructions.problems.fields import Fields
from constructions.problems.settings import Settings
from graphics import Board


@dataclass(frozen=True)
class CableProblem:
    settings: Settings
    cable: Cable

    def table(self, rng: Random | None = None) -> dict[str, Any]:
        cable, vary = self.cable, Variation(rng)
        through = [vary.point(point) for point in (cable.a, cable.c, cable.b)]
        return {"through": through, "loads": loads_table(cable.loading, vary)}

    def draw(self) -> Board:
        return draw_cable(self.cable, self.settings)

    def compute(self) -> dict[str, float]:
        return closed_forms(self.cable)


def read_problem(document: Fields, folder: Path) -> CableProblem:
    settings, fields = open_kind(document, "cable", ("trial",))
    fields.only("through", "loads")
    example = "[[0, 0], [5, -2], [12, 1]]"
    points = as_points(fields, "through", fields.required("through", example), 3, 3, example)
    a, c, b = sorted(points, key=lambda point: point.real)
    if min((c - a).real, (b - c).real) <= 1e-9 * (b - a).real:
        fault = "two of the points lie on one upright, and no funicular of upright loads does"
        raise fields.error("through", fault, "Give three points with different x")
    cable = Cable(a, c, b, read_loading(fields, a.real, b.real, moments=False))
    if abs(cable.dip) <= 1e-9 * abs(b - a):
        fault = "the three points are in line, which would take an infinite force"
        raise fields.error("through", fault, "Move the middle one up or down")
    if Sketch(cable).slack:
        fault = "have no moment at the middle point, so the pole would lie on the load line"
        raise fields.error("loads", fault, "Put a load between the supports, or move that point")
    return CableProblem(settings, cable)
