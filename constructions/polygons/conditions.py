"""What a plate tells the marking about its figures. Add one to `record.constructs`.

Force polygons and funiculars speak for themselves. These say what else makes a drawing valid,
wherever a student may take another route than the plate does. All other lines that a reading
rests on must be drawn as the plate has them.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from constructions.polygons.force_polygon import LoadLine
from constructions.polygons.funicular import Funicular
from constructions.polygons.mohr_circle import MohrCircle, StressCircle
from graphics import Part
from graphics.record.marks import Mark
from graphics.record.nodes import Line, Node, Number, Point, Quantity, Reading, Step

Slices = Callable[[Mapping[Node, Any]], Sequence[tuple[float, complex]]]
"""From the values of the record: thin slices in order, each with its size and where it acts."""


class Distributed(NamedTuple):
    """The loads stand for a distribution that may be cut into other strips."""

    load_line: LoadLine
    slices: Slices
    point_loads: Sequence[float] = ()
    """The x of those slices that are no part of a spread load."""
    recut: Callable[[Sequence[int]], Sequence[tuple[float, complex]]] | None = None
    """The loads of the plate, two for each piece, if it were also cut before these slices."""


class FirstMoments(NamedTuple):
    """The loads are the intercepts of a `funicular` on the line through `pivot`."""

    load_line: LoadLine
    funicular: Funicular
    pivot: Point


class Resultant(NamedTuple):
    """The `closing` side of the polygon, and its line of `action` or a parallel by `centre`."""

    step: Step
    funicular: Funicular
    closing: Line
    centre: Point
    action: Line | None


class Components(NamedTuple):
    """The forces of a funicular are resolved along three `lines`, by any Culmann line."""

    step: Step
    funicular: Funicular
    lines: Sequence[tuple[Point, Point]]
    part: Part
    readings: Sequence[Reading]


class Resolved(NamedTuple):
    """A force of this `size`, whose line of `action` is known, is resolved along three `lines`."""

    step: Step
    action: Line
    size: Quantity
    lines: Sequence[tuple[Point, Point]]
    part: Part
    readings: Sequence[Reading]


class HeadToTail(NamedTuple):
    """Forces lead from point to point, in any order, and their resultant from first to last.

    With an `opposite` corner it is a parallelogram, whose sides are found from its diagonal.
    """

    step: Step
    part: Part
    points: Sequence[Point]
    opposite: Point | None = None


class LineOfAction(NamedTuple):
    """A line of action that no funicular gives."""

    step: Step
    line: Line


class ClosingLine(NamedTuple):
    """Its ray cuts off the `roller`'s `reaction` at `divide`."""

    step: Step
    funicular: Funicular
    pin: Point
    roller: Point
    reaction: Line
    divide: Point


class ThreePoints(NamedTuple):
    """The `true` funicular passes through the `points`. Any two chords lead to its pole.

    The `trial` one meets their uprights in the `cuts`. Two points have one chord, and a given force
    does the rest. Loads that are not parallel have no cuts, but the `sides` that pass the points.
    """

    step: Step
    trial: Funicular
    true: Funicular
    points: Mapping[str, Point]
    cuts: Sequence[Point]
    sides: Sequence[int] = ()


class Member(NamedTuple):
    """A bar, which runs `along` a line, or an outer force. It parts two `spaces`.

    A load is named by its joint, and a reaction not at all. A roller's may run `along` a line too.
    """

    name: str
    spaces: tuple[str, str]
    along: Line | None = None


class Reciprocal(NamedTuple):
    """A Cremona diagram: a point for each space, and between them a line for each member."""

    step: Step
    part: Part
    points: Mapping[str, Point]
    members: Sequence[Member]
    site: Part


class Stresses(NamedTuple):
    """A circle that is read from either pole, or by the double angle. σ counts from `datum`."""

    step: Step
    circle: StressCircle
    datum: float
    turned: Point | None


class PrincipalMoments(NamedTuple):
    """A Mohr–Land circle, on an upright or a level diameter, and the first `axis`."""

    step: Step
    circle: MohrCircle
    axis: Line


class ElementSketch(NamedTuple):
    """A square, not to scale, that is turned by so many degrees. With None, by any.

    `normals` are the stresses on its first and second face.
    """

    step: Step
    part: Part
    turn: Number | None
    normals: Sequence[Number]


class AxisAngle(NamedTuple):
    """The angle of an axis, which has no sense. Where all axes are principal, it is `free`.

    A force has a sense, so its angle comes round after a `period` of 360°.
    """

    reading: Reading
    free: bool
    period: float = 180

    def nearest(self, degrees: Any) -> Any:
        """The same direction, within half a period of the reading."""
        exact, half = self.reading.value, self.period / 2
        return exact + (degrees - exact + half) % self.period - half


class Summit(NamedTuple):
    """A plane from the `heel` to its `end` on the `ground`, through the summit of a `curve`.

    Over its `base` the curve is so flat there that the plane is the student's own. The planes to
    the `trials` are drawn in any case.
    """

    step: Step
    heel: Point
    end: Point
    ground: Line
    base: Line
    curve: Sequence[Point]
    trials: Sequence[Point]


class OtherRoutes(NamedTuple):
    """The task names one start among several. Work that begins at another is left to the tutor.

    `figures` gives the lines of a part by each route, and first by that of the plate.
    """

    step: Step
    part: Part
    figures: Callable[[], Iterator[Sequence[tuple[complex, complex]]]]


class Customary(NamedTuple):
    """Lines of one step that no other rule insists on. Work that lacks one is left to the tutor."""

    part: Part
    marks: Sequence[Mark]


class OneOfSeveral(NamedTuple):
    """The plate shows one way among several in this step, so its lines are not asked for."""

    step: Step


class Magnified(NamedTuple):
    """A diagram of short distances from another figure, much enlarged, and their errors with them.

    It is asked for only where one of its `extremes` is.
    """

    part: Part
    extremes: Sequence[Reading]


class Unchecked(NamedTuple):
    """No rule follows the lines that give these readings, so they are reported as not checked."""

    readings: Sequence[Reading]
