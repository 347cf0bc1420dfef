"""The README and the manual: examples run, links lead somewhere, values are true."""

import re
import shlex
from pathlib import Path

import pytest

import constructions
import graphics

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, *languages):
    found = re.findall(r"^```(\w+)\n(.*?)^```", page.read_text("utf-8"), re.S | re.M)
    return [(language, code) for language, code in found if language in languages]


def run_line(line, culmann):
    words = shlex.split(line, comments=True)
    if words[0] == "make":
        assert f"\n{words[1]}:" in (ROOT / "Makefile").read_text("utf-8")
        return ""
    assert words[0] == "culmann", "put other commands in a text block"
    target = words[-1] if words[-2:-1] == [">"] else None
    status, out, err = culmann(*words[1 : -2 if target else None])
    assert status == (1 if "exits 1" in line else 0), err
    if target:
        Path(target).write_text(out, encoding="utf-8")
    return out


@pytest.mark.parametrize(
    "page", [p for p in PAGES if blocks(p, "sh", "toml", "python")], ids=lambda p: p.name
)
def test_examples_run(page, culmann, tmp_path, monkeypatch):
    """A file's first line names it, and an `output` block holds lines printed above it."""
    monkeypatch.chdir(tmp_path)
    names, printed = {}, set()
    for language, code in blocks(page, "sh", "toml", "python", "csv", "output"):
        if language == "python":
            exec(code, names)
        elif language == "sh":
            for line in code.splitlines():
                printed |= {" ".join(row.split()) for row in run_line(line, culmann).splitlines()}
        elif language == "output":
            assert {" ".join(row.split()) for row in code.splitlines()} - printed == set()
        else:
            name = code.split()[1]
            Path(name).write_text(code, encoding="utf-8")
            if language == "toml":
                assert constructions.construct(constructions.load(name)).readings


@pytest.mark.parametrize(
    "page", [*PAGES, ROOT / "gallery" / "README.md"], ids=lambda p: str(p.relative_to(ROOT))
)
def test_links_lead_to_files(page):
    links = re.findall(r'(?:\]\(|src="|href=")([^)"#:]+)[)"#]', page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_readme_lists_every_page():
    listed = set(re.findall(r"\(docs/([\w-]+\.md)\)", PAGES[0].read_text("utf-8")))
    assert listed == {page.name for page in PAGES[1:]}


def test_the_api_page_names_every_public_name():
    text = (ROOT / "docs" / "python.md").read_text("utf-8")
    assert [n for n in (*constructions.__all__, *graphics.__all__) if f"`{n}`" not in text] == []


def test_a_construction_of_ones_own_takes_under_30_lines():
    _, code = blocks(ROOT / "docs" / "own-construction.md", "python")[0]
    assert len(code.splitlines()) < 30


def test_the_values_beside_the_printed_ones_are_those_drawn(example):
    text = (ROOT / "docs" / "one-hinged-arch.md").read_text("utf-8").replace("−", "-")
    rows = re.findall(r"^\| `(\S+)` \| [-\d.]+ \| ([-\d.]+) \|", text, re.M)
    assert len(rows) == 23
    for name, shown in rows:
        assert f"{example.readings[name].value:.{len(shown.partition('.')[2])}f}" == shown, name
