"""The HTML files as they are written. What they do in a browser is in test_html_browser.py."""

import json
import os
import re
import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote

import pytest

from constructions import construct, load
from constructions.captions import LANGUAGES
from constructions.cli.main import main
from graphics import Board, DrawingError, Role, Scale
from graphics.export.formats import render
from graphics.export.html import markup
from graphics.export.html.contents import Contents, english_words
from graphics.export.html.index import render_folder
from graphics.text.words import literal, runs
from tests.support.captions import catalogue

AWKWARD = """</script><b id="x">A & 'B' $1$ {{script}} <!--"""


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(source.read_text(encoding="utf-8") if isinstance(source, Path) else source)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        if self.lasttag not in ("script", "style"):
            self.text += data

    def values(self, attribute, tag=None):
        return [a[attribute] for t, a in self.tags if attribute in a and tag in (None, t)]


def own_plate(text="plain", name="own"):
    """A plate with `text` wherever a user's words can go."""
    words = literal(text)
    plate = Board(words, words).plate(name, words, words)
    plate.step(words)
    part = plate.part("a", words, Scale("m"))
    a, b, c = part.point(0, 0), part.point(4, 0), part.point(4, 3)
    part.draw(Role.RAY, a, c, link=text)
    part.label(words, a, link=text)
    part.read(f"{text}.1", part.length(a, b), unit=text[:12], symbol=words)
    part.read(f"{text}.2", part.length(b, c), unit=text[:12], symbol=words)
    return plate


def draw(folder, *options):
    assert main(["draw", "burgdorfer", "-o", str(folder), "--format", "html", *options]) == 0
    return folder


@pytest.fixture(scope="module")
def solution():
    return construct(load("burgdorfer"))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return draw(tmp_path_factory.mktemp("players"))


def test_each_plate_has_a_player_linked_to_the_index_and_its_neighbours(folder, solution):
    files = [f"{name}.html" for name in solution.plates]
    assert sorted(path.name for path in folder.glob("*.html")) == sorted([*files, "index.html"])
    assert [a for a in Page(folder / "index.html").values("href", "a") if "#" not in a] == files
    for before, file, after in zip([None, *files], files, [*files[1:], None], strict=False):
        links = {
            a.get("rel"): a["href"]
            for tag, a in Page(folder / file).tags
            if tag == "a" and not a["href"].startswith("#")
        }
        expected = {None: "index.html", "prev": before, "next": after}
        assert links == {relation: target for relation, target in expected.items() if target}


def test_every_reference_stays_in_the_folder_and_leads_somewhere(folder):
    pages = {path.name: Page(path) for path in folder.glob("*.html")}
    ids = {name: page.values("id") for name, page in pages.items()}
    for name, page in pages.items():
        assert len(set(ids[name])) == len(ids[name])
        assert not page.values("src")
        assert not re.search(r"url\((?!#)|@import", (folder / name).read_text(encoding="utf-8"))
        for address in {*page.values("href"), *page.values("xlink:href")} - {"data:,", "#plate"}:
            file, _, fragment = address.partition("#")
            assert (file or name) in pages
            assert not fragment or fragment in ids[file or name]


def test_the_index_links_each_headline_reading_to_its_step(folder, solution):
    index = Page(folder / "index.html")
    headlines = [r for r in solution.readings.values() if r.symbol is not None]
    assert sorted(a for a in index.values("href", "a") if "#" in a) == sorted(
        f"{r.plate}.html#step-{r.step.number}" for r in headlines
    )
    assert "Jy = 62\u202f060\u00a0m−1" in index.text
    assert len(index.values("viewbox", "svg")) == len(solution.plates)


def test_every_reading_on_a_plate_is_listed(folder, solution):
    for name, plate in solution.plates.items():
        page = Page(folder / f"{name}.html")
        listed = set(page.values("data-points-at")) & set(plate.readings)
        assert listed == set(page.values("data-reading"))


def test_a_plate_saved_alone_speaks_its_language_and_links_to_no_other_file(solution, tmp_path):
    solution.plates["abb-05"].save(tmp_path / "x.html", lang="de")
    page = Page(tmp_path / "x.html")
    assert [path.name for path in tmp_path.iterdir()] == ["x.html"]
    assert {address[0] for address in page.values("href", "a")} == {"#"}
    assert page.values("lang", "html") == ["de"]
    assert "ψ = 13,13°" in page.text
    assert "Voriger Schritt" in page.values("aria-label", "button")


def test_a_bare_part_keeps_its_own_steps_and_readings(tmp_path):
    draw(tmp_path, "--part", "9b", "--bare")
    page = Page(tmp_path / "abb-09b.html")
    steps = [int(number) for number in page.values("data-number")]
    assert set(page.values("data-part")) == {"b"}
    assert 1 < len(steps) < len(page.values("data-step"))
    assert {int(step) for step in page.values("data-from")} <= set(steps)
    assert "Jy" in page.values("data-points-at")
    assert "Jx" not in page.values("data-points-at")
    assert "abb-09b.html" in Page(tmp_path / "index.html").values("href")


def test_a_users_text_stays_text():
    def pages(text):
        plate = own_plate(text)
        files = render_folder([Contents(plate.sheet(), plate)])
        return [Page(content.decode()) for content in files.values()]

    def skeleton(page):
        return [tag for tag, _ in page.tags if tag not in ("use", "path", "g", "line")]

    for awkward, harmless in zip(pages(AWKWARD), pages("plain"), strict=True):
        assert skeleton(awkward) == skeleton(harmless)
        assert awkward.text.count(AWKWARD) >= 6
        assert "x" not in awkward.values("id")


def test_data_cannot_end_its_script():
    written = markup.script_data([AWKWARD])
    assert "<" not in written
    assert json.loads(written) == [AWKWARD]


def test_a_file_name_is_quoted_in_links():
    plate = own_plate(name="no #1: 50%")
    files = render_folder([Contents(plate.sheet(), plate)])
    address = Page(files["index.html"].decode()).values("href", "a")[0]
    assert not set("#: ") & set(address)
    assert unquote(address) in files


@pytest.mark.parametrize(
    ("words", "html"),
    [
        ("$J_y$ < 2", "<i>J</i><sub><i>y</i></sub> &lt; 2"),
        ("$x^2$", "<i>x</i><sup>2</sup>"),
        ("m⁻²", "m<sup>−2</sup>"),
        ("$w′_2$", '<i>w</i>′<sub class="under-prime">2</sub>'),
    ],
)
def test_symbols_are_set_as_on_the_plate(words, html):
    assert markup.set_runs(runs(words, "en")) == html


def test_an_own_board_speaks_english_but_for_the_words_that_it_brings():
    board = Board()
    plate = board.plate("own", "A line")
    plate.step("Draw it.")
    part = plate.part("a", "", Scale("m"))
    part.draw(Role.STRUCTURE, part.point(0, 0), part.point(4, 3))
    board.player_words["step"] = "Étape {step} sur {count}"
    labels = Page(render(plate.sheet(), "html", plate).decode()).values("aria-label")
    assert {"Étape 1 sur 1", "Previous step"} <= set(labels)


def test_a_player_needs_its_plate():
    with pytest.raises(DrawingError, match="needs the plate"):
        render(own_plate().sheet(), "html")


def player_table(lang):
    entries = catalogue(lang).items()
    return {key.removeprefix("player."): text for key, text in entries if key.startswith("player.")}


def test_the_fallback_words_are_those_of_the_english_catalogue():
    assert english_words() == player_table("en")


@pytest.mark.parametrize("lang", LANGUAGES)
def test_each_language_has_every_word_with_the_same_fields(lang):
    def fields(table):
        return {key: sorted(re.findall(r"\{\w+\}", text)) for key, text in table.items()}

    assert fields(player_table(lang)) == fields(english_words())


def test_the_same_input_gives_the_same_bytes_in_another_process(tmp_path):
    command = "from constructions.cli.main import main; raise SystemExit(main())"
    written = []
    for seed in "12":
        options = ["draw", "burgdorfer", "--plate", "9", "--format", "html", "-o", tmp_path / seed]
        environment = os.environ | {"PYTHONHASHSEED": seed}
        subprocess.run([sys.executable, "-c", command, *options], env=environment, check=True)
        written.append({path.name: path.read_bytes() for path in (tmp_path / seed).glob("*.html")})
    assert len(written[0]) == 2
    assert written[0] == written[1]
