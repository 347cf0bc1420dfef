import re
import tomllib

import pytest

from constructions.captions import LANGUAGES
from graphics.layout.views import at_step
from graphics.text.numbers import DECIMAL_SIGNS
from graphics.text.words import plain, spell
from tests.support.arches import EXAMPLE, arch_text, solve
from tests.support.captions import CAPTIONS, catalogue

RIGID = arch_text(span=9, rise=2, segments=4, inertia=0.1)


def fields(text):
    return set(re.findall(r"\{(\w+)\}", re.sub(r"\$[^$]*\$", "", text)))


def test_there_is_a_catalogue_and_a_decimal_sign_for_each_language():
    files = CAPTIONS.glob("*/*.toml")
    assert {file.parent.name for file in files} == set(LANGUAGES) == set(DECIMAL_SIGNS)


def test_no_two_files_of_a_catalogue_have_the_same_table():
    files = CAPTIONS.glob("en/*.toml")
    tables = [table for file in files for table in tomllib.loads(file.read_text("utf-8"))]
    assert len(tables) == len(set(tables))


@pytest.mark.parametrize("lang", LANGUAGES[1:])
def test_no_entry_is_missing_or_left_in_english(lang):
    english, other = catalogue("en"), catalogue(lang)
    assert other.keys() == english.keys()
    for key, text in other.items():
        assert fields(text) == fields(english[key]), key
        assert text.count("$") % 2 == 0, key
        assert ".step-" not in key or text != english[key], key


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("text", [EXAMPLE, RIGID], ids=["example", "rigid"])
def test_every_step_draws_something_and_shows_its_whole_caption(text, lang):
    for plate in solve(text).plates.values():
        sheet = plate.sheet(lang)
        assert {element.place.step for element in sheet.elements} == set(
            range(len(plate.steps) + 1)
        )
        for step in plate.steps:
            caption = plain(step.caption, lang)
            assert not set("{}$_") & set(caption)
            shown = next(
                e for e in at_step(sheet, step.number).elements if e.place.name == "notes.caption"
            )
            assert shown.setting.text == caption == spell(sheet.captions[step.number - 1])
            assert shown.setting.size >= 3
