"""`[design]`: the edge stresses of an arch, against its load cases and a shifted arch."""

import pytest

from constructions.errors import ProblemError
from tests.support.arches import read, solve
from tests.support.design import BY_JOINTS, DEAD_CASE, UNLIKE, changed


def values(text):
    return {name: reading.value for name, reading in solve(text).readings.items()}


def test_temperature_has_the_stresses_of_its_load_case_on_a_lopsided_arch():
    warm = {"name": "warm", "temperature": 20}
    text = changed("gmuendertobel", arch=BY_JOINTS, case=[DEAD_CASE, warm])
    drawn, faces = values(text), solve(text).problem.given.check.faces
    assert drawn["Ht"] == pytest.approx(drawn["warm.X"])
    for s in (0, 2, 6, 8):
        depth, _, slope = faces[s]
        kern = drawn["warm.H"] * depth * (1 + slope**2) ** 0.5 / 6
        expected = abs(drawn[f"warm.M.{s}"] - kern) / drawn[f"W.{s}"]
        assert drawn[f"sigma_u.{s}.temperature"] == pytest.approx(expected)


def test_the_dead_load_of_a_form_has_the_moments_of_the_same_load_as_a_case():
    """On a sloping chord, where shortening adds a shear too."""
    keys = {"segments": 8, "chord_rise": 12, "m": 1}
    loads = [{"x": 79.64 * j / 8, "down": 24.4 * 79.64 / 8} for j in range(1, 8)]
    by_form = values(changed("gmuendertobel", arch=keys))
    by_case = values(changed("gmuendertobel", arch=keys, case=[DEAD_CASE | {"loads": loads}]))
    for s in (0, 2, 6, 8):
        moment = (
            (by_form[f"sigma_u.{s}.dead"] - by_form[f"sigma_o.{s}.dead"]) * by_form[f"W.{s}"] / 2
        )
        assert moment == pytest.approx(by_case[f"dead.M.{s}"], rel=1e-6)
        assert abs(moment) > 1


def test_the_improved_axis_as_a_load_case_loses_the_thrust_that_was_read():
    solution = solve(changed("gmuendertobel", arch={"segments": 24, "sections": [0, 6]}))
    joints, thrust = solution.problem.arch.joints, solution.readings["Hg"].value
    eta, width = solution.readings["eta_v"].value, 79.64 / 24
    loads = [
        {
            "x": joints[j][0],
            "down": thrust * (2 * joints[j][1] - joints[j - 1][1] - joints[j + 1][1]) / width,
        }
        for j in range(1, 24)
    ]
    shifted = [[x, y - eta * 16 / 3 * (x / 39.82) ** 2 * (1 - (x / 39.82) ** 2)] for x, y in joints]
    keys = dict.fromkeys(("span", "rise", "segments", "m", "form")) | {"axis": shifted, "hinge": 12}
    text = changed(
        "gmuendertobel", arch=keys, design=None, live=None, case=[DEAD_CASE | {"loads": loads}]
    )
    assert solve(text).computed["dead.dXeta"] == pytest.approx(
        solution.readings["dXeta"].value, rel=0.015
    )


def test_sections_are_the_twelfths_of_one_half_or_the_sixths_of_both():
    assert read(changed("gmuendertobel")).arch.sections == tuple(range(0, 37, 3))
    assert read(UNLIKE["sloping"]).arch.sections == tuple(range(0, 25, 2))


@pytest.mark.parametrize(
    ("tables", "key"),
    [
        ({"live": None}, "live"),
        ({"second_order": {}}, "second_order"),
        ({"arch": {"form": None}}, "design"),
        ({"material": None}, "design.temperature"),
        ({"design": {"allowable": None}}, "design.allowable"),
        ({"design": {"compare": {"law": "ritter"}}}, "design.compare.crown_depth"),
        ({"arch": {"system": "fixed"}}, "arch.system"),
        ({"arch": {"sections": [0, 1]}}, "arch.sections"),
        (
            {
                "arch": {
                    "crown_depth": None,
                    "springing_depth": None,
                    "depth": 1,
                    "crown_inertia": 1,
                }
            },
            "arch.depth",
        ),
    ],
)
def test_a_check_that_lacks_something_is_refused(tables, key):
    with pytest.raises(ProblemError) as refusal:
        read(changed("gmuendertobel", **tables))
    assert refusal.value.key == key
