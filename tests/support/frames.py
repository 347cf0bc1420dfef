"""An arch as a model of PyNiteFEA, a frame solver that we did not write."""

import math
from itertools import pairwise

from Pynite import FEModel3D

# As a multiple of J/span²: stiff enough not to shorten, not so stiff that the solver loses digits.
RIGID = 1e10


def arch_model(keys, modulus=1.0, axial=False, hinged=True):
    """Nodes N0, N1, ... and members M1, M2, ..., which are rectangles of unit width."""
    axis, model = keys["axis"], FEModel3D()
    span = axis[-1][0] - axis[0][0]
    model.add_material("stone", modulus, 0.4 * modulus, 0.25, 0.0)
    for j, (x, y) in enumerate(axis):
        model.add_node(f"N{j}", x, y, 0)
        clamped = j in (0, len(axis) - 1)
        model.def_support(f"N{j}", clamped, clamped, True, True, True, clamped)
    for i, depth in enumerate(keys["depth"], 1):
        inertia = depth**3 / 12
        area = depth if axial else RIGID * inertia / span**2
        model.add_section(f"S{i}", area, inertia, inertia, inertia)
        model.add_member(f"M{i}", f"N{i - 1}", f"N{i}", "stone", f"S{i}")
    if hinged:
        model.def_releases(f"M{keys['hinge']}", Rzj=True)
    return model


def slope(axis, joint):
    near = axis[max(0, joint - 1) : joint + 2]
    angles = [math.atan2(b[1] - a[1], b[0] - a[0]) for a, b in pairwise(near)]
    return sum(angles) / len(angles)
