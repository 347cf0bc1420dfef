"""The stretch of an arch that has sections, and diagrams and tables with an entry for each."""

import math
from collections.abc import Mapping, Sequence

from constructions.captions import say
from constructions.drawing.diagrams import without_noise
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.edge_stresses.model import share
from constructions.kinds.arch.laws import Face
from graphics import DOWN, Part, Plate, Reading, Role, Scale, Words
from graphics.record.drafting import Direction
from graphics.record.nodes import Length, Number, Point, Quantity
from graphics.record.table import Table

BySection = Mapping[int, Quantity]


def tangent_of(face: Face) -> float:
    return math.degrees(math.atan(face.slope))


def kern_points(part: Part, joint: Point, face: Face) -> dict[str, Point]:
    """d/6 off the axis, then along the tangent to the vertical."""
    tangent, vertical = part.parallel(tangent_of(face), joint), part.parallel(DOWN, joint)
    normal = part.perpendicular(tangent, joint)
    return {
        name: part.intersect(
            part.parallel(tangent, part.lay_off(joint, normal, sign * face.depth / 6)), vertical
        )
        for name, sign in (("Mko", 1), ("Mku", -1))
    }


class StationDiagram:
    """Ordinates under the sections, positive downward."""

    def __init__(self, job: CaseJob, plate: Plate, name: str, title: Words, *scales: Scale) -> None:
        self.job = job
        self.part = part = plate.part(name, title, *scales)
        self.feet = {s: part.point(job.arch.joints[s][0], 0) for s in job.arch.sections}
        self.down: Direction = part.parallel(DOWN, self.feet[job.arch.sections[0]])
        first, *_, last = self.feet.values()
        part.draw(Role.OUTLINE, first, last, name="base")
        names = [(foot, job.joint_name(s)) for s, foot in self.feet.items()]
        part.value_row(say("cases.joint"), names, Role.OUTLINE, "joints")

    def step_off(self, *lengths: Mapping[int, Number]) -> dict[int, Point]:
        """Under each section, one length after the other."""
        tips = dict(self.feet)
        for each in lengths:
            tips = {s: self.part.lay_off(tip, self.down, each[s]) for s, tip in tips.items()}
        return tips

    def join(self, tips: Mapping[int, Point], role: Role, name: str, words: Words = "") -> None:
        """The label stands by the piece that is furthest from the base."""
        points = list(tips.values())
        self.part.draw(role, *points, name=name)
        if words:
            k = max(
                range(len(points) - 1),
                key=lambda k: abs((points[k].value + points[k + 1].value).imag),
            )
            self.part.label(words, *points[k : k + 2], role=role, name=name)

    def ordinates(self, tips: Mapping[int, Point]) -> dict[int, Length]:
        return {s: self.part.length(self.feet[s], tip, self.down) for s, tip in tips.items()}

    def read(
        self,
        name: str,
        tips: Mapping[int, Point],
        unit: str,
        symbol: Words | None = None,
        sign: int = 1,
    ) -> dict[int, Reading]:
        """`name` has {} for the section.

        With a `symbol`, the extreme of that `sign` is a headline.
        """
        ordinates = self.ordinates(tips)
        peak = max(ordinates, key=lambda s: without_noise(sign * ordinates[s].value))
        return {
            s: self.part.read(
                name.format(s), ordinate, unit=unit, symbol=symbol if s == peak else None
            )
            for s, ordinate in ordinates.items()
        }


class SectionTable:
    """One row for each section, which is also given as the book numbers it."""

    def __init__(self, job: CaseJob, plate: Plate, title: Words) -> None:
        self.sections: Sequence[int] = job.arch.sections
        self.table: Table = plate.table("table", title, across=False)
        self.table.add("joint", say("cases.joint"), [job.joint_name(s) for s in self.sections])
        points = [job.board.given(round(12 * share(job.arch, s), 1)) for s in self.sections]
        self.table.add("point", "12$ξ$", points)

    def add(self, name: str, heading: Words, values: BySection, unit: str = "") -> None:
        self.table.add(name, heading, [values[s] for s in self.sections], unit)

    def read(self, name: str, heading: Words, values: BySection, unit: str) -> dict[int, Reading]:
        """`name` has {} for the section."""
        found = {s: self.table.read(name.format(s), values[s], unit) for s in self.sections}
        self.add(name.replace(".{}", ""), heading, found, unit)
        return found
