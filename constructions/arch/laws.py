"""Axis and section by law (Burgdorfer 1924, chapter III, eq. 1–20)."""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise

Joints = Sequence[tuple[float, float]]


def thrust_line_axis(span: float, rise: float, segments: int, m: float) -> Joints:
    """The thrust line of a load that is `m` times as heavy at the springings as at the crown.

    The crown is the origin. (cosh kξ − 1)/(m − 1) is written with half angles, which stay
    accurate near the parabola m = 1; below 1, k is imaginary and the cosh a cosine.
    """
    k = cmath.acosh(m)
    joints = []
    for joint in range(segments + 1):
        xi = (2 * joint - segments) / segments
        drop = (cmath.sinh(k * abs(xi) / 2) / cmath.sinh(k / 2)).real if k else xi
        joints.append((xi * span / 2, -rise * drop**2))
    return joints


def inertia_by_law(joints: Joints, crown_inertia: float, n: float, r: float) -> tuple[float, ...]:
    """J at each segment's midpoint, from Js/(J cos φ) = 1 − (1 − n)·ξ^r."""
    half_span = joints[-1][0]
    middles = [abs(a[0] + b[0]) / 2 / half_span for a, b in pairwise(joints)]
    return tuple(
        crown_inertia * secant / (1 - (1 - n) * xi**r)
        for xi, secant in zip(middles, secants(joints), strict=True)
    )


def secants(joints: Joints) -> list[float]:
    """1/cos φ of each segment."""
    return [math.dist(a, b) / (b[0] - a[0]) for a, b in pairwise(joints)]
