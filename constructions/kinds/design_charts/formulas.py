"""The closed forms of a symmetric one-hinged arch by law (eq. 1–43), free of units.

ξ runs from 0 at the crown to 1 at a springing, and is negative on the far half. The axis is
written as a series in ξ², so every integral is a sum of powers, exact for any m, n and r.
"""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from graphics.record.roots import crossing

SIXTH, QUARTER, SPRINGING = 1 / 3, 0.5, 1.0
RANGES = {"m": (0.05, 100.0), "n": (0.001, 10.0), "r": (0.01, 20.0)}
"""Far beyond the book's, and within what the series were tested for."""

Series = dict[int, float]
"""The coefficient of each power of ξ."""


class Extreme(NamedTuple):
    """Under a uniform load on the worst lengths: M/(p·l²), and the H·f/(p·l²) that goes with it."""

    moment: float
    thrust: float


class Axis:
    """The thrust line of a dead load that is `m` times as heavy at the springings.

    `thrust` is k_H = H_g·f/(g_s·l²). Below m = 1, k is imaginary and the cosh a cosine.
    """

    def __init__(self, m: float) -> None:
        self.m = m
        self._k = k = cmath.acosh(m)
        self.k_squared = (k * k).real
        self.thrust = (cmath.sinh(k / 2) / k).real ** 2 / 2 if k else 1 / 8

    @cached_property
    def _terms(self) -> Series:
        """(cosh kξ − 1)/k², which has no trouble at the parabola."""
        terms, power = {2: 0.5}, 2
        while abs(term := terms[power] * self.k_squared / ((power + 1) * (power + 2))) > 1e-17:
            power += 2
            terms[power] = term
        return terms

    @cached_property
    def series(self) -> Series:
        return {power: term / (4 * self.thrust) for power, term in self._terms.items()}

    @cached_property
    def quartic(self) -> Series:
        """Eq. 11: the substitute that has the same drop at the quarter."""
        return quartic(4 * self.drop(QUARTER))

    def drop(self, xi: float) -> float:
        """y/f."""
        return sum(term * xi**power for power, term in self.series.items())

    def slope(self, xi: float) -> float:
        """(l/f)·tan φ."""
        k = self._k
        return ((cmath.sinh(k * xi) / k).real if k else xi) / (2 * self.thrust)

    def cosine(self, xi: float, rise_ratio: float) -> float:
        return 1 / math.hypot(1, self.slope(xi) * rise_ratio)

    def lift(self, xi: float) -> float:
        """Eq. 14: how far a rising deck raises the axis on its heavy side, times 2g_s/(f·Δg)."""
        terms = [(term / (power + 1), power + 1) for power, term in self._terms.items()]
        sinh = 1 + self.k_squared * sum(term for term, _ in terms)
        return sum(term * (xi - xi**power) for term, power in terms) / (4 * self.thrust * sinh)


def quartic(beta: float) -> Series:
    return {2: (4 * beta - 1) / 3, 4: 4 * (1 - beta) / 3}


@dataclass(frozen=True)
class SectionLaw:
    """Js/(J cos φ) = 1 − (1 − n)·ξ^r."""

    n: float
    r: float = 1.0

    def depth_factor(self, xi: float) -> float:
        """The c of eq. 20."""
        return 1 / math.cbrt(1 - (1 - self.n) * math.pow(xi, self.r))

    def integral(self, power: int) -> float:
        """Of ξ^power over one half, each piece with its elastic weight: S of power + 1."""
        return 1 / (power + 1) - (1 - self.n) / (power + 1 + self.r)

    def product(self, first: Series, second: Series) -> float:
        return sum(
            a * b * self.integral(p + q) for p, a in first.items() for q, b in second.items()
        )

    def deflection(self, series: Series, at: float) -> float:
        """Of the cantilever whose moment line is `series`."""
        return self._weighed(series, at, _twice_integrated)

    def deflection_area(self, series: Series, at: float) -> float:
        """Under that line, from `at` to the springing."""
        return self._weighed(series, at, _thrice_integrated)

    def shift_factor(self, axis: Series) -> float:
        """Eq. 43: −ΔX_η·N̄(1 + μ)·f/(η_v·H_g)."""
        return self.product({2: 16 / 3, 4: -16 / 3}, axis)

    def _weighed(self, series: Series, at: float, form: Callable[[float, float], float]) -> float:
        return sum(
            term * (form(power, at) - (1 - self.n) * form(power + self.r, at))
            for power, term in series.items()
        )


def _twice_integrated(p: float, a: float) -> float:
    return 1 / (p + 2) - a / (p + 1) + math.pow(a, p + 2) / ((p + 1) * (p + 2))


def _thrice_integrated(p: float, a: float) -> float:
    rest = math.pow(a, p + 3) / ((p + 1) * (p + 2) * (p + 3))
    return 1 / (2 * (p + 3)) - a / (p + 2) + a * a / (2 * (p + 1)) - rest


@dataclass(frozen=True)
class LawArch:
    """With a rigid axis. As in the book's tables, H may be that of the `quartic` substitute."""

    axis: Axis
    section: SectionLaw
    quartic: bool = False

    @cached_property
    def denominator(self) -> float:
        """N̄ = N·E·Js/(l·f²), always of the true axis."""
        return self.section.product(self.axis.series, self.axis.series)

    @cached_property
    def _thrust_series(self) -> Series:
        series = self.axis.quartic if self.quartic else self.axis.series
        unit = 4 * self.section.product(series, series)
        return {power: term / unit for power, term in series.items()}

    @cached_property
    def _shear_series(self) -> Series:
        return {1: 1 / (2 * self.section.integral(2))}

    def thrust(self, load: float) -> float:
        """H·f/l for a unit load."""
        return self.section.deflection(self._thrust_series, abs(load))

    def shear(self, load: float) -> float:
        """Y. A load at the hinge counts as standing on the near half."""
        return self.section.deflection(self._shear_series, abs(load)) * (1 if load >= 0 else -1)

    def moment(self, section: float, load: float) -> float:
        """M/l."""
        cantilever = (load - section) / 2 if 0 <= load < section else 0.0
        arch = self.thrust(load) * self.axis.drop(section)
        return cantilever + arch + self.shear(load) * section / 2

    def extremes(self, section: float) -> tuple[Extreme, Extreme]:
        """The greatest moment and the least."""
        places = [k / 24 for k in range(-23, 24)]
        signs = {place: self.moment(section, place) > 0 for place in places}
        divides = [
            crossing(lambda load: self.moment(section, load), a, b)
            for a, b in pairwise(places)
            if signs[a] != signs[b]
        ]
        sums = [self._loaded_beyond(section, place) for place in (-1.0, *divides, 1.0)]
        lobes = [Extreme(a.moment - b.moment, a.thrust - b.thrust) for a, b in pairwise(sums)]
        most, least = ([lobe for lobe in lobes if sign * lobe.moment > 0] for sign in (1, -1))
        return _together(most), _together(least)

    def volume(self, rise_ratio: float) -> float:
        """The ν = V/(b·l·d_s) of eq. 60, by Simpson's rule in √ξ, which suits r < 1 too."""
        count, total = 64, 0.0
        for k in range(1, count + 1):
            xi, weight = (k / count) ** 2, 1 if k == count else 4 if k % 2 else 2
            secant = 1 / self.axis.cosine(xi, rise_ratio)
            total += weight * 2 * k / count * self.section.depth_factor(xi) * secant ** (4 / 3)
        return total / (3 * count)

    def _loaded_beyond(self, section: float, place: float) -> Extreme:
        """With the load from `place` to the near springing."""
        area = self.section.deflection_area
        thrust = area(self._thrust_series, abs(place))
        if place < 0:
            thrust = 2 * area(self._thrust_series, 0) - thrust
        shear = area(self._shear_series, abs(place))
        cantilever = -((section - min(max(place, 0), section)) ** 2) / 4
        moment = cantilever + thrust * self.axis.drop(section) + shear * section / 2
        return Extreme(moment / 2, thrust / 2)


def _together(lobes: list[Extreme]) -> Extreme:
    return Extreme(sum(lobe.moment for lobe in lobes), sum(lobe.thrust for lobe in lobes))
