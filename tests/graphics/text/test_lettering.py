import pytest

from graphics import MissingGlyphWarning, Text
from graphics.text.numbers import format_number
from graphics.text.typeset import typeset
from graphics.text.words import Run, literal, plain, runs


@pytest.mark.parametrize(
    ("value", "english", "german"),
    [
        (62063.99, "62\u202f060", "62\u202f060"),
        (-0.503141, "−0.5031", "−0,5031"),
        (9.99996, "10.00", "10,00"),
        (2.5, "2.5", "2,5"),
        (-0.0, "0", "0"),
        (1.23456e12, "1.235·10¹²", "1,235·10¹²"),
    ],
)
def test_numbers(value, english, german):
    assert (format_number(value), format_number(value, "de")) == (english, german)


def test_symbols_are_italic_and_digits_functions_and_names_upright():
    assert runs('$2x_{m+1} cos φ_{"A"}$', "en") == (
        Run("2"),
        Run("x", "italic"),
        Run("m", "italic", -1),
        Run("+", level=-1),
        Run("1", level=-1),
        Run("\u00a0"),
        Run("cos"),
        Run("\u00a0"),
        Run("φ", "italic"),
        Run("A", level=-1),
    )


def test_a_field_is_never_markup():
    text = r"$5 & $6 <b> {text} a_b \$"
    assert runs(literal(text), "en") == (Run(text),)
    assert plain(Text(r"\$ {n} $ {other}", n=1.5), "de") == "$ 1,5 $ {other}"


def test_scripts_are_smaller_and_shifted():
    base, minus, two = typeset((Run("m⁻₂"),), 3).glyphs
    assert minus.size == two.size < base.size
    assert minus.at.imag < base.at.imag < two.at.imag


def test_long_text_breaks_at_spaces():
    setting = typeset((Run("one two three four five six"),), 3, width=14)
    assert setting.lines == 3
    assert setting.width <= 14


def test_a_letter_that_the_font_lacks_gives_a_warning_and_a_box():
    with pytest.warns(MissingGlyphWarning, match="橋"):
        setting = typeset((Run("A橋"),), 3)
    assert (setting.text, len(setting.glyphs)) == ("A橋", 2)
