"""Every kind of action on seeded random arches, against PyNiteFEA, which we did not write."""

import pytest

from tests.support.arches import random_arch, solve
from tests.support.load_cases import loaded_text, random_cases
from tests.support.solved_frames import assert_close, found, frame, solved


@pytest.mark.parametrize("axial", [False, True], ids=["drawn", "exact"])
@pytest.mark.parametrize("seed", range(6))
@pytest.mark.sampled(3)
def test_forces_and_deflections_of_every_kind_of_action(seed, axial):
    keys = random_arch(seed)
    cases = random_cases(keys, seed)
    ours = found(solve(loaded_text(keys | {"axial": axial}, *cases)), axial)
    for _, families in solved(keys, axial, cases):
        for theirs in families:
            assert_close(ours, theirs)


@pytest.mark.parametrize("axial", [False, True], ids=["drawn", "exact"])
@pytest.mark.parametrize("seed", range(3))
def test_influence_lines_of_moments_sag_and_the_arch_without_a_hinge(seed, axial):
    keys = random_arch(seed)
    hinge = keys["hinge"]
    ours = found(solve(loaded_text(keys | {"axial": axial}, *random_cases(keys, seed))), axial)
    units = [
        {"name": f"{j}", "loads": [{"x": x, "down": 1}]} for j, (x, _) in enumerate(keys["axis"])
    ]
    hinged, fixed = (dict(solved(keys, axial, units, has)) for has in (True, False))
    for suffix in ("", ".check"):
        sags = {f"sagG.{j}{suffix}": r[2][f"{j}.sag.{hinge}"] for j, r in hinged.items()}
        assert_close(ours, sags)
    assert_close(ours, {f"Mfixed.{j}": r[1][f"{j}.M.{hinge}"] for j, r in fixed.items()}, 0.01)
    for s in keys["sections"]:
        assert_close(ours, {f"M.{s}.{j}": r[1][f"{j}.M.{s}"] for j, r in hinged.items()}, 0.01)


@pytest.mark.parametrize("axial", [False, True], ids=["drawn", "exact"])
def test_the_turn_in_the_hinge_is_the_sag_under_a_pair_of_moments(axial):
    keys = random_arch(0)
    hinge = keys["hinge"]
    ours = found(solve(loaded_text(keys | {"axial": axial}, *random_cases(keys, 0))), axial)
    model = frame(keys, axial, {})
    left = model.members[f"M{hinge}"]
    model.add_member_pt_load(left.name, "MZ", -1, left.L() * (1 - 1e-9))
    model.add_node_load(f"N{hinge}", "MZ", 1)
    model.analyze_linear(check_stability=False, sparse=False)
    assert_close(ours, {f"turnG.{n[1:]}": -node.DY["Combo 1"] for n, node in model.nodes.items()})
