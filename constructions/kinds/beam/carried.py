"""Diagrams on a level base that only some beams have: the moments, and the normal forces."""

from collections.abc import Mapping
from itertools import pairwise
from string import ascii_lowercase

from constructions.captions import say
from constructions.inputs.settings import Settings
from constructions.kinds.span_loads.diagram import BareEnd, BeamDiagram
from constructions.kinds.span_loads.plates import LoadFigure
from graphics import DOWN, UP, Part, Plate, Point, Quantity, Role, Scale, Size
from graphics.curves.bezier import Bezier, chain
from graphics.record.nodes import Number


def next_letter(plate: Plate) -> str:
    return ascii_lowercase[sum(isinstance(part, Part) for part in plate.parts.values())]


class LevelBase:
    """Draws them under the beam of a `figure`, whose first station lies at `first`."""

    def __init__(
        self, plate: Plate, figure: LoadFigure[Number], scale: Scale, first: Quantity
    ) -> None:
        self.plate, self.figure, self.scale, self.first = plate, figure, scale, first
        self.settings: Settings = figure.settings

    def draw_moments(self, moments: BeamDiagram, distance: Number) -> Part:
        self.plate.step(say("beam.step-level"))
        upright = Scale(self.settings.force_unit(1), Size.ORDINATES, "$M$")
        part = self.plate.part(
            next_letter(self.plate), say("beam.level-moments"), self.scale, upright
        )
        feet, start = self._base(part)
        bases = [Bezier(a, b) for a, b in pairwise(feet.values())]
        curves = []
        for base, (closing, curve) in zip(bases, moments.pieces, strict=True):
            heights = curve.measured_above(closing)
            size = distance if moments.positive == DOWN else -distance
            shares = (k / (len(heights) - 1) for k in range(len(heights)))
            tips = zip(map(base.at, shares), heights, strict=True)
            curves.append(Bezier(*(part.lay_off(foot, UP, y * size) for foot, y in tips)))
        outline = [bases[0].points[0], *chain(curves), bases[-1].points[-1]]
        part.curve(Role.FUNICULAR, outline, name="line")
        diagram = BeamDiagram(part, bases, curves, moments.positive, BareEnd(start, self.first))
        diagram.hatch()
        for word, ordinate in zip(("max", "min"), diagram.extremes(), strict=True):
            part.draw(Role.ORDINATE, *ordinate.points, name=f"ordinate.{word}")
        diagram.letter(1)
        return part

    def draw_normal_forces(self, holder: Number) -> list[Point]:
        """Gives, for each sloping load, a corner that moves with its level part."""
        loading, force = self.figure.loading, self.settings.force
        self.plate.step(say("beam.step-normal"))
        upright = Scale(force, Size.ORDINATES, "$N$")
        part = self.plate.part(
            next_letter(self.plate), say("beam.normal-forces"), self.scale, upright
        )
        feet, start = self._base(part)
        pushes = [(loading.points[k].x, right) for k, right, _ in loading.slants]
        reaction = -sum(right for _, right in pushes)
        normal: Number = 0.0
        steps: dict[Number, list[Point]] = {}
        for x, foot in feet.items():
            steps[x] = [part.lay_off(foot, UP, normal)]
            for push in [reaction] * (x is holder) + [right for at, right in pushes if at is x]:
                steps[x].append(part.lay_off(steps[x][-1], DOWN, push))
                normal = normal - push
        part.curve(Role.FUNICULAR, [p for step in steps.values() for p in step], name="line")
        bases = [Bezier(a, b) for a, b in pairwise(feet.values())]
        curves = [Bezier(a[-1], b[0]) for a, b in pairwise(steps.values())]
        diagram = BeamDiagram(part, bases, curves, UP, BareEnd(start, self.first))
        diagram.hatch()
        jump = part.length(steps[holder][0], steps[holder][1], DOWN)
        part.read("Ax", jump, unit=force, symbol="$A_x$")
        for word, ordinate in zip(("max", "min"), diagram.extremes(), strict=True):
            part.read(f"N{word}", ordinate, unit=force)
        diagram.letter(1)
        return [
            steps[x][1] if x is holder else steps[x][-1 if float(x) < float(holder) else 0]
            for x, _ in pushes
        ]

    def _base(self, part: Part) -> tuple[Mapping[Number, Point], Point]:
        feet, start = {x: part.point(x, 0) for x in self.figure.feet}, part.point(0, 0)
        part.draw(Role.OUTLINE, start, [*feet.values()][-1], name="base")
        return feet, start
