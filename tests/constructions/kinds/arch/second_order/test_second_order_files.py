"""What `[second_order]` refuses and warns of, and its problem files written back."""

from random import Random

import pytest

from constructions.errors import InputWarning, ProblemError
from constructions.teaching.worksheets.variants import problem_text
from tests.support.arches import read, solve
from tests.support.bowstrings import DEAD, FRITZ, fritz, random_bowstring

BY_AXIS = dict.fromkeys(("span", "rise", "segments"))
PARABOLA = [[100, 5], [130, 15.325], [206, 26.25], [282, 15.325], [312, 5]]
REFUSED = [
    (fritz(arch={"system": "fixed"}), "arch.system", "theory of the tied arch"),
    (fritz(arch={"m": 2}), "arch.m", "needs a parabola"),
    (fritz(arch=BY_AXIS | {"axis": [*PARABOLA[:4], [312, 7]]}), "arch.axis", "level springings"),
    (fritz(arch={"segments": 7}), "arch.segments", "hinge at its crown"),
    (fritz(arch={"rise": 60}), "arch.rise", "flat arches"),
    (fritz(arch={"area": None}), "arch.area", "shortening"),
    (fritz(arch={"axial": False}), "arch.axial", "shortening"),
    (fritz(arch={"segments": 2, "inertia": [1, 2]}), "arch.inertia", "two halves"),
    (fritz(tie={"modulus": None}, material={"E": None}), "material.E", "is missing"),
    (fritz(material={"G": 8e6}), "material.G", "no shear strain"),
    (fritz(live={"uniform": 4}), "live", "do not add up"),
    (fritz(comparison={"temperature": 4}), "comparison", "do not add up"),
    (fritz(second_order={"dead": None}), "second_order.dead", "is missing"),
    (fritz(second_order={"shar": 1}), "second_order.shar", "Did you mean share"),
    (fritz(second_order={"share": 50}), "second_order.share", "from 0 to 1"),
    (fritz(second_order={"shrinkage": 15}), "second_order.shrinkage", "a strain"),
    (fritz(second_order={"multiple": 1}), "second_order.multiple", "above 1"),
    (
        fritz(second_order={"multiple": 2, "section_modulus": None}),
        "second_order.multiple",
        "stresses",
    ),
    (fritz(second_order={"strength": 1}), "second_order.strength", "without multiple"),
    (fritz([DEAD], case={"shrinkage": 1e-4}), "case[1].shrinkage", "Move it to [second_order]"),
    (fritz([DEAD], case={"settlement": 0.1}), "case[1].settlement", "only loads"),
    (
        fritz([DEAD], case={"self_weight": True}, material={"unit_weight": 8}),
        "case[1].self_weight",
        "not even",
    ),
    (fritz([DEAD], case={"name": "shortcut"}), "case[1].name", "is taken"),
    (fritz([DEAD, {"x": 9, "right": 5}]), "case[1].loads", "only upright"),
    (fritz([DEAD | {"down": [8, 9]}]), "case[1].loads", "only even"),
    (fritz([DEAD, *({"x": x, "down": 1} for x in range(1, 13))]), "case[1].loads", "13 stretches"),
    (
        fritz(second_order={"dead": 32}),
        "second_order.dead",
        "buckling thrust 4π²·E·J·cos φ/l² = 8916.6 t",
    ),
    (fritz(second_order={"live": 42, "share": 0}), "second_order.live", "buckles"),
    (fritz([DEAD | {"down": 34}]), "case[1].loads", "buckles in two half-waves"),
    (fritz([DEAD], second_order={"multiple": 4}), "second_order.multiple", "4 times the case 'c'"),
    (fritz(tie={"area": 0.0005}), "second_order.dead", "snaps through"),
    (fritz([DEAD | {"down": 20}], tie={"area": 0.004}), "case[1].loads", "snaps through"),
    (
        fritz([DEAD], arch={"inertia": 1e5, "area": 1e9}, tie={"area": 1e9}),
        "case[1].loads",
        "below 0.00025",
    ),
]


@pytest.mark.parametrize(
    ("text", "key", "words"), REFUSED, ids=[f"{r[1]}: {r[2]}" for r in REFUSED]
)
def test_what_the_theory_does_not_cover_is_refused_with_the_reason(text, key, words):
    with pytest.raises(ProblemError) as refusal:
        read(text)
    assert refusal.value.key == key
    assert words in str(refusal.value)


def test_a_case_that_lifts_the_arch_leaves_the_tie_slack():
    with pytest.warns(InputWarning), pytest.raises(ProblemError, match="the tie is slack"):
        read(fritz([DEAD | {"down": -1}]))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (fritz(arch={"rise": 40}), "too small moments"),
        (fritz([{"from": 0, "to": 106, "down": 4.2}]), "must list the dead load too"),
        (fritz([DEAD | {"down": 27}, DEAD | {"to": 106, "down": 4.2}]), "needs small deflections"),
        (fritz([DEAD, DEAD | {"to": 106}], arch={"segments": 2}), "between joints"),
    ],
    ids=["steep", "no dead load", "near buckling", "few joints"],
)
def test_doubtful_input_is_warned_of(text, words):
    with pytest.warns(InputWarning, match=words):
        read(text)


@pytest.mark.filterwarnings("ignore:.*between joints")
def test_a_listed_parabola_may_start_anywhere_and_have_uneven_segments():
    loads = [{"from": 100, "to": 312, "down": 8.8}, {"from": 100, "to": 221.052, "down": 4.2}]
    text = fritz(loads, arch=BY_AXIS | {"axis": PARABOLA})
    for solution in (solve(text), solve(problem_text(read(text)))):
        assert solution.readings["c.M.2"].value == pytest.approx(
            solve(FRITZ).readings["w1.M.8"].value
        )


def test_a_depth_gives_the_section_modulus():
    text = fritz(arch={"depth": 2 * 0.493 / 0.395}, second_order={"section_modulus": None})
    assert solve(text).readings["shortcut.sigma"].value == pytest.approx(-20973.4, abs=1)


@pytest.mark.filterwarnings("ignore:.*between joints")
@pytest.mark.parametrize("text", [FRITZ, random_bowstring(1)], ids=["example", "random"])
def test_a_problem_written_back_is_the_same(text):
    assert read(problem_text(read(text))).compute() == pytest.approx(
        read(text).compute(), rel=1e-8, abs=1e-7
    )


def test_a_variant_keeps_its_cases_in_step_with_its_dead_and_live_load():
    problem, rng = read(FRITZ), Random(3)
    arch = problem.table(rng)
    tables = problem.further_tables(arch, rng)
    dead, live = tables["case"][0]["loads"]
    assert arch["span"] != 212
    assert (dead["to"], live["to"]) == pytest.approx((arch["span"], 0.571 * arch["span"]))
    design = tables["second_order"]
    assert (dead["down"], live["down"]) == (design["dead"], design["live"]) != (8.8, 4.2)
