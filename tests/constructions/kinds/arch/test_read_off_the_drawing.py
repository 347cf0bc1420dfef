"""Readings come from the geometry: move it and they follow; measure the file and they agree."""

import numpy as np
import pytest

from graphics.record.nodes import Point
from tests.support.arches import SHAPES, arch_text, solve, svg
from tests.support.measuring import measured_readings
from tests.support.svg_geometry import SavedPlate


def drawn_point(solution, plate, name, index=0):
    part = solution.plates[plate].parts[name.partition(".")[0]]
    return next(mark for mark in part.marks if mark.name == name).points[index]


def values(solution):
    return {name: reading.value for name, reading in solution.readings.items()}


def test_an_undisturbed_replay_repeats_every_reading(example):
    assert example.board.replay() == values(example)


def test_a_pole_moved_along_the_load_line_changes_the_funicular_but_no_reading(example):
    pole = drawn_point(example, "abb-08", "a.pole")
    corner = drawn_point(example, "abb-08", "b.side.IV")
    moved = {}
    replayed = example.board.replay(
        {pole: pole.value + 900}, lambda node, value: moved.setdefault(node, value)
    )
    assert abs(moved[corner] - corner.value) > 0.1
    assert replayed == pytest.approx(values(example), rel=1e-10, abs=1e-12)


def test_a_pole_at_twice_the_stated_distance_halves_the_intercept(example):
    pole = drawn_point(example, "abb-08", "a.pole")
    replayed = example.board.replay({pole: complex(pole.value.real, 2 * pole.value.imag)})
    assert replayed["Zxpy"] == pytest.approx(example.readings["Zxpy"].value / 2)
    assert replayed["Zxpy.check"] == example.readings["Zxpy.check"].value
    # With the wrong ψ that follows, the two branches of the X line miss each other.
    assert replayed["psi"] == pytest.approx(6.652, abs=1e-3)
    assert abs(replayed["X.4"] - replayed["X.4.check"]) > 0.05


def test_a_moved_corner_shifts_the_ordinates_after_it_and_none_before(example):
    corner = drawn_point(example, "abb-09", "b.side.II")
    replayed = example.board.replay({corner: corner.value - 0.2j})
    hy, jy = 5000, example.readings["Jy"].value
    assert replayed["Jy"] == pytest.approx(jy + 0.2 * hy)
    assert replayed["Jy.check"] == example.readings["Jy.check"].value
    for name, shift in (("Y.1", 0), ("Y.2", 0.2 * hy), ("Y.3", 0.2 * hy), ("Y.6", 0)):
        assert replayed[name] * replayed["Jy"] == pytest.approx(
            example.readings[name].value * jy + shift
        )


def test_a_value_put_in_for_a_reading_is_carried_to_later_plates(example):
    replayed = example.board.replay({"Dx": 2 * example.readings["Dx"].value})
    assert replayed["Ma.0.3"] == pytest.approx(example.readings["Ma.0.3"].value / 2)
    assert replayed["Jx"] == example.readings["Jx"].value


def test_many_trials_replay_in_one_pass(example):
    shifts = np.array([0, 0.01 + 0.02j, -0.02j])
    corner = drawn_point(example, "abb-07", "d.side.III")

    def hand(shift):
        return lambda node, value: (
            value + shift if node is corner and isinstance(node, Point) else value
        )

    together = example.board.replay(hand=hand(shifts))
    for k, shift in enumerate(shifts):
        alone = example.board.replay(hand=hand(complex(shift)))
        assert {n: np.broadcast_to(v, 3)[k] for n, v in together.items()} == pytest.approx(
            alone, abs=1e-9
        )
    assert np.ptp(together["psi"]) > 1e-3


FIFTY = arch_text(span=50, rise=9, segments=50, depth=0.8)


@pytest.mark.parametrize("text", [*SHAPES.values(), FIFTY], ids=[*SHAPES, "50 segments"])
@pytest.mark.sampled(2)
def test_measuring_the_saved_files_gives_every_reading(text):
    assert measured_readings(text, solve(text).plates) == set(solve(text).readings)


def test_on_the_saved_plate_each_side_is_parallel_to_its_ray():
    plate = SavedPlate(svg(SHAPES["example"], "abb-09"))
    rays = {e.get("data-link"): e.paths[0] for e in plate.shapes if ".ray." in e.name}
    sides = [e for e in plate.shapes if e.get("class") == "funicular" and e.get("data-link")]
    assert len(sides) == 38
    for side in sides:
        (a, b), (pole, vertex) = side.paths[0], rays[side.get("data-link")]
        assert abs(((b - a) / (vertex - pole)).imag * abs(vertex - pole)) < 0.003, side.name
