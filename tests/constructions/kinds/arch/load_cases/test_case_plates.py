"""The look of the plates of load cases, tested on the geometry of the saved files."""

import cmath
import math

import pytest

from graphics.text.words import plain
from tests.support.arches import EXAMPLE, solve, svg
from tests.support.load_cases import BRIDGE, FLAT, ODD
from tests.support.measuring import measured_readings
from tests.support.standard import filled_share, objections
from tests.support.svg_geometry import SavedPlate


def added(text):
    return [name for name in solve(text).plates if name not in solve(EXAMPLE).plates]


@pytest.mark.parametrize("plate", added(BRIDGE))
@pytest.mark.sampled(3)
def test_the_example_fills_its_sheets_without_a_collision(plate):
    assert objections(svg(BRIDGE, plate)) == []
    assert filled_share(svg(BRIDGE, plate)) > 0.45


@pytest.mark.parametrize("plate", added(FLAT))
@pytest.mark.sampled(3)
def test_nothing_collides_on_a_flat_arch_of_24_segments_in_german(plate):
    assert objections(svg(FLAT, plate, "de")) == []


@pytest.mark.parametrize("plate", ["case-on-a", "case-couples", "case-free", "abb-25-free"])
def test_nothing_collides_where_there_is_no_force(plate):
    assert objections(svg(ODD, plate)) == []


@pytest.mark.sampled(2)
def test_measuring_the_saved_files_gives_every_reading():
    plates = added(BRIDGE)
    expected = {name for name, r in solve(BRIDGE).readings.items() if r.plate in plates}
    assert measured_readings(BRIDGE, plates) == expected


def test_each_side_of_the_thrust_line_is_parallel_to_its_ray():
    plate = SavedPlate(svg(BRIDGE, "case-truck"))
    rays = {e.get("data-link"): e.paths[0] for e in plate.shapes if ".ray." in e.name}
    sides = [e for e in plate.shapes if ".thrust." in e.name and e.get("data-link")]
    assert len(sides) == 20
    for side in sides:
        (a, b), (pole, vertex) = side.paths[0], rays[side.get("data-link")]
        assert abs(((b - a) / (vertex - pole)).imag * abs(vertex - pole)) < 0.003, side.name


def test_the_thrust_line_of_the_pair_of_moments_is_where_the_moment_is_nil():
    solution = solve(BRIDGE)
    x, y, psi = (solution.readings[name].value for name in ("X_pair", "Y_pair", "psi"))
    line = next(m for m in solution.plates["abb-29"].parts["a"].marks if m.name == "a.thrust")
    for end in (point.value for point in line.points):
        below = -(end * cmath.rect(1, -math.radians(psi))).imag
        assert x * below - y * end.real == pytest.approx(1)


@pytest.mark.parametrize("lang", ["en", "de"])
def test_every_plate_has_a_task_a_given_step_and_whole_captions(lang):
    for text in (BRIDGE, ODD):
        for plate in map(solve(text).plates.get, added(text)):
            assert plate.steps[0].given
            for words in (plate.title, plate.task, *(step.caption for step in plate.steps)):
                assert not set("{}$_") & set(plain(words, lang)), plate.name
