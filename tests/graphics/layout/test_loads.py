"""Loads keep their size on paper, and the sheet makes room for them."""

import pytest

from graphics import DOWN, Board, Scale
from graphics.record.nodes import Bow
from tests.support.standard import objections
from tests.support.svg_geometry import SavedPlate


def new_part():
    plate = Board().plate("loads", "Loads")
    plate.step("Draw.")
    return plate, plate.part("a", "Beam", Scale("m"))


@pytest.mark.parametrize("length", [0.01, 7, 4000])
def test_loads_have_one_size_at_every_scale(length):
    plate, part = new_part()
    left, middle, right = (part.point(length * k / 2, 0) for k in range(3))
    part.arrow("a long label at the very end", left, 0, name="push")
    part.arrow("$P$", right, DOWN, pulls=True, name="pull")
    part.spread("$q$", left, right, shares=(0, 1), name="spread")
    part.turn("$M$", middle, anticlockwise=True, name="turn")
    text = plate.svg()
    saved = SavedPlate(text)
    assert objections(text) == []
    for name, span in (("a.push", 9.5), ("a.pull", 9.5j)):
        tail, tip = saved.named[name].paths[0]
        assert tip - tail == pytest.approx(span, abs=0.002)
    _, top, _, bottom = saved.named["a.spread"].geometry.bounds
    assert bottom - top == pytest.approx(4.6, abs=0.002)
    arc = saved.named["a.turn"].paths[0]
    assert arc[0].real > arc[-1].real  # over the top, from right to left


def test_the_centroid_of_a_half_parabola():
    _, part = new_part()
    outline = [part.point(1, 1), part.point(9, 1), Bow(part.point(5, 6), part.point(1, 6))]
    assert part.centroid(outline).value == pytest.approx(1 + 1j + 8 * 3 / 8 + 5j * 2 / 5)
