"""Fritz's theory against the P-Δ analysis of PyNiteFEA, a frame solver that we did not write.

Arch and tie are all but inextensible, so the frame stands on two pins, and needs no camber.
The theory neglects the level movements of the arch, so it falls short as the arch gets steeper.
"""

import pytest
from Pynite import FEModel3D

from tests.support.arches import solve
from tests.support.bowstrings import fritz

SPAN, E, AREA, ELEMENTS = 212, 2.1e7, 400, 32


def frame(rise, inertia, loads):
    """The tie force, and the moments at every second node."""
    model, width = FEModel3D(), SPAN / ELEMENTS
    model.add_material("steel", E, 0.4 * E, 0.25, 0.0)
    model.add_section("arch", AREA, inertia, inertia, inertia)
    for j in range(ELEMENTS + 1):
        model.add_node(f"N{j}", j * width, 4 * rise * j * (ELEMENTS - j) / ELEMENTS**2, 0)
        held = j in (0, ELEMENTS)
        model.def_support(f"N{j}", held, held, True, True, True, False)
        for load in loads:
            if "x" in load:
                down = load["down"] * (load["x"] == j * width)
            else:
                covered = min(load["to"], (j + 0.5) * width) - max(load["from"], (j - 0.5) * width)
                down = load["down"] * max(0, covered)
            model.add_node_load(f"N{j}", "FY", -down)
    bars = [f"M{j}" for j in range(ELEMENTS)]
    for j, name in enumerate(bars):
        model.add_member(name, f"N{j}", f"N{j + 1}", "steel", "arch")
    model.analyze_PDelta(check_stability=False)
    moments = [-model.members[name].moment("Mz", 0) for name in bars[::2]]
    return model.nodes["N0"].RxnFX["Combo 1"], moments


@pytest.mark.filterwarnings("ignore::constructions.errors.InputWarning")
@pytest.mark.parametrize(
    ("ratio", "shortfall"),
    [(0.03, 0.004), (0.1, 0.04), (0.15, 0.1), (0.25, 0.31)],
)
def test_the_moments_fall_short_by_no_more_than_the_manual_says(ratio, shortfall):
    """The thrust is about 0.4 of the buckling thrust."""
    rise = ratio * SPAN
    inertia = 10.9 * SPAN**4 / (8 * rise) / (0.35 * 39.48 * E)
    loads = [
        {"from": 0, "to": SPAN, "down": 8.8},
        {"from": 13.25, "to": 119.25, "down": 4.2},
        {"x": 53, "down": 40},
    ]
    text = fritz(loads, arch={"rise": rise, "inertia": inertia, "area": AREA}, tie={"area": 1e5})
    drawn = solve(text).readings
    thrust, moments = frame(rise, inertia, loads)
    peak = max(map(abs, moments))
    assert drawn["c.H"].value == pytest.approx(thrust, rel=0.0025)
    assert [drawn[f"c.M.{j}"].value for j in range(16)] == pytest.approx(
        moments, abs=shortfall * peak
    )
