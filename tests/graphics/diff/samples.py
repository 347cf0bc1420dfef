"""Small plates written by hand, whose differences are known exactly."""

import io

from PIL import Image

from graphics.diff.compare import compare_figures
from graphics.diff.figure import FigureFile

PEN = 'stroke="#000000" stroke-width="0.25"'


def line(name, x1, y1, x2, y2, more=PEN):
    named = f'data-name="{name}"' if name else ""
    return f'<line {named} x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}" {more}/>'


def label(name, text, x, y, glyph="bar", size=0.003):
    return (
        f'<g class="label" data-name="{name}" aria-label="{text}" fill="#000000" '
        f'transform="translate({x},{y}) scale({size})"><use href="#{glyph}"/></g>'
    )


def reading(name, value, scale=100, measure="length"):
    tags = f'data-reading="{name}" data-value="{value}" data-scale="{scale}" data-unit="kN"'
    return line(f"a.{name}", 5, 40, 25, 40, f'{PEN} {tags} data-measure="{measure}"')


def fan(part, x=10, y=10, count=6):
    return "".join(line(f"{part}.ray.{i}", x, y, x + 15, y + 2 * i) for i in range(count))


def step(number, order=None, caption="Draw.", **parts):
    groups = "".join(f'<g data-part="{name}">{body}</g>' for name, body in parts.items())
    ordered = "" if order is None else f'data-order="{order}"'
    return f'<g data-step="{number}" {ordered} data-caption="{caption}">{groups}</g>'


def foreign(*body, size='width="80mm" height="60mm" viewBox="0 0 80 60"'):
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} '
        f'xmlns:xlink="http://www.w3.org/1999/xlink">{"".join(body)}</svg>'
    )


def plate(*body):
    glyphs = (
        '<defs><path id="bar" d="M0,0L600,0L600,-700L0,-700Z"/>'
        '<path id="wedge" d="M0,0L600,0L300,-700Z"/></defs>'
    )
    return foreign(glyphs, *body).replace("<svg", '<svg data-format="1" fill="none"')


def png(picture=None, **options):
    stream = io.BytesIO()
    (picture or Image.new("RGB", (60, 40), "white")).save(stream, "PNG", **options)
    return stream.getvalue()


def diff(old, new, **options):
    figures = [
        FigureFile(content.encode() if isinstance(content, str) else content, name)
        for content, name in ((old, "old"), (new, "new"))
    ]
    return compare_figures("plate.svg", *figures, **options)


def told(found):
    return [(change.kind, change.name) for change in found.changes]
