"""How the two cantilevers deform, and the force in the hinge that keeps their tips together."""

import cmath
import math
from itertools import pairwise
from typing import NamedTuple

from constructions.kinds.arch.model import Arch, Case, Material
from constructions.kinds.arch.theory.statics import Statics, cross, dot

_RECTANGLE_SHEAR_SHARE = 5 / 6


class Motion(NamedTuple):
    """E times the displacement of a joint, and its anticlockwise turn."""

    shift: complex
    turn: float


class DeflectedShape(NamedTuple):
    left: dict[int, Motion]
    right: dict[int, Motion]
    gap: complex
    """From the right tip to the left one."""
    kink: float

    def sag(self, joint: int) -> float:
        return -(self.left.get(joint) or self.right[joint]).shift.imag


class ElasticChain:
    """With `full`, normal and shear strain count as in eq. 3, 4 and 10; else bending alone does."""

    def __init__(self, arch: Arch, material: Material, full: bool) -> None:
        self.arch, self.full = arch, full
        self.modulus = material.E or 1.0
        self.corners = [complex(*joint) for joint in arch.joints]
        self.chord = self.corners[-1] - self.corners[0]
        self.axial = self.shear = [0.0] * arch.segments
        if full and arch.area:
            self.axial = [1 / area for area in arch.area]
        if full and material.G and arch.section_area:
            stiffness = material.G * (material.shear_share or _RECTANGLE_SHEAR_SHARE)
            self.shear = [self.modulus / (stiffness * area) for area in arch.section_area]
        self.unloaded = Statics(arch)
        lengths = (abs(b - a) for a, b in pairwise(self.corners))
        self.lumped = (
            0.0 if full else sum(s / f for s, f in zip(lengths, arch.area or (), strict=False))
        )

    def motions(
        self, statics: Statics, force: complex, moment: float, strain: float, at_a: Motion
    ) -> list[Motion]:
        """Of the joints, as those of one cantilever from A to B."""
        motions = [at_a]
        for i, (a, b) in enumerate(pairwise(self.corners)):
            shift, turn = motions[-1]
            shift += (strain + 1j * turn) * (b - a)
            tangent = (b - a) / abs(b - a)
            for cut in statics.segments[i]:
                bend = (cut.moment(force) + moment) * cut.ds / self.arch.inertia[i]
                pressure = cut.force - force
                squeeze = self.axial[i] * dot(tangent, pressure)
                slip = self.shear[i] * cross(tangent, pressure)
                shift += 1j * bend * (b - cut.at) - complex(squeeze, slip) * tangent * cut.ds
                turn += bend
            motions.append(Motion(shift, turn))
        return motions


class Cantilevers(ElasticChain):
    def __init__(self, arch: Arch, material: Material, full: bool) -> None:
        super().__init__(arch, material, full)
        self.under_y = self.shape(self.unloaded, 1j)
        self.jy = self.under_y.gap.imag
        coupling = self.shape(self.unloaded, 1).gap
        noise = abs(coupling.imag) < 1e-13 * math.sqrt(coupling.real * self.jy)
        self.psi = 0.0 if noise else math.atan2(-coupling.imag, self.jy)
        self.x_axis = cmath.rect(1, self.psi)
        self.under_x = self.shape(self.unloaded, -self.x_axis)
        self.dx = self.lumped - dot(self.under_x.gap, self.x_axis)
        self.even_strain = self.lumped and self.lumped / dot(self.chord, self.x_axis)
        """E times the strain by which the hand method shortens every segment for X = 1."""

    def hinge_force(self, x: float, y: float) -> complex:
        return 1j * y - x * self.x_axis

    def closing(self, gap: complex) -> tuple[float, float]:
        """The X and Y that close a gap."""
        return dot(gap, self.x_axis) / self.dx, -gap.imag / self.jy

    def solve(self, statics: Statics, case: Case) -> tuple[float, float, DeflectedShape]:
        x, y = self.closing(self.shape(statics, 0, case).gap)
        y += x * self.even_strain * self.chord.imag / self.jy
        return x, y, self.shape(statics, self.hinge_force(x, y), case, -x * self.even_strain)

    def shape(
        self,
        statics: Statics,
        force: complex,
        case: Case | None = None,
        strain: float = 0.0,
        moment: float = 0.0,
    ) -> DeflectedShape:
        """Under loads, a hinge force, a case's movements, and an even strain and moment."""
        at_a = at_b = Motion(0j, 0.0)
        if case:
            e = self.modulus
            strain += e * case.strain
            at_a = Motion(0j, e * case.turn_a)
            at_b = Motion(e * complex(case.spread, -case.settlement), e * case.turn_b)
        motions = self.motions(statics, force, moment, strain, at_a)
        # The right half goes back on to B as a rigid body.
        back, kink, hinge = (
            at_b.shift - motions[-1].shift,
            at_b.turn - motions[-1].turn,
            self.arch.hinge,
        )
        right = {
            j: Motion(shift + back + 1j * kink * (self.corners[j] - self.corners[-1]), turn + kink)
            for j, (shift, turn) in enumerate(motions[hinge:], hinge)
        }
        left = dict(enumerate(motions[: hinge + 1]))
        return DeflectedShape(left, right, left[hinge].shift - right[hinge].shift, kink)
