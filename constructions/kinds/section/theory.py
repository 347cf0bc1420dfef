"""The section by integrals round its boundary. Nothing here is shared with the drawing."""

import math
from collections.abc import Sequence

from constructions.kinds.section.model import Composite, Ring, Section, edges

Disc = tuple[complex, float, int]
"""The centre, the radius, and −1 for a hole."""


def closed_forms(section: Section | Composite) -> dict[str, float]:
    if isinstance(section, Section):
        return _principal(section.hull, *_integrals(section.rings, []))
    rings = [s.corners[:: -1 if s.hole else 1] for s in section.shapes if not s.diameter]
    discs = [
        (s.corners[0], s.diameter / 2, -1 if s.hole else 1) for s in section.shapes if s.diameter
    ]
    values = _principal(section.hull, *_integrals(rings, discs))
    # J is what is left of I without the shapes' own moments.
    each = [*(_integrals([ring], []) for ring in rings), *(_integrals([], [d]) for d in discs)]
    for k, axis in enumerate(("x", "y", "xy"), 2):
        values[f"J{axis}"] = values[f"I{axis}"] - sum(own[k].real for own in each)
    return values


def _integrals(
    rings: Sequence[Ring], discs: Sequence[Disc]
) -> tuple[float, complex, float, float, float]:
    """The area, the centroid, and Ix, Iy and Ixy about it."""
    near = rings[0][0] if rings else discs[0][0]
    triangles = _triangles(rings, near)
    rounds = [(at, radius, sign * math.pi * radius**2) for at, radius, sign in discs]
    area = sum(part for _, _, part in (*triangles, *rounds))
    first = sum((a + b) * part for a, b, part in triangles) / 3
    centre = near + (first + sum((at - near) * part for at, _, part in rounds)) / area
    ix = iy = ixy = 0.0
    for a, b, part in _triangles(rings, centre):
        ix += part * sum(p.imag**2 for p in (a, b, a + b)) / 12
        iy += part * sum(p.real**2 for p in (a, b, a + b)) / 12
        ixy += part * sum(p.real * p.imag for p in (a, b, a + b)) / 12
    for at, radius, part in rounds:
        arm = at - centre
        ix += part * (arm.imag**2 + radius**2 / 4)
        iy += part * (arm.real**2 + radius**2 / 4)
        ixy += part * arm.real * arm.imag
    return area, centre, ix, iy, ixy


def _principal(
    hull: Ring, area: float, centre: complex, ix: float, iy: float, ixy: float
) -> dict[str, float]:
    mean, radius = (ix + iy) / 2, math.hypot((ix - iy) / 2, ixy)
    theta = math.degrees(math.atan2(-2 * ixy, ix - iy)) / 2
    if abs(ixy) <= 2e-9 * mean:  # noise must not choose between −90° and 90°
        theta = 90.0 if iy - ix > 2e-9 * mean else 0.0
    values = {"A": area, "cx": centre.real, "cy": centre.imag, "Ix": ix, "Iy": iy, "Ixy": ixy}
    values |= {"I1": mean + radius, "I2": mean - radius, "theta": theta}
    values |= {f"i{k}": math.sqrt(abs(values[f"I{k}"]) / area) for k in (1, 2)}
    for k, (a, b) in enumerate(edges(hull) if hull else (), 1):
        # The edge is the line u·x + v·y = 1, and the kern's corner is its antipole.
        normal = (b - a) / 1j / ((a - centre).conjugate() * (b - a)).imag
        u, v = normal.real, normal.imag
        values[f"kx.{k}"], values[f"ky.{k}"] = (
            -(iy * u + ixy * v) / area,
            -(ixy * u + ix * v) / area,
        )
    return values


def _triangles(rings: Sequence[Ring], apex: complex) -> list[tuple[complex, complex, float]]:
    """For each edge: its ends as seen from `apex`, and the signed area between the three."""
    ends = [(a - apex, b - apex) for ring in rings for a, b in edges(ring)]
    return [(a, b, (a.conjugate() * b).imag / 2) for a, b in ends]
