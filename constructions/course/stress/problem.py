"""The kind `stress`."""

from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Any

from constructions.course.reading import number, open_kind
from constructions.course.stress.circle import draw_stress
from constructions.course.stress.model import Stress
from constructions.course.stress.theory import closed_forms
from constructions.course.variation import Variation
from constructions.problems.fields import Fields
from constructions.problems.settings import Settings
from graphics import Board


@dataclass(frozen=True)
class StressProblem:
    settings: Settings
    stress: Stress

    def table(self, rng: Random | None = None) -> dict[str, Any]:
        stress, vary = self.stress, Variation(rng)
        table: dict[str, Any] = dict(
            zip(("sx", "sy", "txy"), map(vary.amount, stress[:3]), strict=True)
        )
        if stress.turn is not None:
            table["turn"] = stress.turn + (5 * rng.randint(-2, 2) if rng else 0)
        return table | {"shear_axis": stress.shear_axis}

    def draw(self) -> Board:
        return draw_stress(self.stress, self.settings)

    def compute(self) -> dict[str, float]:
        return closed_forms(self.stress)


def read_problem(document: Fields, folder: Path) -> StressProblem:
    settings, fields = open_kind(document, "stress")
    if settings.scale is not None:
        raise document.error("drawing.scale", "has no use, as no length is drawn", "Leave it out")
    fields.only("sx", "sy", "txy", "turn", "shear_axis")
    sx, sy, txy = (number(fields, key, 40) for key in ("sx", "sy", "txy"))
    turn = number(fields, "turn", 30) if "turn" in fields else None
    if turn is not None and abs(turn) > 360:
        raise fields.error(
            "turn", f"is {turn:g}, more than a full turn", "Give −360 to 360 degrees"
        )
    shear_axis = fields.choice("shear_axis", ("down", "up"), "down")
    return StressProblem(settings, Stress(sx, sy, txy, turn, shear_axis))
