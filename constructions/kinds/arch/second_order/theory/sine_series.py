"""Fritz's theory by arithmetic: the check on the drawing, with which it shares only the input.

Where the plates use his sines and cosines stretch by stretch, this sums sine series over the span.
"""

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

from constructions.kinds.arch.second_order.model import Bowstring, EvenLoad
from graphics.record.roots import highest

_WAVES = 400
"""The terms of a deflection fall at least with the fourth power."""
NEAREST_TO_BUCKLING = 0.999
LEAST_THRUST = 2.5e-4
"""Both are shares of the buckling thrust. Below the second, rounding swamps the second order."""


class NoThrustError(Exception):
    """The tie would be slack, or all but."""


class BucklingError(Exception):
    """The thrust would reach the buckling thrust."""


class SnappingError(Exception):
    """The arch is so flat, or its tie so soft, that it would sink through before it buckles."""


class Theory:
    """What does not depend on the case."""

    def __init__(self, bow: Bowstring) -> None:
        self.bow = bow
        self.radius = bow.span**2 / (8 * bow.rise)
        self.cosine = math.cos(math.atan(2 * bow.rise / bow.span))
        self.closing_thrust = bow.design.closing_load * self.radius
        self.arch_strain = 1 / (bow.modulus * bow.area * self.cosine)
        self.tie_strain = 1 / bow.tie_stiffness
        self.flexibility = self.arch_strain / self.cosine**2 + self.tie_strain
        self.curvature = 2 * (self.arch_strain + self.tie_strain) / self.radius
        self.inertia = self._mean_inertia()
        self.bending = bow.modulus * self.inertia * self.cosine
        self.buckling = self.bending * (2 * math.pi / bow.span) ** 2

    def camber(self, x: float, arch_strain: float, tie_strain: float) -> float:
        """Eq. 7, corrected."""
        bow = self.bow
        xi = min(x - bow.left, bow.right - x) / bow.span
        flatness, bow_term = bow.span**2 / (8 * bow.rise**2), 2 * (1 / 3 - xi)
        arch = arch_strain * (flatness / self.cosine**2 + bow_term)
        return 4 * bow.rise * xi * (arch + tie_strain * (flatness + bow_term))

    def stresses(self, moment: float, thrust: float) -> tuple[float, float]:
        """What bending and the normal force give at the more compressed edge."""
        assert self.bow.design.section_modulus
        bending = -abs(moment) / self.bow.design.section_modulus
        return bending, -thrust / (self.cosine * self.bow.area)

    def _mean_inertia(self) -> float:
        """Eq. 60 and 61 by virtual work: t runs over the left half, and u to its nearer end."""
        bow = self.bow

        def work(t: float) -> float:
            u = min(t, 1 - t)
            part = 2 * u**3 / 3 - u**4 / 2
            return part if t <= 0.5 else 5 / 48 - part

        works = [work(min(1.0, 2 * (x - bow.left) / bow.span)) for x in bow.xs]
        shares = zip(pairwise(works), bow.arch.inertia, strict=True)
        return 5 / 48 / sum((b - a) / inertia for (a, b), inertia in shares)


class Equilibrium:
    """The arch under the closing load and an `excess`."""

    def __init__(self, theory: Theory, excess: Sequence[EvenLoad]) -> None:
        self.theory = theory
        self.bow = bow = theory.bow
        self.excess = [EvenLoad(a - bow.left, b - bow.left, q, p) for a, b, q, p in excess]
        self.numbers = [n * math.pi / bow.span for n in range(1, _WAVES + 1)]
        self.loads = [self._load_wave(k) for k in self.numbers]
        self.evens = [4 / (n * math.pi) * (n % 2) for n in range(1, _WAVES + 1)]
        self.change = self._solve()
        self.thrust = theory.closing_thrust + self.change

    @cached_property
    def first_change(self) -> float:
        """By first-order theory, with arch and tie inextensible."""
        work = sum(load / k**5 for load, k in zip(self.loads[::2], self.numbers[::2], strict=True))
        return 240 * self.theory.radius * work / self.bow.span**5

    def reaction(self) -> float:
        """At A."""
        span = self.bow.span
        moments = (
            q * (b - a) * (span - (a + b) / 2) + p * (span - a) for a, b, q, p in self.excess
        )
        return sum(moments) / span

    def beam_moment(self, x: float) -> float:
        x -= self.bow.left
        passed = ((a, min(b, x), q, p) for a, b, q, p in self.excess if a < x)
        held = sum(q * (b - a) * (x - (a + b) / 2) + p * (x - a) for a, b, q, p in passed)
        return self.reaction() * x - held

    def first_moment(self, x: float) -> float:
        return self.beam_moment(x) - self.first_change * self.bow.height(x)

    def sag(self, x: float) -> float:
        bow, along = self.bow, x - self.bow.left
        waves = sum(a * math.sin(k * along) for a, k in zip(self._waves, self.numbers, strict=True))
        return waves + self.theory.curvature * self.change * along * (bow.right - x) / 2

    def moment(self, x: float) -> float:
        """Eq. 12."""
        return self.beam_moment(x) - self.change * self.bow.height(x) + self.thrust * self.sag(x)

    def end_shears(self) -> tuple[float, float]:
        """The slope of the moment line at A, and towards the span at B."""
        span, total = self.bow.span, sum(q * (b - a) + p for a, b, q, p in self.excess)
        slopes = [a * k for a, k in zip(self._waves, self.numbers, strict=True)]
        odd, even = self.thrust * sum(slopes[::2]), self.thrust * sum(slopes[1::2])
        both = self.even_load(self.change) * span / 2 + odd
        return self.reaction() + both + even, total - self.reaction() + both - even

    def even_load(self, change: float) -> float:
        """What a change of the thrust does to bending, as a load over the whole span."""
        theory = self.theory
        return change * ((theory.closing_thrust + change) * theory.curvature - 1 / theory.radius)

    def peak(self, sign: int) -> float:
        """The place of the greatest moment, or with `sign` -1 of the least."""
        breaks = (self.bow.left + stretch.start for stretch in self.excess[1:])
        xs = sorted({*(self.bow.place(k / 32) for k in range(33)), *breaks})
        return highest(lambda x: sign * self.moment(x), xs)

    @cached_property
    def worst_moment(self) -> float:
        return max((self.moment(self.peak(sign)) for sign in (1, -1)), key=abs)

    @cached_property
    def _waves(self) -> list[float]:
        """The amplitudes of the deflection line, less the parabola of the normal forces.

        The first is taken from the work equation. Its own is 0/0 at a quarter of the buckling
        thrust, where a simple beam would buckle.
        """
        waves, area = self._higher_waves(self.change)
        return [area * self.numbers[0] / 2, *waves]

    def _higher_waves(self, change: float) -> tuple[list[float], float]:
        """All but the first, and the area under the deflection line that they leave to it."""
        theory, span, even = self.theory, self.bow.span, self.even_load(change)
        thrust = theory.closing_thrust + change
        waves = [
            (load + even * unit) / (k * k * (theory.bending * k * k - thrust))
            if load or unit
            else 0
            for load, unit, k in zip(self.loads[1:], self.evens[1:], self.numbers[1:], strict=True)
        ]
        area = change * (
            theory.radius * span * theory.flexibility - theory.curvature * span**3 / 12
        )
        taken = sum(2 * a / k for a, k in zip(waves[1::2], self.numbers[2::2], strict=True))
        return waves, area - taken

    def _unbalanced(self, change: float) -> float:
        """The load in the first wave that nothing carries. More thrust lessens it."""
        theory, k = self.theory, self.numbers[0]
        stiffness = k * k * (theory.bending * k * k - theory.closing_thrust - change)
        carried = stiffness * self._higher_waves(change)[1] * k / 2
        return self.loads[0] + self.even_load(change) * self.evens[0] - carried

    def _solve(self) -> float:
        """By secants from below, which reach the lower, stable one of two roots."""
        theory = self.theory
        low, high = (
            share * theory.buckling - theory.closing_thrust
            for share in (LEAST_THRUST, NEAREST_TO_BUCKLING)
        )
        before, now = low, low + 1e-6 * theory.buckling
        rest_before, rest = self._unbalanced(before), self._unbalanced(now)
        if rest_before <= 0:
            raise NoThrustError
        for _ in range(100):
            if abs(now - before) <= 1e-12 * theory.buckling or not rest:
                return now if abs(now) > 1e-13 * theory.closing_thrust else 0.0
            if now == high and rest > 0:
                if rest < self._unbalanced(high - 1e-6 * theory.buckling):
                    raise BucklingError
                break
            if (slope := (rest - rest_before) / (now - before)) >= 0:
                break
            before, rest_before, now = now, rest, min(high, now - rest / slope)
            rest = self._unbalanced(now)
        raise SnappingError

    def _load_wave(self, k: float) -> float:
        waves = (
            q * (math.cos(k * a) - math.cos(k * b)) / k + p * math.sin(k * a)
            for a, b, q, p in self.excess
        )
        return 2 * sum(waves) / self.bow.span
