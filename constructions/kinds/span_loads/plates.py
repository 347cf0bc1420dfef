"""The loads on the plate, the single forces that stand in for them, and their funicular curve."""

from collections.abc import Iterator, Sequence
from typing import Generic

from constructions.captions import say
from constructions.drawing.plates import equals
from constructions.inputs.settings import Settings
from constructions.kinds.span_loads.model import Loading, N, Single, Slant, Stretch, single_forces
from constructions.polygons import ForcePolygon, Funicular, LoadLine, Thinning
from constructions.polygons.conditions import Distributed
from graphics import DOWN, UP, Part, Plate, Point, Quantity, Role, Text, amount
from graphics.curves.bezier import Bezier, chain
from graphics.record import operations
from graphics.record.decisions import choose, greatest_of, pick, sign_of
from graphics.record.gauges import polar
from graphics.record.nodes import Number

_SLICES = 300


class LoadFigure(Generic[N]):
    """Draws the loads on a level line at `height`. Their funicular runs between the `ends`."""

    def __init__(
        self,
        part: Part,
        loading: Loading[N],
        stations: Sequence[N],
        settings: Settings,
        height: Number = 0.0,
    ) -> None:
        self.part = part
        self.settings = settings
        self.height = height
        self.loading: Loading[N] = loading
        self.feet: dict[N, Point] = {x: part.point(x, height) for x in stations}
        self.ends = self.feet[stations[0]], self.feet[stations[-1]]
        singles, stretches = single_forces(loading, stations, _is_nil)
        self.stretches: list[Stretch[N]] = stretches
        # Couples alone have no load line, but a funicular of one load of zero serves them.
        self.singles: list[Single[N]] = singles or [Single(stations[0], 0.0)]
        self.loads: list[N] = [single.down for single in self.singles]
        self.curved = any(stretch.degree > 1 for stretch in self.stretches)
        self.aimed: dict[N, Point] = {
            loading.points[k].x: part.point(loading.points[k].x, y)
            for k, _, y in loading.slants
            if y is not None
        }
        """Where the sloping loads of a cable are given to act, by their x."""
        self._draw_spreads()
        self._draw_points()

    def number_singles(self, plate: Plate) -> None:
        """Mark where each acts, and list them."""
        part, thinning = self.part, Thinning(len(self.singles))
        self.points = [self.aimed.get(x) or part.point(x, self.height) for x, _ in self.singles]
        shown = [k for k in range(len(self.points)) if thinning.drawn(k + 1)]
        for k in shown:
            point, name = self.points[k], f"single.{k + 1}"
            part.symbol("tick", point, role=Role.FORCE, name=name)
            if thinning.lettered(k + 1) and (self.loads[k] or self.aimed):
                part.label(f"{k + 1}", point, toward=-50, role=Role.FORCE, optional=True, name=name)
        self.table = table = plate.table("table", say("loads.table"))
        table.add("number", say("loads.number"), [f"{k + 1}" for k in shown])
        for column, (name, unit) in enumerate(
            (("x", self.settings.length), ("P", self.settings.force))
        ):
            cells = [Text("{value}", value=self.singles[k][column]) for k in shown]
            table.add(name, f"${name}$", cells, unit)

    def funicular(
        self,
        part: Part,
        polygon: ForcePolygon,
        start: Point | None = None,
        role: Role | None = None,
    ) -> Funicular:
        role = role or (Role.FAN if self.curved else Role.FUNICULAR)
        return Funicular(part, polygon, self.points, start=start, ends=self.ends, role=role)

    def allow_other_strips(self, line: LoadLine) -> None:
        """A student may cut the spread loads anywhere."""

        def slices(_: object) -> list[tuple[float, complex]]:
            stations: list[float] = [float(x) for x in self.feet]
            start, end = stations[0], stations[-1]
            stations += [start + (end - start) * k / _SLICES for k in range(_SLICES)]
            singles, _ = single_forces(self.loading.in_floats(), sorted(set(stations)))
            return [(single.down, complex(single.x, float(self.height))) for single in singles]

        if self.curved:
            points = [float(load.x) for load in self.loading.points]
            self.part.record.constructs.append(Distributed(line, slices, points))

    def beziers(self, funicular: Funicular) -> list[Bezier]:
        """The true funicular over each stretch. It touches the polygon at every station."""
        part, beziers = funicular.part, []

        def cut(side: int, foot: Point) -> Point:
            if self.aimed:
                return part.intersect(funicular.sides[side], part.parallel(DOWN, foot))
            return funicular.cut(side, foot)

        for start, end, first, _, last, degree in self.stretches:
            left, right = self.feet[start], self.feet[end]
            inner = [funicular.corners[first]] if degree == 2 else []
            if degree == 3:
                thirds = (self.part.divide(left, right, k / 3) for k in (1, 2))
                inner = list(map(cut, (first, last), thirds))
            begins = funicular.corners[first - 1] if start in self.aimed else cut(first, left)
            ends = funicular.corners[last] if end in self.aimed else cut(last, right)
            beziers.append(Bezier(begins, *inner, ends))
        return beziers

    def draw_curve(self, part: Part, beziers: Sequence[Bezier], *before: Point) -> None:
        part.curve(Role.FUNICULAR, [*before, *chain(beziers)], name="curve")
        for k, bezier in enumerate(beziers):
            for end in (bezier.points[0], bezier.points[-1]) if len(bezier.points) > 2 else ():
                part.symbol("dot", end, role=Role.FUNICULAR, name=f"touch.{k + 1}")

    @property
    def _few(self) -> bool:
        """Else the loads are not lettered, and the table has to do."""
        return len(self.loading.points) + len(self.loading.spreads) <= 16

    def _draw_spreads(self) -> None:
        spreads = self.loading.in_floats().spreads
        most = max((abs(q) for load in spreads for q in load[2:]), default=0) or 1
        self._tiers: list[tuple[float, float, int]] = []
        for k, (load, (start, end, *sizes)) in enumerate(
            zip(self.loading.spreads, spreads, strict=True), 1
        ):
            taken = {tier for a, b, tier in self._tiers if a < end and start < b}
            tier = min(set(range(k)) - taken)
            self._tiers.append((start, end, tier))
            words = amount(load.last, self.settings.force_unit(-1))
            if load.first != load.last:
                words = Text("{first}\u00a0…\u00a0{last}", first=load.first, last=words)
            # A light load still needs room for its arrows.
            height = max(max(map(abs, sizes)) / most, 0.55)
            self.part.spread(
                words if self._few else "",
                self.feet[load.start],
                self.feet[load.end],
                shares=_shares(load.first, load.last, height),
                tier=tier,
                name=f"spread.{k}",
            )

    def _draw_points(self) -> None:
        part, settings = self.part, self.settings
        slants = {slant.number + 1: slant for slant in self.loading.slants}
        for k, (x, down, moment) in enumerate(self.loading.points, 1):
            tier = max((tier for a, b, tier in self._tiers if a <= float(x) <= b), default=0)
            if k in slants:
                self._draw_sloping(k, slants[k], tier)
            for size, downward in () if k in slants else _senses(part, down):
                part.arrow(
                    amount(size, settings.force) if self._few else "",
                    self.feet[x],
                    DOWN if downward else UP,
                    pulls=not downward,
                    tier=tier,
                    name=f"load.{k}",
                )
            for size, anticlockwise in _senses(part, moment):
                words = amount(size, settings.force_unit(1))
                part.turn(words, self.feet[x], anticlockwise, name=f"moment.{k}")

    def _draw_sloping(self, k: int, slant: Slant[N], tier: int) -> None:
        part, length, force = self.part, self.settings.length, self.settings.force
        x, down, _ = self.loading.points[slant.number]
        size, heading = polar(Quantity(part.record, operations.given, slant.right), -down)
        words = amount(size, force) if self._few else ""
        at = self.aimed.get(x) or self.feet[x]
        # Over a spread load it reaches further, to stand clear of the band.
        tier += self.loading.covers(float(x))
        part.arrow(words, at, heading, tier=tier, name=f"load.{k}")
        place = equals("$x$", x, length)
        if slant.y is not None:
            reach = (self.ends[1].value - self.ends[0].value).real / 6
            ends = (part.lay_off(at, heading, way * reach) for way in (-1, 0.5))
            part.draw(Role.PROJECTION, *ends, name=f"aim.{k}")
            part.symbol("spot", at, role=Role.FORCE, name=f"aim.{k}.point")
            place = Text("{x}, {y}", x=place, y=equals("$y$", slant.y, length))
        sizes = {"down": amount(down, force), "right": amount(slant.right, force)}
        part.note(say("loads.sloping", place=place, **sizes))


def _is_nil(load: Number) -> bool:
    """A load may be dragged through zero, but loads that cancel have no place on the load line."""
    return not float(load) and not sign_of(load, say("loads.keep-cancelling"))


def _senses(part: Part, load: Number) -> Iterator[tuple[Number, bool]]:
    """Its magnitude, and whether it is positive. One that can be dragged is drawn both ways."""
    if isinstance(load, Quantity):
        for positive in (load.value > 0, load.value <= 0):
            size = load if positive else -load
            with part.whenever(size):
                yield size, positive
    elif load:
        yield abs(load), load > 0


def _shares(first: Number, last: Number, height: float) -> tuple[Number, Number]:
    """The ends of a spread load in proportion, the greater one as high as `height`."""
    nodes = [size for size in (first, last) if isinstance(size, Quantity)]
    if nodes:
        squares = [size * size for size in nodes]
        peak = pick(greatest_of(squares), squares).root()
        grow: Number = height / choose(peak, peak, 1)
    else:
        grow = height / (max(abs(float(first)), abs(float(last))) or 1)
    return first * grow, last * grow
