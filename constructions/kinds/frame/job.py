"""What the constructions of a frame's reactions share: the plate, its forces and their polygons."""

from collections.abc import Iterator, Sequence
from string import ascii_lowercase
from typing import NamedTuple

from constructions.captions import say
from constructions.drawing.plates import equals, plot
from constructions.inputs.settings import Settings
from constructions.kinds.frame.figure import FrameFigure, bond_symbol, load_symbol
from constructions.kinds.frame.model import Bond, FrameCouple, FrameForce, PlaneFrame
from constructions.kinds.frame.order import Grip, grips_of
from graphics import Board, Part, Plate, Role, Scale, Size, Text
from graphics.record.decisions import is_positive, sign_of
from graphics.record.drafting import Direction, bearing
from graphics.record.gauges import apart, meet_within, polar
from graphics.record.nodes import Input, Line, Number, Point, Quantity
from graphics.record.operations import LineValue, cross, intersect
from graphics.scales import round_step
from graphics.text.words import Words, plain

Ends = tuple[Point, Point]


class KnownForce(NamedTuple):
    """A known force on a free body. One that was found has its `ends` in a force polygon.

    A `single` one stands for a spread load, or is half of a couple.
    """

    symbol: str
    at: complex
    direction: Direction
    size: Number
    ends: Ends | None = None
    single: bool = False

    @property
    def way(self) -> complex:
        return complex(1j ** (bearing(self.direction) / 90))

    @property
    def force(self) -> complex:
        return float(self.size) * self.way


class FrameJob:
    """`found` has the force of each bond on its first piece, from tail to tip.

    The sizes of the single forces can be dragged if the plate is `live`.
    """

    def __init__(
        self, board: Board, plate: Plate, frame: PlaneFrame, settings: Settings, live: bool
    ) -> None:
        self.board, self.plate, self.frame, self.settings = board, plate, frame, settings
        self.scale, self.force_scale = settings.length_scale(), Scale(settings.force, Size.DIAGRAM)
        self.site = plate.part("a", say("frame.frame"), self.scale)
        self.figure = FrameFigure(self.site, frame, settings)
        self.sizes: list[Number] = []
        for k, load in enumerate(frame.loads):
            size = load.size if isinstance(load, FrameForce) else 0.0
            self.sizes.append(self._enter(k, size) if size and live else size)
        xs, ys = zip(*((p.real, p.imag) for p in frame.joints.values()), strict=True)
        self.middle = complex(min(xs) + max(xs), min(ys) + max(ys)) / 2
        self.noise = 1e-10 * frame.loading
        self.found: dict[Bond, Ends] = {}
        self.moments: dict[Bond, Quantity] = {}
        self.tips: dict[Input, Point] = {}
        """Where each load that may be dragged first ends in a polygon."""
        self.methods: set[str] = set()
        self.tasks: dict[str, Text] = {}
        self.has_nil = False

    def _enter(self, index: int, size: float) -> Input:
        entered = self.board.input(("frame", "loads", index, "size"), size)
        sign_of(entered - 1e-3 * size, say("frame.stop-load"))
        return entered

    def ask(self, key: str, **fields: Text) -> None:
        """Add a sentence to the task. It names the route, because marking follows that one."""
        self.methods.add(key)
        words = say(f"frame.task-{key}", **fields)
        self.tasks.setdefault(plain(words), words)

    def new_part(self, title: Words, scale: Scale) -> Part:
        count = len(self.plate.parts)
        name = ascii_lowercase[count % 26] * (1 + count // 26)
        return self.plate.part(name, title, scale)

    def new_polygon(self, title: Words | None = None) -> Point:
        """A part for a force polygon. Gives the point where that begins."""
        title = title or say("course.force-polygon")
        return self.new_part(title, self.force_scale).point(0, 0)

    def vanishes(self, ends: Ends) -> bool:
        nil = not is_positive(apart(*ends) - self.noise, say("frame.stop-force"))
        self.has_nil |= nil
        return nil

    def reach(self, first: LineValue, second: LineValue) -> float:
        """A sketch: how far from the middle two lines meet, in sizes of the frame."""
        if abs(cross(first[1], second[1])) < 1e-9:
            return float("inf")
        return abs(intersect(first, second) - self.middle) / self.frame.size

    def meet(self, site: Part, first: Line, second: Line) -> Point:
        within = meet_within(first, second, plot(site, self.middle), 2 * self.frame.size)
        is_positive(within, say("frame.stop-far"))
        return site.intersect(first, second)

    def settle(self, grip: Grip, tail: Point, tip: Point) -> None:
        self.found[grip.bond] = (tail, tip) if grip.sense > 0 else (tip, tail)

    def actions(self, pieces: frozenset[str]) -> list[KnownForce]:
        """All that is known to act on a free body, from left to right."""
        forces: list[KnownForce] = []
        couples: list[tuple[str, complex, Number]] = []
        for k, load in enumerate(self.frame.loads):
            if self.frame.bearer(load) not in pieces:
                continue
            if isinstance(load, FrameForce):
                forces.append(KnownForce(load_symbol(k), load.at.point, load.angle, self.sizes[k]))
            elif isinstance(load, FrameCouple):
                couples.append((load_symbol(k), load.at.point, load.moment))
            else:
                size, angle = polar(self.board.given(load.force.real), load.force.imag)
                middle = (load.start.point + load.end.point) / 2
                forces.append(
                    KnownForce(load_symbol(k), middle, angle.value, size.value, single=True)
                )
        for grip in grips_of(self.frame, pieces):
            if grip.bond in self.found and not self.vanishes(self.found[grip.bond]):
                tail, tip = self.found[grip.bond][:: grip.sense]
                measured = tail.part.join(tail, tip), tail.part.length(tail, tip)
                forces.append(KnownForce(bond_symbol(grip.bond), grip.at, *measured, (tail, tip)))
            if grip.bond in self.moments:
                moment = self.moments[grip.bond]
                if is_positive(moment * moment - self.noise**2, say("frame.stop-force")):
                    sign_of(moment, say("frame.stop-force"))
                    couples.append(("$K$", grip.at, moment))
        pairs = [half for couple in couples for half in self._pair(*couple)]
        return sorted([*forces, *pairs], key=lambda action: (action.at.real, action.at.imag))

    def _pair(self, symbol: str, at: complex, moment: Number) -> Iterator[KnownForce]:
        """A couple as two upright forces, large enough to be drawn beside the other loads."""
        size, fitting = self.frame.size, 4 * abs(float(moment)) / self.frame.loading
        arm = round_step(min(max(fitting, 0.1 * size), 0.4 * size))
        sense = 1 if float(moment) > 0 else -1
        for side, prime in ((-1, ""), (1, "′")):
            place, angle = at + side * arm / 2, 90.0 * side * sense
            yield KnownForce(symbol + prime, place, angle, moment * sense / arm, single=True)

    def show_single(self, site: Part, action: KnownForce, role: Role = Role.FORCE) -> None:
        words: Words = action.symbol
        if action.single:
            words = equals(action.symbol, action.size, self.settings.force)
        site.arrow(words, plot(site, action.at), action.direction, role=role, name="single")

    def lay_off(self, start: Point, actions: Sequence[KnownForce]) -> Point:
        """Tip to tail. Gives the last tip."""
        part = part_of(start)
        if actions[1:]:
            self.ask("known")
        for action in actions:
            tip = part.lay_off(start, action.direction, action.size)
            part.draw(Role.FORCE, start, tip, arrow=True, name="known")
            part.label(Text(action.symbol), start, tip, role=Role.FORCE, name="known")
            self.note_tip(action, tip)
            start = tip
        return start

    def note_tip(self, action: KnownForce, tip: Point) -> None:
        if isinstance(action.size, Input):
            self.tips.setdefault(action.size, tip)


def part_of(point: Point) -> Part:
    assert isinstance(point.part, Part)
    return point.part


def resultant_line(actions: Sequence[KnownForce]) -> LineValue | None:
    """A sketch, for choosing the method. None, where the forces nearly cancel."""
    total, origin = sum(action.force for action in actions), actions[0].at
    if abs(total) < 0.05 * sum(abs(action.force) for action in actions):
        return None
    moment = sum(cross(action.at - origin, action.force) for action in actions)
    return origin - 1j * total * moment / abs(total) ** 2, total / abs(total)
