"""The one-hinged arch by arithmetic: the independent check on the drawing.

Nothing here is shared with the construction, and no drawing may use it. The frame is
Burgdorfer's: from the hinge, x towards A and y′ downward.
"""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

from constructions.kinds.arch.model import Arch
from constructions.kinds.arch.theory import Values


def closed_forms(arch: Arch) -> dict[str, float]:
    """Every reading of Abb. 5 and 7–14."""
    theory = _HingeForces(arch)
    values = dict(theory.constants())
    values.update(theory.redundants())
    for section in arch.sections:
        values.update(theory.moments(section))
        values.update(theory.shears(section))
    for section in range(arch.segments + 1):
        load = arch.sample_joint
        values[f"Mb.{section}.{load}"] = theory.beam_moment(section, load)
    return values


class _HingeForces:
    def __init__(self, arch: Arch) -> None:
        self.arch = arch
        self.joints = range(arch.segments + 1)
        self.hinge = arch.hinge
        self.x = [-x for x, _ in arch.joints]
        self.yp = [-y for _, y in arch.joints]
        self.ones = [1.0 for _ in arch.joints]
        self.s = [math.dist(a, b) for a, b in pairwise(arch.joints)]
        self.w = [s / inertia for s, inertia in zip(self.s, arch.inertia, strict=True)]
        self.jy = _sum(self.integrals(self.x, self.x))
        self.zxpy = _sum(self.integrals(self.x, self.yp))
        self.psi = math.atan2(self.zxpy, self.jy)
        cos, sin = math.cos(self.psi), math.sin(self.psi)
        self.y = [_sum([yp * cos, -x * sin]) for x, yp in zip(self.x, self.yp, strict=True)]
        self.jx = _sum(self.integrals(self.y, self.y))
        self.shortening = sum(s / f for s, f in zip(self.s, arch.area or (), strict=False))
        self.dx = self.jx + self.shortening
        self.thrust = self.line(self.x, self.y, self.dx, 1)
        self.shear = self.line(self.x, self.x, self.jy, 1)

    def integrals(self, u: Sequence[float], v: Sequence[float]) -> list[float]:
        """∫u·v dw over each segment; Simpson's rule is exact for two straight lines."""
        return [
            w / 6 * (ua * va + (ua + ub) * (va + vb) + ub * vb)
            for w, (ua, ub), (va, vb) in zip(self.w, pairwise(u), pairwise(v), strict=True)
        ]

    def line(
        self, lever: Sequence[float], u: Sequence[float], unit: float, sign: int
    ) -> tuple[dict[int, float], dict[int, float]]:
        """±∫(lever − its value at the load)·u dw / unit, from the load to its own springing.

        One half for loads left of the hinge, with `sign`, and one for loads right of it.
        """
        second, first = self.integrals(lever, u), self.integrals(self.ones, u)

        def half(joints: range, segments: slice, factor: float) -> dict[int, float]:
            sums = (accumulate(terms[segments], initial=0.0) for terms in (second, first))
            return {
                j: _sum([a, -lever[j] * b]) * factor + 0.0
                for j, a, b in zip(joints, *sums, strict=True)
            }

        hinge = self.hinge
        return (
            half(self.joints[: hinge + 1], slice(hinge), sign / unit),
            half(self.joints[: hinge - 1 : -1], slice(None, hinge - 1, -1), -sign / unit),
        )

    def constants(self) -> Values:
        for name, u in (("w", self.ones), ("w1", self.x), ("w2p", self.yp), ("w2", self.y)):
            for i, (w, ends) in enumerate(zip(self.w, pairwise(u), strict=True), 1):
                yield f"{name}.{i}", w * _sum(ends) / 2
        for name, u in (("six_W1", self.x), ("six_W2", self.y)):
            for j in self.joints:
                neighbours = [(i, k) for i, k in ((j - 1, j - 1), (j, j + 1)) if k in self.joints]
                yield f"{name}.{j}", _sum([self.w[i] * (2 * u[j] + u[k]) for i, k in neighbours])
        jxp = _sum(self.integrals(self.yp, self.yp))
        j1 = (jxp + self.jy) / 2 + math.hypot((jxp - self.jy) / 2, self.zxpy)
        # J1·J2 is the determinant, Jx·Jy/cos²ψ; unlike a difference, it keeps its digits.
        j2 = self.jx * self.jy / math.cos(self.psi) ** 2 / j1
        yield from {"sum_w": sum(self.w), "sum_sF": self.shortening, "Jxp": jxp}.items()
        yield from {"Jy": self.jy, "Jx": self.jx, "Dx": self.dx, "Zxpy": self.zxpy}.items()
        yield from {"psi": math.degrees(self.psi), "J1": j1, "J2": j2}.items()

    def redundants(self) -> Values:
        left, right = self.thrust
        yield from ((f"X.{j}", value) for j, value in (right | left).items())
        jumping = {
            "Y": self.shear,
            "Xx": self.line(self.y, self.y, self.dx, -1),
            "Yx": self.line(self.y, self.x, self.jy, -1),
        }
        for name, halves in jumping.items():
            for side, half in zip(("left", "right"), halves, strict=True):
                for j, value in half.items():
                    yield f"{name}.{j}.{side}" if j == self.hinge else f"{name}.{j}", value

    def hinge_forces(self, load: int, right_of_hinge: bool = False) -> tuple[float, float]:
        half = load > self.hinge or right_of_hinge
        return self.thrust[half][load], self.shear[half][load]

    def beam_moment(self, section: int, load: int) -> float:
        carried = section < load <= self.hinge or self.hinge < load < section
        cantilever = -abs(self.x[section] - self.x[load]) if carried else 0.0
        return _sum([cantilever, self.hinge_forces(load)[1] * self.x[section]])

    def moments(self, section: int) -> Values:
        levers = {"M": self.y[section]}
        if self.arch.depth:
            depths = self.arch.depth[max(0, section - 1) : section + 1]
            kern = sum(depths) / len(depths) / (6 * math.cos(self.phi(section)))
            levers["Mko"] = levers["M"] - kern * math.cos(self.psi)
            levers["Mku"] = levers["M"] + kern * math.cos(self.psi)
        for j in self.joints:
            thrust, beam = self.hinge_forces(j)[0], self.beam_moment(section, j)
            for name, lever in levers.items():
                yield f"Ma{name[1:]}.{section}.{j}", thrust * lever + 0.0
                yield f"{name}.{section}.{j}", _sum([beam, thrust * lever])

    def shears(self, section: int) -> Values:
        phi = self.phi(section)
        cos, sin = math.cos(phi), math.sin(phi - self.psi)
        yield f"cos_phi.{section}", cos
        yield f"ratio.{section}", sin / cos
        for j in self.joints:
            for side, nudge in ((".left", -0.5), (".right", 0.5)) if j == section else (("", 0),):
                at = j + nudge
                thrust, shear = self.hinge_forces(j, at > self.hinge)
                carried = (section < at <= self.hinge) - (self.hinge < at < section)
                yield f"Q.{section}.{j}{side}", _sum([carried * cos, -thrust * sin, -shear * cos])

    def phi(self, joint: int) -> float:
        if self.arch.curve:
            return math.atan(self.arch.slope(self.arch.joints[joint][0], joint))
        near = self.arch.joints[max(0, joint - 1) : joint + 2]
        angles = [math.atan2(b[1] - a[1], b[0] - a[0]) for a, b in pairwise(near)]
        return sum(angles) / len(angles)


def _sum(terms: Sequence[float]) -> float:
    """Terms that cancel give zero, not rounding noise."""
    result = math.fsum(terms)
    return result if abs(result) > 1e-14 * sum(map(abs, terms)) else 0.0
