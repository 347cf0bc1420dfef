"""What is inked on a part. Marks say what a line is for; the sheet decides how it looks."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Literal

from graphics.record.nodes import Circle, Input, Line, Number, Point, Quantity, Reading
from graphics.text.words import Words


class Role(StrEnum):
    """What a line stands for."""

    STRUCTURE = "structure"
    BODY = "body"
    OUTLINE = "outline"
    FORCE = "force"
    FUNICULAR = "funicular"
    FAN = "fan"
    DASHED = "dashed"
    DOTTED = "dotted"
    RAY = "ray"
    PROJECTION = "projection"
    AXIS = "axis"
    HATCH = "hatch"
    ORDINATE = "ordinate"
    DIMENSION = "dimension"
    READING = "reading"
    ACCENT = "accent"
    RULE = "rule"
    GUIDE = "guide"
    LOAD = "load"
    TENSION = "tension"
    COMPRESSION = "compression"
    TENSION_EDGE = "tension-edge"
    PEAK = "peak"


SymbolKind = Literal[
    "dot", "ring", "nought", "spot", "tick", "hinge", "clamp", "sliding-clamp", "pin", "roller"
]


@dataclass(eq=False, repr=False)
class Mark:
    name: str
    step: int
    role: Role
    points: Sequence[Point]
    shown_if: tuple[Quantity, ...] = field(default=(), kw_only=True)
    """On a live page, it shows only while all of these are positive."""
    aim: Line | Number | None = field(default=None, kw_only=True)
    """Its direction as it was given, for a live page to follow."""


@dataclass(eq=False, repr=False)
class Handle:
    """On a live page, dragging it changes one or two `inputs` so that its `point` follows."""

    name: str
    step: int
    words: Words
    point: Point
    inputs: Sequence[Input]


@dataclass(eq=False, repr=False)
class Stroke(Mark):
    closed: bool = False
    arrow: bool = False
    lane: int = 0
    link: str | None = None


@dataclass(eq=False, repr=False)
class Dimension(Mark):
    words: Words
    lane: int


@dataclass(eq=False, repr=False)
class Curve(Mark):
    """`points` alternate with the control points of parabolic arcs."""


@dataclass(eq=False, repr=False)
class Hatch(Mark):
    """`points` as for a curve."""


@dataclass(eq=False, repr=False)
class Arc(Mark):
    """Anticlockwise between two `points`; the whole circle where there are none."""

    circle: Circle


@dataclass(eq=False, repr=False)
class Symbol(Mark):
    kind: SymbolKind
    direction: complex


@dataclass(eq=False, repr=False)
class Load(Mark):
    """A load on a structure, with its label. It keeps its size on paper at every scale."""

    words: Words


@dataclass(eq=False, repr=False)
class Arrow(Load):
    direction: complex
    pulls: bool
    past_support: bool
    tier: int


@dataclass(eq=False, repr=False)
class Turn(Load):
    anticlockwise: bool


@dataclass(eq=False, repr=False)
class Spread(Load):
    shares: tuple[Number, Number]
    tier: int


@dataclass(eq=False, repr=False)
class Measured(Mark):
    """The line, area or angle on which a reading was taken."""

    reading: Reading
    lane: int
    arrow: bool = False


@dataclass(eq=False, repr=False)
class Label(Mark):
    """Lettering at one point or along two. `toward` is the side that it would rather be on."""

    words: Words
    toward: complex | None
    inline: bool
    optional: bool
    link: str | None
    lane: int


@dataclass(eq=False, repr=False)
class OrdinateValue(Mark):
    """The value of an upright ordinate, from its foot to its tip. It is written across the base
    from the ordinate, where a diagram is empty."""

    value: Quantity
    aside: int


@dataclass(eq=False, repr=False)
class ValueRow(Mark):
    """A row of numbers beneath a diagram, each under one of `points`."""

    heading: Words
    values: Sequence[Quantity | Words]
    withheld: bool


@dataclass(eq=False, repr=False)
class Note:
    """A line of a part's legend. With a `factor` it states a derived scale."""

    step: int
    words: Words
    factor: Number | None = None
    factor_unit: str = ""
    unit: str = ""
