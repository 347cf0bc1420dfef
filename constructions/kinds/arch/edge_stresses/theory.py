"""The same stresses by arithmetic. No drawing may use this."""

import math
from collections.abc import Mapping
from itertools import pairwise

from constructions.kinds.arch.edge_stresses.model import EDGES, StressCheck, quarters, shift_shape
from constructions.kinds.arch.model import Arch
from constructions.kinds.arch.theory import Values


def closed_forms(arch: Arch, check: StressCheck, known: Mapping[str, float]) -> dict[str, float]:
    """`known` has the computed lines and envelopes of the arch, and its dead load."""
    theory = _EdgeStresses(arch, check, known)
    values = dict(theory.limits())
    values.update(list(theory.improvement(values)))
    values.update(_divides(arch, known))
    return values


class _EdgeStresses:
    def __init__(self, arch: Arch, check: StressCheck, known: Mapping[str, float]) -> None:
        self.arch, self.check, self.known = arch, check, known
        self.psi = math.radians(known["psi"])
        self.step = arch.joints[-1][1] - arch.joints[0][1]
        self.along = arch.span * math.cos(self.psi) + self.step * math.sin(self.psi)
        self.thrust = known[f"{check.dead}.H" if check.dead else "Hg"]

    def height(self, section: int, edge: str) -> float:
        """Of the kern point that decides an edge."""
        depth, _, slope = self.check.faces[section]
        return EDGES[edge][1] * depth * math.hypot(1, slope) / 6

    def lever(self, section: int, edge: str) -> float:
        x, y = self.arch.joints[section]
        return x * math.sin(self.psi) - (y + self.height(section, edge)) * math.cos(self.psi)

    def stress(
        self, section: int, edge: str, moment: float = 0, x: float = 0, y: float = 0
    ) -> float:
        depth, width, _ = self.check.faces[section]
        moment += x * self.lever(section, edge) - y * self.arch.joints[section][0]
        return 6 * EDGES[edge][1] * moment / (width * depth**2)

    def strained(self, stress: float, thrust: float = 0) -> tuple[float, float]:
        """X and Y where the axis lengthens by stress/E, and shortens under a `thrust` along x."""
        per_area = self.known["sum_sF"] / self.along
        x = (stress - thrust * per_area) * self.along / self.known["Dx"]
        return x, ((thrust + x) * per_area - stress) * self.step / self.known["Jy"]

    def limits(self) -> Values:
        check, known = self.check, self.known
        warm = self.strained(check.warming)
        shortened = self.strained(0, self.thrust / math.cos(self.psi))
        yield from {"Ht": warm[0], "dXe": shortened[0]}.items()
        for s in self.arch.sections:
            depth, width, _ = check.faces[s]
            yield from {f"F.{s}": width * depth, f"W.{s}": width * depth**2 / 6}.items()
            for edge, (line, _) in EDGES.items():
                yield f"y_{line[1:]}.{s}", self.lever(s, edge)
                if check.dead:
                    dead = self.stress(s, edge, known[f"{check.dead}.M.{s}"])
                    dead += known[f"{check.dead}.N.{s}"] / (width * depth)
                else:
                    dead = self.stress(s, edge, -self.thrust * self.height(s, edge), *shortened)
                live = [self.stress(s, edge, known[f"live.{line}.{s}.{e}"]) for e in ("min", "max")]
                swing = abs(self.stress(s, edge, 0, *warm))
                found = {"dead": dead, "live.min": min(live), "live.max": max(live)}
                found |= {"min": dead + min(live) - swing, "max": dead + max(live) + swing}
                found["temperature"] = swing
                yield from ((f"sigma_{edge}.{s}.{key}", value) for key, value in found.items())

    def improvement(self, values: Mapping[str, float]) -> Values:
        arch, etas = self.arch, {}
        for s in arch.sections:
            upper, lower = (values[f"sigma_{edge}.{s}.min"] for edge in EDGES)
            modulus, mean = values[f"W.{s}"], (upper + lower) / 2
            etas[s] = (upper - lower) * modulus / (2 * self.thrust)
            yield from {f"eta.{s}": etas[s], f"Mk.{s}": abs(mean) * modulus}.items()
            yield f"sigma.{s}.equalised", -abs(mean)
            yield (
                f"d_least.{s}",
                self.check.faces[s].depth * math.sqrt(abs(mean) / self.check.allowable),
            )
        eta_v = sum(etas[s] / shift_shape(arch, s) for s in quarters(arch)) / len(quarters(arch))
        shifts = [eta_v * shift_shape(arch, j) for j in range(arch.segments + 1)]
        means = [(a + b) / 2 for a, b in pairwise(shifts)]
        x, y = (
            -self.thrust
            * sum(eta * self.known[f"{w}.{i}"] for i, eta in enumerate(means, 1))
            / self.known[unit]
            for w, unit in (("w2", "Dx"), ("w1", "Jy"))
        )
        yield from {"eta_v": eta_v, "dXeta": x}.items()
        for s in arch.sections:
            for edge in EDGES:
                change = self.stress(s, edge, self.thrust * shifts[s], x, y)
                yield f"sigma_{edge}.{s}.improved", values[f"sigma_{edge}.{s}.min"] + change


def _divides(arch: Arch, known: Mapping[str, float]) -> Values:
    for s in arch.sections:
        for line, _ in EDGES.values():
            points = [(x, known[f"{line}.{s}.{j}"]) for j, (x, _) in enumerate(arch.joints)]
            zeros = [
                (abs(a - b), left + (right - left) * a / (a - b))
                for (left, a), (right, b) in pairwise(points)
                if a * b < 0
            ]
            if zeros:
                yield f"divide.{line}.{s}", max(zeros)[1]
