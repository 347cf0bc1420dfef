"""Axis and section by law, and the axis by a repeated funicular."""

import math
from itertools import pairwise
from random import Random

import pytest
from Pynite import FEModel3D

from constructions import loading
from constructions.errors import ProblemError
from tests.support.arches import arch_text, read, solve
from tests.support.design import changed

LAW = {"span": 40, "rise": 8, "segments": 24, "crown_depth": 0.6}
KINDS = {
    "level": {"m": 3},
    "rising deck": {"m": [2.2, 4.6]},
    "sloping chord": {"m": 3, "chord_rise": 9},
    "both": {"m": [1.4, 0.6], "chord_rise": -6},
}


def with_form(keys, form="crown_load = 30"):
    return arch_text(**keys) + f"[arch.form]\n{form}\n"


def heights(text):
    return [y for _, y in read(text).arch.joints]


@pytest.mark.parametrize("kind", KINDS)
def test_the_funicular_finds_the_axis_of_the_law(kind):
    keys = LAW | KINDS[kind]
    assert heights(with_form(keys)) == pytest.approx(heights(arch_text(**keys)), abs=1e-5)


@pytest.mark.parametrize("kind", ["level", "rising deck", "sloping chord"])
def test_the_level_thrust_is_that_of_eq_6_in_every_kind(kind):
    keys = LAW | KINDS[kind]
    m = sum(keys["m"]) / 2 if isinstance(keys["m"], list) else keys["m"]
    expected = (m - 1) / (4 * math.acosh(m) ** 2) * 30 * 40**2 / 8
    # The strips are weighed over chords, which lie a little below the curve.
    assert solve(with_form(keys)).readings["Hg"].value == pytest.approx(expected, rel=0.003)


@pytest.mark.parametrize("seed", range(4))
def test_a_frame_solver_finds_no_moment_in_the_axis_that_was_found(seed):
    """Fill, a sloping deck and the vault's weight, passed on to the joints by the lever rule."""
    rng = Random(seed)
    chord, deck, fill = rng.uniform(-5, 5), rng.uniform(-3, 3), rng.uniform(5, 20)
    keys = LAW | {"segments": 8, "chord_rise": chord, "springing_depth": rng.uniform(0.7, 1.2)}
    form = f"crown_load = 60\nfill = {fill}\ndeck_rise = {deck}\nunit_weight = 24"
    solution = solve(with_form(keys, form))
    arch, model = solution.problem.arch, FEModel3D()
    model.add_material("rigid", 1, 0.4, 0.25, 0)
    model.add_section("S", 1e7, 1, 1, 1)
    for j, (x, y) in enumerate(arch.joints):
        model.add_node(f"N{j}", x, y, 0)
        model.def_support(f"N{j}", j in (0, 8), j in (0, 8), True, True, True, j in (0, 8))
    for i, ((a, b), area) in enumerate(zip(pairwise(arch.joints), arch.area, strict=True)):
        model.add_member(f"M{i}", f"N{i}", f"N{i + 1}", "rigid", "S")
        first, last = (60 + fill * (x * deck / 40 - y) for x, y in (a, b))
        for j, load in ((i, 2 * first + last), (i + 1, first + 2 * last)):
            model.add_node_load(f"N{j}", "FY", -load * 5 / 6 - 12 * area * math.dist(a, b))
    model.analyze_linear(check_stability=False)
    thrust = solution.readings["Hg"].value
    assert model.nodes["N0"].RxnFX["Combo 1"] == pytest.approx(thrust, rel=1e-5)
    assert max(abs(member.moment("Mz", 0)) for member in model.members.values()) < 1e-4 * thrust
    assert solution.computed["Hg"] == pytest.approx(thrust, rel=1e-6)


@pytest.mark.parametrize(("law", "r"), [("strassner", 1), ("ritter", 2), ("vieser", 0.125)])
def test_depths_by_law_have_the_inertia_of_the_law_whatever_the_width(law, r):
    keys = {"span": 40, "rise": 8, "segments": 12, "m": 3, "n": 0.3}
    widths = {"width": 2, "springing_width": 3}
    by_depth = read(arch_text(**keys, **widths, law=law, crown_depth=0.6)).arch
    by_inertia = read(arch_text(**keys, r=r, crown_inertia=2 * 0.6**3 / 12)).arch
    assert by_depth.inertia == pytest.approx(by_inertia.inertia)
    breadths = [area / depth for area, depth in zip(by_depth.area, by_depth.depth, strict=True)]
    assert 2 < breadths[5] < 2.02 < 2.7 < breadths[0] < 3


def test_viesers_law_passes_through_three_depths_on_both_halves_of_any_axis():
    depths = {"law": "vieser", "crown_depth": 0.9, "quarter_depth": 1.3, "springing_depth": 2.0}
    text = changed("gmuendertobel", arch=depths | {"segments": 8, "chord_rise": 9, "m": [2, 5]})
    faces = read(text).given.check.faces
    assert [face.depth for face in faces[::2]] == pytest.approx([2.0, 1.3, 0.9, 1.3, 2.0])


@pytest.mark.parametrize("system", ["one-hinged", "three-hinged", "fixed"])
def test_a_section_law_suits_a_listed_axis_and_a_form_suits_every_system(system):
    section = {"system": system, "law": "ritter", "crown_depth": 0.5, "springing_depth": 0.9}
    found = solve(with_form({"span": 20, "rise": 4, "segments": 6, "m": 2} | section))
    axis = [[x + 100, y - 3] for x, y in found.problem.arch.joints]
    listed = read(arch_text(axis=axis, hinge=3, **section)).arch
    assert listed.depth == pytest.approx(found.problem.arch.depth)
    assert "abb-30" in found.plates


@pytest.mark.parametrize(
    ("text", "key", "words"),
    [
        (arch_text(**LAW, m=[1, 2, 3]), "arch.m", "2 springings"),
        (arch_text(**LAW, chord_rise="2"), "arch.chord_rise", "not a number"),
        (arch_text(**LAW, law="riter"), "arch.law", "Did you mean ritter"),
        (arch_text(**LAW, law="ritter", r=3), "arch.r", "vieser"),
        (arch_text(**LAW, depth=1), "arch.crown_depth", "one of the two"),
        (arch_text(**LAW, n=0.3, springing_depth=1), "arch.springing_depth", "one of the two"),
        (arch_text(**LAW, quarter_depth=2, springing_depth=1), "arch.quarter_depth", "no law"),
        (arch_text(**LAW, width=[1] * 24, springing_width=2), "arch.springing_width", "one number"),
        (with_form(LAW | {"segments": 7, "hinge": 3}), "arch.segments", "even"),
        (with_form(LAW, "fill = 3"), "arch.form.crown_load", "is missing"),
        (with_form(LAW | {"m": 2}, "crown_load = 9\nfill = 3"), "arch.form.fill", "decides m"),
        (with_form(LAW, "crown_load = 9\ndeck_rise = 3"), "arch.form.deck_rise", "without fill"),
        (with_form(LAW, "crown_load = 1\nfill = 20\ndeck_rise = 15"), "arch.form", "no load"),
    ],
)
def test_a_shape_that_cannot_be_is_refused(text, key, words):
    with pytest.raises(ProblemError) as refusal:
        read(text).arch  # noqa: B018 (an axis by funicular is found on first use)
    assert (refusal.value.key, words in str(refusal.value)) == (key, True), refusal.value


def test_parsing_runs_no_construction(monkeypatch):
    monkeypatch.setattr("graphics.record.nodes.Record.__init__", None)
    assert {loading.load(name).settings.file for name in loading.examples()} == {
        *loading.examples()
    }
