"""The fixed, pinned and tied arches on seeded random axes, against PyNiteFEA."""

import pytest

from tests.support.arches import random_arch, solve
from tests.support.load_cases import OTHER_SYSTEMS, TIE, loaded_text, random_cases
from tests.support.solved_frames import assert_close, found, solved

FOLLOWED = {
    "fixed": (),
    "two-hinged": ("turn_a", "turn_b"),
    "tied": ("turn_a", "turn_b", "spread", "settlement", "temperature"),
    "three-hinged": ("turn_a", "turn_b", "spread", "settlement", "temperature", "shrinkage"),
}
"""The movements that cause no force."""


def ours(keys, axial, *cases):
    return found(solve(loaded_text(keys | {"axial": axial}, *cases, tie=TIE)), axial)


@pytest.mark.parametrize("axial", [False, True], ids=["drawn", "exact"])
@pytest.mark.parametrize("system", OTHER_SYSTEMS)
@pytest.mark.parametrize("seed", range(4))
@pytest.mark.sampled(3)
def test_forces_and_deflections_of_every_kind_of_action(seed, system, axial):
    keys = random_arch(seed) | {"system": system}
    cases = random_cases(keys, seed)
    values = ours(keys, axial, *cases)
    for name, (forces, moments, sags) in solved(keys, axial, cases):
        for theirs in (forces, moments):
            if name in FOLLOWED[system]:  # the solver's forces are then its rounding errors
                assert [values[key] for key in theirs] == pytest.approx([0] * len(theirs), abs=1e-8)
            else:
                # Settling on a nearly level chord causes less than 1 kN, and the solver, whose
                # axis is all but rigid, rounds to some 0.00005 kN.
                assert_close(values, theirs, floor=1.0 if name == "settlement" else 1e-6)
        assert_close(values, sags)


@pytest.mark.parametrize("axial", [False, True], ids=["drawn", "exact"])
@pytest.mark.parametrize("system", OTHER_SYSTEMS)
@pytest.mark.parametrize("seed", range(4, 10))
@pytest.mark.sampled(3)
def test_influence_lines(seed, system, axial):
    keys = random_arch(seed) | {"system": system}
    units = [
        {"name": f"{j}", "loads": [{"x": x, "down": 1}]} for j, (x, _) in enumerate(keys["axis"])
    ]
    values, theirs = ours(keys, axial), dict(solved(keys, axial, units))
    for line in "HV":
        assert_close(values, {f"{line}.{j}": r[0][f"{j}.{line}"] for j, r in theirs.items()}, 0.01)
    for s in keys["sections"]:
        assert_close(values, {f"M.{s}.{j}": r[1][f"{j}.M.{s}"] for j, r in theirs.items()}, 0.01)
        shears = {
            f"Q.{s}.{j}" + ".left" * (j == f"{s}"): r[0][f"{j}.Q.{s}"] for j, r in theirs.items()
        }
        if s < len(units) - 1:  # at B, the solver's forces are taken left of the support
            assert_close(values, shears, 0.01)
