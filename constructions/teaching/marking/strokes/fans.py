"""Fans of strokes: the points that may be poles, and where their rays may meet a load line."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from constructions.teaching.marking.strokes.finding import Findings
from constructions.teaching.marking.strokes.ink import Ink, Points, cross, degrees_between, dot

SHORTEST_RAY = 6.0
_MOST_CORNERS = 400
_LETTERED = 16.0
"""How much of a ray may be lost in a picture where numerals stand on it."""


class Fan(NamedTuple):
    pole: complex
    corners: Points
    strokes: list[int]


@lru_cache(maxsize=2)
def possible_poles(ink: Ink, gap: float, least: int) -> list[complex]:
    """Points in which at least `least` long strokes meet, each near an end."""
    long = np.flatnonzero(ink.lengths >= SHORTEST_RAY)
    poles: list[complex] = []
    for end in np.concatenate([ink.starts[long], ink.ends[long]]).tolist():
        if any(abs(end - pole) < gap for pole in poles):
            continue
        near = long[np.minimum(np.abs(ink.starts[long] - end), np.abs(ink.ends[long] - end)) < 12]
        if len(near) < least:
            continue
        # Strokes may overshoot the pole, so seek it where the others cut the one ending here.
        own = near[np.argmin(ink.distances(end)[near])]
        cuts, reaches = ink.crossings(end, complex(ink.units[own]), gap)
        guesses = end + cuts[near][reaches[near] & (np.abs(cuts[near]) < 8)] * ink.units[own]
        fans = [near[ink.distances(guess)[near] < gap] for guess in guesses.tolist()]
        fan = max(fans, key=len, default=near[:0])
        if len(fan) >= least:
            normals = 1j * ink.units[fan]
            x, y = np.linalg.lstsq(
                np.column_stack([normals.real, normals.imag]),
                dot(normals, ink.starts[fan]),
                rcond=None,
            )[0]
            if all(abs(complex(x, y) - pole) >= gap for pole in poles):
                poles.append(complex(x, y))
    return poles


def fan_at(findings: Findings, pole: complex, loads: Points) -> Fan:
    """Where the strokes from a pole end, or cross a stroke that runs like a load."""
    ink, gap = findings.ink, findings.pencil.gap
    like_a_load = (degrees_between(ink.units[:, None], loads[loads != 0]) < 3).any(axis=1) & (
        ink.lengths > 1.5
    )
    load_lines = like_a_load & (ink.lengths > 6) & (ink.distances(pole) > 3)
    corners, strokes = [], []
    for ray in np.flatnonzero(
        (ink.distances(pole) < gap) & (ink.lengths >= SHORTEST_RAY) | _broken_off(ink, pole, gap)
    ).tolist():
        start, end = ink.segment(ray)
        cuts, reaches = ink.crossings(start, complex(ink.units[ray]), gap)
        beyond = np.maximum(-cuts, cuts - ink.lengths[ray])
        on_ray = reaches & like_a_load & (beyond < 2)
        if ink.on_paper and not (on_ray & load_lines).any():
            # It meets no load line: one of the two is broken off, or the loads have stepped aside.
            reaches |= ink.crossings(start, complex(ink.units[ray]), 10)[1] & load_lines
            on_ray = reaches & like_a_load & (beyond < _LETTERED)
        for point in (start, end, *(start + cuts[on_ray] * ink.units[ray]).tolist()):
            if abs(point - pole) >= SHORTEST_RAY:
                corners.append(point)
                strokes.append(ray)
    return Fan(pole, np.array(corners[:_MOST_CORNERS], dtype=np.complex128), strokes)


def _broken_off(ink: Ink, pole: complex, gap: float) -> NDArray[np.bool_]:
    """In a picture, the outer ends of rays whose inner parts are lost in the crowd at the pole."""
    middles = (ink.starts + ink.ends) / 2
    aimed = (
        np.abs(cross(ink.units, middles - pole)) < gap + 0.3 * np.abs(middles - pole) / ink.lengths
    )
    aimed &= ink.on_paper & (ink.lengths > 2) & (degrees_between(ink.units, middles - pole) < 5)
    between = pole + (middles[aimed, None] - pole) * np.linspace(0, 1, 40)
    aimed[aimed] = ink.marked(between).mean(axis=1) > 0.8
    return np.asarray(aimed)
