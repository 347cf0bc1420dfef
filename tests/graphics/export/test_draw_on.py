import io

import numpy as np
import pypdfium2
import pytest
import resvg_py
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

from graphics import Board, DrawingError, Role, Scale, Size
from graphics.export.formats import render


@pytest.fixture(scope="module")
def plate():
    """A bar from (2, 100) to (12, 500), in a part with two scales."""
    plate = Board().plate("p", "A bar")
    plate.step("Draw it.")
    part = plate.part("a", "The bar", Scale("m", Size.MAIN), Scale("kN", Size.ORDINATES))
    part.draw(Role.READING, part.point(2, 100), part.point(12, 500))
    return plate


def pixels(figure):
    canvas = FigureCanvasAgg(figure)
    canvas.draw()
    return np.asarray(canvas.buffer_rgba())[..., :3].astype(int)


def bar(ax):
    """The pixels that are orange, from the lower left."""
    red, _, blue = pixels(ax.figure)[::-1].T
    return np.argwhere(red - blue > 100) + 0.5


def test_a_whole_plate_at_its_own_size_is_the_png(plate):
    sheet = plate.sheet("de")
    png = np.asarray(Image.open(io.BytesIO(render(sheet, "png"))))
    figure = Figure((sheet.width / 25.4, sheet.height / 25.4), dpi=200)
    ax = figure.add_axes((0, png.shape[0] / figure.bbox.height - 1, 1, 1))
    plate.draw_on(ax, lang="de")
    assert (ax.get_xlim(), ax.get_ylim()) == ((0, sheet.width), (0, sheet.height))
    assert np.abs(pixels(figure) - png).max() < 8


def test_a_part_keeps_its_coordinates_and_its_pens_grow_with_it(plate):
    areas = []
    for inches in 6, 12:
        ax = Figure((inches, inches)).add_subplot()
        plate.draw_on(ax, "a")
        inked = bar(ax)
        ends = ax.transData.transform([(2, 100), (12, 500)])
        assert inked.mean(axis=0) == pytest.approx(ends.mean(axis=0), abs=0.5)
        assert np.ptp(inked[:, 0]) == pytest.approx(np.ptp(ends[:, 0]), rel=0.01)
        areas.append(len(inked))
    assert areas[1] / areas[0] == pytest.approx(4, rel=0.1)


def test_it_stays_inside_zoomed_axes_and_can_be_hidden(plate):
    ax = Figure().add_axes((0.3, 0.3, 0.4, 0.4))
    artist = plate.draw_on(ax, "a")
    ax.set(xlim=(6, 8), ylim=(200, 400))
    inked = bar(ax)
    assert len(inked) == ax.bbox.padded(1).count_contains(inked) > 0
    artist.set_visible(False)
    assert len(bar(ax)) == 0


@pytest.mark.parametrize("kind", ["svg", "pdf"])
def test_the_figure_looks_the_same_when_saved_as_vectors(plate, kind):
    ax, stream = Figure(dpi=144).add_subplot(), io.BytesIO()
    plate.draw_on(ax, "a")
    ax.figure.savefig(stream, format=kind)
    if kind == "pdf":
        image = pypdfium2.PdfDocument(stream.getvalue())[0].render(scale=2).to_pil()
    else:
        image = Image.open(io.BytesIO(resvg_py.svg_to_bytes(stream.getvalue().decode(), dpi=144)))
    red, _, blue = np.asarray(image.convert("RGB"), dtype=int)[::-1].T
    inked, expected = np.argwhere(red - blue > 100) + 0.5, bar(ax)
    assert len(inked) == pytest.approx(len(expected), rel=0.1)
    assert inked.mean(axis=0) == pytest.approx(expected.mean(axis=0), abs=2)


def test_an_unknown_part_or_language_and_crooked_axes_are_refused(plate):
    with pytest.raises(DrawingError, match="unknown language 'fr'"):
        plate.draw_on(Figure().add_subplot(), "a", "fr")
    with pytest.raises(DrawingError, match="p has no part 'b': choose from 'a'"):
        plate.draw_on(Figure().add_subplot(), "b")
    for keywords in {"yscale": "log"}, {"projection": "polar"}:
        with pytest.raises(DrawingError, match="only on linear axes"):
            plate.draw_on(Figure().add_subplot(**keywords))
