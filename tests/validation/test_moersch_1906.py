"""The example `moersch` against the closed forms, at every tenth of its span."""

import tomllib
from pathlib import Path

import pytest

from constructions.loading import examples
from tests.support.arches import solve

REFERENCE = tomllib.loads(Path(__file__).with_name("moersch_girtanner.toml").read_text("utf-8"))
TEXT = examples()["moersch"].read_text(encoding="utf-8")
SPAN, RISE, INERTIA = 40, 4, 0.1


def drawn(text):
    readings = {name: reading.value for name, reading in solve(text).readings.items()}
    return readings, lambda name, times=1: [
        readings[f"{name}.{j}"] * times for j in range(0, 61, 6)
    ]


def assert_reference(table, found):
    assert found.keys() == REFERENCE["moersch"][table].keys()
    for key, entry in REFERENCE["moersch"][table].items():
        assert found[key] == pytest.approx(entry["value"], abs=entry["tolerance"]), key
        if "fe" in entry:
            assert found[key] == pytest.approx(entry["fe"], abs=entry["fe_tolerance"]), key


def test_the_axis_that_does_not_shorten():
    readings, line = drawn(TEXT.replace("crown_area = 1.0", "axial = false"))
    found = {
        "centre_height_over_f": readings["yS"] / RISE,
        "sum_w_Jc_over_l": readings["sum_w"] * INERTIA / SPAN,
        "sum_wy2_Jc_over_lf2": readings["Jx"] * INERTIA / SPAN / RISE**2,
        "sum_wx2_Jc_over_l3": readings["Jy"] * INERTIA / SPAN**3,
        "H_f_over_l": line("H", RISE / SPAN),
        "V": line("V"),
        "M_over_l": line("MS", 1 / SPAN),
        "M_A_over_l": line("M.0", 1 / SPAN),
        "M_crown_over_l": line("M.30", 1 / SPAN),
    }
    assert_reference("inextensible", found)


def test_the_example_as_it_is_bundled():
    readings, line = drawn(TEXT)
    found = {"nu": readings["sum_sF"] / readings["Jx"], "H": line("H"), "V": line("V")}
    assert_reference("example", found | {"M_A": line("M.0")})


def test_the_thrust_of_warming():
    nu = 45 * INERTIA / (4 * RISE**2)
    expected = 45 * 2e7 * INERTIA * 1.2e-5 * 15 / (4 * RISE**2 * (1 + nu))
    assert drawn(TEXT)[0]["summer.H"] == pytest.approx(expected, rel=1e-5)
