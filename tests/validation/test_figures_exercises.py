"""Published exercises on forces, trusses and sections."""

import tomllib
from pathlib import Path

import pytest

from constructions import construct, load

EXERCISES = tomllib.loads(Path(__file__).with_name("figures_exercises.toml").read_text("utf-8"))


@pytest.mark.parametrize("exercise", EXERCISES["exercise"], ids=lambda exercise: exercise["name"])
def test_the_drawing_gives_the_values(exercise):
    readings = construct(load(tomllib.loads(exercise["problem"]))).readings
    drawn = {name: readings[name].value for name in exercise["expect"]}
    assert drawn == pytest.approx(exercise["expect"], rel=1e-7, abs=1e-7)
