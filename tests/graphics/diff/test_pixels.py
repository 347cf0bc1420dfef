import pytest
from PIL import Image, ImageDraw

from graphics.diff.errors import FigureError
from tests.graphics.diff.samples import PEN, diff, fan, foreign, line, plate, png, step, told

A4 = 'width="210mm" height="297mm" viewBox="0 0 210 297"'
PALEST = 'stroke="#000000" stroke-width="0.13" stroke-opacity="0.36"'
DISC = '<circle data-name="a.disc" cx="15" cy="12" r="3" fill="#ffffff"/>'


@pytest.mark.parametrize("y", [100, 100.0625])
def test_one_millimetre_of_the_palest_line_lost_is_caught_on_an_a4_page(y):
    old, new = foreign(fan(""), line("", 50, y, 51, y, PALEST), size=A4), foreign(fan(""), size=A4)
    (region,) = diff(old, new).pixels.regions
    assert region == pytest.approx((50, y, 51, y), abs=0.2)


@pytest.mark.parametrize(
    ("new", "change"),
    [
        (plate(step(1, a=DISC + fan("a"))), ("reordered", "a.ray.5")),
        (plate(step(1, a=DISC + fan("a", 10.01))), ("reordered", "a.ray.5")),
        (
            plate("<style>g line { stroke: red }</style>", step(1, a=fan("a") + DISC)),
            ("edited", "style rule g line"),
        ),
        (
            plate(
                '<clipPath id="c"><path d="M0,0 20,0 20,60 0,60Z"/></clipPath>',
                step(1, a=f'<g clip-path="url(#c)">{fan("a")}</g>{DISC}'),
            ),
            ("added", "<g> no. 3"),
        ),
    ],
    ids=["paint order", "paint order under a slight move", "style sheet", "clipping"],
)
def test_what_the_named_elements_do_not_tell_is_named_and_placed(new, change):
    found = diff(plate(step(1, a=fan("a") + DISC)), new)
    assert told(found) == [change]
    assert found.pixels


def test_gaps_that_change_with_no_label_to_follow_are_caught():
    def drawn(right):
        clip = f'<clipPath id="c"><path d="M0,0 {right},0 {right},60 0,60Z"/></clipPath>'
        return plate(clip, step(1, a=f'<g clip-path="url(#c)">{fan("a")}</g>'))

    assert diff(drawn(20), drawn(20.2)).pixels


@pytest.mark.parametrize(
    ("dy", "tolerance", "status"),
    [(0.015, 0.02, "same"), (0.1, 0.02, "changed"), (0.3, 0.5, "same")],
)
def test_the_tolerance_holds_for_other_figures_too(dy, tolerance, status):
    new = foreign(f'<g transform="translate(0,{dy})">{fan("")}</g>')
    assert diff(foreign(fan("")), new, tolerance=tolerance).status == status


def test_rounded_corners_are_not_undone_with_a_slight_move():
    old, new = (
        foreign(f'<rect x="5" y="5" width="20" height="20" {rx}/>') for rx in ("", 'rx="4"')
    )
    assert diff(old, new).pixels


def test_another_view_of_the_same_drawing_differs():
    old = foreign(fan(""))
    assert diff(old, old.replace("0 0 80 60", "1 0 80 60")).pixels


def test_another_paper_size_is_named():
    old = plate(step(1, a=fan("a")))
    (change,) = diff(old, old.replace('"60mm"', '"70mm"').replace("80 60", "80 70")).changes
    assert (change.kind, change.old, change.new) == ("resized", "80 × 60 mm", "80 × 70 mm")


def test_text_is_drawn_even_in_a_font_that_nobody_has():
    old, new = (foreign(f'<text x="9" y="30" font-family="Nonesuch">{n}</text>') for n in (41, 47))
    found = diff(old, new)
    assert told(found) == [("relabelled", "<text>")]
    assert found.pixels


def test_a_matplotlib_figure_differs_by_a_hairline_and_not_by_its_ids_and_date(tmp_path):
    from matplotlib.figure import Figure

    def drawn(hairline):
        figure = Figure(figsize=(3, 2))
        axes = figure.subplots()
        axes.plot([0, 1, 2], [0, 2, 1], "o-")
        if hairline:
            axes.plot([1, 1.2], [1, 1], color="grey", linewidth=0.1)
        figure.savefig(tmp_path / "figure.svg")
        return (tmp_path / "figure.svg").read_bytes()

    first, second = drawn(False), drawn(False)
    assert first != second
    assert diff(first, second).status == "same"
    assert diff(first, drawn(True)).status == "changed"


def test_a_png_that_loses_a_pale_line_differs_there():
    picture = Image.new("RGB", (600, 400), "white")
    blank = png(picture)
    ImageDraw.Draw(picture).line([(100, 50), (109, 50)], "#f0f0f0")
    assert diff(png(picture), blank).pixels == (10, [(100, 50, 110, 51)], "px")


@pytest.mark.parametrize(
    "picture", [Image.new("L", (60, 40), 255), Image.new("RGBA", (60, 40), (0, 0, 0, 0))]
)
def test_a_png_stored_another_way_is_the_same(picture):
    assert diff(png(), png(picture, compress_level=1)).status == "same"


def test_sixteen_bit_greys_are_told_apart():
    old, new = (png(Image.new("I;16", (9, 9), level)) for level in (20_000, 40_000))
    assert diff(old, new).pixels.pixels == 81


def test_a_faint_tint_over_a_whole_png_differs():
    assert diff(png(), png(Image.new("RGB", (60, 40), "#fdfdfd"))).pixels.pixels == 2400


def test_white_ink_on_clear_ground_is_seen():
    blank = Image.new("RGBA", (60, 40))
    inked = blank.copy()
    ImageDraw.Draw(inked).line([(10, 5), (19, 5)], "white")
    assert diff(png(blank), png(inked)).pixels.pixels == 10


def test_a_later_frame_of_a_png_differs():
    old, new = (
        png(save_all=True, append_images=[Image.new("RGB", (60, 40), colour)])
        for colour in ("red", "blue")
    )
    assert told(diff(old, new)) == [("edited", "animation (fdAT)")]


def test_a_png_of_another_size_differs():
    assert told(diff(png(), png(Image.new("RGB", (61, 40), "white")))) == [("resized", "picture")]


def test_an_svg_is_not_compared_with_a_png():
    with pytest.raises(FigureError, match="same format"):
        diff(foreign(line("", 1, 1, 2, 2, PEN)), png())
