"""The drawing against the sine series, and what the theory must do at its edges."""

import math

import pytest

from graphics.text.words import plain
from tests.support.arches import solve
from tests.support.bowstrings import DEAD, FRITZ, fritz, random_bowstring, worst_gap

pytestmark = pytest.mark.filterwarnings("ignore:.*(needs small deflections|between joints)")
HALF = {"from": 0, "to": 106, "down": 4.2}
# The dead load with which half the live load gives λ = π, where the work equation has a pole.
AT_POLE = math.pi**2 * 2.1e7 * 0.493 * 8 * 21.25 / 212**3 / math.hypot(212, 42.5) - 2.1
EDGES = {
    "example": FRITZ,
    "no excess": fritz([DEAD | {"down": 10.9}]),
    "at the pole": fritz([DEAD | {"down": AT_POLE}, HALF], second_order={"dead": AT_POLE}),
    "near buckling": fritz([DEAD | {"down": 28.6}, HALF]),
    "stiff": fritz([DEAD, HALF | {"to": 50}], arch={"inertia": 400, "area": 30}, tie={"area": 5}),
    "forces on joints and supports": fritz(
        [DEAD, *({"x": x, "down": 50} for x in (0, 106, 106, 212))], arch={"segments": 2}
    ),
}


@pytest.mark.parametrize("name", EDGES)
def test_drawn_and_computed_agree_at_the_edges(name):
    assert worst_gap(solve(EDGES[name]))[0] < 2e-5


@pytest.mark.parametrize("seed", range(10))
def test_drawn_and_computed_agree_on_random_arches(seed):
    solution = solve(random_bowstring(seed))
    assert worst_gap(solution)[0] < 2e-5
    got = solution.readings
    assert got["c.dH.check"].value == pytest.approx(got["c.dH"].value, abs=1e-3 * got["c.H"].value)


def test_the_edges_are_where_they_are_meant_to_be():
    assert solve(EDGES["at the pole"]).readings["c.lambda"].value == pytest.approx(180, abs=1e-6)
    assert solve(EDGES["near buckling"]).readings["c.lambda"].value > 350
    assert not any(solve(EDGES["no excess"]).readings[f"c.M.{j}"].value for j in range(17))


def test_the_moments_of_a_stiff_arch_are_those_of_first_order():
    keys = {"arch": {"inertia": 400, "area": 1e6}, "tie": {"area": 1e6}}
    got = solve(fritz([DEAD, HALF | {"to": 50}], **keys)).readings
    assert got["c.M.3"].value == pytest.approx(got["c.first.M.3"].value, rel=1e-3)


def test_a_multiple_is_a_case_with_all_its_loads_multiplied():
    example = solve(FRITZ).readings
    for times, stress in (
        (1.7, example["w1.multiple.sigma"].value),
        (example["w1.safety"].value, -36000),
    ):
        loads = [DEAD | {"down": 8.8 * times}, {"from": 0, "to": 121.052, "down": 4.2 * times}]
        peak = solve(fritz(loads)).readings["c.sigma.peak"].value
        assert peak == pytest.approx(stress, rel=1e-6)


@pytest.mark.parametrize(("strength", "note"), [(15000, "Exceeded"), (50000, "Not reached")])
def test_there_is_no_factor_of_safety_where_the_curve_misses_the_strength(strength, note):
    solution = solve(fritz([DEAD, HALF], second_order={"multiple": 1.2, "strength": strength}))
    assert "c.safety" not in solution.readings
    assert plain(solution.plates["fritz-6-c"].parts["d"].notes[-1].words).startswith(note)


def test_the_allowances_are_what_shrinkage_and_spread_lower_the_crown_by():
    """Two rigid halves, shrunk and set wider apart. Eq. 6 is that of a flat arch, hence 3 %."""
    got = solve(fritz(second_order={"shrinkage": 1e-4, "spread": 0.01})).readings
    chord = math.hypot(106, 21.25) * (1 - 1e-4)
    drop = 21.25 - math.sqrt(chord**2 - 106.005**2)
    assert got["camber.allowance.8"].value == pytest.approx(drop, rel=0.03)
    assert got["camber.8"].value == pytest.approx(1.4174 + drop, rel=0.002)
    stiffness = 8 * 21.25 * 2.1e7 * 0.34 * 0.98049
    assert got["dps"].value == pytest.approx(stiffness / 212**2 * 1e-4, rel=1e-5)  # eq. 4
    assert got["dpw"].value == pytest.approx(stiffness / 212**3 * 0.01, rel=1e-5)  # eq. 5


def test_the_mean_inertia_of_a_stepped_half():
    """By hand: the middle half of a beam gives 67/80 of its sag under a parabolic moment."""
    inertia = [0.4, 0.8, 0.8, 0.4] * 2
    got = solve(fritz(arch={"segments": 8, "inertia": inertia})).readings
    assert got["mu"].value == pytest.approx(1 / (67 / 80 + 2 * 13 / 80))
    assert got["Hcr"].value == pytest.approx(8916.576 * got["Jm"].value / 0.493)
