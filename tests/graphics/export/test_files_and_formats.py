import errno
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from graphics import DrawingError
from graphics.export.files import write_whole
from graphics.export.formats import render
from tests.support.arches import SHAPES, arch_text, solve, svg
from tests.support.standard import objections
from tests.support.svg_geometry import SavedPlate


def test_a_failed_write_leaves_everything_as_it_was(tmp_path, monkeypatch):
    (tmp_path / "a").write_bytes(b"old")
    opened = Path.open

    def full_disk(path, *arguments, **keywords):
        if path.name.startswith(".b"):
            raise OSError(errno.ENOSPC, "No space left on device")
        return opened(path, *arguments, **keywords)

    monkeypatch.setattr(Path, "open", full_disk)
    with pytest.raises(OSError, match="No space") as caught:
        write_whole({tmp_path / "a": b"new", tmp_path / "b": b"new"})
    assert caught.value.filename == str(tmp_path / "b")
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"a": b"old"}


def test_the_ending_names_the_format(example, tmp_path):
    plate = example.plates["abb-11"]
    for name, start in (("a.svg", b"<svg"), ("a.PDF", b"%PDF"), ("a.png", b"\x89PNG")):
        plate.save(tmp_path / name)
        assert (tmp_path / name).read_bytes().startswith(start)
    with pytest.raises(DrawingError, match="unknown format 'eps'"):
        plate.save(tmp_path / "a.eps")


def test_a_plate_shows_itself_in_jupyter(example):
    assert (
        ElementTree.fromstring(example.plates["abb-11"]._repr_svg_()).get("data-plate") == "abb-11"
    )


def test_inlined_plates_cannot_disturb_each_other():
    meanings = {}
    for text in (
        svg(SHAPES[shape], plate) for shape in ("example", "flat") for plate in ("abb-07", "abb-11")
    ):
        root = ElementTree.fromstring(text)
        assert not re.search(r"<style|<script|style=|href=\"[^#]", text)
        own = {
            node.get("id"): ElementTree.tostring(node).strip()
            for node in root.iterfind(".//*[@id]")
        }
        assert set(re.findall(r'(?:href="|url\()#([^")]+)', text)) == set(own)
        for name, content in own.items():
            assert meanings.setdefault(name, content) == content


def titled(title):
    return arch_text(f"title = {title}", span=9, rise=2, segments=4, depth=0.3)


def test_a_title_stays_text():
    title = "<script>&amp; $5 or $x_1$ {0} \\"
    text = titled(f"'{title}'")
    assert title in SavedPlate(svg(text, "abb-11")).texts("notes")
    assert render(solve(text).plates["abb-11"].sheet(), "pdf").startswith(b"%PDF")


@pytest.mark.parametrize(
    "title", [r'"a\u0000b\nc\uffff"', f'"{"long " * 200}"', f'"{"W" * 5000}"', '" "'], ids=range(4)
)
def test_an_odd_title_stays_in_its_cell(title):
    assert objections(svg(titled(title), "abb-11")) == []


@pytest.mark.filterwarnings("default::graphics.MissingGlyphWarning")
def test_the_command_warns_once_of_a_letter_that_the_font_lacks(culmann, tmp_path):
    (tmp_path / "a.toml").write_text(titled('"錦帯橋"'), encoding="utf-8")
    status, _, err = culmann(
        "draw", tmp_path / "a.toml", "-o", tmp_path, "--plate", "11", "--plate", "12"
    )
    assert (status, err.count("culmann: warning: the STIX fonts lack '錦帯橋'")) == (0, 1)
    assert "錦帯橋" in SavedPlate((tmp_path / "abb-11.svg").read_text("utf-8")).texts()
