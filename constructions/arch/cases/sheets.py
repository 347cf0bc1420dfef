"""What the plates of load cases have in common: their names, units, tables and diagrams."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from constructions.arch.cases.model import Actions, Case
from constructions.arch.figure import ArchFigure, Job, base_line
from constructions.captions import say
from constructions.course.plates import moment_unit
from constructions.diagrams import greatest, hatch_between
from graphics import Part, Plate, Reading, Role, Scale
from graphics.record.nodes import Length, Line, Number, Quantity
from graphics.record.table import Cell, Table
from graphics.text.words import Words

Place = tuple[int, str]
"""A joint, with ".left" or ".right" where a line has two values there."""
_ASIDE = {".left": -1, "": 0, ".right": 1}


@dataclass(frozen=True)
class LoadedJob(Job):
    actions: Actions

    def sheet(
        self, key: str, number: Words, case: Case | None = None, more: str = "", name: str = ""
    ) -> Plate:
        """Begin the plate whose words are in the table `key`, which is its `name` by default."""
        task = say("cases.task", task=say(f"{key}.task"), hinge=self.arch.hinge)
        plate = self.board.plate(
            (name or key) + (f"-{case.slug}" if case else "") + more,
            say(f"{key}.title", case=case.name if case else ""),
            number,
            task,
        )
        if case:
            plate.signs = say("cases.signs")
        return plate

    def figure(
        self, plate: Plate, name: str, title: Words, scale: Scale | None = None, body: bool = False
    ) -> ArchFigure:
        part = plate.part(name, title, scale or self.settings.length_scale())
        return ArchFigure(self, part, body=body)

    def __getitem__(self, name: str) -> Reading:
        return self.board.readings[name]

    @property
    def modulus(self) -> float:
        assert self.actions.material.E
        return self.actions.material.E

    @property
    def psi(self) -> Number:
        """The slope of the x axis. Only the one-hinged arch reads it even where it is nil."""
        return self.board.readings.get("psi", 0.0)

    def ordinate(self, line: str, place: Place) -> Reading:
        """Of an influence line, whether or not it jumps at that place."""
        name = f"{line}.{place[0]}"
        return self.board.readings.get(name + place[1]) or self[name]

    @property
    def places(self) -> list[Place]:
        return [(j, "") for j in self.joints]

    @property
    def faces(self) -> list[Place]:
        """The joints, with the hinge (or the middle joint) once for each half."""
        hinge, places = self.arch.hinge, self.places
        return [*places[:hinge], (hinge, ".left"), (hinge, ".right"), *places[hinge + 1 :]]

    @property
    def weights(self) -> list[Reading]:
        return [self[f"w.{i}"] for i in self.joints[1:]]

    def force_unit(self, power: int = 0) -> str:
        """Force times a power of length."""
        if power in (0, 1):
            return moment_unit(self.settings) if power else self.settings.force
        both = self.settings.force and self.settings.length
        return f"{self.settings.force}/{self.settings.unit(-power)}" if both else ""

    def per_force(self, unit: str) -> str:
        return f"{unit}/{self.settings.force}" if unit and self.settings.force else ""


class JointTable:
    """A table with one entry for each joint, or for each of `places`. Long ones are thinned."""

    def __init__(
        self, job: LoadedJob, plate: Plate, title: Words, places: Sequence[Place] = ()
    ) -> None:
        self.places = places or job.places
        few = len(self.places) <= 24
        self.table: Table = plate.table("table", title if few else job.thinned_title(title))
        self._shown = [k for k, (j, _) in enumerate(self.places) if few or job.thinning.drawn(j)]
        index = {"": "", ".left": "₁", ".right": "₂"}
        names = [job.joint_name(j) + index[side] for j, side in self.places]
        self.add("joint", say("cases.joint"), names)

    def add(self, name: str, heading: Words, cells: Sequence[Cell], unit: str = "") -> None:
        self.table.add(name, heading, [cells[k] for k in self._shown], unit)

    def read(
        self, name: str, heading: Words, values: Sequence[Quantity], unit: str = ""
    ) -> list[Reading]:
        readings = [
            self.table.read(f"{name}.{j}{side}", value, unit)
            for (j, side), value in zip(self.places, values, strict=True)
        ]
        self.add(name.rpartition(".")[2], heading, readings, unit)
        return readings


def result(
    table: Table, name: str, formula: Words, value: Quantity, unit: str, symbol: Words | None = None
) -> Reading:
    """Read a value that stands beneath a table."""
    reading = table.read(name, value, unit, symbol)
    table.result(formula, reading, unit)
    return reading


def plot_line(
    job: Job, part: Part, down: Line, steps: Mapping[Place, Sequence[Number]]
) -> dict[Place, Length]:
    """Under each joint, step off its lengths one after the other, and join the tips.

    `down` is an upright from a given step. One ruled in a diagram with two scales would, by the
    least slant of the pencil, mix them up.
    """
    base = base_line(job, part)
    feet, tips = [base[j] for j, _ in steps], []
    for tip, lengths in zip(feet, steps.values(), strict=True):
        for length in lengths:
            tip = part.lay_off(tip, down, length)
        tips.append(tip)
    part.draw(Role.FUNICULAR, *tips, name="line")
    if any(tip.value != foot.value for tip, foot in zip(tips, feet, strict=True)):
        hatch_between(part, feet, tips)
    return {
        place: part.length(foot, tip, down)
        for place, foot, tip in zip(steps, feet, tips, strict=True)
    }


def carry_line(job: Job, part: Part, down: Line, values: Mapping[Place, Reading]) -> None:
    """Plot and letter a line that was read on another plate."""
    ordinates = plot_line(job, part, down, {place: [value] for place, value in values.items()})
    for (j, side), ordinate in ordinates.items():
        if job.thinning.drawn(j):
            name = f"ordinate.{j}{side}"
            part.draw(Role.ORDINATE, *ordinate.points, name=name)
            part.ordinate_value(
                *ordinate.points, value=values[j, side], name=name, aside=_ASIDE[side]
            )


def read_line(
    job: Job,
    part: Part,
    name: str,
    ordinates: Mapping[Place, Length],
    times: Number,
    unit: str,
    symbol: Words | None = None,
    lettered: bool = True,
) -> dict[Place, Reading]:
    """Read and letter every ordinate. With a `symbol`, the greatest is a headline."""
    peak = greatest(list(ordinates.values()))
    return {
        (j, side): part.read(
            f"{name}.{j}{side}",
            ordinate,
            times,
            unit,
            symbol=symbol if ordinate is peak and peak.value else None,
            shown=job.thinning.drawn(j),
            lettered=lettered and job.thinning.drawn(j),
            aside=_ASIDE[side],
        )
        for (j, side), ordinate in ordinates.items()
    }
