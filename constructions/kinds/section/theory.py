"""The section by integrals round its boundary. Nothing here is shared with the drawing."""

import math

from constructions.kinds.section.model import Section, edges


def closed_forms(section: Section) -> dict[str, float]:
    near = section.outline[0]
    triangles = _triangles(section, near)
    area = sum(part for _, _, part in triangles)
    centre = near + sum((a + b) * part for a, b, part in triangles) / (3 * area)
    ix = iy = ixy = 0.0
    for a, b, part in _triangles(section, centre):
        ix += part * sum(p.imag**2 for p in (a, b, a + b)) / 12
        iy += part * sum(p.real**2 for p in (a, b, a + b)) / 12
        ixy += part * sum(p.real * p.imag for p in (a, b, a + b)) / 12
    mean, radius = (ix + iy) / 2, math.hypot((ix - iy) / 2, ixy)
    theta = math.degrees(math.atan2(-2 * ixy, ix - iy)) / 2
    if abs(ixy) <= 2e-9 * mean:  # noise must not choose between −90° and 90°
        theta = 90.0 if iy - ix > 2e-9 * mean else 0.0
    values = {"A": area, "cx": centre.real, "cy": centre.imag, "Ix": ix, "Iy": iy, "Ixy": ixy}
    values |= {"I1": mean + radius, "I2": mean - radius, "theta": theta}
    values |= {f"i{k}": math.sqrt(abs(values[f"I{k}"]) / area) for k in (1, 2)}
    for k, (a, b) in enumerate(edges(section.hull), 1):
        # The edge is the line u·x + v·y = 1, and the kern's corner is its antipole.
        normal = (b - a) / 1j / ((a - centre).conjugate() * (b - a)).imag
        u, v = normal.real, normal.imag
        values[f"kx.{k}"], values[f"ky.{k}"] = (
            -(iy * u + ixy * v) / area,
            -(ixy * u + ix * v) / area,
        )
    return values


def _triangles(section: Section, apex: complex) -> list[tuple[complex, complex, float]]:
    """For each edge: its ends as seen from `apex`, and the signed area between the three."""
    ends = [(a - apex, b - apex) for ring in section.rings for a, b in edges(ring)]
    return [(a, b, (a.conjugate() * b).imag / 2) for a, b in ends]
