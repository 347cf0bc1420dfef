"""Load cases in problem files, reports and worksheets."""

import csv
import json
import subprocess
import sys

import pytest

from constructions import ProblemError, construct
from constructions.teaching.worksheets.exercise import Exercise
from constructions.teaching.worksheets.variants import problem_text, variants
from tests.support.arches import EXAMPLE, random_arch, read, solve
from tests.support.load_cases import BRIDGE, SMALL, loaded_text, random_cases
from tests.support.svg_geometry import SavedPlate

LOAD = {"name": "a", "loads": [{"x": 3, "down": 1}]}


def with_load(**load):
    return loaded_text(SMALL, {"name": "a", "loads": [load]})


@pytest.mark.parametrize(
    ("text", "key", "words"),
    [
        (with_load(x=21, down=1), "case[1].loads[1].x", "from 0 to 20"),
        (with_load(**{"from": -1, "to": 4, "down": 1}), "case[1].loads[1].from", "from 0 to 20"),
        (with_load(**{"from": 1, "to": 4, "right": 1}), "case[1].loads[1].right", "unknown key"),
        (with_load(x=3, down=1, height=2), "case[1].loads[1].height", "without right"),
        (with_load(x=3), "case[1].loads[1].down", "is missing"),
        (with_load(x=3, down=0), "case[1].loads", "nothing acts"),
        (
            loaded_text(SMALL, {"name": "a", "temperature": 9}, material={"E": 1}),
            "case[1].temperature",
            "alpha = 1.2e-5",
        ),
        (
            loaded_text(SMALL, {"name": "a", "spread": 1}, material={}),
            "case[1].spread",
            "material.E",
        ),
        (
            loaded_text(SMALL, {"name": "a", "self_weight": True}, material={}),
            "case[1].self_weight",
            "unit_weight",
        ),
        (loaded_text(SMALL, LOAD | {"name": "../a"}), "case[1].name", "letters and digits"),
        (loaded_text(SMALL, LOAD | {"name": "a.check"}), "case[1].name", "letters and digits"),
        (loaded_text(SMALL, LOAD, LOAD | {"name": "A"}), "case[2].name", "its own name"),
        (loaded_text(SMALL, LOAD | {"dead": True, "spread": 1}), "case[1].dead", "downward loads"),
        (loaded_text(SMALL, *(LOAD | {"name": f"{k}"} for k in range(101))), "case", "1 to 100"),
        (loaded_text(SMALL, case=LOAD), "case", "[[case]]"),
        (loaded_text(SMALL, material={"E": -1}), "material.E", "above zero"),
        (loaded_text(SMALL, material={"G": 1}), "material.G", "without E"),
        (loaded_text(SMALL, live={}), "live", "uniform = 5"),
        (loaded_text(SMALL, live={"axles": [1, 2, 3], "spacing": [2]}), "live.spacing", "Give 2"),
    ],
    ids=lambda value: "" if "\n" in value else value,
)
def test_bad_input_names_the_file_the_key_and_the_cure(text, key, words):
    with pytest.raises(ProblemError) as caught:
        read(text)
    assert all(part in str(caught.value) for part in ("arch.toml", key, words))


def test_a_load_typed_at_a_joint_stands_on_it_wherever_the_origin_is():
    keys = {"axis": [[100.1, 0], [104.3, 3], [107.7, 3.1], [112.9, 0]], "hinge": 1, "depth": 0.5}
    problem = read(
        loaded_text(keys, {"name": "a", "loads": [{"x": x, "down": 1} for x, _ in keys["axis"]]})
    )
    assert [p.x for p in problem.actions.cases[0].points] == [x for x, _ in problem.arch.joints]


def test_exact_is_reported_only_where_there_is_any(culmann):
    readings = json.loads(culmann("read", "bridge", "--json")[1])["readings"]
    assert readings["truck.H"]["exact"] == solve(BRIDGE).exact["truck.H"]
    assert "exact" not in readings["w.1"]
    rows = {
        row["reading"]: row
        for row in csv.DictReader(
            culmann("read", "burgdorfer", "--csv", "--accuracy")[1].splitlines()
        )
    }
    assert list(rows["Dx"])[-2:] == ["tolerance", "exact"]
    assert float(rows["Dx"]["exact"]) == solve(EXAMPLE).exact["Dx"]
    assert rows["w.1"]["exact"] == ""
    assert culmann("read", "bridge")[1].split()[:4] == ["reading", "drawn", "computed", "exact"]
    assert "exact" not in culmann("read", "bridge", "--csv")[1]
    assert solve(loaded_text(SMALL | {"axial": False}, LOAD)).exact == {}


def test_an_arch_needs_no_load_case_for_its_exact_lines():
    plain, loaded = solve(BRIDGE.split("\n[material]")[0]), solve(BRIDGE)
    assert "abb-01" not in plain.plates
    assert {"Dx", "X.4", "Mko.0.2"} <= set(plain.exact)
    assert plain.exact == pytest.approx({name: loaded.exact[name] for name in plain.exact})


def test_an_arch_without_load_cases_imports_none_of_their_plates():
    script = (
        "import sys, constructions as c; c.construct(c.load('burgdorfer')).computed;"
        "print([m for m in sys.modules if '.cases.sheets' in m or '.one_hinged.loaded' in m])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "[]\n"


@pytest.mark.parametrize("axial", [True, False])
def test_a_problem_written_out_is_the_same_problem(axial):
    keys = random_arch(1) | {"axial": axial, "area": 0.37}
    original = solve(loaded_text(keys, *random_cases(keys, 1), live={"axles": [5]}))
    copy = construct(read(problem_text(original.problem)))
    left = keys["axis"][0][0]  # the copy counts x from A
    expected = {n: v - left if ".xM" in n else v for n, v in original.computed.items()}
    assert copy.computed == pytest.approx(expected, rel=1e-7, abs=1e-9)
    assert Exercise(copy).fingerprint == Exercise(original).fingerprint


def test_the_fingerprint_knows_the_loads_and_is_unchanged_without_them():
    texts = BRIDGE, BRIDGE.replace("down = 80", "down = 81"), BRIDGE.replace("3.0e7", "2.0e7")
    assert len({Exercise(solve(text)).fingerprint for text in texts}) == 3
    assert Exercise(solve(EXAMPLE)).fingerprint == "p92ef572"


def test_in_a_variant_the_loads_change_but_keep_to_their_joints():
    weights = set()
    for variant in variants(read(BRIDGE), 3, 0, [], "en"):
        problem = variant.solution.problem
        dead, truck, winter = problem.actions.cases
        xs = [x for x, _ in problem.arch.joints]
        assert [load[:2] for load in dead.spreads] == [(xs[0], 0), (0, xs[-1])]
        assert xs[2] < truck.points[1].x < xs[3]
        assert winter.temperature < 0
        weights.add(truck.points[1].down)
    assert len(weights) > 1


def test_worksheets_can_be_set_and_their_solutions_pass(culmann, tmp_path):
    plates = ("case-winter", "abb-25-truck")
    assert culmann("worksheet", "bridge", "-o", tmp_path, *(f"--plate={p}" for p in plates))[0] == 0
    status, out, _ = culmann("check", tmp_path, *(tmp_path / f"{p}.solution.svg" for p in plates))
    assert (status, out.count(": passed")) == (0, 2)
    thrust, plan = (
        SavedPlate((tmp_path / f"{p}.sheet.svg").read_text("utf-8")).texts() for p in plates
    )
    assert not [text for text in thrust if "is in tension" in text]
    assert "truck.X = 578.0 kN" in plan
    answers = tmp_path / "mine.csv"
    for sag, status in ((0.0024, 0), (0.0028, 1)):
        answers.write_text(f"reading,value\ntruck.sag.2,{sag}\n", encoding="utf-8")
        assert culmann("check", "bridge", answers)[0] == status


def test_a_ray_too_short_to_be_found_is_not_missed(culmann, tmp_path):
    axis = [
        [10, 2],
        [11, 6],
        [13.5, 9.5],
        [17, 11.5],
        [21, 12],
        [25, 10.5],
        [28, 7.5],
        [30, 3.5],
        [30.6, 0],
    ]
    arch = {"axis": axis, "hinge": 3, "depth": [0.9, 0.8, 0.7, 0.6, 0.6, 0.7, 0.8, 0.9]}
    loads = [
        {"x": 10, "down": 75},  # it goes straight into A, and only makes the scale smaller
        {"x": 11, "right": 12},
        {"x": 13.5, "right": 9},
        {"from": 21, "to": 30, "down": [-2, -1]},
        {"x": 19, "moment": -14},
    ]
    problem = tmp_path / "hall.toml"
    problem.write_text(loaded_text(arch, {"name": "wind", "loads": loads}), encoding="utf-8")
    assert culmann("worksheet", problem, "-o", tmp_path, "--plate=case-wind")[0] == 0
    solution = tmp_path / "case-wind.solution.svg"
    rays = [e.paths[0] for e in SavedPlate(solution.read_text("utf-8")).shapes if ".ray." in e.name]
    assert min(abs(b - a) for a, b in rays) < 6
    assert culmann("check", problem, solution)[0] == 0
