"""The kind `section`."""

from pathlib import Path
from random import Random
from typing import Any

from constructions.core.problem import ModelProblem, Problem
from constructions.inputs.fields import Fields
from constructions.inputs.settings import open_kind
from constructions.inputs.variation import Variation
from constructions.kinds.section.model import Composite, Section, SimpleShape
from constructions.kinds.section.parse import read_section
from constructions.kinds.section.plates import draw_section
from constructions.kinds.section.theory import closed_forms


def read_problem(document: Fields, folder: Path) -> Problem:
    settings, fields = open_kind(document, "section")
    return ModelProblem(settings, read_section(fields), draw_section, closed_forms, _table)


def _table(section: Section | Composite, rng: Random | None) -> dict[str, Any]:
    if isinstance(section, Composite):
        vary = Variation(rng, similar=any(shape.diameter for shape in section.shapes))
        return {"shapes": [_entry(shape, vary) for shape in section.shapes]}
    vary = Variation(rng)
    outline, *holes = ([vary.point(point) for point in ring] for ring in section.rings)
    return {"outline": outline, "holes": holes} if holes else {"outline": outline}


def _entry(shape: SimpleShape, vary: Variation) -> dict[str, Any]:
    points = [vary.point(point) for point in shape.corners]
    entry: dict[str, Any] = {shape.kind: points}
    if shape.kind == "circle":
        entry = {"circle": [*points[0], vary.x(shape.diameter)]}
    elif shape.kind == "rectangle":
        entry = {"rectangle": [*points[0], *points[2]]}
    return entry | {"hole": True} if shape.hole else entry
