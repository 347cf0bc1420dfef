"""The Mosel and Gmündertobel bridges of Burgdorfer 1924, chapter IV, §6."""

import math
import re
import tomllib
from functools import cache
from pathlib import Path

import pytest

from constructions import load
from constructions.kinds.design_charts.formulas import SPRINGING, Axis, LawArch, SectionLaw
from constructions.kinds.sizing import economy
from constructions.kinds.sizing.depths import size
from constructions.kinds.sizing.from_arch import requirements_of
from constructions.kinds.sizing.report import pass_values
from constructions.kinds.sizing.rules import ONE_HINGED, TrialArch
from tests.support.arches import solve
from tests.support.design import changed

BOOK = tomllib.loads(Path(__file__).with_name("burgdorfer_1924_bridges.toml").read_text("utf-8"))
POINTS = {"springing": 12, "point9": 9, "quarter": 6, "sixth": 4, "point3": 3}
FROM_SPRINGING = range(0, 37, 3)


def assert_as_printed(bridge, table, found, inputs=()):
    """Every entry of a table is either met, or named as one that we take as given."""
    entries = {key: entry for key, entry in BOOK[bridge][table].items() if key not in inputs}
    for key, (printed, tolerance) in entries.items():
        assert found[key] == pytest.approx(printed, abs=tolerance), key


@cache
def gmuendertobel():
    solution = solve(changed("gmuendertobel"))
    return solution.problem, {name: reading.value for name, reading in solution.readings.items()}


def test_mosel_loads():
    needs = load("mosel").needs
    trial, cos = TrialArch(needs, 1.0), Axis(3).cosine(SPRINGING, 6.17 / 46.5)
    found = {"g0": needs.deck, "gs": trial.crown_load, "gk": trial.crown_load * trial.axis.m}
    found |= {
        "p": trial.live,
        "m": trial.axis.m,
        "cos_phi_k": cos,
        "f": trial.rise,
        "l": trial.span,
    }
    assert_as_printed("mosel", "loads", found)


@pytest.mark.parametrize(("table", "crown"), [("first_pass", 1.0), ("second_pass", 0.68)])
def test_mosel_passes(table, crown):
    trial = TrialArch(load("mosel").needs, crown)
    assert_as_printed("mosel", table, pass_values(trial, trial.needed_depth()))


def test_mosel_springing_and_cost():
    sized = size(load("mosel").needs)
    final, cost = sized.final, economy.compare(sized)
    assert (final.crown, sized.springing) == (0.68, 1.26)
    c1, c2, c3, cos, _ = final.terms(ONE_HINGED.springing)
    found = {"cos_phi_k": cos, "c1": c1, "c2": c2, "c3": c3, "dk": final.springing_depth()}
    assert_as_printed("mosel", "springing", found | {"n": sized.law.section.n})
    savings, thrust = cost.savings(), economy.hinge_thrust(final)
    found = savings | {
        "saving_concrete": savings["rough_concrete"],
        "saving_net": savings["rough_net"],
    }
    found |= {"Hp": thrust - final.thrust, "H_total": thrust, "delta_ds": cost.hinge_depth}
    found |= {"hinge_kg_per_m": cost.weights["rocker"], "volume_factor": sized.volume_factor}
    assert_as_printed("mosel", "economy", found)


def section_ratio(faces):
    (dk, bk, slope), (ds, bs, _) = faces[0], faces[36]
    return bs * ds**3 * math.hypot(1, slope) / (bk * dk**3)


def test_gmuendertobel_geometry():
    problem, drawn = gmuendertobel()
    faces, ritter = problem.given.check.faces, problem.given.check.rival[1]
    drops = [drawn[f"drop.{j}"] for j in FROM_SPRINGING]
    found = {"gs": problem.form.crown_load, "m_from_weights": problem.form.law.m}
    found |= {"y_11_10": drops[1:3], "y_9_to_1": drops[3:12], "tan2_phi_k": faces[0].slope ** 2}
    found |= {"cos_phi_k": 1 / math.hypot(1, faces[0].slope), "n": section_ratio(faces)}
    found |= {"depth": [faces[j].depth for j in FROM_SPRINGING], "ritter_n": section_ratio(ritter)}
    found["ritter_depth"] = [ritter[j].depth for j in FROM_SPRINGING]
    assert_as_printed("gmuendertobel", "geometry", found)


def test_gmuendertobel_thrust():
    problem, drawn = gmuendertobel()
    depth, width, _ = problem.given.check.faces[36]
    inertia = width * depth**3 / 12
    found = {"Js": inertia, "EN": drawn["Jx"], "mu": drawn["sum_sF"] / drawn["Jx"]}
    found |= {"N_coefficient": drawn["Jx"] * inertia / (79.64 * 25.5**2), "Ht": drawn["Ht"]}
    found |= {"Hg0": drawn["Hg"], "delta_X": drawn["dXe"], "Hg": drawn["Hg"] + drawn["dXe"]}
    found["H_influence_0_to_11"] = [drawn[f"X.{j}"] for j in range(36, 0, -3)]
    assert_as_printed("gmuendertobel", "thrust", found)


@pytest.mark.parametrize("table", POINTS)
def test_gmuendertobel_sections(table):
    drawn, s = gmuendertobel()[1], 36 - 3 * POINTS[table]
    names = {"y_ko": "y_ko.{}", "y_ku": "y_ku.{}", "area": "F.{}", "section_modulus": "W.{}"}
    names["equalised_stress"] = "sigma.{}.equalised"
    for side, edge, line in (("top", "sigma_o.{}", "Mku"), ("bottom", "sigma_u.{}", "Mko")):
        names |= {f"{cause}_{side}": f"{edge}.{cause}" for cause in ("dead", "temperature")}
        for extreme in ("min", "max"):
            names[f"{line}_{extreme}"] = f"live.{line}.{{}}.{extreme}"
            names[f"live_{side}_{extreme}"] = f"{edge}.live.{extreme}"
            names[f"{side}_{extreme}"] = f"{edge}.{extreme}"
    found = {key: drawn[name.format(s)] for key, name in names.items()}
    assert_as_printed("gmuendertobel", table, found | {"axis_shift_mm": 1000 * drawn[f"eta.{s}"]})


def test_gmuendertobel_improved_axis_follows_eq_43():
    drawn, arch = gmuendertobel()[1], LawArch(Axis(3.5), SectionLaw(0.19367))
    share = arch.section.shift_factor(arch.axis.series) / (arch.denominator * 1.00216)
    assert drawn["dXeta"] == pytest.approx(-share * drawn["eta_v"] * drawn["Hg"] / 25.5, rel=0.003)


def test_gmuendertobel_economy():
    problem, drawn = gmuendertobel()
    book, faces = BOOK["gmuendertobel"]["economy"], problem.given.check.faces
    # The author read his moments off Abb. 51; a depth grows with their root.
    least = [
        drawn[f"d_least.{j}"] * math.sqrt(moment / drawn[f"Mk.{j}"])
        for j, moment in zip(FROM_SPRINGING, book["equalised_kern_moment"][0], strict=True)
    ]
    trial = TrialArch(requirements_of(problem), 0.95)
    per_metre = economy.hinge_thrust(trial)
    weight = economy.hinge_weights(per_metre, 0.95)["rocker"]
    factor = LawArch(trial.axis, SectionLaw(section_ratio(faces))).volume(25.5 / 79.64)
    extra = economy.hinge_as_depth(weight, 0.02, factor, 79.64)
    built = [*least[:-2], 0.96, 0.95]  # he keeps the crown deep enough for the hinge
    saving = 100 * (book["sum_hingeless"][0] / sum(built) - 1)
    found = {"least_depth": least, "Hp": 6.5 * (per_metre - trial.thrust), "H_max": 6.5 * per_metre}
    found |= {"H_per_m": per_metre, "hinge_kg_per_m": weight, "volume_factor": factor}
    found |= {
        "delta_ds": extra,
        "saving_concrete": saving,
        "saving_net": saving - 100 * extra / 0.95,
    }
    # Sums of his own rounded rows, and what he took from a drawing or from Mörsch.
    given = [
        "equalised_kern_moment",
        "excess_over_least",
        *(k for k in book if k.startswith("sum")),
    ]
    assert_as_printed("gmuendertobel", "economy", found, given)


def test_the_manual_gives_the_values_that_are_drawn():
    text = (Path(__file__).parents[2] / "docs" / "bridges.md").read_text("utf-8").replace("−", "-")
    rows = re.findall(r"^\|[^|]*`(\S+)` \| [-\d.–]+ \| ([-\d.]+) \|", text, re.M)
    assert len(rows) > 20
    for name, shown in rows:
        assert f"{gmuendertobel()[1][name]:.{len(shown.partition('.')[2])}f}" == shown, name
