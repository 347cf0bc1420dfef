"""The kind `beam`."""

from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Any

from constructions.course.beam.model import Beam
from constructions.course.beam.moments import draw_beam
from constructions.course.beam.theory import closed_forms
from constructions.course.loads.files import loads_table, read_loading
from constructions.course.reading import open_kind, pair
from constructions.course.variation import Variation
from constructions.problems.fields import Fields
from constructions.problems.settings import Settings
from graphics import Board


@dataclass(frozen=True)
class BeamProblem:
    settings: Settings
    beam: Beam

    def table(self, rng: Random | None = None) -> dict[str, Any]:
        beam, vary = self.beam, Variation(rng)
        table = {
            "length": vary.x(beam.length),
            "supports": [vary.x(beam.a), vary.x(beam.b)],
            "loads": loads_table(beam.loading, vary),
        }
        return table | {"EI": vary.amount(beam.stiffness)} if beam.stiffness else table

    def draw(self) -> Board:
        return draw_beam(self.beam, self.settings)

    def compute(self) -> dict[str, float]:
        return closed_forms(self.beam)


def read_problem(document: Fields, folder: Path) -> BeamProblem:
    settings, fields = open_kind(document, "beam", ("h", "h2"))
    fields.only("length", "supports", "loads", "EI")
    length = fields.size("length", 8)
    supports = pair(fields, "supports", "[0, 6]") if "supports" in fields else length * 1j
    a, b = supports.real, supports.imag
    if not (0 <= a <= length and 0 <= b <= length):
        cure = f"Give two places from 0 to {length:g}"
        raise fields.error("supports", "one of them is not under the beam", cure)
    if abs(b - a) <= 1e-9 * length:
        fault = "both are at one place, so the beam is a mechanism that turns about it"
        raise fields.error("supports", fault, "Move them apart")
    if b < a:
        raise fields.error("supports", "A lies to the right of B", "Give the left one first")
    loading = read_loading(fields, 0, length, moments=True)
    stiffness = fields.size("EI", 20000) if "EI" in fields else None
    return BeamProblem(settings, Beam(length, a, b, loading, stiffness))
