"""The rules of the first course, on the work of a student who has seen only the sheets.

All work is simulated. `benchmarks/marking.py` runs far more of it.
"""

import json
import re

import pytest

from tests.support.class_work import (
    attempt,
    kind_of,
    mark_strokes,
    mark_text,
    outcome,
    said,
    sheets_for,
    sheets_of,
    strokes_of,
)
from tests.support.student import MISTAKES

PLATES = [plate for plate in MISTAKES if plate != "abb-07"]
AWKWARD = {
    "beam": 'kind = "beam"\n[beam]\nlength = 6\nloads = [{ x = 2, moment = 12 }]',
    "forces": 'kind = "forces"\n[forces]\n'
    "forces = [{ at = [0, 0], force = [0, 5] }, { at = [3, 0], force = [0, -5] }]",
    "stress": 'kind = "stress"\nunits = { length = "mm", force = "N" }\n[stress]\n'
    "sx = -90\nsy = 30\ntxy = -45\nturn = 15",
    "cable": 'kind = "cable"\n[cable]\nthrough = [[0, 0], [50, -1], [100, 0]]\n'
    "loads = [{ from = 0, to = 100, down = 0.02 }]",
    "section-1": 'kind = "section"\nunits = { length = "mm" }\n[section]\n'
    "outline = [[-75, 0], [75, 0], [75, 10.7], [3.55, 10.7], [3.55, 289.3], [75, 289.3], "
    "[75, 300], [-75, 300], [-75, 289.3], [-3.55, 289.3], [-3.55, 10.7], [-75, 10.7]]",
}


def printed(folder, plate, form="solution"):
    return (folder / f"{plate}.{form}.svg").read_text("utf-8")


def marked(plate, seed=0, mistake=None, hand="ordinary", problem=None):
    folder = sheets_of(kind_of(plate), problem)
    work = attempt(folder, plate, seed, hand, mistake)
    return work, mark_strokes(folder, plate, strokes_of(work))


@pytest.mark.parametrize("plate", PLATES)
def test_the_solution_passes_and_the_blank_sheet_has_no_right_reading(plate):
    folder = sheets_of(kind_of(plate))
    solved, blank = (mark_text(folder, printed(folder, plate, f)) for f in ("solution", "sheet"))
    assert (outcome(solved), solved.drawing.unchecked) == ("passed", []), said(solved)
    assert (outcome(blank), set(blank.tally)) == ("failed", {"missing"})


@pytest.mark.parametrize("plate", AWKWARD)
def test_the_solutions_of_awkward_problems_pass(plate):
    folder = sheets_for(AWKWARD[plate])
    result = mark_text(folder, printed(folder, plate))
    assert result.passed, said(result)


@pytest.mark.parametrize("plate", PLATES)
def test_any_route_of_an_ordinary_hand_passes(plate):
    for seed in range(3):
        work, result = marked(plate, seed)
        assert result.passed, (work.route, said(result))


@pytest.mark.parametrize("plate", ["forces", "truss", "stress"])
def test_the_readings_are_those_of_the_students_own_lines(plate):
    work, result = marked(plate, 1)
    own = sum(abs(m.given - work.values[n]) / m.tolerance for n, m in result.marks.items())
    exact = sum(abs(m.expected - work.values[n]) / m.tolerance for n, m in result.marks.items())
    assert own < exact


@pytest.mark.parametrize(
    ("plate", "mistake", "words"),
    [
        ("forces", "load left out", r"load \d is left out of part b\)"),
        ("forces", "load reversed", r"load \d in part b\) is reversed"),
        ("forces", "resultant through wrong sides", "which are not the two outer ones"),
        ("truss", "corner off", r"the corner for load \w+ in part c\) lies [4-7]"),
        ("beam", "wrong closing line", "the closing line"),
        ("beam", "carried diagram wrong", r"in part d\)"),
        ("cable", "wrong true pole", "true pole"),
        ("stress", "sign of shear reversed", "the sign of τxy is reversed"),
        ("stress", "point misplaced", r"point [XY] of the circle in part b\) is misplaced"),
        ("stress", "turned the wrong way", "turned the wrong way"),
        ("stress", "sketch left out", r"part [cde]\) is not drawn"),
        ("truss", "wrong scale", r"the scale of part [bd]\) is wrong"),
        ("truss", "line off", "° off"),
        ("section-3", "sign of product reversed", "the sign of Ixy is reversed"),
        ("section-3", "ellipse turned", "the ellipse"),
    ],
)
def test_a_gross_mistake_fails_and_is_named(plate, mistake, words):
    _, result = marked(plate, 2, mistake, "exact")
    assert outcome(result) == "failed"
    assert re.search(words, said(result)), said(result)
    assert "Fehler: " in said(result, "de")


@pytest.mark.parametrize(
    ("plate", "problem", "route", "mistake"),
    [
        pytest.param("forces", 110003, 13, "corner off", id="loads taken for a group"),
        pytest.param("forces", 130004, 12, "load of wrong size", id="a couple read twice"),
        pytest.param("forces", 130003, 6, "wrong scale", id="a sliver of a polygon"),
        pytest.param("section-2", 110002, 13, "corner off", id="sides of no length"),
        pytest.param("section-1", 130001, 13, "corner off", id="sides passed over"),
        pytest.param("truss", 130004, 8, "stroke left out", id="a line beside another"),
        pytest.param("truss", 150002, 7, "line off", id="a line under another"),
        pytest.param("beam", 140002, 6, "wrong scale", id="a low moment area"),
        pytest.param("beam", 310010, 8, "stroke left out", id="a line only another part needs"),
        pytest.param("beam", 330000, 8, "stroke left out", id="a ray found in another figure"),
        pytest.param("beam", 360010, 13, "corner off", id="a curve past a corner"),
        pytest.param("cable", 210001, 8, "stroke left out", id="rays for a chord"),
        pytest.param("section-1", 300002, 7, "line off", id="an upright for the axis"),
        pytest.param("section-1", 210007, 6, "wrong scale", id="magnified intercepts"),
        pytest.param("section-2", 340003, 8, "stroke left out", id="two strips taken for one"),
        pytest.param("section-3", 210007, 7, "line off", id="axes out of square"),
        pytest.param("truss", 420006, 8, "stroke left out", id="a line beside two others"),
        pytest.param("abb-07", 200005, 13, "corner off", id="a stub for a side"),
    ],
)
@pytest.mark.sampled(6)
def test_other_strokes_do_not_stand_in_for_a_mistake(plate, problem, route, mistake):
    sheets = None if plate == "abb-07" else problem
    _, result = marked(plate, 100 * problem + route, mistake, problem=sheets)
    assert outcome(result) in ("failed", "referred")


@pytest.mark.parametrize(
    ("plate", "problem", "route"),
    [
        pytest.param("beam", 110001, 1, id="light strips among hatching"),
        pytest.param("beam", 140002, 1, id="a very small point load"),
        pytest.param("beam", 130004, 1, id="only a moment"),
        pytest.param("cable", 140003, 2, id="very short sides"),
        pytest.param("section-1", 130001, 4, id="two walls abreast"),
        pytest.param("forces", 110002, 2, id="a side of no length"),
        pytest.param("beam", 200000, 1, id="very light strips"),
        pytest.param("beam", 300001, 1, id="a ray on the pole distance"),
        pytest.param("cable", 330009, 2, id="a fan with two poles"),
        pytest.param("section-2", 300001, 2, id="unequal walls, cut again"),
        pytest.param("truss", 300003, 1, id="a check line that misses"),
    ],
)
@pytest.mark.sampled(4)
def test_awkward_honest_routes_pass(plate, problem, route):
    _, result = marked(plate, 100 * problem + route, problem=problem)
    assert result.passed, said(result)


def test_an_angle_that_no_hand_can_show_is_not_checked():
    _, result = marked("section-3", 13000104, problem=130001)
    assert (outcome(result), result.drawing.unchecked) == ("passed", ["theta"])


@pytest.mark.parametrize(
    ("plate", "names"),
    [
        ("forces", r"a\.culmann"),
        ("forces", r"c\."),
        ("forces", r"a\.(?:resultant|action\.produced)"),
        ("beam", r"b\.closing"),
        ("beam", r"d\."),
        ("cable", r"b\.closing\.1"),
        ("cable", r"c\."),
        ("truss", r"d\.(?:parallel\.|reading\.S\.)C-G"),
        ("stress", r"b\.circle"),
        ("section-2", r"f\."),
        ("section-3", r"a\.ellipse"),
    ],
)
def test_the_solution_does_not_pass_without_a_line_that_it_needs(plate, names):
    folder = sheets_of(kind_of(plate))
    text, count = re.subn(
        rf'<(?=\w+ [^>]*data-name="{names})(\w+)', r'<\1 display="none"', printed(folder, plate)
    )
    result = mark_text(folder, text)
    assert count
    assert outcome(result) == "failed"


@pytest.mark.parametrize(("angle", "verdict"), [(0.6, "passed"), (1.25, "referred"), (2, "failed")])
def test_a_side_slightly_off_is_referred_with_status_2(angle, verdict, culmann, tmp_path):
    folder = sheets_of("forces")
    work = attempt(folder, "forces", 0, "exact")
    side = max((s for s in work.strokes if s.name.startswith("side")), key=_length)
    x, y = ((a + b) / 2 for a, b in zip(side.start, side.end, strict=True))
    line = f'<line x1="{side.start[0]:.3f}" y1="{side.start[1]:.3f}" x2="{side.end[0]:.3f}"'
    text = work.svg.replace(line, f'{line} transform="rotate({angle} {x} {y})"')
    (tmp_path / "work.svg").write_text(text, encoding="utf-8")
    status, out, _ = culmann("check", folder, tmp_path / "work.svg", "--json")
    (result,) = json.loads(out)["results"]
    assert status == {"passed": 0, "failed": 1, "referred": 2}[verdict], result["feedback"]
    assert (result["referred"], result["error"]) == (verdict == "referred", None)


def _length(stroke):
    return abs(complex(*stroke.start) - complex(*stroke.end))


def test_the_expected_values_can_be_hidden(culmann, tmp_path):
    folder = sheets_of("stress")
    work = attempt(folder, "stress", 2, "exact", "point misplaced")
    (tmp_path / "work.svg").write_text(work.svg, encoding="utf-8")
    (tmp_path / "ada.csv").write_text("reading,value\ns1,1\n", encoding="utf-8")
    files = "check", folder, tmp_path / "work.svg", tmp_path / "ada.csv", "--json"
    shown = culmann(*files)[1]
    hidden = culmann(*files, "--hide-expected", "--report", tmp_path)[1]
    expected = json.loads(shown)["results"][1]["readings"]["s1"]["expected"]
    digits = f"{expected:.1f}"[:-2]
    assert all(words in shown for words in ("belongs at", "should be", digits))
    assert "is misplaced" in hidden
    page = (tmp_path / "ada.html").read_text("utf-8").partition("</style>")[2]
    hidden = (hidden + page).replace(str(tmp_path), "")  # whose number may have those digits
    assert not any(words in hidden for words in ("belongs at", "should be", digits))


@pytest.mark.parametrize(
    ("problem", "theta", "status"),
    [
        ('kind = "stress"\n[stress]\nsx = 10\nsy = 90\ntxy = 0.2', -89.9, 0),
        ('kind = "stress"\n[stress]\nsx = 10\nsy = 90\ntxy = 0', -90, 0),
        ('kind = "stress"\n[stress]\nsx = 10\nsy = 90\ntxy = 0', 0, 1),
        ('kind = "stress"\n[stress]\nsx = 40\nsy = 40\ntxy = 0', 30, 0),
        ('kind = "section"\n[section]\noutline = [[0, 0], [2, 0], [2, 2], [0, 2]]', 30, 0),
        ('kind = "section"\n[section]\noutline = [[0, 0], [2, 0], [2, 3], [0, 3]]', 30, 1),
    ],
)
def test_the_angle_of_an_axis_has_no_sense(problem, theta, status, culmann, tmp_path):
    (tmp_path / "p.toml").write_text(problem, encoding="utf-8")
    (tmp_path / "ada.csv").write_text(f"reading,value\ntheta,{theta}\n", encoding="utf-8")
    assert culmann("check", tmp_path / "p.toml", tmp_path / "ada.csv")[0] == status
