"""The commands `size` and `tables`, and the rules behind them."""

import json
from dataclasses import replace
from pathlib import Path
from random import Random

import pytest

from constructions import load
from constructions.kinds.design_charts.formulas import RANGES, Axis, LawArch, SectionLaw
from constructions.kinds.sizing.depths import exact_depth, size
from constructions.kinds.sizing.economy import compare
from constructions.kinds.sizing.model import Requirements
from constructions.kinds.sizing.rules import (
    ONE_HINGED,
    TrialArch,
    culmination,
    longest_span,
    shortest_span,
)
from constructions.kinds.sizing.write import is_untouched
from tests.support.arches import read
from tests.support.design import changed, mosel


@pytest.fixture
def sized(culmann, tmp_path, monkeypatch):
    """Run `size` on a text, in a folder of its own."""
    monkeypatch.chdir(tmp_path)

    def run(text, *options):
        Path("bridge.toml").write_text(text, encoding="utf-8")
        return culmann("size", "bridge.toml", *options)

    return run


def test_size_writes_an_arch_whose_plates_have_the_stresses_that_it_reports(sized, culmann):
    status, out, err = sized(changed("mosel", title='A "bridge"\n[arch]'), "--json")
    found = json.loads(out)
    assert (status, "no code check" in found["notice"]) == (0, True)
    assert found["depths"] == pytest.approx(
        {"sixth": 0.756, "crown": 0.68, "springing": 1.26}, abs=1e-3
    )
    assert load("bridge-arch.toml").settings.title == 'A "bridge"\n[arch]'
    assert culmann("draw", "bridge-arch.toml", "--plate", "stresses")[0] == 0
    readings = json.loads(Path("plates/readings.json").read_text())["readings"]
    worst = min(stress["min"] for stress in found["stresses"])
    assert worst == min(
        r["value"] for n, r in readings.items() if n.startswith("sigma_") and n.endswith(".min")
    )
    assert worst < -340
    assert "rule of thumb is unsafe" in err
    assert "tension" in err


def test_a_light_live_load_on_a_parabola_gets_no_warning(sized):
    text = mosel(span=40, rise=12, m=1, deck=3, live=0.3, temperature=0, allowable=150)
    Path("bridge-arch.toml").write_text("mine")
    status, out, err = sized(text, "--force")
    assert (status, "warning" in err, "no code check" in out) == (0, False, True), err
    written = Path("bridge-arch.toml").read_bytes()
    assert is_untouched(written)
    assert not is_untouched(written.replace(b"strassner", b"ritter"))


def test_the_unit_of_force_changes_no_depth_and_no_weight():
    loads = {"deck": 0.85, "live": 0.424, "allowable": 340}
    text = mosel(**{key: 9.80665 * value for key, value in loads.items()}).replace('"t"', '"kN"')
    tonnes, newtons = (compare(size(read(one).needs)) for one in (mosel(), text))
    assert newtons.sized.springing == tonnes.sized.springing
    assert newtons.weights == pytest.approx(tonnes.weights)


def test_an_edited_file_is_not_replaced(sized):
    Path("bridge-arch.toml").write_text("mine")
    status, out, err = sized(mosel())
    assert (status, out, "--force" in err) == (2, "", True)
    assert Path("bridge-arch.toml").read_text() == "mine"
    assert "problem file itself" in sized(mosel(), "-o", "bridge.toml", "--force")[2]


def test_an_impossible_span_gets_the_reason_and_a_rise_that_will_do(sized):
    status, _, err = sized(mosel(span=80))
    assert (status, "longest span is 55.7" in err, list(Path().glob("*-arch.toml"))) == (
        2,
        True,
        [],
    )
    rise = float(err.split("at least ")[1].split()[0])
    needs = load("bridge.toml").needs
    assert size(replace(needs, rise=rise))
    assert not size(replace(needs, rise=rise - 0.11))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (mosel(allowable=None), "sizing.allowable: is missing"),
        (mosel(height=7), "rise is given too"),
        (mosel(m=2, fill=1.7), "m is given too"),
        (mosel(live=[[30, 1], [20, 1]]), "do not grow"),
        (mosel(unit_weight=24), "Forces are in t"),
        (mosel(rise=100), "sizing.rise"),
        (mosel(span=12, rise=6, live=1.5, no_tension=True), "sizing.no_tension"),
        (changed("mosel", units={"length": "ft"}), "units.length"),
        (changed("mosel", drawing={"scale": 100}), "drawing.scale"),
        (changed("hillside"), "not all known"),
        (changed("beam"), 'kind = "sizing"'),
    ],
    ids=range(11),
)
def test_size_says_what_it_cannot_use(sized, text, words):
    status, out, err = sized(text)
    assert (status, out, words in err) == (2, "", True), err


@pytest.mark.parametrize("seed", range(12))
def test_passes_spans_and_stresses_are_one_rule(seed):
    rng = Random(seed)
    rise, fill = rng.uniform(2, 30), rng.choice([None, 1.7])
    loads = rng.uniform(0.3, 3), ((0, rng.uniform(0.2, 1)),), rng.uniform(200, 900)
    needs = Requirements(1, rise, *loads, rng.choice([0, 1.5]), rng.uniform(5, 25), fill=fill)
    needs = replace(needs, to_the_top=rng.random() < 0.5, first_depth=rng.uniform(0.05, 5))
    longest = culmination(needs).value
    assert size(replace(needs, span=1.002 * longest)) is None
    needs = replace(needs, span=rng.uniform(0.3, 0.97) * longest)
    depth = exact_depth(needs)
    assert size(needs).passes[-1][1] == pytest.approx(depth, rel=0.003)
    assert longest_span(needs, depth) == pytest.approx(needs.span, rel=1e-5)
    if (shortest := shortest_span(needs, depth)) < longest:
        trial = TrialArch(needs, 0.9 * depth, span=shortest)
        # Eq. 54 has 0.9³ where eq. 59 has 0.76.
        assert trial.tensionless_depth(ONE_HINGED.decisive) == pytest.approx(depth, rel=0.042)


def test_no_tension_deepens_both_sections_to_their_limits():
    plain = Requirements(30, 8, 0.85, ((0, 0.5),), 340)
    free = size(replace(plain, no_tension=True))
    assert free.final.crown > 1.3 * size(plain).final.crown
    limits = [free.final.tensionless_depth(rule) for rule in ONE_HINGED[:2]]
    assert [free.final.depth, free.springing] == pytest.approx(limits, abs=0.015)


@pytest.mark.parametrize("seed", range(10))
def test_the_closed_forms_are_the_integrals_that_they_stand_for(seed):
    rng = Random(seed)
    m, n, r = (low * (high / low) ** rng.random() for low, high in RANGES.values())
    arch, count = LawArch(Axis(m), SectionLaw(n, r)), 1000
    places = [(k + 0.5) / count for k in range(count)]
    weighed = [(xi, arch.axis.drop(xi), 1 - (1 - n) * xi**r) for xi in places]
    unit = sum(y * y * w for _, y, w in weighed) / count
    thrust = sum((xi - 0.25) * y * w for xi, y, w in weighed if xi > 0.25) / count / (4 * unit)
    assert (arch.denominator, arch.thrust(0.25)) == pytest.approx((unit, thrust), rel=1e-4)
    moments = [arch.moment(1, side * xi) / (2 * count) for xi in places[2::5] for side in (1, -1)]
    areas = [5 * sum(value for value in moments if sign * value > 0) for sign in (1, -1)]
    assert [extreme.moment for extreme in arch.extremes(1)] == pytest.approx(areas, abs=2e-5)


def test_tables_prints_the_ones_that_are_asked_for(culmann):
    status, out, _ = culmann("tables", "h", "m-sixth", "--m", "3.5", "--n", "1/5", "--axis", "book")
    rows = [line.split() for line in out.splitlines()]
    assert (status, out.count("\npoint "), "Tabelle" in out) == (0, 2, False)
    assert ["0", "0.0000", "0.3646"] in rows
    assert ["max", "M/(p*l^2)", "0.00823"] in rows


@pytest.mark.parametrize("words", ["VII", "--m=0", "--n=1/0", "--r=nan", "--m=2;3"])
def test_tables_refuses_what_it_cannot_use(culmann, words):
    status, out, err = culmann("tables", words)
    assert (status, out, "choose from" in err or "is not a number from" in err) == (2, "", True)
