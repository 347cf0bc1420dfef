import pytest

from graphics.diff.results import Comparison
from graphics.diff.summary import summarise
from tests.graphics.diff.samples import PEN, diff, fan, label, line, plate, reading, step, told


def only(*elements):
    return plate(step(1, a="".join(elements)))


def words(found, **options):
    return summarise(Comparison("old", "new", 0.02, [found]), **options)


def test_a_move_is_given_in_millimetres_with_its_direction():
    found = diff(only(line("a.x", 1, 1, 9, 9)), only(line("a.x", 1.3, 0.6, 9.3, 8.6)))
    assert found.changes[0].mm == pytest.approx(0.5)
    assert "a.x: 0.3 mm right and 0.4 mm up" in words(found)


@pytest.mark.parametrize(
    ("x", "tolerance", "status"),
    [(9.02, 0.02, "same"), (9.021, 0.02, "changed"), (9.4, 0.5, "same"), (9.001, 0, "changed")],
)
def test_the_tolerance_is_the_largest_move_that_passes(x, tolerance, status):
    old, new = only(line("a.x", 1, 1, 9, 9)), only(line("a.x", 1, 1, x, 9))
    assert diff(old, new, tolerance=tolerance).status == status


@pytest.mark.parametrize(
    "spelling",
    [
        f'<path data-name="a.x" d="m10 10h10" {PEN}/>',
        f'<polyline data-name="a.x" points="10,10 14,10 20,10" {PEN}/>',
        line("a.x", 20, 10, 10, 10),
        line("a.x", 10, 10, 20, 10, 'style="stroke: black; stroke-width: .25px"'),
        f'<g stroke="#000" stroke-width="25e-2">{line("a.x", 10, 10, 20, 10, "")}</g>',
        line(
            "a.x",
            0,
            0,
            0,
            -5,
            'stroke="#000" stroke-width=".125" transform="translate(10 10) rotate(90) scale(2)"',
        ),
    ],
)
def test_another_spelling_of_a_line_is_the_same_line(spelling):
    assert diff(only(line("a.x", 10, 10, 20, 10)), only(spelling)).status == "same"


def test_a_dashed_line_depends_on_the_end_it_starts_from():
    dashed = PEN + ' stroke-dasharray="3 1"'
    old, new = only(line("a.x", 10, 10, 20, 10, dashed)), only(line("a.x", 20, 10, 10, 10, dashed))
    assert told(diff(old, new)) == [("moved", "a.x")]


def test_hatching_that_loses_a_stroke_is_one_change_of_that_width():
    strokes = [f"M{x},10 {x},20" for x in range(10, 20)]
    old, new = (
        only(f'<path data-name="a.h" d="{"".join(s)}" {PEN}/>') for s in (strokes, strokes[:-1])
    )
    assert [(c.kind, c.mm) for c in diff(old, new).changes] == [("moved", pytest.approx(1))]


def test_a_shifted_part_is_one_change():
    def drawn(x, y):
        return plate(
            step(1, b=fan("b", 50)), step(2, a=fan("a", x, y)), step(3, a=label("a.t", "O", x, y))
        )

    found = diff(drawn(10, 10), drawn(13, 14))
    assert told(found) == [("shifted", "part a")]
    assert "step 2    shifted    part a: 3 mm right and 4 mm down (7 elements)" in words(found)


def rescalable(across, down, slip=0):
    rays = (line(f"a.{i}", 10, 10, 10 + 30 * across, 10 + 5 * i * down) for i in range(6))
    side = line("a.side", 10, 10 + 30 * down + slip, 10 + 20 * across, 10 + 30 * down)
    return only(*rays, side, label("a.t", "O", 70 - 40 * across, 50))


@pytest.mark.parametrize(
    ("across", "down", "said"), [(0.8, 0.8, "× 0.8 ("), (1, 1.25, "× 1 across and × 1.25 down (")]
)
def test_a_rescaled_part_is_one_change(across, down, said):
    found = diff(rescalable(1, 1), rescalable(across, down))
    assert told(found) == [("rescaled", "part a")]
    assert f"part a: {said}8 elements)" in words(found)


def test_a_move_within_a_rescaled_part_is_still_told():
    found = diff(rescalable(1, 1), rescalable(0.8, 0.8, slip=0.1))
    assert told(found) == [("rescaled", "part a"), ("moved", "a.side")]
    assert found.changes[1].mm == pytest.approx(0.1)


def test_parts_that_shift_together_are_one_change():
    old, new = (plate(step(1, a=fan("a", x), b=fan("b", x + 30))) for x in (10, 12))
    assert told(diff(old, new)) == [("shifted", "parts a, b")]


def test_a_part_shifted_in_one_step_only_is_put_at_that_step():
    old, new = (plate(step(1, a=fan("a")), step(2, a=fan("a.2", x, count=20))) for x in (30, 31))
    found = diff(old, new)
    assert told(found) == [("shifted", "part a in step 2")]
    assert found.first_step().number == 2


def test_a_move_within_a_shifted_part_is_measured_from_the_part():
    old = plate(step(1, a=fan("a")), step(2, a=line("a.x", 10, 30, 20, 30)))
    new = plate(step(1, a=fan("a", 15)), step(2, a=line("a.x", 15, 30.1, 25, 30.1)))
    found = diff(old, new)
    assert told(found) == [("shifted", "part a"), ("moved", "a.x")]
    assert found.changes[1].by == pytest.approx(0.1j)
    assert "a.x: 0.1 mm down within its part" in words(found)
    assert (found.first_step().number, found.first_step(layout=False).number) == (1, 2)


@pytest.mark.parametrize(("top", "bottom"), [(10, 43), (8, 40), (8, 43)])
def test_projection_lines_stretch_with_the_parts_that_they_join(top, bottom):
    def drawn(top, bottom, slip=0):
        joins = "".join(line(f"b.p{x}", x, top, x, bottom + slip * (x == 12)) for x in (11, 12))
        return plate(step(1, a=fan("a", y=top)), step(2, b=fan("b", y=bottom) + joins))

    assert {kind for kind, _ in told(diff(drawn(10, 40), drawn(top, bottom)))} == {"shifted"}
    assert ("moved", "b.p12") in told(diff(drawn(10, 40), drawn(top, bottom, slip=0.5)))


def test_a_changed_pen_is_one_line_of_the_summary():
    old = only(fan("a"))
    found = diff(old, old.replace('"0.25"', '"0.26"'))
    assert len(found.changes) == 6
    assert "a.ray.2 and 3 more: stroke-width 0.25 → stroke-width 0.26" in words(found)


@pytest.mark.parametrize(
    ("new", "kind"),
    [
        (label("a.t", "B", 10.4, 10, "wedge"), "relabelled"),
        (label("a.t", "A", 10, 10, "wedge"), "restyled"),
        (label("a.t", "A", 10, 10, size=0.0032), "restyled"),
        (label("a.t", "A", 10.1, 10), "moved"),
        (label("a.u", "A", 10, 10), "renamed"),
        (label("a.t", "A", 10, 10).replace("<g ", '<g data-link="x" '), "retagged"),
        (label("a.t", "A", 10, 10).replace("<g ", '<g display="none" '), "removed"),
    ],
)
def test_each_change_of_a_label_has_its_own_word(new, kind):
    assert [c.kind for c in diff(only(label("a.t", "A", 10, 10)), only(new)).changes] == [kind]


def test_the_gaps_that_follow_a_label_are_no_change_of_the_lines():
    def drawn(x):
        hole = f"M0,0 80,0 80,60 0,60ZM{x},8 {x + 3},8 {x + 3},13 {x},13Z"
        clip = f'<clipPath id="g{x}"><path clip-rule="evenodd" d="{hole}"/></clipPath>'
        return plate(
            clip, step(1, a=f'<g clip-path="url(#g{x})">{fan("a")}</g>{label("a.t", "A", x, 12)}')
        )

    assert told(diff(drawn(14), drawn(14.3))) == [("moved", "a.t")]
    assert diff(drawn(14), drawn(14.3), tolerance=0.5).status == "same"


@pytest.mark.parametrize(("name", "title"), [("", "unnamed <line>"), ("a.ray.0", "a.ray.0")])
def test_an_added_line_needs_no_name_of_its_own(name, title):
    old = plate(step(1, a=fan("a")), step(2, a=""))
    found = diff(old, plate(step(1, a=fan("a")), step(2, a=line(name, 1, 1, 5, 5))))
    assert told(found) == [("added", title)]
    assert found.first_step().number == 2


def test_an_element_drawn_in_another_step_differs_at_the_earlier_one():
    x = line("a.x", 1, 1, 9, 9)
    found = diff(plate(step(1, a=x), step(2)), plate(step(1), step(2, a=x)))
    assert told(found) == [("regrouped", "a.x")]
    assert found.first_step().number == 1


def test_a_long_caption_is_shown_where_it_changed():
    old, new = (plate(step(1, caption="Lay off. " * 20 + end)) for end in ("left", "right"))
    assert "Lay off. left” → “…" in words(diff(old, new))


def test_the_title_block_is_no_step():
    old, new = (plate(label("frame.title", text, 5, 5), step(1, a=fan("a"))) for text in "AB")
    found = diff(old, new)
    assert (found.status, found.first_step()) == ("changed", None)


def test_readings_are_given_old_and_new_whatever_the_tolerance():
    old = only(reading("H", 2000), reading("V", 5))
    found = diff(old, only(reading("H", 2001), reading("M", 7, measure="table")), tolerance=1)
    assert [r[:3] for r in found.readings] == [("H", 2000, 2001), ("V", 5, None), ("M", None, 7)]
    assert "H: 2000 → 2001 kN (+0.05 %)" in words(found)


def test_the_same_number_in_another_unit_is_another_reading():
    old = only(reading("H", 2000))
    assert "H: 2000 kN → 2000 MN (another unit)" in words(diff(old, old.replace('"kN"', '"MN"')))


@pytest.mark.parametrize(("old", "new"), [(2000, 2000.000001), (0, -3e-14)])
def test_rounding_in_a_reading_is_no_change(old, new):
    assert diff(only(reading("H", old)), only(reading("H", new))).status == "same"


def test_many_moves_do_not_crowd_out_a_lost_line():
    def drawn(stretch, extra):
        lines = "".join(line(f"a.{i}", 1, i, 9 + stretch * i, i) for i in range(1, 40))
        return plate(step(1, a=lines), step(2, a=extra))

    found = diff(drawn(0, line("a.lost", 1, 50, 9, 50)), drawn(0.1, ""))
    assert "a.lost" in words(found)
    assert "and 28 more changes" in words(found)
    assert "more change" not in words(found, most=None)
