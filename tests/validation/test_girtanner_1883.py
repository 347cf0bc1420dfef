"""The example `girtanner`, as read off its plates, against the paper's corrected values."""

import random
import tomllib
from pathlib import Path

import pytest

from constructions.loading import examples
from tests.support.arches import assert_as_computed, solve
from tests.support.load_cases import loaded_text

FILE = Path(__file__).with_name("moersch_girtanner.toml")
REFERENCE = tomllib.loads(FILE.read_text("utf-8"))["girtanner"]
TEXT = examples()["girtanner"].read_text(encoding="utf-8")
SPAN, RISE, E, AREA, INERTIA, ALPHA = 40, 4, 2e7, 0.05, 0.005, 1.18e-5
N = 4 * AREA * RISE**2 + 45 * INERTIA


def drawn(name):
    return solve(TEXT).readings[name].value


def quarters(name, unit):
    return [drawn(f"{name}.{j}") / unit for j in (3, 6, 9)]


def heights(case, keys):
    return [drawn(f"{case}.{key}") / RISE for key in keys]


def coefficients():
    bent, pulled, squeezed = (
        SPAN**4 / (E * INERTIA),
        SPAN**4 / (E * N),
        (RISE * SPAN) ** 2 / (E * N),
    )
    return {
        "eq6_abcde": heights("half", "abcde"),
        "eq14_bde": heights("quarter", "bde"),
        "quarter_ac": heights("quarter", "ac"),
        "eq10_H_half": drawn("half.Hp") * RISE / SPAN**2,
        "eq16_H_quarter": drawn("quarter.Hp") * RISE / SPAN**2,
        "eq11_13": quarters("half.bending", bent),
        "eq17_19": quarters("quarter.bending", bent),
        "eq24_26": quarters("half.by_pull", pulled),
        "eq28_30": quarters("quarter.by_pull", pulled),
        "eq33_35": quarters("half.by_normal", squeezed),
        "eq36_38": quarters("quarter.by_normal", squeezed),
        "eq39_41": quarters("temp.by_growth", RISE),
        "eq43_45": quarters("temp.by_heat_thrust", ALPHA * AREA * RISE * SPAN**2 / N),
        "eq47_49": quarters("temp.by_heat_normal", ALPHA * RISE * INERTIA / N),
    }


@pytest.mark.parametrize("key", REFERENCE["coefficients"])
def test_a_coefficient_is_drawn_as_corrected(key):
    entry, found = REFERENCE["coefficients"][key], coefficients()[key]
    assert found == pytest.approx(entry["value"], abs=entry["tolerance"])
    if "printed" in entry:
        assert found != pytest.approx(entry["printed"], abs=entry["tolerance"])


@pytest.mark.parametrize("case", REFERENCE["example"])
def test_the_deflections_in_millimetres(case):
    entry, found = REFERENCE["example"][case], quarters(f"{case}.delta", 1e-3)
    assert found == pytest.approx(entry["value"], abs=entry["tolerance"])
    assert found == pytest.approx(entry["fe"], abs=entry["fe_tolerance"])
    chain = [drawn(f"{case}.sag.{j}") * 1e3 for j in (15, 30, 45)]
    assert chain == pytest.approx(entry["value"], abs=1e-3)


def test_the_misprinted_triple_belongs_to_a_load_over_three_quarters():
    readings = solve(TEXT.replace("to = 25", "to = 30")).readings
    found = [readings[f"noon.bending.{j}"].value * E * INERTIA / SPAN**4 for j in (3, 6, 9)]
    assert found == pytest.approx(REFERENCE["coefficients"]["eq17_19"]["printed"], abs=1e-10)


@pytest.mark.parametrize("seed", range(12))
def test_his_formulas_hold_for_any_loaded_length(seed):
    rng = random.Random(seed)
    span = rng.randint(10, 90)
    keys = {"system": "fixed", "span": span, "rise": span * rng.uniform(0.05, 0.5), "segments": 4}
    keys |= {"crown_inertia": rng.uniform(0.01, 1)} | ({"crown_area": 0.7} if seed % 3 else {})
    load = {"from": 0, "to": span * rng.uniform(0.02, 1), "down": rng.uniform(-9, 30)}
    case = {"name": "test", "girtanner": True, "loads": [load], "temperature": -12}
    assert_as_computed(solve(loaded_text(keys, case)), floor=1e-6)
