"""The verdict on each pair of files, and that Chromium bears it out."""

import pytest
from PIL import Image, PngImagePlugin

from graphics.diff import examine
from tests.browser import differing_pixels
from tests.graphics.diff.pairs import DIFFERENT, DIFFERENT_LATER, LEVELS, SAME, pair
from tests.graphics.diff.samples import diff, png


@pytest.fixture(autouse=True)
def without_resvg(monkeypatch):
    """It only says where a difference lies, and takes two processes for each."""
    monkeypatch.setattr(examine, "_where", lambda *_: None)


def verdicts(lines, status):
    """Those that get this status, from old to new or from new to old."""
    return [
        line
        for line in lines
        if status in (diff(*pair(line)).status, diff(*pair(line)[::-1]).status)
    ]


def test_no_difference_is_overlooked():
    assert verdicts(DIFFERENT + DIFFERENT_LATER, "same") == []


def test_nothing_harmless_is_a_difference():
    assert verdicts(SAME, "changed") == []


def test_chromium_draws_the_different_pairs_differently_and_the_others_alike(browser):
    lines = DIFFERENT + SAME
    counts = differing_pixels(browser, map(pair, lines), LEVELS)
    assert [line for line, count in zip(lines, counts, strict=True) if count] == DIFFERENT


def test_a_png_with_another_gamma_differs_in_chromium_and_here(browser):
    grey, chunks = Image.new("RGB", (9, 9), "grey"), PngImagePlugin.PngInfo()
    chunks.add(b"gAMA", (100_000).to_bytes(4))
    old, new = png(grey), png(grey, pnginfo=chunks)
    assert differing_pixels(browser, [(old, new)], LEVELS) == [81]
    assert [change.name for change in diff(old, new).changes] == ["gamma (gAMA)"]


@pytest.mark.parametrize(
    ("line", "change"),
    [
        ("<$HTML>Load «10¦90» kN$END", ("relabelled", "<div>", "Load 10 kN", "Load 90 kN")),
        ('<$DISC id="a" style="r:«1¦2»px"/>', ("edited", "<circle> #a", "CSS r 1px", "CSS r 2px")),
        (
            "<style>:root{--c:«red¦blue»}</style><$BOX/>",
            ("edited", "style rule :root", "--c: red", "--c: blue"),
        ),
    ],
)
def test_a_difference_is_named(line, change):
    assert [(c.kind, c.name, c.old, c.new) for c in diff(*pair(line)).changes] == [change]
