"""Files that cannot be used are refused by name, and none makes us open another."""

import base64
import os

import pytest
from PIL import Image

from graphics.diff import raster
from graphics.diff.errors import FigureError
from graphics.diff.figure import MOST_SVG_BYTES, FigureFile, read_content
from tests.graphics.diff.samples import diff, fan, foreign, line, plate, png, step

GOOD = plate(step(1, a=fan("a")))
BLACK = png(Image.new("RGB", (9, 9)))
BLACK_SVG = foreign('<rect width="80" height="60"/>')


def multiplying(levels, width):
    groups = (f'<g id="n{i + 1}">' + f'<use href="#n{i}"/>' * width + "</g>" for i in range(levels))
    return foreign('<path id="n0" d="M0,0 1,1"/>', *groups)


def embedded(kind, content):
    return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"


BAD = {
    "empty": (lambda: "", "is empty"),
    "blank": (lambda: " \n", "is empty"),
    "nothing drawn": (foreign, "draws nothing"),
    "cut short": (lambda: GOOD[:-20], "not a readable SVG"),
    "binary": (lambda: bytes(range(256)), "not a readable SVG"),
    "odd encoding": (lambda: '<?xml version="1.0" encoding="x"?>' + GOOD, "not a readable SVG"),
    "html": (lambda: "<html><p/></html>", "not SVG"),
    "pdf": (lambda: b"%PDF-1.4", "is a PDF"),
    "no size": (lambda: foreign("<g/>", size=""), "has no size"),
    "vast page": (lambda: foreign("<g/>", size='width="1e9" height="9"'), "too large"),
    "many bytes": (lambda: foreign(" " * MOST_SVG_BYTES), "too large"),
    "many elements": (lambda: foreign("<g/>" * 100_001), "too large"),
    "deep": (lambda: foreign("<g>" * 50_000, "</g>" * 50_000), "nested"),
    "deep by reference": (lambda: multiplying(200, 1), "nested"),
    "fan-out": (lambda: multiplying(9, 10), "multiply"),
    "cycle": (lambda: foreign('<g id="a"><use xlink:href="#a"/></g>'), "circle"),
    "mask cycle": (lambda: foreign('<mask id="a"><g mask="url(#a)"/></mask>'), "circle"),
    "entity": (lambda: '<!DOCTYPE svg [<!ENTITY a "b">]>' + GOOD, "entities"),
    "entity in UTF-16": (
        lambda: ('<!DOCTYPE svg [<!ENTITY a "b">]>' + GOOD).encode("utf-16"),
        "entities",
    ),
    "nan": (lambda: plate(line("x", "nan", 0, 1, 1)), "not a finite number"),
    "png cut short": (lambda: png()[:-30], "broken PNG"),
    "vast png": (lambda: png(Image.new("1", (7000, 7000))), "too large"),
}


@pytest.mark.parametrize("case", BAD)
def test_a_bad_file_is_refused_before_any_comparison(case):
    make, fault = BAD[case]
    content = make()
    with pytest.raises(FigureError, match=f"^bad.svg: .*{fault}"):
        FigureFile(content.encode() if isinstance(content, str) else content, "bad.svg")


@pytest.mark.parametrize(
    "element",
    [
        line("a.x", "ten", 0, 1, 1),
        line("a.x", "1e999", 0, 1, 1),
        '<path data-name="a.x" d="M1,1 L"/>',
        pytest.param(f'<path data-name="a.x" d="M0,0{" 1,1" * 300_000}"/>', id="endless path"),
        '<polygon data-name="a.x" points="1,2 3"/>',
        line("a.x", 0, 0, 1, 1, 'transform="matrix(1)"'),
        line("a.x", 0, 0, 1, 1, 'data-reading="H" data-value="much"'),
    ],
)
def test_a_malformed_element_of_a_plate_is_named(element):
    with pytest.raises(FigureError, match=r"^new: a\.x cannot be read"):
        diff(GOOD, plate(step(1, a=element)))


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_not_waited_for(tmp_path):
    os.mkfifo(tmp_path / "pipe.svg")
    with pytest.raises(FigureError, match="not an ordinary file"):
        read_content(tmp_path / "pipe.svg")


def test_a_drawing_that_takes_too_long_is_given_up(monkeypatch):
    monkeypatch.setattr(raster, "MOST_SECONDS", 0.5)
    noise = '<filter id="f"><feTurbulence baseFrequency="0.1" numOctaves="1000000"/></filter>'
    slow = foreign(noise, '<rect width="80" height="60" filter="url(#f)"/>')
    with pytest.raises(FigureError, match=r"^slow: takes more than 0\.5 s"):
        raster.rasterise([FigureFile(slow.encode(), "slow")])


def inked(body):
    (picture,) = raster.rasterise([FigureFile(foreign(body).encode(), "figure")])
    return picture.convert("L").getextrema()[0] < 255


@pytest.mark.parametrize(
    "body",
    [
        '<image width="9" height="9" href="{png}"/>',
        '<image width="9" height="9" xlink:href="{svg}"/>',
        '<image width="9" height="9" href="black.png"/>',
        '<g id="a"/><image width="9" height="9" href="#a"/>',
        '<filter id="f"><feImage href="{png}"/></filter>'
        '<rect width="9" height="9" filter="url(#f)"/>',
        '<image width="9" height="9" href="' + embedded("svg+xml", BLACK_SVG.encode()) + '"/>',
        '<image width="9" height="9" href="' + embedded("png", BLACK_SVG.encode()) + '"/>',
    ],
    ids=["png", "svg", "relative", "fragment", "filter", "embedded svg", "svg in disguise"],
)
def test_no_other_file_gets_into_the_picture(body, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "black.png").write_bytes(BLACK)
    for name in ("black.svg", "#a"):
        (tmp_path / name).write_text(BLACK_SVG)
    assert not inked(body.format(png=tmp_path / "black.png", svg=tmp_path / "black.svg"))


def test_an_embedded_png_is_drawn():
    assert inked(f'<image width="9" height="9" xlink:href="{embedded("png", BLACK)}"/>')
