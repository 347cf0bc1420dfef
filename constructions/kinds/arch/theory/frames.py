"""The other systems by the force method: a simple beam, and the states that make an arch of it."""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from constructions.kinds.arch.model import Arch, Case, Material
from constructions.kinds.arch.theory.cantilevers import ElasticChain, Motion
from constructions.kinds.arch.theory.statics import Statics, cross, dot


class State(NamedTuple):
    """A force that runs through the arch from A to B, and its sagging moment at the origin."""

    pressure: complex
    moment: float

    def at(self, point: complex) -> float:
        return cross(point, self.pressure) + self.moment

    def plus(self, states: Sequence["State"], amounts: Sequence[float]) -> "State":
        pairs = list(zip(states, amounts, strict=True))
        return State(
            self.pressure + sum(state.pressure * amount for state, amount in pairs),
            self.moment + sum(state.moment * amount for state, amount in pairs),
        )


class ForceMethod(ElasticChain):
    """`states` are those of X = 1 and, in a fixed arch, of Y = 1 and Z = 1."""

    def __init__(self, arch: Arch, material: Material, full: bool) -> None:
        super().__init__(arch, material, full)
        self.alpha = material.alpha or 0.0
        self.fixed = arch.system == "fixed"
        self.bars = list(pairwise(self.corners))
        self.weights = [abs(b - a) / j for (a, b), j in zip(self.bars, arch.inertia, strict=True)]
        self.centre, self.psi = self.corners[0] + self.chord / 2, cmath.phase(self.chord)
        if self.fixed:
            moment = sum(w * (a + b) / 2 for w, (a, b) in zip(self.weights, self.bars, strict=True))
            self.centre = moment / sum(self.weights)
            self.psi = math.atan2(self.product(1, 1j), self.product(1, 1))
        self.x_axis = cmath.rect(1, self.psi)
        ways = (self.x_axis, 1j) if self.fixed else (self.x_axis,)
        self.states = [State(way, -cross(self.centre, way)) for way in ways]
        self.states += [State(0j, 1.0)] if self.fixed else []
        self.shapes = [self.deform(self.unloaded, state) for state in self.states]
        self.even_strain = self.lumped and self.lumped / dot(self.chord, self.x_axis)
        tie = arch.tie if arch.system == "tied" else None
        self.tie = abs(self.chord) * tie.arch_modulus / tie.modulus / tie.area if tie else 0.0
        self.flexibility = [[self.work(a, shape[-1]) for shape in self.shapes] for a in self.states]
        self.flexibility[0][0] += self.lumped + self.tie

    def product(self, u: complex, v: complex) -> float:
        """The integral, over the weights, of the coordinates along `u` and `v` from the centre."""
        return sum(
            w * (dot(u, middle) * dot(v, middle) + dot(u, b - a) * dot(v, b - a) / 12)
            for w, (a, b) in zip(self.weights, self.bars, strict=True)
            for middle in [(a + b) / 2 - self.centre]
        )

    def deform(
        self, statics: Statics, state: State, strain: float = 0.0, turn: float = 0.0
    ) -> list[Motion]:
        return self.motions(statics, -state.pressure, state.moment, strain, Motion(0j, turn))

    def work(self, state: State, end: Motion) -> float:
        """That of a state on whatever strains have moved the free end B so."""
        return state.at(self.corners[-1]) * end.turn - dot(state.pressure, end.shift)

    def on_supports(self, motions: Sequence[Motion], settlement: float = 0.0) -> list[Motion]:
        """Turned about A, until B is back at its height."""
        turn = -(motions[-1].shift.imag + settlement) / self.chord.real
        return [
            Motion(shift + 1j * turn * (corner - self.corners[0]), own + turn)
            for (shift, own), corner in zip(motions, self.corners, strict=True)
        ]

    def beam(self, statics: Statics) -> State:
        """What makes a beam on a pin at A and a roller at B of the two cantilevers."""
        a, b = statics.before_a, statics.joints[-1]
        level = complex(-b.force.real)
        upright = (a.moment(-level) - b.moment(-level)) / self.chord.real
        pressure = level + 1j * upright
        return State(pressure, -a.moment(-pressure))

    def redundants(self, misfits: Sequence[float], shear: bool = True) -> list[float]:
        """The amounts of the states that undo the `misfits`.

        Without `shear`, a fixed arch's ends are not let to shorten past each other.
        """
        rows = [[*row, -misfit] for row, misfit in zip(self.flexibility, misfits, strict=True)]
        if self.fixed and shear:
            rows[1][0] += self.even_strain * self.chord.imag
        for k, pivot in enumerate(rows):
            for row in rows:
                if row is not pivot:
                    share = row[k] / pivot[k]
                    row[:] = [own - share * other for own, other in zip(row, pivot, strict=True)]
        works = [row[-1] ** 2 / row[k] for k, row in enumerate(rows)]
        # One that does no work beside the others is rounding noise, as Y is under symmetric load.
        return [
            row[-1] / row[k] if works[k] > 1e-26 * max(works) else 0.0 for k, row in enumerate(rows)
        ]

    def load_misfits(self, statics: Statics) -> list[float]:
        end = self.deform(statics, self.beam(statics))[-1]
        return [self.work(state, end) for state in self.states]

    def move_misfits(self, case: Case) -> list[float]:
        """Pins make nothing of a turn. A tie warms with the arch, and has a roller at B."""
        e, tied = self.modulus, self.arch.system == "tied"
        strain = case.strain - self.alpha * case.temperature if tied else case.strain
        turn_a, turn_b = (case.turn_a, case.turn_b) if self.fixed else (0.0, 0.0)
        shift, turn = self.deform(self.unloaded, State(0j, 0.0), e * strain, e * turn_a)[-1]
        moved = 0j if tied else complex(case.spread, -case.settlement)
        end = Motion(shift - e * moved, turn - e * turn_b)
        return [self.work(state, end) for state in self.states]

    def displace(self, statics: Statics, state: State, thrust: float, case: Case) -> list[Motion]:
        e = self.modulus
        strain = e * case.strain - thrust * self.even_strain
        motions = self.deform(statics, state, strain, e * case.turn_a if self.fixed else 0.0)
        if self.arch.crown_hinged:
            missing = e * complex(case.spread, -case.settlement) - motions[-1].shift
            kink = dot(self.chord, missing) / dot(self.chord, 1j * self.corners[-1])
            for j in range(self.arch.hinge + 1, len(motions)):
                motions[j] = Motion(
                    motions[j].shift + 1j * kink * self.corners[j], motions[j].turn + kink
                )
        return motions if self.fixed else self.on_supports(motions, e * case.settlement)
