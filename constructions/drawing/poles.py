"""Choosing a pole. A draughtsman sketches a few funiculars first; no reading depends on it."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

from constructions.inputs.settings import Settings
from constructions.polygons.force_polygon import Side
from graphics import DOWN, Board
from graphics.record.nodes import Input, Number
from graphics.record.operations import LineValue, cross, diagonal, dot, intersect
from graphics.scales import round_near

REACTIONS_BY_HAND = 40.0
"""The least size in mm of a worksheet's polygon for reactions, since all else rests on it."""
_OUTSIDE = 100.0
"""More than any funicular costs that is still fit to be drawn."""


def pole_distance(loads: Sequence[Number], places: Sequence[Number], height: float) -> float:
    """A round distance at which the funicular of parallel loads is about `height` high."""
    levels = list(accumulate(map(float, loads), initial=0.0))
    length, middle = max(levels) - min(levels), (max(levels) + min(levels)) / 2
    spans = pairwise(map(float, places))
    rises = ((b - a) * (v - middle) for (a, b), v in zip(spans, levels, strict=True))
    corners = list(accumulate(rises, initial=0.0))
    wanted = (max(corners) - min(corners)) / height
    return round_near(min(max(wanted, 0.3 * length), 1.5 * length) or 1.0)


def enter_pole(board: Board, settings: Settings, name: str, fitting: float) -> Input:
    """The distance of a free pole: the file's, or else one that is `fitting`."""
    key = "drawing", "pole_distance", name
    return board.input(key, settings.pole_distances.get(name) or fitting)


def pole_side(sagging: float) -> Side:
    """For downward loads: the side of the pole whose funicular bows towards `sagging`."""
    return "left" if sagging == DOWN else "right"


def free_pole(
    forces: Sequence[complex],
    points: Sequence[complex],
    starts: Sequence[complex],
    others: Sequence[complex] = (),
    closing: LineValue | None = None,
    within: tuple[complex, float] | None = None,
) -> tuple[complex, complex]:
    """A pole, and one of `starts`, for a compact funicular with clean intersections.

    The last side has to meet `closing` if that is given, and else the first side.
    `others` are further points of the figure. If any choice lets the two meet `within` a circle,
    given by its centre and radius, it is one of those.
    """
    vertices = list(accumulate(forces, initial=0j))
    centre, reach = sum(vertices) / len(vertices), diagonal(vertices)
    size = diagonal([*points, *others]) or 1.0
    bare = 2 * diagonal([*points, *others]) / size
    alongs = [force / abs(force) for force in forces]

    def fan(pole: complex) -> tuple[list[complex], list[float]]:
        """The rays, and how cleanly their parallels meet each line of action."""
        rays = [(vertex - pole) / (abs(vertex - pole) or 1) for vertex in vertices]
        return rays, [
            min(abs(cross(ray, along)), abs(cross(following, along)))
            for along, (ray, following) in zip(alongs, pairwise(rays), strict=True)
        ]

    def least_cost(pole: complex) -> float:
        """Whatever the start."""
        sine = min(fan(pole)[1])
        return bare + diagonal([*vertices, pole]) / reach + 0.45 / sine if sine else math.inf

    def cost(pole: complex, start: complex) -> float:
        (rays, sines), corners = fan(pole), [start]
        if min(sines) < 1e-6:
            return math.inf
        for ray, action in zip(rays, zip(points, alongs, strict=True), strict=False):
            corners.append(intersect((corners[-1], ray), action))
        sides = [b - a for a, b in pairwise(corners[1:])]
        tangled = sum(dot(a, b) < 0 for a, b in pairwise(sides))
        strayed = sum(abs(corner - at) for at, corner in zip(points, corners[1:], strict=True))
        outside = False
        if closing or abs(vertices[-1]) > 1e-9 * reach:
            target = closing or (start, rays[0])
            sine = abs(cross(rays[-1], target[1]))
            if sine <= 1e-6 * abs(vertices[-1]) / reach:
                return math.inf
            meeting = intersect((corners[-1], rays[-1]), target)
            outside = within is not None and abs(meeting - within[0]) > within[1]
            if closing or abs(meeting - start) < 6 * size:
                corners.append(meeting)
            sines.append(sine if closing else sine * reach / abs(vertices[-1]))
        # The arrows of the forces end at their points, and should stay clear of the funicular.
        crowded = sum(
            -0.04 < ((point - corner) / force).real * abs(force) / size < 0.2
            for point, corner, force in zip(points, corners[1:], forces, strict=False)
        )
        stubby = sum(max(0.0, 0.15 - abs(side) / size) for side in sides) / max(1, len(sides))
        return (
            2 * diagonal([*points, *others, *corners]) / size
            + diagonal([*vertices, pole]) / reach
            + 0.45 / min(sines)
            + (1.5 * crowded + 4 * tangled + 2 * strayed / size) / len(forces)
            + 12 * stubby
            + (_OUTSIDE if outside else 0)
        )

    poles = [
        centre + reach * r * 1j ** (k / 6 + 0.03) for r in (0.2, 0.45, 0.7, 1) for k in range(24)
    ]
    best = math.inf, 0, 0
    for bound, k in sorted((least_cost(pole), k) for k, pole in enumerate(poles)):
        if bound > best[0] + 1e-5:
            break
        # Rounded, so that mirror-image choices tie the same way on every machine.
        best = min(best, *((round(cost(poles[k], s), 6), k, n) for n, s in enumerate(starts)))
    return poles[best[1]], starts[best[2]]
