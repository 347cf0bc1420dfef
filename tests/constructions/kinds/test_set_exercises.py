"""Forces at a point, couples, cuts, free tips and shapes: values, drags, variants and marking."""

import math
import re
from functools import cache
from random import Random
from types import SimpleNamespace

import pytest

from constructions import Funicular, construct, load
from constructions.teaching.marking.strokes.drawn_sheets import mark_drawing
from constructions.teaching.marking.strokes.ink import Ink, Precision
from constructions.teaching.worksheets.exercise import Exercise
from graphics.record import marks
from tests.support.course import CASES, TRIANGLE, UPRIGHTS, refusal, solve, truss, values, warren
from tests.support.dragging import assert_replays_as_constructed


def polar(*rows, **more):
    return [{"size": size, "angle": angle, **more} for size, angle in rows]


STAR = polar((20, 30), (25, 100), (30, 165), (35, 250))
APART = [{"at": [1, 2], "size": 20, "angle": 30}, {"at": [4, 0], "force": [0, -25]}]
PAIR = [{"at": [0, 0], "force": [0, 5]}, {"at": [3, 0], "force": [0, -5]}]
VEE = [[[0, 0], [3, 1]], [[0, 0], [-1, 2]]]
ARM = {"A": (0, 0), "B": (0, 3), "C": (3, 2), "D": (3, 0), "E": (6, 0)}
PLATE = {"rectangle": [0, 0, 20, 30]}
ROOF = {"A": (0, 0), "B": (12, 0), "C": (4, 3), "D": (8, 4), "E": (4, 0), "F": (8, 0)}
ROOF_BARS = "AC CD DB AE EF FB CE DF ED"
CUT = {"cut": [["C", "D"], ["D", "E"], ["E", "F"]]}


def hole(**shape):
    return shape | {"hole": True}


NEW = {
    "star": ("forces", {"forces": STAR}),
    "star aside": ("forces", {"forces": polar((20, 30), (25, 100), (9, 200), at=[3, 1])}),
    "two": ("forces", {"forces": polar((20, 10), (25, 70))}),
    "leftward": ("forces", {"forces": polar((20, 150), (20, 210))}),
    "balanced": ("forces", {"forces": polar((9, 90), (9, 210), (9, 330)), "resolve": VEE}),
    "in one line": ("forces", {"forces": polar((9, 30), (4, 210))}),
    "one along two": ("forces", {"forces": polar((100, -90)), "resolve": VEE}),
    "star along two": ("forces", {"forces": STAR[:3], "resolve": VEE}),
    "one along three": ("forces", {"forces": APART[:1], "resolve": TRIANGLE}),
    "one along uprights": ("forces", {"forces": APART[1:], "resolve": UPRIGHTS}),
    "one and a couple": ("forces", {"forces": [APART[0], {"moment": -30}]}),
    "couple": ("forces", {"forces": [{"moment": 40}, *APART], "resolve": TRIANGLE}),
    "great couple": ("forces", {"forces": [*APART, {"moment": 4000}], "resolve": TRIANGLE}),
    "pair and couple": ("forces", {"forces": [*PAIR, {"moment": 4}], "resolve": TRIANGLE}),
    "couples": ("forces", {"forces": [{"moment": 4}, {"moment": -9, "at": [2, 1]}]}),
    "tip": ("truss", CASES["truss"]["bracket"]),
    "tip and roller": (
        "truss",
        truss("AB BC CE AD DE CD AC", {"E": (4, -15)}, ("pin", "wall-roller"), **ARM),
    ),
    "slope": (
        "truss",
        truss(ROOF_BARS, {}, ("pin", {"angle": 120}), **ROOF)
        | {"loads": {"C": {"size": 12, "angle": 300}, "F": [0, -9]}},
    ),
    "upright slope": (
        "truss",
        truss(ROOF_BARS, {}, ("pin", {"angle": 270}), **ROOF)
        | {"loads": {"C": {"size": 12, "angle": 270}}},
    ),
    "cut": ("truss", truss(ROOF_BARS, {"E": (0, -24)}, **ROOF) | CUT),
    "cut under loads": ("truss", truss(ROOF_BARS, {"C": (5, -30), "D": (0, -8)}, **ROOF) | CUT),
    "cut without shear": (
        "truss",
        warren(3) | {"cut": [["N1", "N3"], ["N2", "N3"], ["N2", "N4"]]},
    ),
    "cut of chords": ("truss", warren(3) | {"cut": [["N0", "N2"], ["N1", "N2"], ["N1", "N3"]]}),
    "cut of an arm": (
        "truss",
        truss("AB BC CE AD DE CD AC", {"E": (4, -15)}, ("pin", "wall-roller"), **ARM)
        | {"cut": [["B", "C"], ["A", "C"], ["A", "D"]]},
    ),
    "holed": ("section", {"shapes": [PLATE, hole(circle=[7, 20, 9])]}),
    "holed in line": ("section", {"shapes": [PLATE, hole(circle=[10, 20, 15])]}),
    "tube": ("section", {"shapes": [{"circle": [50, 50, 10]}, hole(circle=[50, 50, 8])]}),
    "angle": ("section", {"shapes": [PLATE, hole(rectangle=[4, 5, 20, 30])]}),
    "bulb": (
        "section",
        {"shapes": [PLATE, {"circle": [25, 8, 10]}, {"outline": [[0, 0], [0, 30], [-9, 0]]}]},
    ),
}


FIXED = ("balanced", "in one line", "couples", "angle")


@cache
def solved(case):
    return solve(*NEW[case])


def assert_as_computed(solution):
    computed, drawn = solution.problem.compute(), values(solution)
    assert {name.removesuffix(".check") for name in drawn} == computed.keys()
    for name, value in drawn.items():
        assert value == pytest.approx(computed[name.removesuffix(".check")], abs=1e-7), name


@pytest.mark.parametrize("case", NEW)
def test_the_drawing_and_that_of_a_variant_agree_with_the_closed_forms(case):
    assert_as_computed(solved(case))
    assert_as_computed(construct(load(solved(case).problem.document(Random(1)))))


@pytest.mark.parametrize("case", [c for c in NEW if c not in FIXED])
def test_a_drag_gives_what_the_changed_problem_does(case):
    assert assert_replays_as_constructed(solved(case), 1, drags=4) > 0


def test_forces_at_a_point_get_no_funicular_and_a_free_tip_no_reactions_first():
    for case in ("star", "star aside", "two", "one along three", "tip", "tip and roller"):
        (plate,) = solved(case).plates.values()
        names = [mark.name for part in plate.parts.values() for mark in getattr(part, "marks", ())]
        assert not [name for name in names if re.search(r"\.(ray|side|pole)\b", name)]


def test_a_couple_has_neither_angle_nor_arm_and_leftward_is_180():
    assert not {"angle", "arm"} & values(solved("pair and couple")).keys()
    assert values(solved("leftward"))["angle"] == 180


def test_round_shapes_are_exact_and_only_a_straight_hull_has_a_kern():
    tube = values(solved("tube"))
    assert tube["Ix"] == pytest.approx(math.pi * (10**4 - 8**4) / 64, rel=1e-12)
    assert "kx.1" not in {*tube, *values(solved("bulb"))}
    outline = [[0, 0], [20, 0], [20, 5], [4, 5], [4, 30], [0, 30]]
    by_strips, by_shapes = values(solve("section", {"outline": outline})), values(solved("angle"))
    assert {name: by_shapes[name] for name in by_strips} == pytest.approx(by_strips)


def test_the_arrow_of_a_tension_points_away_from_its_joint():
    solution = solved("tip")
    drawn = {mark.name: mark for mark in solution.plates["truss"].parts["a"].marks}
    for bar in ("C-E", "D-E"):
        barb, tip, _ = (abs(p.value - 6) for p in drawn[f"a.sense.{bar}.E"].points)
        assert (tip > barb) == (values(solution)[f"S.{bar}"] > 0)


ROOF_TRUSS = NEW["cut"][1]


@pytest.mark.parametrize(
    ("kind", "table", "key", "words"),
    [
        ("forces", {"forces": [{"size": 3}]}, "forces[1].angle", "is missing"),
        ("forces", {"forces": [{"size": 3, "force": [1, 1]}]}, "forces[1].force", "either"),
        ("forces", {"forces": [STAR[0] | {"moment": 2}]}, "forces[1].moment", "of its own"),
        ("forces", {"forces": APART, "resolve": VEE}, "resolve", "the resultant passes"),
        ("forces", {"forces": PAIR, "resolve": VEE}, "resolve", "a couple"),
        ("forces", {"forces": STAR, "resolve": UPRIGHTS[:2]}, "resolve", "are parallel"),
        ("truss", ROOF_TRUSS | {"cut": [["A", "B"]] * 3}, "cut", "no bar"),
        ("truss", ROOF_TRUSS | {"cut": [["A", "C"], *CUT["cut"][1:]]}, "cut", "do not part"),
        ("truss", ROOF_TRUSS | {"cut": [["C", end] for end in "ADE"]}, "cut", "one point"),
        ("truss", ROOF_TRUSS | {"supports": {"A": "pin", "B": {"angle": 0}}}, "supports", "turn"),
        ("section", {"shapes": [PLATE, {"circle": [24, 5, 9]}]}, "shapes", "overlap"),
        ("section", {"shapes": [PLATE, {"rectangle": [2, 2, 3, 3]}]}, "shapes", "overlap"),
        ("section", {"shapes": [PLATE, hole(circle=[4, 5, 9])]}, "shapes", "not wholly inside"),
        ("section", {"shapes": [PLATE, hole(**PLATE)]}, "shapes", "no area"),
        ("section", {"shapes": [hole(**PLATE)]}, "shapes", "all holes"),
    ],
)
def test_refusals(kind, table, key, words):
    assert words in refusal(kind, table, key)


@cache
def sheet_and_strokes(case, name):
    """The lines that the solution adds to the sheet, by the names of their marks."""
    exercise = Exercise(solved(case))
    plate, sheet, strokes = exercise.solution.plates[name], exercise.printed(name), []
    for part, (across, upright, origin) in exercise.placements(name).items():
        for mark in part.marks:
            if (
                isinstance(mark, marks.Stroke | marks.Measured)
                and not plate.steps[mark.step - 1].given
                and len(mark.points) == 2
                and mark.points[0].part is part
            ):
                ends = (complex(p.value.real / across, p.value.imag / upright) for p in mark.points)
                a, b = (origin.conjugate() + end for end in ends)
                strokes += [(mark.name, (a, b))] * (abs(b - a) > 0.1)
    return exercise, sheet, strokes


def marked(case, plate, without="$^", more=()):
    exercise, sheet, strokes = sheet_and_strokes(case, plate)
    ink = Ink([*(ends for name, ends in strokes if not re.match(without, name)), *more])
    return mark_drawing("work", exercise, sheet, ink, Precision(0.1, 0.1))


@pytest.mark.parametrize(
    ("case", "plate", "needed"),
    [
        ("star", "forces", [r"b\.load\.2", r"b\.reading\.R$"]),
        ("star aside", "forces", [r"a\.resultant"]),
        ("two", "forces", [r"b\.parallel"]),
        ("one along two", "forces", [r"b\.parallel"]),
        ("one along three", "forces", [r"a\.culmann", r"c\.reading\.F\.2"]),
        ("one and a couple", "forces", [r"a\.resultant"]),
        ("couple", "forces", [r"a\.(resultant|action\.prod)", r"a\.culmann"]),
        ("tip", "truss", [r"d\.(parallel\.|reading\.S\.)C-E"]),
        ("tip and roller", "truss", [r"d\.(reaction\.B|reading\.Rx)"]),
        ("slope", "truss", [r"c\.closing"]),
        ("cut", "truss-cut", [r"c\.reading\.S\.C-D"]),
        ("cut under loads", "truss-cut", [r"a\.culmann", r"a\.side\.I$"]),
        ("holed", "section-2", [r"c\.side\.I\b", r"e\.side", r"f\.side"]),
    ],
)
def test_the_solution_passes_but_not_without_a_line_that_it_needs(case, plate, needed):
    result = marked(case, plate)
    assert result.passed, result.feedback
    assert [name for name in result.drawing.unchecked if not name.endswith(".ritter")] == []
    for names in ("", *needed):
        assert not marked(case, plate, names).passed, names


@pytest.mark.parametrize(("stretch", "passes"), [(1, True), (1.15, False)])
def test_forces_at_a_point_may_come_in_any_order_but_must_be_to_scale(stretch, passes):
    loads = [ends for name, ends in sheet_and_strokes("star", "forces")[2] if ".load." in name]
    corners = [loads[0][0] + 7]
    for k in (2, 0, 3, 1):
        corners.append(corners[-1] + (loads[k][1] - loads[k][0]) * (stretch if k == 3 else 1))
    strokes = list(zip(corners, [*corners[1:], corners[0]], strict=True))
    assert marked("star", "forces", "", strokes).passed == passes


@pytest.mark.parametrize(("name", "parts"), [("star", "ab"), ("tip", "abcd")])
def test_a_sheet_of_the_first_release_is_still_marked_by_its_funicular(name, parts):
    exercise = Exercise(solved(name))
    (plate,) = exercise.solution.plates
    earlier = exercise.as_set_on(SimpleNamespace(of_first_release=True))
    assert earlier.fingerprint == exercise.fingerprint
    assert set(parts) <= earlier.solution.plates[plate].parts.keys()
    assert any(isinstance(one, Funicular) for one in earlier.solution.board.record.constructs)
    assert values(earlier.solution) == pytest.approx(values(exercise.solution), abs=1e-9)
