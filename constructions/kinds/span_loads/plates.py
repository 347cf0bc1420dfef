"""The loads on the plate, the single forces that stand in for them, and their funicular curve."""

from collections.abc import Sequence

from constructions.captions import say
from constructions.inputs.settings import Settings
from constructions.kinds.span_loads.model import Loading, Single, single_forces
from constructions.polygons import ForcePolygon, Funicular, LoadLine, Thinning
from constructions.polygons.conditions import Distributed
from graphics import DOWN, UP, Part, Plate, Point, Role, Text, amount
from graphics.curves.bezier import Bezier, chain

_SLICES = 300


class LoadFigure:
    """Draws the loads on a level line at `height`."""

    def __init__(
        self,
        part: Part,
        loading: Loading,
        stations: Sequence[float],
        settings: Settings,
        height: float = 0.0,
    ) -> None:
        self.part = part
        self.settings = settings
        self.height = height
        self.loading = loading
        self.feet = {x: part.point(x, height) for x in stations}
        singles, self.stretches = single_forces(loading, stations)
        # Couples alone have no load line, but a funicular of one load of zero serves them.
        self.singles = singles or [Single(stations[0], 0.0)]
        self.loads = [single.down for single in self.singles]
        self.curved = any(stretch.degree > 1 for stretch in self.stretches)
        self._draw(loading)

    def number_singles(self, plate: Plate) -> None:
        """Mark where each acts, and list them."""
        part, thinning = self.part, Thinning(len(self.singles))
        self.points = [part.point(single.x, self.height) for single in self.singles]
        shown = [k for k in range(len(self.points)) if thinning.drawn(k + 1)]
        for k in shown:
            point, name = self.points[k], f"single.{k + 1}"
            part.symbol("tick", point, role=Role.FORCE, name=name)
            if thinning.lettered(k + 1) and self.loads[k]:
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
        ends = self.feet[min(self.feet)], self.feet[max(self.feet)]
        role = role or (Role.FAN if self.curved else Role.FUNICULAR)
        return Funicular(part, polygon, self.points, start=start, ends=ends, role=role)

    def allow_other_strips(self, line: LoadLine) -> None:
        """A student may cut the spread loads anywhere."""

        def slices(_: object) -> list[tuple[float, complex]]:
            start, end = min(self.feet), max(self.feet)
            cuts = (start + (end - start) * k / _SLICES for k in range(_SLICES))
            singles, _ = single_forces(self.loading, sorted({*self.feet, *cuts}))
            return [(single.down, complex(single.x, self.height)) for single in singles]

        if self.curved:
            self.part.record.constructs.append(Distributed(line, slices))

    def beziers(self, funicular: Funicular) -> list[Bezier]:
        """The true funicular over each stretch. It touches the polygon at every station."""
        beziers = []
        for start, end, first, _, last, degree in self.stretches:
            left, right = self.feet[start], self.feet[end]
            inner = [funicular.corners[first]] if degree == 2 else []
            if degree == 3:
                thirds = (self.part.divide(left, right, k / 3) for k in (1, 2))
                inner = list(map(funicular.cut, (first, last), thirds))
            beziers.append(Bezier(funicular.cut(first, left), *inner, funicular.cut(last, right)))
        return beziers

    def draw_curve(self, part: Part, beziers: Sequence[Bezier]) -> None:
        part.curve(Role.FUNICULAR, chain(beziers), name="curve")
        for k, bezier in enumerate(beziers):
            for end in (bezier.points[0], bezier.points[-1]) if len(bezier.points) > 2 else ():
                part.symbol("dot", end, role=Role.FUNICULAR, name=f"touch.{k + 1}")

    def _draw(self, loading: Loading) -> None:
        part, force = self.part, self.settings.force
        few = len(loading.points) + len(loading.spreads) <= 16  # else the table has to do
        most = max((abs(q) for load in loading.spreads for q in load[2:]), default=0) or 1
        tiers: list[tuple[float, float, int]] = []
        for k, (start, end, first, last) in enumerate(loading.spreads, 1):
            taken = {tier for a, b, tier in tiers if a < end and start < b}
            tiers.append((start, end, min(set(range(k)) - taken)))
            words = amount(last, self.settings.force_unit(-1))
            if first != last:
                words = Text("{first}\u00a0…\u00a0{last}", first=first, last=words)
            # A light load still needs room for its arrows.
            peak = max(abs(first), abs(last)) or 1
            grow = max(1 / most, 0.55 / peak)
            ends, shares = (self.feet[start], self.feet[end]), (first * grow, last * grow)
            part.spread(
                words if few else "", *ends, shares=shares, tier=tiers[-1][2], name=f"spread.{k}"
            )
        for k, (x, down, moment) in enumerate(loading.points, 1):
            if down:
                part.arrow(
                    amount(abs(down), force) if few else "",
                    self.feet[x],
                    DOWN if down > 0 else UP,
                    pulls=down < 0,
                    tier=max((tier for a, b, tier in tiers if a <= x <= b), default=0),
                    name=f"load.{k}",
                )
            if moment:
                words = amount(abs(moment), self.settings.force_unit(1))
                part.turn(words, self.feet[x], moment > 0, name=f"moment.{k}")
