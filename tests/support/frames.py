"""An arch as a model of PyNiteFEA, a frame solver that we did not write."""

import math
from itertools import pairwise

from Pynite import FEModel3D

from tests.support.load_cases import MATERIAL, TIE

# As a multiple of J/span²: stiff enough not to shorten, not so stiff that the solver loses digits.
RIGID = 1e10


def arch_model(keys, modulus=1.0, axial=False, hinged=True):
    """Nodes N0, N1, ... and members M1, M2, ..., which are rectangles of unit width."""
    axis, model, system = keys["axis"], FEModel3D(), keys.get("system", "one-hinged")
    span = axis[-1][0] - axis[0][0]
    model.add_material("stone", modulus, 0.4 * modulus, 0.25, 0.0)
    for j, (x, y) in enumerate(axis):
        model.add_node(f"N{j}", x, y, 0)
        held = j in (0, len(axis) - 1)
        clamped, rolls = held and system in ("one-hinged", "fixed"), j and system == "tied"
        model.def_support(f"N{j}", held and not rolls, held, True, True, True, clamped)
    for i, depth in enumerate(keys["depth"], 1):
        inertia = depth**3 / 12
        area = depth if axial else RIGID * inertia / span**2
        model.add_section(f"S{i}", area, inertia, inertia, inertia)
        model.add_member(f"M{i}", f"N{i - 1}", f"N{i}", "stone", f"S{i}")
    if system == "tied":
        model.add_section("tie", TIE["area"] * TIE["modulus"] / MATERIAL["E"], 1, 1, 1)
        model.add_member("tie", "N0", f"N{len(axis) - 1}", "stone", "tie")
        model.def_releases("tie", Rzi=True, Rzj=True)
    if hinged and system in ("one-hinged", "three-hinged"):
        model.def_releases(f"M{keys['hinge']}", Rzj=True)
    return model


def slope(axis, joint):
    near = axis[max(0, joint - 1) : joint + 2]
    angles = [math.atan2(b[1] - a[1], b[0] - a[0]) for a, b in pairwise(near)]
    return sum(angles) / len(angles)
