"""The other systems in problem files, and as worksheets."""

import pytest

from constructions import ProblemError
from constructions.loading import examples
from constructions.teaching.worksheets.exercise import Exercise
from constructions.teaching.worksheets.variants import problem_text, variants
from tests.support.arches import arch_text, read, solve
from tests.support.load_cases import SMALL, TIE, loaded_text

TIED, FIXED = SMALL | {"system": "tied"}, SMALL | {"system": "fixed"}
PARABOLA = {"system": "fixed", "span": 20, "rise": 4, "segments": 4, "crown_inertia": 0.1}
TEST = {"name": "a", "girtanner": True, "loads": [{"from": 0, "to": 8, "down": 1}]}
STRAIGHT = {"axis": [[0, 0], [5, 1], [10, 2]], "hinge": 1, "depth": 1}
ZIGZAG = {"axis": [[0, 0], [2, 2], [4, 0], [6, 2], [8, 0]], "hinge": 2, "depth": 0.5}


def compared(keys=SMALL, **comparison):
    return loaded_text(keys, live={"uniform": 1}, comparison={"temperature": 9} | comparison)


@pytest.mark.parametrize(
    ("text", "key", "words"),
    [
        (loaded_text(SMALL | {"system": "two hinged"}), "arch.system", "Did you mean two-hinged"),
        (loaded_text(SMALL | {"system": "3-hinged"}), "arch.system", "Did you mean three-hinged"),
        (loaded_text(TIED), "tie", "Add the table [tie]"),
        (loaded_text(TIED, tie={"modulus": 1}), "tie.area", "is missing"),
        (loaded_text(TIED, tie={"area": -1}), "tie.area", "not positive"),
        (loaded_text(TIED, tie=TIE | {"E": 1}), "tie.E", "Keep one"),
        (loaded_text(TIED, tie=TIE, material={}), "material.E", "compared with it"),
        (loaded_text(ZIGZAG | {"system": "three-hinged"}), "arch.hinge", "mechanism"),
        (
            loaded_text({"system": "three-hinged", "span": 9, "rise": 2, "segments": 4}),
            "arch.crown_depth",
            "is missing",
        ),
        (
            loaded_text(STRAIGHT | {"system": "three-hinged"}),
            "arch.axis",
            "in line are a mechanism",
        ),
        (loaded_text(STRAIGHT | {"system": "fixed"}), "arch.axis", "not determine the thrust"),
        (loaded_text(FIXED, TEST), "case[1].girtanner", "J·cos φ constant"),
        (loaded_text(PARABOLA | {"m": 2}, TEST), "case[1].girtanner", "parabola"),
        (loaded_text(PARABOLA | {"system": "two-hinged"}, TEST), "case[1].girtanner", "fixed"),
        (loaded_text(PARABOLA, TEST, material={}), "case[1].girtanner", "material.E"),
        (loaded_text(PARABOLA, TEST | {"spread": 0.1}), "case[1].girtanner", "begins at A"),
        (
            loaded_text(PARABOLA, TEST | {"loads": [{"from": 1, "to": 8, "down": 1}]}),
            "case[1].girtanner",
            "begins at A",
        ),
        (loaded_text(SMALL, comparison={"temperature": 9}), "live", "Add [live]"),
        (compared(PARABOLA), "arch.depth", "stresses"),
        (compared(temperature=0), "comparison.temperature", "such as 15"),
        (compared(case="dead"), "comparison.case", "no case 'dead'"),
        (compared(systems=["fixed"]), "comparison.systems", "two at least"),
        (compared(systems=["fixed", "hingeless"]), "comparison.systems", "Choose from"),
        (compared(systems=["fixed", "tied"]), "comparison.systems", "Add [tie]"),
        (compared(ZIGZAG), "comparison.systems", "mechanism"),
        (compared(SMALL | {"segments": 202}), "comparison", "at most 200"),
    ],
    ids=lambda value: value if len(value) < 30 else "",
)
def test_a_refusal_names_the_key_and_the_cure(text, key, words):
    with pytest.raises(ProblemError) as caught:
        read(text)
    assert f"arch.toml: {key}: " in str(caught.value)
    assert words in str(caught.value)


def test_a_system_without_a_crown_hinge_needs_no_joint_for_one():
    for keys in (SMALL | {"segments": 5}, {"axis": ZIGZAG["axis"], "depth": 0.5}):
        for system in ("fixed", "two-hinged"):
            assert solve(arch_text(**keys, system=system)).readings["V.0"].value == pytest.approx(1)


@pytest.mark.parametrize("name", ["viaduct", "tied", "three-hinged", "systems"])
def test_a_written_problem_is_the_same_problem(name):
    text = examples()[name].read_text(encoding="utf-8")
    again = solve(problem_text(read(text)))
    assert Exercise(again).fingerprint == Exercise(solve(text)).fingerprint
    assert again.computed == pytest.approx(solve(text).computed, rel=1e-9, abs=1e-7)


@pytest.mark.parametrize(
    ("text", "plate", "reading"),
    [
        (loaded_text(TIED, tie=TIE), "reactions", "H.2"),
        (loaded_text(FIXED), "reactions", "H.2"),
        (loaded_text(PARABOLA | {"crown_area": 1}, TEST), "shares-a", "a.delta.3"),
        (compared(), "comparison", "compare.fixed.sigma"),
    ],
    ids=["tied", "fixed", "girtanner", "comparison"],
)
def test_variants_keep_the_system_and_change_the_answer(text, plate, reading):
    solutions = [solve(text), *(v.solution for v in variants(read(text), 2, 0, [plate], "en"))]
    assert len({solution.problem.arch.system for solution in solutions}) == 1
    assert len({solution.readings[reading].value for solution in solutions}) == 3
