"""The forces in the two cantilevers under the loads of a case alone."""

import math
from itertools import pairwise
from typing import NamedTuple

from constructions.kinds.arch.model import Arch, ArchLoad
from constructions.kinds.span_loads.model import SpreadLoad

_GAUSS = ((-math.sqrt(0.6), 5 / 9), (0.0, 8 / 9), (math.sqrt(0.6), 5 / 9))


def cross(a: complex, b: complex) -> float:
    return (a.conjugate() * b).imag


def dot(a: complex, b: complex) -> float:
    return (a.conjugate() * b).real


class Cut(NamedTuple):
    """All that acts left of a point: its sum, and its anticlockwise moment about the hinge.

    As a point of integration it stands for the length `ds`.
    """

    at: complex
    force: complex
    turning: float
    ds: float = 0.0

    def moment(self, hinge_force: complex) -> float:
        """Sagging, once the right half presses on the left one with `hinge_force`."""
        return cross(self.at, self.force - hinge_force) - self.turning


class LoadedStretch(NamedTuple):
    """Of a segment, from the cut `first` to `end`. The intensity `q` grows at one `rate` on it."""

    segment: int
    first: Cut
    end: complex
    q: float
    rate: float

    def cut(self, x: float, ds: float = 0.0) -> Cut:
        start, force, turning, _ = self.first
        u = x - start.real
        down = self.q * u + self.rate * u**2 / 2
        turning -= down * start.real + self.q * u**2 / 2 + self.rate * u**3 / 3
        at = start + (self.end - start) * (u / (self.end - start).real)
        return Cut(at, force - 1j * down, turning, ds)


class Statics:
    """`joints` holds the cut just right of each joint, and `segments` those to integrate over."""

    def __init__(
        self, arch: Arch, points: tuple[ArchLoad, ...] = (), spreads: tuple[SpreadLoad, ...] = ()
    ) -> None:
        self._points, self._spreads = points, spreads
        self._force, self._turning = 0j, 0.0
        corners = [complex(*joint) for joint in arch.joints]
        stops = {x for load in spreads for x in load[:2]} | {load.x for load in points}
        joints = [self._pass(corners[0])]
        segments: list[list[Cut]] = []
        stretches: list[LoadedStretch] = []
        for a, b in pairwise(corners):
            along = (b - a) / (b.real - a.real)
            inner = (a + along * (x - a.real) for x in sorted(stops) if a.real < x < b.real)
            samples = []
            for start, end in pairwise([a, *inner, b]):
                stretches.append(self._stretch(len(segments), start, end))
                half = (end - start) / 2
                samples += [
                    stretches[-1].cut((start + half + place * half).real, weight * abs(half))
                    for place, weight in _GAUSS
                ]
                _, self._force, self._turning, _ = stretches[-1].cut(end.real)
                last = self._pass(end)
            joints.append(last)
            segments.append(samples)
        # The cantilevers are free at the hinge, so the clamp at A takes what has come up to it.
        free = joints[arch.hinge]

        def freed(cut: Cut) -> Cut:
            return cut._replace(force=cut.force - free.force, turning=cut.turning - free.turning)

        self.before_a = freed(Cut(corners[0], 0j, 0.0))
        self.at_a = self.before_a.force
        self.stretches = [one._replace(first=freed(one.first)) for one in stretches]
        self.joints = [freed(cut) for cut in joints]
        self.segments = [[freed(cut) for cut in samples] for samples in segments]

    def _pass(self, at: complex) -> Cut:
        for load in self._points:
            if load.x == at.real:
                force = complex(load.right, -load.down)
                self._force += force
                self._turning += load.moment + cross(at + 1j * (load.height + load.bulge), force)
        return Cut(at, self._force, self._turning)

    def _stretch(self, segment: int, start: complex, end: complex) -> LoadedStretch:
        x0, middle = start.real, (start + end).real / 2
        over = [load for load in self._spreads if load.start < middle < load.end]
        rates = [(last - first) / (b - a) for a, b, first, last in over]
        q = sum(load.first + r * (x0 - load.start) for load, r in zip(over, rates, strict=True))
        return LoadedStretch(segment, Cut(start, self._force, self._turning), end, q, sum(rates))
