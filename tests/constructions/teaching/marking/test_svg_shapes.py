"""An SVG file is read as a viewer shows it."""

import math

import pytest

from constructions.teaching.marking.strokes.svg_shapes import visible_shapes
from graphics.diff.svg_file import parse_svg
from tests.support.class_work import attempt, mark_text, sheets_of

LINE = '<line x2="10" y2="20"/>'
INKED = '<line x2="10" y2="20" stroke="red"/>'


def strokes(body):
    text = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 200">{body}</svg>'
    shapes = visible_shapes(parse_svg(text.encode(), "work.svg"))
    return [end for shape in shapes for piece in shape.pieces(math.inf) for end in piece]


@pytest.mark.parametrize(
    "body",
    [
        f'<g stroke="red"><g data-name="Layer 1">{LINE}</g></g>',
        f'<symbol id="s">{LINE}</symbol><use href="#s" stroke="red"/>',
        '<symbol id="s" viewBox="0 0 1 2"><line x2="1" y2="2" stroke="red"/></symbol>'
        '<use href="#s" width="10" height="20"/>',
        '<svg x="-5" width="20" height="20" viewBox="0 0 1 2">'
        '<path d="M0 0 1 2" stroke="red"/></svg>',
        f'<g class="work">{LINE}</g><style>g.work > line {{ stroke: red }}</style>',
        f'<style>line {{ stroke: none }} #a * {{ stroke: red }}</style><g id="a">{LINE}</g>',
        f'<path stroke="red"/><path d="" stroke="red"/>{INKED}',
        '<g visibility="hidden"><line x2="10%" y2="10%" stroke="red" visibility="visible"/></g>',
        f'<g color="red" stroke="currentColor">{LINE}</g>',
    ],
)
def test_what_is_shown_is_found_in_its_place(body):
    assert strokes(body) == pytest.approx([0, 10 + 20j])


@pytest.mark.parametrize(
    "body",
    [
        f'<g opacity="0">{INKED}</g>',
        f'<g style="opacity: 0.1"><g opacity="10%">{INKED}</g></g>',
        f'<g stroke-opacity="0">{INKED}</g>',
        f'<g stroke="white">{LINE}</g>',
        f'<g style="display: none">{INKED}</g>',
        f'<g visibility="hidden">{INKED}</g>',
        f"{INKED}<style>line {{ stroke: none }}</style>",
        '<line x2="9" style="stroke: red"/><style>* { stroke: none !important }</style>',
        f"<defs>{INKED}</defs><symbol>{INKED}</symbol><clipPath>{INKED}</clipPath>",
    ],
)
def test_what_is_not_shown_does_not_count(body):
    assert strokes(body) == []


@pytest.mark.parametrize(
    ("attribute", "passes"),
    [('data-name="Layer 1.2" stroke-width="0.25"', True), ('stroke-width="0"', False)],
)
def test_the_layer_that_the_work_is_on(attribute, passes):
    folder = sheets_of("forces")
    text = attempt(folder, "forces", 0).svg
    layer = 'stroke="#333333" stroke-width="0.25"'
    assert layer in text
    assert mark_text(folder, text.replace(layer, f'stroke="#333" {attribute}')).passed == passes
