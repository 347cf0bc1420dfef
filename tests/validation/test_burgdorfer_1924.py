"""The worked example of Burgdorfer 1924, chapter I, § 2."""

import math
import tomllib
from pathlib import Path

import pytest

from tests.support.arches import BOOK_DRAWING, EXAMPLE, solve, svg
from tests.support.svg_geometry import SavedPlate

REFERENCE = tomllib.loads(Path(__file__).with_name("burgdorfer_1924.toml").read_text("utf-8"))


def names(quantity):
    if quantity in ("w", "w1", "w2p", "w2"):
        return [f"{quantity}.{i}" for i in range(1, 9)]
    if quantity == "Y":
        return [f"Y.{j}" for j in (0, 1, 2, 3, "4.left", "4.right", 5, 6, 7, 8)]
    if quantity in ("X", "six_W1", "six_W2"):
        return [f"{quantity}.{j}" for j in range(9)]
    return [quantity]


def listed(value):
    return value if isinstance(value, list) else [value]


@pytest.mark.parametrize("quantity", REFERENCE["values"])
def test_drawn_values_are_the_recomputed_ones(example, quantity):
    drawn = [example.readings[name].value for name in names(quantity)]
    # Half a unit of the last digit listed; the depths have six digits, which is good for 3e-6.
    last = {"X": 5e-6, "Y": 5e-6, "psi": 5e-5, "six_W1": 0.5, "six_W2": 0.5}.get(quantity, 0.05)
    for value, expected in zip(
        drawn, listed(REFERENCE["values"][quantity]["recomputed"]), strict=True
    ):
        assert value == pytest.approx(expected, abs=last + 3e-6 * abs(expected))


@pytest.mark.parametrize(
    "quantity", [q for q, v in REFERENCE["values"].items() if "tolerance" in v]
)
def test_drawn_values_are_near_the_printed_ones(example, quantity):
    entry = REFERENCE["values"][quantity]
    pairs = zip(names(quantity), listed(entry["printed"]), strict=True)
    legible = {name: printed for name, printed in pairs if not math.isnan(printed)}
    drawn = {name: example.readings[name].value for name in legible}
    assert legible
    assert drawn == pytest.approx(legible, abs=entry["tolerance"])


@pytest.mark.parametrize(("section", "key"), [(0, "M_at_A"), (2, "M_at_II")])
def test_moments_of_the_inextensible_arch(section, key):
    readings = solve(EXAMPLE.replace("hinge = 4", "hinge = 4\naxial = false")).readings
    drawn = [readings[f"M.{section}.{j}"].value for j in range(9)]
    assert drawn == pytest.approx(REFERENCE["inextensible"][key], abs=1e-4)


def test_the_books_scales_come_out_on_a4():
    seven, nine = (SavedPlate(svg(EXAMPLE + BOOK_DRAWING, name)) for name in ("abb-07", "abb-09"))
    assert (nine.width, nine.height) == (210, 297)
    # The book rounds 3 m × 984 m⁻³ to 2950.
    assert "w1: 1 cm = 3 m × 984.0 m⁻³ = 2952 m⁻²" in seven.texts("d")
    assert "E·δ: 1 cm = 3 m × 5000 m⁻² = 15 000 m⁻¹" in nine.texts("b")
    assert "E·δ: 1 cm = 3 m × 1250 m⁻² = 3750 m⁻¹" in nine.texts("d")
    assert "Jy = 41.4 mm × 1500 m⁻¹/mm ≈ 62 060 m⁻¹" in nine.texts("b")
    assert nine.readings["Jy"].measure() == pytest.approx(41.4, abs=0.05)
    assert nine.readings["Jx"].measure() == pytest.approx(32.6, abs=0.05)
