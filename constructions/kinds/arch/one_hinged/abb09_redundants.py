"""Abb. 9: the influence lines of the hinge forces Y and X, and their units Jy and Dx."""

from collections.abc import Sequence
from typing import NamedTuple

from constructions.captions import say
from constructions.kinds.arch.common.antipoles import Weights
from constructions.kinds.arch.common.figure import ArchFigure, base_line
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.common.sideways import SidewaysParts
from constructions.kinds.arch.common.tables import SegmentTable
from constructions.kinds.arch.common.weight_lines import (
    Family,
    draw_along_axis,
    draw_cantilever,
    letter_intercept,
    read_thrust_unit,
)
from constructions.kinds.arch.one_hinged.abb07_weights import ElasticWeights
from constructions.polygons import ForcePolygon, Funicular, LoadLine
from constructions.polygons.force_polygon import Side
from graphics import DOWN, Length, Line, Part, Quantity, Reading

_SIDES = ("left", "right")


class Halves(NamedTuple):
    """The ordinates of a line that may jump at the hinge, by joint: the hinge is in both."""

    left: dict[int, Reading]
    right: dict[int, Reading]

    def at(self, joint: int) -> Reading:
        """A load at the hinge counts as standing just left of it."""
        return self.left[joint] if joint in self.left else self.right[joint]

    @property
    def ordinates(self) -> list[Reading]:
        return [self.at(joint) for joint in range(max(self.right) + 1)]


class RedundantsPlate:
    """Drawn in two goes, since the X line needs the angle that Abb. 5 finds from Jy."""

    def __init__(self, job: Job, elastic: ElasticWeights) -> None:
        self.job = job
        self.elastic = elastic
        self.unit = job.settings.unit
        self.scale = job.book_scale()
        self.plate = plate = job.plate(9)

        plate.step(say("abb-09.step-arch"), given=True)
        self.figure = figure = ArchFigure(
            job, plate.part("arch", say("abb-09.arch"), self.scale), body=False
        )
        figure.draw_y_axis()
        titles = {name: say(f"abb-09.{name}") for name in "fh"}
        self.sideways = SidewaysParts(figure, plate, titles, along_x=True)
        weights = Weights.at_antipoles(figure, figure.y_axis, elastic.w, elastic.w1)
        weights.mark(figure.part, "ring", "$S_1$", "S1", 0)
        distance = job.pole_distance("hy", elastic.jy_by_area.value / (0.5 * job.arch.span))
        self.w1 = Family(weights, distance, say("symbol.w1"), "$h_y$")

        upper = "a b a2", "f arch h", "c d along", "c d c2"
        plate.arrange(*upper, "e table g")
        plate.arrange(*upper, "e table g", turned="table")
        plate.arrange(*upper, "e . g", "table table table")
        plate.arrange("a b a2", "f arch h", "c d c2", "e along g", "table table table")
        plate.arrange("a b a2 e", "f arch h g", "c d c2 along", "table table table along")
        wide = "a b a2 e", "f arch h g", "c d c2 along"
        plate.arrange(*(f"{row} table" for row in wide), turned="table")
        plate.arrange("a b a2 e", "f arch h g", "c d c2 table", "along d c2 table", turned="table")
        plate.arrange("a b a2 e table", "f arch h h table", "c d c2 g along", turned="table")

    def draw_y_line(self) -> tuple[Reading, Halves]:
        plate = self.plate
        plate.step(say("abb-09.step-w1-polygons"))
        polygons = self._half_polygons(self.w1, "a")

        plate.step(say("abb-09.step-y-funiculars"))
        part = plate.part("b", say("abb-09.y-line"), self.scale)
        left, right = self._cantilevers(part, self.w1, polygons)

        plate.step(say("abb-09.step-jy"))
        hinge = self.job.arch.hinge
        jump = part.length(right[hinge].points[1], left[hinge].points[1], DOWN)
        jy = part.read("Jy", jump, self.w1.distance, self.unit(-1), symbol="$J_y$")

        plate.step(say("abb-09.step-y"))
        names = [f"Y.{hinge}.{side}" for side in _SIDES]
        return jy, self._read_ordinates(part, "Y", (left, right), self.w1.distance / jy, names)

    def draw_x_line(self, psi: Reading, jy: Reading) -> tuple[Reading, Halves]:
        """Gives Σs/F and the X line."""
        plate, job, figure = self.plate, self.job, self.figure
        plate.step(say("abb-09.step-w2"))
        x_axis = figure.draw_x_axis(psi, short=True)
        table = SegmentTable(job, plate, say("abb-09.table"))
        y0 = [figure.part.offset(middle, x_axis) for middle in figure.midpoints]
        table.add("y0", "$y_0$", y0, 1)
        sizes = table.read(
            "w2", "$w_2 = w·y_0$", [w * y for w, y in zip(self.elastic.w, y0, strict=True)], -2
        )

        plate.step(say("abb-09.step-antipoles"))
        weights = Weights.at_antipoles(figure, x_axis, self.elastic.w, sizes)
        weights.mark(figure.part, "spot", "$S_2$", "S2", -1)
        figure.part.note(say("abb-09.key"))
        distance = job.pole_distance("hx", self._fitting_hx(weights, x_axis))
        w2 = Family(weights, distance, say("symbol.w2"), "$h_x$")

        plate.step(say("abb-09.step-w2-along"))
        along_x = self._along_x_axis(w2, x_axis, "e", "f", -1)
        plate.step(say("abb-09.step-jx", last=job.arch.segments))
        part = along_x.part
        intercept = along_x.intercept(figure.hinge)
        letter_intercept(along_x, figure.hinge, job.arch.segments, DOWN)
        part.derived_scale("$E·δ$", distance, self.unit(-2), self.unit(-1))
        jx = part.read("Jx", intercept, distance, self.unit(-1), symbol="$J_x$")

        plate.step(say("abb-09.step-dx" if job.arch.area else "abb-09.step-dx-rigid"))
        shortening = table.read_shortening(figure)
        if job.arch.area:
            table.table.result(say("abb-09.book-term"), self._chord_over_crown(x_axis), jx.unit)
        dx = read_thrust_unit(jx, x_axis, distance, shortening)

        plate.step(say("abb-09.step-w2-polygons"))
        polygons = self._half_polygons(w2, "c")
        plate.step(say("abb-09.step-x-funiculars"))
        part = plate.part("d", say("abb-09.x-line"), self.scale)
        ordinates = self._cantilevers(part, w2, polygons)
        plate.step(say("abb-09.step-x"))
        names = [f"X.{job.arch.hinge}", f"X.{job.arch.hinge}.check"]
        x_line = self._read_ordinates(part, "X", ordinates, distance / dx, names, headline=True)
        part.note(say("abb-09.meet"))

        plate.step(say("abb-09.step-w1-along"))
        shear_along_x = self._along_x_axis(self.w1, x_axis, "g", "h", 1)
        plate.step(say("abb-09.step-along"))
        self._list_along(
            self._read_along(along_x, w2, "Xx", dx),
            self._read_along(shear_along_x, self.w1, "Yx", jy),
        )
        return shortening, x_line

    def _chord_over_crown(self, x_axis: Line) -> Quantity:
        """Burgdorfer's own term for the shortening, lx/Fs. It is only stated, for comparison."""
        arch, part = self.job.arch, self.figure.part
        assert arch.area
        a, b = (part.foot(springing, x_axis) for springing in self.figure.springings)
        return part.length(a, b) / (sum(arch.area[arch.hinge - 1 : arch.hinge + 1]) / 2)

    def _fitting_hx(self, weights: Weights, x_axis: Line) -> float:
        """A pole distance at which neither the X line nor its unit outgrows the arch."""
        arch = self.job.arch
        turned = x_axis.value[1].conjugate()
        pairs = list(zip(weights.sizes, weights.points, strict=True))
        peak = sum(abs(w.value * point.value.real) for w, point in pairs) / 2
        unit = sum(abs(w.value * (point.value * turned).imag) for w, point in pairs)
        return max(peak / arch.span, unit / max(arch.span, arch.height)) / 0.42

    def _half_polygons(self, family: Family, letter: str) -> list[ForcePolygon]:
        """Each pole is level with its first weight, so that the funicular leaves the base flat."""
        scale, polygons = self.job.side_scale(-2), []
        for half, side, name in zip(
            family.weights.halves(self.job.arch.hinge), _SIDES, (letter, f"{letter}2"), strict=True
        ):
            part = self.plate.part(name, say(f"abb-09.{side}-half", weights=family.symbol), scale)
            pole_side: Side = "right" if side == "left" else "left"
            line = LoadLine(part, half.sizes, pole_side=pole_side, numbering=half.numbering)
            polygons.append(family.polygon(line, self.unit(-2), "start"))
        return polygons

    def _cantilevers(
        self, part: Part, family: Family, polygons: Sequence[ForcePolygon]
    ) -> list[dict[int, Length]]:
        """Both funiculars, and the ordinate of each under its joints."""
        feet = base_line(self.job, part)
        halves = family.weights.halves(self.job.arch.hinge)
        ordinates = [
            draw_cantilever(part, polygon, half, feet, f"area.{side}")
            for half, polygon, side in zip(halves, polygons, _SIDES, strict=True)
        ]
        part.derived_scale("$E·δ$", family.distance, self.unit(-2), self.unit(-1))
        return ordinates

    def _read_ordinates(
        self,
        part: Part,
        line: str,
        ordinates: Sequence[dict[int, Length]],
        factor: Quantity,
        at_hinge: Sequence[str],
        headline: bool = False,
    ) -> Halves:
        thinning, hinge = self.job.thinning, self.job.arch.hinge
        halves = Halves({}, {})
        for readings, half, name, side in zip(halves, ordinates, at_hinge, _SIDES, strict=True):
            for j, ordinate in sorted(half.items()):
                crown = headline and j == hinge
                readings[j] = part.read(
                    name if j == hinge else f"{line}.{j}",
                    ordinate,
                    factor,
                    symbol=f'${line}_{{"G"}}$' if crown and side == "left" else None,
                    shown=thinning.drawn(j),
                    lettered=thinning.drawn(j) and not (crown and side == "right"),
                    aside={"left": -1, "right": 1}[side] if j == hinge and not crown else 0,
                )
        return halves

    def _along_x_axis(
        self, family: Family, x_axis: Line, polygon_name: str, name: str, side: int
    ) -> Funicular:
        plate, figure, weights = self.plate, self.figure, family.weights
        part = plate.part(
            polygon_name,
            say("abb-09.along-polygon", weights=family.symbol),
            self.job.side_scale(-2),
        )
        line = LoadLine(part, weights.sizes, x_axis, numbering=weights.numbering)
        polygon = family.polygon(line, self.unit(-2))
        part = self.sideways.part(name, x_axis)
        return draw_along_axis(part, figure, polygon, weights, x_axis, side)

    def _read_along(self, funicular: Funicular, family: Family, line: str, unit: Reading) -> Halves:
        """For a load along x: from the outer side of the load's own half to the funicular."""
        job, hinge = self.job, self.job.arch.hinge
        factor, halves = family.distance / unit, Halves({}, {})
        for readings, side, joints, outer in zip(
            halves, _SIDES, (job.joints[: hinge + 1], job.joints[hinge:]), (0, -1), strict=True
        ):
            for j in joints:
                joint, k = self.figure.joints[j], family.weights.sides[j]
                name = f"{line}.{j}.{side}" if j == hinge else f"{line}.{j}"
                ordinate = funicular.intercept(joint, k, outer)
                readings[j] = funicular.part.read(
                    name, ordinate, factor, shown=job.thinning.drawn(j)
                )
                if job.thinning.drawn(j):
                    funicular.produce(k, funicular.cut(k, joint))
        return halves

    def _list_along(self, thrusts: Halves, shears: Halves) -> None:
        """In a table, since the ordinates crowd together at the crown."""
        job, hinge = self.job, self.job.arch.hinge
        table = self.plate.table("along", say("abb-09.along-table"), across=False)
        places = [
            (side, j)
            for side, half in enumerate(thrusts)
            for j in half
            if job.thinning.lettered(j) and 0 < j < job.arch.segments
        ]
        names = [job.joint_name(j) + ("₁₂"[side] if j == hinge else "") for side, j in places]
        table.add("load", say("abb-09.load"), names)
        for name, line in (("X", thrusts), ("Y", shears)):
            # Copies of the readings, so that a worksheet does not demand this optional check.
            table.add(name, f"${name}$", [line[side][j] * 1 for side, j in places])
