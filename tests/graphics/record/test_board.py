import pytest

from graphics import RIGHT, UP, Board, DegenerateError, DrawingError, Scale, sign_of
from graphics.record.nodes import Bow


@pytest.fixture
def board():
    return Board()


@pytest.fixture
def part(board):
    plate = board.plate("one", "One")
    plate.step("Draw.")
    return plate.part("a", "A", Scale("m"))


def test_drafting_verbs(part):
    a, b, c = part.point(0, 0), part.point(4, 0), part.point(4, 3)
    slope = part.join(a, c)
    assert part.length(a, c).value == 5
    assert part.length(c, a, slope).value == pytest.approx(-5)
    assert part.offset(b, slope).value == pytest.approx(2.4)
    assert part.intersect(
        part.perpendicular(slope, c), part.parallel(RIGHT, a)
    ).value == pytest.approx(6.25)
    assert part.lay_off(b, UP, -2).value == 4 - 2j
    assert part.cut_again(
        part.circle(part.divide(a, c), a), part.join(a, b)
    ).value == pytest.approx(4)
    assert part.angle(a, c, b).value == pytest.approx(-36.8699, abs=1e-4)
    assert part.bisect(part.join(a, b), part.join(b, c), a).value[1] == pytest.approx(1j**0.5)


def test_areas_are_signed_and_exact_under_a_parabola(part):
    left, right, control = part.point(-1, 0), part.point(1, 0), part.point(0, 2)
    assert part.area([right, Bow(control, left)]).value == pytest.approx(4 / 3)
    bow_tie = [part.point(*xy) for xy in ((0, 0), (3, 0), (1, 2), (2, 2))]
    assert part.area(bow_tie).value == pytest.approx(2.25 - 0.25)


def test_degenerate_geometry_names_its_step(part):
    a, b = part.point(0, 0), part.point(1, 1)
    with pytest.raises(DegenerateError, match=r"one, step 1: .* parallel"):
        part.intersect(part.parallel(30, a), part.parallel(30, b))
    with pytest.raises(DegenerateError, match="coincide"):
        part.join(a, a)


def test_lines_in_mixed_units_are_not_mistaken_for_parallels(part):
    steep = part.join(part.point(0, 0), part.point(1, 1e15))
    assert part.intersect(steep, part.parallel(UP, part.point(2, 0))).value == pytest.approx(
        2 + 2e15j
    )


def test_replay_follows_a_substitute_and_leaves_the_record(board, part):
    given, start = board.given(3), part.point(0, 0)
    first = part.read("first", part.length(start, part.lay_off(start, UP, given), UP), 2)
    part.read("second", part.length(start, part.lay_off(start, RIGHT, 10 - first / 2), RIGHT))
    assert board.replay({given: 4}) == {"first": 8, "second": 6}
    assert board.replay({"first": 2}) == {"first": 2, "second": 9}
    assert first.value == 6
    with pytest.raises(DrawingError, match="no reading 'third'"):
        board.replay({"third": 1})


def test_names_are_unique_and_marks_stay_on_their_plate(board, part):
    length = part.length(part.point(0, 0), part.point(1, 0))
    part.read("L", length)
    with pytest.raises(DrawingError, match="already a reading"):
        part.read("L", length)
    with pytest.raises(DrawingError, match="already a plate"):
        board.plate("one", "Again")
    board.plate("two", "Two").step("Elsewhere.")
    with pytest.raises(DrawingError, match="begin a step on one"):
        part.note("late")


def test_drawing_needs_a_step(board):
    with pytest.raises(DrawingError, match=r"plate\.step"):
        board.plate("one", "One").part("a", "A", Scale())


def test_a_record_admits_the_inputs_that_change_no_decision():
    board = Board()
    a, b = board.input(("a",), 3), board.input(("b",), 4)
    sign_of(a * 2 - b, "b would pass twice a")
    assert [board.record.admits(a, value) for value in (2.1, 2, 1)] == [True, False, False]
    assert [board.record.admits(b, value) for value in (5, 7)] == [True, False]
