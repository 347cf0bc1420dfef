"""Finding the point of every space in the Cremona diagram, joint by joint and where that stalls."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import combinations, product
from typing import NamedTuple

from constructions.captions import say
from constructions.drawing.plates import draw_over
from constructions.errors import ProblemError
from constructions.kinds.truss.figure import Pull, TrussFigure, indexed
from constructions.kinds.truss.guards import NEARLY
from constructions.kinds.truss.model import Bar, bar_name
from graphics import Part, Role, Text
from graphics.record import marks
from graphics.record.decisions import keep_clear, unless
from graphics.record.gauges import apart, greatest, sine
from graphics.record.nodes import Length, Number, Point
from graphics.record.operations import cross, intersect
from graphics.scales import round_near

_MOST_STEPS = 16
"""Later points share one step: by then the reader has seen how it goes."""


class Border(NamedTuple):
    """A bar of a panel, and the space beyond it."""

    bar: Bar
    beyond: str


class Walk:
    def __init__(
        self, figure: TrussFigure, part: Part, outer: Mapping[str, Point], pulls: Sequence[Pull]
    ) -> None:
        self.figure = figure
        self.spaces = spaces = figure.spaces
        self.part = part
        self.pulls = pulls
        self.size = max(abs(float(pull.size)) for pull in pulls)
        self.blur = max(1e-9 * self.size, figure.negligible(self.size))
        self.borders: dict[str, list[Border]] = {space: [] for space in spaces.panels}
        self.borders |= {space: [] for space in spaces.outer if space not in outer}
        for bar in figure.truss.bars:
            left, right = spaces.sides(bar)
            self.borders.get(left, []).append(Border(bar, right))
            self.borders.get(right, []).append(Border(bar, left))
        self.points: dict[str, Point] = {}
        self._labels: dict[str, marks.Label] = {}
        self._sections = 0
        for space, point in outer.items():
            self.place(space, point)

    def finish(self, but: str | None = None) -> None:
        """Finds all points `but` one, which no two bars give."""
        plate, steps, sharing = self.figure.plate, 0, False
        while self.borders.keys() - self.points.keys() - {but}:
            found = self._next(self.points)
            if not found:
                if not self._section():
                    self._substitute()
                sharing = False
                continue
            space, first, second = found
            steps += 1
            if steps <= _MOST_STEPS:
                plate.step(self._caption(space, first, second))
            elif not sharing:
                plate.step(say("truss.step-rest"))
                sharing = True
            point = self._meet(self.points, first, second)
            for bar, beyond in (first, second):
                self.draw_parallel(bar, self.points[beyond], point)
            self.place(space, point)

    def draw_parallel(self, bar: Bar, start: Point, end: Point) -> None:
        """The bar is inked again, so that the picture of a step shows the pair."""
        figure, name = self.figure, bar_name(bar)
        joints = [figure.joints[joint] for joint in bar]
        for part, ends in ((self.part, [start, end]), (figure.part, joints)):
            part.draw(Role.OUTLINE, *ends, name=f"parallel.{name}", link=f"S.{name}")

    def _caption(self, space: str, first: Border, second: Border) -> Text:
        fields = {"first": bar_name(first.bar), "second": bar_name(second.bar)}
        names = {"p": Text(f"${first.beyond}$"), "q": Text(f"${second.beyond}$")}
        key = "step-point" if space in self.spaces.panels else "step-wall"
        return say(f"truss.{key}", point=space, **fields, **names)

    def _next(self, known: dict[str, Point]) -> tuple[str, Border, Border] | None:
        """The first panel that has two known neighbours across bars that are not parallel."""
        for space, borders in self.borders.items():
            if space not in known:
                pairs = combinations((border for border in borders if border.beyond in known), 2)
                best = max(
                    pairs, key=lambda p: round(self._sine(p[0].bar, p[1].bar), 9), default=None
                )
                if best and self._sine(best[0].bar, best[1].bar) > 1e-9:
                    return space, *best
        return None

    def _sine(self, first: Bar, second: Bar) -> float:
        lines = self.figure.lines
        return abs(cross(lines[first].value[1], lines[second].value[1]))

    def _keep_askew(self, first: Bar, second: Bar) -> None:
        lines = self.figure.lines
        why = say("truss.stop-parallel", first=bar_name(first), second=bar_name(second))
        keep_clear(sine(lines[first], lines[second]), NEARLY, why)

    def _meet(self, known: dict[str, Point], *borders: Border) -> Point:
        self._keep_askew(*(border.bar for border in borders))
        lines = (
            self.part.parallel(self.figure.lines[bar], known[beyond]) for bar, beyond in borders
        )
        return self.part.intersect(*lines)

    def _across(self, bar: Bar, known: dict[str, Point], force: Number) -> tuple[str, Point]:
        """The space on the unknown side of a bar, and its point if the bar has this force."""
        left, right = self.spaces.sides(bar)
        start, space, sign = (left, right, 1) if left in known else (right, left, -1)
        return space, self.part.lay_off(known[start], self.figure.lines[bar], force * sign)

    def _is_open(self, bar: Bar) -> bool:
        return sum(space in self.points for space in self.spaces.sides(bar)) == 1

    def place(self, space: str, point: Point) -> None:
        self.points[space] = point
        self.part.symbol("spot", point, name=f"point.{space}")
        name = f"space.{space}"
        self.part.label(f"${space}$", point, role=Role.FORCE, name=name, link=name)
        label = self.part.marks[-1]
        assert isinstance(label, marks.Label)
        self._labels[space] = label

    def share_labels(self) -> None:
        """Points that coincide, or all but, share one label until a drag parts them."""
        part, points = self.part, self.points
        groups: dict[str, list[str]] = {}
        for space, point in points.items():
            near = (
                first for first in groups if abs(points[first].value - point.value) <= self.blur
            )
            groups.setdefault(next(near, space), []).append(space)
        for first, group in groups.items():
            if len(group) > 1:
                parted = greatest(*(apart(points[first], points[s]) for s in group[1:])) - self.blur
                for label in (self._labels[space] for space in group):
                    part.dormant.append(
                        replace(label, name=f"{label.name}.alone", shown_if=(parted,))
                    )
                for space in group[1:]:
                    part.marks.remove(self._labels[space])
                self._labels[first].words = ", ".join(f"${space}$" for space in group)
                self._labels[first].shown_if = (unless(parted),)

    def _cuts(self) -> Iterator[tuple[Bar, Bar, Bar]]:
        """Three bars that part the truss: the one sought, and two that meet off its line."""
        for bar in self.figure.truss.bars:
            rims = (
                [b.bar for b in self.borders.get(space, ()) if b.beyond not in self.borders]
                for space in self.spaces.sides(bar)
            )
            for first, last in product(*rims):
                for cut in ((first, bar, last), (last, bar, first), (bar, first, last)):
                    if self._is_open(cut[0]) and self._has_lever(*cut):
                        yield cut

    def _has_lever(self, sought: Bar, first: Bar, second: Bar) -> bool:
        if self._sine(first, second) <= 1e-9:
            return False
        (start, along), *others = (self.figure.lines[bar].value for bar in (sought, first, second))
        return abs(cross(along, intersect(*others) - start)) > 1e-9 * self.figure.size

    def _section(self) -> bool:
        """Ritter's section: moments about the meeting of two cut bars give the third."""
        figure, site = self.figure, self.figure.part
        choices = [
            (cut, end, piece)
            for cut in self._cuts()
            for end in (0, 1)
            if (piece := figure.truss.reached(cut[0][end], cut))
            and all((a in piece) != (b in piece) for a, b in cut)
        ]
        if not choices:
            return False
        cut, end, piece = min(choices, key=lambda c: (not {*c[0][1]} & {*c[0][2]}, len(c[2])))
        sought, name = cut[0], bar_name(cut[0])
        self._sections += 1
        pivot = next(iter({*cut[1]} & {*cut[2]}), "Z" + "′" * (self._sections - 1))
        figure.plate.step(say("truss.step-section", bar=name, point=pivot))
        self._draw_cut(cut)
        self._keep_askew(cut[1], cut[2])
        centre = site.intersect(figure.lines[cut[1]], figure.lines[cut[2]])
        tension = site.join(figure.joints[sought[end]], figure.joints[sought[1 - end]])
        lever = site.offset(centre, tension)
        if max(abs(p.value - figure.joints[sought[0]].value) for p in lever.points) < figure.size:
            site.dimension("$r$", *lever.points, name="lever")
            draw_over(
                site, Role.RAY, tension, (figure.joints[sought[0]], lever.points[1]), "lever.foot"
            )
            if pivot not in figure.joints:
                site.symbol("spot", centre, name="pivot")
                site.label(pivot, centre, name="pivot")
        pulls = [pull for pull in self.pulls if pull.joint in piece]
        title, symbol = say("truss.moments", point=pivot), indexed("S", name)
        force = figure.balance(f"section-{self._sections}", title, pulls, centre, tension, symbol)
        self._lay_off(sought, force)
        return True

    def _draw_cut(self, cut: Sequence[Bar]) -> None:
        site, joints = self.figure.part, self.figure.joints
        first, last = (bar for bar in cut if not set(self.spaces.sides(bar)) <= self.borders.keys())
        inner = next(bar for bar in cut if bar not in (first, last))
        a, b, c = (site.divide(joints[bar[0]], joints[bar[1]]) for bar in (first, inner, last))
        over = 0.04 * self.figure.size
        ends = [site.lay_off(end, site.join(b, end), over) for end in (a, c)]
        site.draw(Role.AXIS, ends[0], b, ends[1], name="section")

    def _substitute(self) -> None:
        """Henneberg's way: give one bar two trial forces, and see what a further bar must take."""
        figure, trial = self.figure, round_near(self.size)
        for bar in filter(self._is_open, figure.truss.bars):
            (_, gaps), (_, others) = self._try(bar, 0), self._try(bar, trial)
            for closing in gaps:
                if abs(gaps[closing].value - others[closing].value) > 1e-7 * trial:
                    self._interpolate(bar, closing, trial)
                    return
        fault = "no section through three bars and no single substitute bar solves this truss"
        cure = "Rearrange its bars so that it is made of triangles"
        raise ProblemError(figure.settings.file, "truss.bars", fault, cure)

    def _interpolate(self, bar: Bar, closing: Bar, trial: float) -> None:
        part, plate = self.part, self.figure.plate
        names = {"bar": bar_name(bar), "closing": bar_name(closing)}
        plate.step(say("truss.step-substitute", **names, trial=trial))
        gaps = []
        for force, prime in ((0, "′"), (trial, "″")):
            points, misses = self._try(bar, force)
            gaps.append(misses[closing])
            for other in self.figure.truss.bars:
                sides = self.spaces.sides(other)
                if (
                    other not in misses
                    and set(sides) <= points.keys()
                    and set(sides) - self.points.keys()
                ):
                    part.draw(Role.PROJECTION, *(points[side] for side in sides), name="trial")
            part.draw(Role.DASHED, *gaps[-1].points, name="gap")
            part.label(f"$T{prime}$", *gaps[-1].points, name="gap")
        keep_clear(gaps[0] - gaps[1], NEARLY * trial, say("truss.stop-folds"))
        found = gaps[0] / (gaps[0] - gaps[1]) * trial
        symbol = Text(indexed("S", bar_name(bar)))
        part.note(
            say("truss.substitute", symbol=symbol, first=gaps[0], second=gaps[1], force=found)
        )
        self._lay_off(bar, found)

    def _try(self, bar: Bar, force: float) -> tuple[dict[str, Point], dict[Bar, Length]]:
        """Walk on with a trial force. Gives the points, and how far spare bars miss them."""
        known, used = dict(self.points), {bar}
        space, point = self._across(bar, known, force)
        known[space] = point
        gaps: dict[Bar, Length] = {}
        while True:
            for spare, beyond in self.borders[space]:
                if spare not in used and beyond in known:
                    line = self.part.parallel(self.figure.lines[spare], known[beyond])
                    gaps[spare] = self.part.offset(known[space], line)
            if not (found := self._next(known)):
                return known, gaps
            space, first, second = found
            known[space] = self._meet(known, first, second)
            used |= {first.bar, second.bar}

    def _lay_off(self, bar: Bar, force: Number) -> None:
        space, point = self._across(bar, self.points, force)
        start = next(self.points[side] for side in self.spaces.sides(bar) if side != space)
        self.draw_parallel(bar, start, point)
        self.place(space, point)
