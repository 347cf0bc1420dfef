"""The objects of a construction. Each keeps the operation and the inputs that made it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from graphics.errors import DecisionError, DrawingError
from graphics.record import operations
from graphics.text.words import Words, plain

if TYPE_CHECKING:
    from graphics.record.drafting import Drafting


@dataclass(frozen=True)
class Step:
    """One captioned step. `number` counts from 1 on its plate.

    What a `given` step draws is printed on the worksheet, so it is free of pencil error.
    """

    plate: str
    number: int
    caption: Words
    given: bool = False


_BEFOREHAND = Step("", 0, "", given=True)


class Derivation(NamedTuple):
    operation: Callable[..., Any]
    inputs: Sequence[Node | float]


class Record:
    """Every operation and step of a construction, in the order of the work.

    `constructs` lists the larger objects that were built, for those who look for them by type.
    `rules` say how what was decided by eye is found anew when an input changes.
    """

    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self.steps: list[Step] = []
        self.readings: dict[str, Reading] = {}
        self.constructs: list[object] = []
        self.inputs: dict[str, Input] = {}
        self.guards: list[Guard] = []
        self.rules: dict[Node, Derivation] = {}

    @property
    def step(self) -> Step:
        if not self.steps:
            raise DrawingError("nothing can be drawn before a step: call plate.step(caption) first")
        return self.steps[-1]

    def run(
        self, substitutes: Mapping[Node, Any], hand: Hand | None, apart: bool
    ) -> dict[str, Any]:
        """Every reading anew. A value is dropped after its last use, since it may be an array."""
        guarded = any(isinstance(node, Input) for node in substitutes)
        rules = self.rules if guarded else {}
        last_user = {given: node for node in self.nodes for given in rules.get(node, node).inputs}
        values: dict[Node, Any] = {}
        readings = {}
        for node in self.nodes:
            rule = rules.get(node, node)
            if node in substitutes:
                value = substitutes[node]
            else:
                inputs = [values[i] if isinstance(i, Node) else i for i in rule.inputs]
                for k, given in enumerate(rule.inputs if apart else ()):
                    if isinstance(given, Reading) and given.plate != node.step.plate:
                        inputs[k] = given.value
                value = rule.operation(*inputs)
                value = hand(node, value) if hand else value
            if guarded and isinstance(node, Guard):
                node.hold(value)
            if node in last_user:
                values[node] = value
            if isinstance(node, Reading) and node.record is self:
                readings[node.name] = value
            for given in rule.inputs:
                if isinstance(given, Node) and last_user[given] is node:
                    values.pop(given, None)
        return readings

    def admits(self, given: Input, value: float) -> bool:
        """Whether all decisions hold with this other value. Only what follows from it is run."""
        changed: dict[Node | float, Any] = {given: value}
        for node in self.nodes:
            rule = self.rules.get(node, node)
            if not changed.keys().isdisjoint(rule.inputs):
                inputs = [
                    changed.get(i, i.value) if isinstance(i, Node) else i for i in rule.inputs
                ]
                changed[node] = rule.operation(*inputs)
                if isinstance(node, Guard) and changed[node] != node.value:
                    return False
        return True


class Node:
    __slots__ = ("inputs", "operation", "record", "step", "value")
    value: Any

    def __init__(self, record: Record, operation: Callable[..., Any], *inputs: Node | float):
        self.record = record
        self.operation = operation
        self.inputs = inputs
        self.step = record.steps[-1] if record.steps else _BEFOREHAND
        self.value = operation(*[i.value if isinstance(i, Node) else i for i in inputs])
        record.nodes.append(self)

    @property
    def rule(self) -> Derivation:
        """How it follows a drag. `operation` and `inputs` tell only how it was drawn."""
        return self.record.rules.get(self) or Derivation(self.operation, self.inputs)


Hand = Callable[[Node, Any], Any]
"""Takes a node and the exact result of its operation; gives what the draughtsman made of it."""


class Figure(Node):
    """Something on the paper, in the coordinates of its part."""

    __slots__ = ("part",)

    def __init__(self, part: Drafting, operation: Callable[..., Any], *inputs: Node | float):
        self.part = part
        super().__init__(part.record, operation, *inputs)


class Point(Figure):
    """A point; `value` is x + iy."""

    __slots__ = ()
    value: complex


class Line(Figure):
    """An endless directed line; `value` is a point on it and its unit direction."""

    __slots__ = ()
    value: operations.LineValue


class Circle(Figure):
    __slots__ = ()
    value: operations.CircleValue


class Bow(NamedTuple):
    """In an outline: a parabolic arc to `end`, whose end tangents meet in `control`."""

    control: Point
    end: Point


Outline = Sequence[Point | Bow]


def arcs_of(outline: Outline) -> list[Point]:
    """An outline as point, control point, point, ... A straight edge has its start as control."""
    chain: list[Point] = []
    for piece in outline:
        if isinstance(piece, Bow):
            chain += piece
        else:
            chain += [chain[-1], piece] if chain else [piece]
    return chain


class Quantity(Node):
    """A number of the record. Arithmetic on it is recorded too."""

    __slots__ = ()
    value: float

    def __float__(self) -> float:
        return float(self.value)

    def __add__(self, other: Number) -> Quantity:
        return Quantity(self.record, operations.total, self, other)

    def __sub__(self, other: Number) -> Quantity:
        return self + -other

    def __rsub__(self, other: float) -> Quantity:
        return -self + other

    def __mul__(self, other: Number) -> Quantity:
        return Quantity(self.record, operations.product, self, other)

    def __truediv__(self, other: Number) -> Quantity:
        return Quantity(self.record, operations.quotient, self, other)

    def __rtruediv__(self, other: float) -> Quantity:
        return Quantity(self.record, operations.quotient, other, self)

    def __neg__(self) -> Quantity:
        return self * -1

    def root(self) -> Quantity:
        """The square root of its magnitude."""
        return Quantity(self.record, operations.root, self)

    __radd__ = __add__
    __rmul__ = __mul__


Number = Quantity | float


Key = tuple[str | int, ...]
"""The way to a number in a problem file: names of tables and keys, and places in lists from 0."""


class Input(Quantity):
    """A number that is entered once, and that a replay or a handle may change.

    One that is not `saved` is the draughtsman's free choice: it has no key in the problem file,
    and no reading depends on it. Numbers that are one by design add their keys to `keys`.
    """

    __slots__ = ("key", "keys", "name", "saved")

    def __init__(self, record: Record, key: Key, value: float, saved: bool) -> None:
        steps = (f".{step}" if isinstance(step, str) else f"[{step + 1}]" for step in key)
        self.key, self.name, self.saved = key, "".join(steps).lstrip("."), saved
        self.keys = [key]
        if self.name in record.inputs:
            raise DrawingError(f"there is already an input {self.name!r}: pass that one on")
        super().__init__(record, operations.given, value)
        record.inputs[self.name] = self


class Estimate(Quantity):
    """A number that is judged by eye, such as the place of a flat summit.

    Pencil trials miss it by `spread` for each millimetre by which they miss a point.
    """

    __slots__ = ("spread",)

    def __init__(self, exact: Quantity, spread: float) -> None:
        super().__init__(exact.record, operations.given, exact)
        self.spread = spread


class Guard(Quantity):
    """A decision that was made by the sign of a quantity. The record holds while it is the same."""

    __slots__ = ("why",)

    def __init__(self, quantity: Quantity, why: Words) -> None:
        super().__init__(quantity.record, operations.sign, quantity)
        self.why = why
        self.record.guards.append(self)

    def hold(self, sign: Any) -> None:
        changed = sign != self.value
        if changed if isinstance(changed, bool) else changed.any():
            raise DecisionError(plain(self.why))


class Measure(Quantity):
    """A quantity taken from the paper, with the points that it was taken on."""

    __slots__ = ("part", "points")
    kind: str

    def __init__(
        self,
        part: Drafting,
        points: Sequence[Point],
        operation: Callable[..., Any],
        *settings: Node | float,
    ):
        self.part = part
        self.points = points
        super().__init__(part.record, operation, *points, *settings)


class Length(Measure):
    __slots__ = ()
    kind = "length"

    @property
    def direction(self) -> complex:
        """From its first point to its second; known even for a zero that was taken along a line."""
        span = self.points[1].value - self.points[0].value
        if self.value:
            return span / abs(span)
        return next((given.value[1] for given in self.inputs if isinstance(given, Line)), 1)


class Area(Measure):
    __slots__ = ()
    kind = "area"


class Angle(Measure):
    __slots__ = ()
    kind = "angle"


Method = Literal["constructed", "table", "chart"]


class Reading(Quantity):
    """A named result: a measure times a factor, or the arithmetic in a table cell.

    A reading with a `symbol` is one of the headline results of its plate.
    """

    __slots__ = ("factor", "name", "source", "symbol", "unit")

    def __init__(
        self, name: str, source: Quantity, factor: Number, unit: str, symbol: Words | None = None
    ):
        if name in source.record.readings:
            raise DrawingError(f"there is already a reading {name!r}: give this one another name")
        super().__init__(source.record, operations.product, source, factor)
        self.name = name
        self.source = source
        self.factor = float(factor)
        self.unit = unit
        self.symbol = symbol
        self.record.readings[name] = self

    @property
    def plate(self) -> str:
        return self.step.plate

    @property
    def method(self) -> Method:
        """How the value was found, as the record tells it."""
        return _method(self.source)

    def __repr__(self) -> str:
        return f"<Reading {self.name} = {self.value:.6g} {self.unit}".rstrip() + ">"


def _method(source: Quantity) -> Method:
    if not isinstance(source, Measure):
        # A chart's measure with a round number added is still read off the chart.
        on_chart = any(isinstance(term, Measure) and term.part.plotted for term in source.inputs)
        return "chart" if on_chart else "table"
    if source.part.plotted:
        return "chart"
    start, end = source.points[0], source.points[-1]
    laid_off = end.operation is operations.lay_off and end.inputs[0] is start
    return _carried(end.inputs[-1]) if laid_off and isinstance(source, Length) else "constructed"


def _carried(number: Node | float) -> Method:
    """To lay off a number and measure it again finds nothing new: it is what it was before."""
    if not isinstance(number, Quantity):
        return "table"
    if number.operation in (operations.given, operations.product):  # as it is, or times a scale
        return _carried(number.inputs[0])
    return _method(number)
