"""The force polygon: loads laid end to end, a pole, and the rays between them."""

from collections.abc import Sequence
from copy import copy
from functools import partial
from typing import Literal, Self

from constructions.captions import say
from constructions.polygons.numbering import Numbering, Thinning
from graphics import DOWN, DegenerateError, DrawingError, Part, Role, Words
from graphics.record import operations
from graphics.record.decisions import sign_of
from graphics.record.drafting import Direction, bearing
from graphics.record.nodes import Input, Line, Number, Point, Quantity
from graphics.record.operations import dot

Side = Literal["left", "right"]
Opposite = Literal["middle", "start", "end"]

_NEAREST = 0.02
"""A free pole can be dragged to this share of its distance. The funicular grows in proportion."""


class LoadLine:
    """Loads of either sign laid end to end, in one `direction` or each in its own.

    `pole_side` is kept free for the pole: "left" is on the left hand as one follows the
    direction, so to the right of loads that act downward. Where parallel loads run back they
    step aside, away from that side; `lanes` says instead how far each stands on the pole's side.
    """

    def __init__(
        self,
        part: Part,
        loads: Sequence[Number],
        direction: Direction | Sequence[Direction] = DOWN,
        *,
        pole_side: Side = "left",
        numbering: Numbering | None = None,
        lanes: Sequence[int] | None = None,
    ) -> None:
        directions = direction if isinstance(direction, Sequence) else [direction] * len(loads)
        if not loads or len(directions) != len(loads):
            raise DrawingError("a load line needs at least one load, and one direction for each")
        self.part = part
        self.parallel = not isinstance(direction, Sequence)
        self.side = 1 if pole_side == "left" else -1
        self.numbering = numbering or Numbering.of(Thinning(len(loads)))
        self.vertices = [part.point(0, 0)]
        self.directions = []
        # Entered anew, so that a replay can leave a load out of this line alone.
        self.loads = [Quantity(part.record, operations.given, load) for load in loads]
        part.record.constructs.append(self)
        for load, heading in zip(self.loads, directions, strict=True):
            self.directions.append(part.parallel(heading, self.vertices[-1]))
            self.vertices.append(part.lay_off(self.vertices[-1], self.directions[-1], load))
        self._draw([float(load) for load in loads], lanes)

    @property
    def extremes(self) -> tuple[Point, Point]:
        """The first and the last vertex in the direction of the first load."""
        along = self.directions[0].value[1]
        ordered = sorted(self.vertices, key=lambda vertex: dot(vertex.value, along))
        return ordered[0], ordered[-1]

    def _draw(self, loads: list[float], lanes: Sequence[int] | None) -> None:
        part = self.part
        turns, last = 0, 0.0
        returns = self.parallel and min(loads) < 0 < max(loads)
        for k, (load, tag) in enumerate(zip(loads, self.numbering.loads, strict=True)):
            if not load and not tag.spellings:
                self._draw_load(k, 0)
                continue
            # Where the line runs back over itself, it steps aside, away from the pole.
            if returns and load * last < 0:
                turns += 1
            last = load or last
            toward_pole = -(turns % 3) if lanes is None else lanes[k]
            to_the_left = toward_pole * self.side
            # A lane is counted along the stroke, and that of a negative load runs backward.
            lane = to_the_left if load > 0 else -to_the_left
            ends, name = self.vertices[k : k + 2], f"load.{tag.key}"
            self._draw_load(k, lane)
            if tag.lettered:
                side = self.side * (90 if returns and not lane else -90)
                toward = bearing(self.directions[k]) + side if self.parallel else None
                at = ends[1:] if self.numbering.thinned else ends
                letter = partial(
                    part.label,
                    toward=toward,
                    role=Role.FORCE,
                    optional=not (
                        returns and len(loads) <= 12 and abs(load) > 0.04 * sum(map(abs, loads))
                    ),
                    lane=lane,
                    name=name,
                )
                if not tag.spellings:
                    letter(tag.name, *at)
                for words, test in tag.spellings:
                    with part.whenever(test):
                        letter(words, *at)
        for k, (vertex, tag) in enumerate(zip(self.vertices, self.numbering.rays, strict=True)):
            if tag.drawn:
                along = self.directions[max(0, k - 1)]
                part.symbol("tick", vertex, along, role=Role.FORCE, name=f"tick.{tag.key}")

    def _draw_load(self, k: int, lane: int) -> None:
        """One that is dragged through zero runs back over its neighbours, and so steps aside."""
        part, load, tag = self.part, self.loads[k], self.numbering.loads[k]
        ends, name = self.vertices[k : k + 2], f"load.{tag.key}"
        draw = partial(part.draw, Role.FORCE, *ends, arrow=tag.drawn)
        if not (part.record.inputs and isinstance(load.inputs[0], Quantity)):
            if load.value:
                draw(name=name, lane=lane)
        elif load.value and self.parallel:
            sense = 1 if load.value > 0 else -1
            with part.whenever(load * sense):
                draw(name=name, lane=lane)
            with part.whenever(load * -sense):
                draw(name=f"{name}.reversed", lane=0 if lane else sense * self.side)
        else:
            with part.whenever(load * load):
                draw(name=name, lane=lane)


class ForcePolygon:
    """A pole and its rays to a load line.

    `pole` is a point, or the pole distance: the pole then stands at right angles to the load
    line, `opposite` its middle, start or end. `distance` is negative on the right-hand side.
    It is dimensioned with its `symbol`, if any. A `trial` pole has a prime, and so have its rays.

    A pole distance that is an input, or a point plotted from two inputs, makes a free pole. It
    has a handle, and `distance` is measured from it: multiply by that, and print the input.
    With `far_side`, a pole distance is laid off away from the side that the load line keeps free.
    A pole that `slides` keeps its distance, and has a handle that moves it along the load line.
    """

    def __init__(
        self,
        load_line: LoadLine,
        pole: Number | Point,
        *,
        opposite: Opposite = "middle",
        symbol: Words | None = "$H$",
        trial: bool = False,
        far_side: bool = False,
        slides: bool = False,
    ) -> None:
        self.prime = "′" if trial else ""
        self._prefix = "trial." if trial else ""
        self.load_line = load_line
        self.part = part = load_line.part
        self.directions = load_line.directions
        self.distance: Number
        self.pole_is_point = isinstance(pole, Point)
        if isinstance(pole, Point):
            self.pole = pole
            self.distance = -part.offset(pole, self.directions[0])
            free = [given for given in pole.inputs if isinstance(given, Input)]
            if pole.operation is operations.plot and len(free) == 2:
                self._offer_handle(*free)
        else:
            self.distance = pole * (-load_line.side if far_side else load_line.side)
            first, last = load_line.extremes
            level = load_line.vertices[-1 if opposite == "end" else 0]
            level = part.divide(first, last) if opposite == "middle" else level
            if isinstance(pole, Input) or slides:
                self._place_free_pole(level, pole, slides or opposite == "middle")
            else:
                across = part.perpendicular(self.directions[0], level)
                self.pole = part.lay_off(level, across, self.distance)
        self._refuse_pole_on_load_line()
        self._guard_pole()
        self.rays = [part.join(self.pole, vertex) for vertex in load_line.vertices]
        part.record.constructs.append(self)
        self._draw(symbol)

    def turned(self) -> Self:
        """The same polygon for loads turned a quarter anticlockwise: every ray turns with them."""
        other = copy(self)
        other.rays = [self.part.perpendicular(ray, self.pole) for ray in self.rays]
        other.directions = [self.part.perpendicular(line, self.pole) for line in self.directions]
        return other

    def between(self, first: int, last: int) -> Self:
        """The same polygon for the loads from one ray to another, which may lie before it."""
        other, way = copy(self), 1 if first <= last else -1
        low, high = sorted((first, last))
        other.rays = self.rays[low : high + 1][::way]
        other.directions = self.directions[low:high][::way]
        return other

    def draw_closing_ray(self, closing: Line, role: Role = Role.OUTLINE) -> Point:
        """The parallel to a closing line. Gives where it divides the loads between the supports."""
        part = self.part
        divide = part.intersect(part.parallel(closing, self.pole), self.directions[0])
        part.draw(role, self.pole, divide, name="closing", link="closing")
        return divide

    def link(self, ray: int) -> str:
        """What ties a ray to its parallel sides."""
        return f"{self.part.name}.{self._prefix}ray.{self.load_line.numbering.rays[ray].key}"

    def _place_free_pole(self, level: Point, distance: Number, slides: bool) -> None:
        """One opposite an end stays there: that ray is to be square to the loads."""
        part, along = self.part, self.directions[0]
        key = part.step.plate, part.name, f"{self._prefix}pole", "shift"
        shifts = [Input(part.record, key, 0.0, saved=False)] if slides else []
        foot = part.lay_off(level, along, *shifts) if slides else level
        across = part.perpendicular(along, foot)
        self.pole = part.lay_off(foot, across, self.distance)
        if not isinstance(distance, Input):
            self._offer_handle(*shifts)
            return
        self.distance = part.length(self.load_line.vertices[0], self.pole, across)
        sign_of(distance - _NEAREST * distance.value, say("polygon.pole-on-line"))
        self._offer_handle(distance, *shifts)

    def _offer_handle(self, *inputs: Input) -> None:
        words = say("polygon.trial-pole" if self.prime else "polygon.pole")
        self.part.handle(f"{self.part.name}.{self._prefix}pole", words, self.pole, *inputs)

    def _guard_pole(self) -> None:
        part, why = self.part, say("polygon.pole-on-line")
        if self.load_line.parallel:
            sign_of(self.distance, why)
        elif part.record.inputs:
            for line, vertex in zip(self.directions, self.load_line.vertices, strict=False):
                sign_of(part.gauge(vertex, self.pole, part.perpendicular(line, vertex)), why)

    def _refuse_pole_on_load_line(self) -> None:
        for line in self.directions:
            start, along = line.value
            reach = self.pole.value - start
            if abs(dot(reach, along * 1j)) <= 1e-13 * abs(reach):
                raise DegenerateError(
                    f"{self.part.step.plate}, part {self.part.name}: the pole lies in line with "
                    "a load, so its rays make no triangle; move the pole aside"
                )

    def _draw(self, symbol: Words | None) -> None:
        part, line = self.part, self.load_line
        for k, (vertex, tag) in enumerate(zip(line.vertices, line.numbering.rays, strict=True)):
            name, link = f"{self._prefix}ray.{tag.key}", self.link(k)
            if tag.drawn:
                part.draw(Role.RAY, self.pole, vertex, name=name, link=link)
            if tag.lettered:
                outer = part.divide(self.pole, vertex, 0.42)
                part.label(
                    tag.name + self.prime,
                    outer,
                    vertex,
                    role=Role.FUNICULAR,
                    inline=True,
                    optional=True,
                    name=name,
                    link=link,
                )
        part.symbol("ring", self.pole, name=f"{self._prefix}pole")
        part.label(f"$O{self.prime}$", self.pole, name=f"{self._prefix}pole")
        if line.parallel and symbol is not None:
            first = line.extremes[0]
            corner = part.foot(self.pole, part.perpendicular(self.directions[0], first))
            lane = 1 if float(self.distance) > 0 else -1
            part.draw(Role.PROJECTION, self.pole, corner, name="distance.projection")
            part.dimension(symbol, first, corner, lane=lane, name="distance")
