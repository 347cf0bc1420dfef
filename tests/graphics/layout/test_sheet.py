import pytest

from graphics import Board, DrawingError, FitError, Role, Scale
from graphics.layout.hatching import hatch
from graphics.scales import round_down, round_near
from tests.support.standard import objections
from tests.support.svg_geometry import SavedPlate


def rectangle(width, height, scale=None, paper=None):
    plate = Board(paper=paper).plate("box", "Box")
    plate.step("Draw.")
    part = plate.part("a", "A box", scale or Scale("m"))
    corners = [part.point(x, y) for x, y in ((0, 0), (width, 0), (width, height), (0, height))]
    part.draw(Role.STRUCTURE, *corners, closed=True)
    part.read("width", part.length(corners[0], corners[1]), unit="m", symbol="$b$")
    return plate, part


def test_round_numbers():
    assert [round_near(v) for v in (5172, 0.0069, 1.1, 9)] == [5000, 0.0075, 1, 10]
    assert [round_down(v) for v in (7.4, 0.3, 1000)] == [5, 0.3, 1000]


@pytest.mark.parametrize(
    ("size", "page", "drawn"), [((24, 3), (297, 210), 240), ((3, 9), (210, 297), 75)]
)
def test_the_sheet_is_turned_and_the_largest_round_scale_taken(size, page, drawn):
    saved = SavedPlate(rectangle(*size)[0].svg())
    assert (saved.width, saved.height) == page
    assert saved.readings["width"].measure() == pytest.approx(drawn)


def test_a_fixed_scale_takes_larger_paper_but_is_never_changed():
    saved = SavedPlate(rectangle(33, 3, Scale("m", per_mm=0.11))[0].svg())
    assert (saved.width, saved.readings["width"].measure()) == (420, pytest.approx(300))
    with pytest.raises(FitError, match=r"does not fit on A4: it would at 1 cm = 1\.5 m"):
        rectangle(33, 3, Scale("m", per_mm=0.11), "A4")[0].svg()


def test_crowded_labels_move_out_on_leaders():
    plate, part = rectangle(10, 10)
    for k in range(14):
        part.label(f"point {k}", part.point(5 + k / 100, 5), name=f"p{k}")
    text = plate.svg()
    saved = SavedPlate(text)
    assert objections(text) == []
    assert {f"point {k}" for k in range(14)} <= set(saved.texts())
    assert [shape for shape in saved.shapes if shape.name.endswith("leader")]


def test_an_arrangement_must_name_every_part():
    plate, _ = rectangle(1, 1)
    plate.arrange("a b")
    with pytest.raises(DrawingError, match="check b"):
        plate.svg()


def covered(outline):
    ends = hatch(outline)
    return 0.9 * sum(abs(b - a) for a, b in zip(ends[::2], ends[1::2], strict=True))


def test_hatching_covers_an_area_as_often_as_its_outline_runs_round_it():
    square = [0, 40, 40 + 40j, 40j]
    assert covered(square) == pytest.approx(1600, rel=0.01)
    assert covered(square * 2) == pytest.approx(3200, rel=0.01)
    assert covered([0, 40, 40j, 40 + 40j]) == pytest.approx(800, rel=0.01)
