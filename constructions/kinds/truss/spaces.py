"""Bow's notation: the spaces between the bars and the outer forces of a truss."""

import cmath
import math
from string import ascii_lowercase
from typing import NamedTuple

from constructions.kinds.truss.model import Bar, Truss
from graphics.record.operations import cross


class Wedge(NamedTuple):
    """The free angle outside a joint: `opening` radians anticlockwise from `start`."""

    start: complex
    opening: float

    @property
    def middle(self) -> complex:
        return self.start * cmath.rect(1, self.opening / 2)

    def clearance(self, direction: complex) -> float:
        """The angle from `direction` to the nearer bar; negative inside the truss."""
        return round(self.opening / 2 - abs(cmath.phase(direction / self.middle)), 6)


class OuterForce(NamedTuple):
    joint: str
    is_reaction: bool


class Spaces:
    """Outer spaces have letters, clockwise from the left support; panels have numbers.

    Outer force k lies between the spaces `outer[k]` and the next. `left` gives the space on the
    left of a bar, in either of its directions. `fans` lists each joint's neighbours anticlockwise.
    """

    def __init__(self, truss: Truss) -> None:
        self.truss = truss
        joints = truss.joints
        self.fans: dict[str, list[str]] = {name: [] for name in joints}
        rim, *panels = sorted(self._faces(), key=self._area)
        self.wedges: dict[str, Wedge] = {}
        widest: dict[str, int] = {}
        for k, (joint, following) in enumerate(rim):
            ahead, back = (joints[name] - joints[joint] for name in (following, rim[k - 1][0]))
            opening = (
                cmath.phase(back / ahead) % math.tau if following != rim[k - 1][0] else math.tau
            )
            if joint not in widest or opening > self.wedges[joint].opening + 1e-9:
                self.wedges[joint], widest[joint] = Wedge(ahead / abs(ahead), opening), k
        self.enclosed = [name for name in (*truss.supports, *truss.loads) if name not in widest]

        self.left: dict[Bar, str] = {}
        self.forces: list[OuterForce] = []
        self.runs: dict[str, list[Bar]] = {}
        if not self.enclosed:
            first = min(truss.supports, key=lambda name: (joints[name].real, joints[name].imag))
            for k in range(widest[first], widest[first] + len(rim)):
                edge = rim[k % len(rim)]
                if widest[edge[0]] == k % len(rim):
                    self._pass(edge[0], reaction_first=edge[0] == first)
                self.left[edge] = list(self.runs)[-1]
                self.runs[self.left[edge]].append(edge)
            self.forces.append(self.forces.pop(0))
        self.outer = list(self.runs)

        panels.sort(key=self._place)
        self.panels = {f"{k}": [a for a, _ in face] for k, face in enumerate(panels, 1)}
        self.left |= {edge: f"{k}" for k, face in enumerate(panels, 1) for edge in face}

    def sides(self, bar: Bar) -> tuple[str, str]:
        """Clockwise round its first joint, a bar leads from the first space to the second."""
        return self.left[bar], self.left[bar[1], bar[0]]

    def beside_reaction(self, joint: str) -> tuple[str, str]:
        """The spaces before and after it."""
        k = self.forces.index(OuterForce(joint, True))
        return self.outer[k], self.outer[(k + 1) % len(self.outer)]

    def _pass(self, joint: str, reaction_first: bool) -> None:
        """A new space begins after each outer force."""
        for is_reaction in (reaction_first, not reaction_first):
            if joint in (self.truss.supports if is_reaction else self.truss.loads):
                rounds, letter = divmod(len(self.runs), len(ascii_lowercase))
                self.runs[ascii_lowercase[letter] + "′" * rounds] = []
                self.forces.append(OuterForce(joint, is_reaction))

    def _faces(self) -> list[list[Bar]]:
        """Follow each bar in both directions, always taking the next bar on the left."""
        joints = self.truss.joints
        directed = [edge for a, b in self.truss.bars for edge in ((a, b), (b, a))]
        fans = self.fans
        for a, b in sorted(directed, key=lambda e: cmath.phase(joints[e[1]] - joints[e[0]])):
            fans[a].append(b)
        faces: list[list[Bar]] = []
        seen: set[Bar] = set()
        for a, b in directed:
            face = []
            while (a, b) not in seen:
                seen.add((a, b))
                face.append((a, b))
                a, b = b, fans[b][fans[b].index(a) - 1]
            faces += [face] if face else []
        return faces

    def _area(self, face: list[Bar]) -> float:
        joints = self.truss.joints
        near = joints[face[0][0]]
        return sum(cross(joints[a] - near, joints[b] - near) for a, b in face)

    def _place(self, face: list[Bar]) -> tuple[float, float]:
        middle = sum(self.truss.joints[a] for a, _ in face) / len(face)
        return float(f"{middle.real:.9g}"), middle.imag
