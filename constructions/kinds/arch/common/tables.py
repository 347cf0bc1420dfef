"""Tables with one column for each segment, or for each joint."""

from collections.abc import Sequence

from constructions.captions import say
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.job import CaseJob, Job, Place
from graphics import Plate, Quantity, Reading, Words
from graphics.record.table import Cell, Table


class SegmentTable:
    """`power` is always that of the unit of length."""

    def __init__(self, job: Job, plate: Plate, title: Words) -> None:
        self.job = job
        self.table = plate.table("table", job.thinned_title(title))
        self.shown = list(filter(job.thinning.drawn, job.joints[1:]))
        self.table.add("segment", say("arch.segment"), [f"{i}" for i in self.shown])

    def add(self, name: str, heading: Words, values: Sequence[Quantity], power: int) -> None:
        cells = [values[i - 1] for i in self.shown]
        self.table.add(name, heading, cells, self.job.settings.unit(power))

    def read(
        self, name: str, heading: Words, values: Sequence[Quantity], power: int
    ) -> list[Reading]:
        unit = self.job.settings.unit(power)
        readings = [self.table.read(f"{name}.{i}", v, unit) for i, v in enumerate(values, 1)]
        self.add(name, heading, readings, power)
        return readings

    def read_total(
        self, name: str, symbol: Words, values: Sequence[Quantity], power: int
    ) -> Reading:
        unit = self.job.settings.unit(power)
        return self.table.read_result(name, symbol, self.job.board.total(values), unit)

    def read_weights(self, figure: ArchFigure, inertia: Sequence[Quantity]) -> list[Reading]:
        self.add("s", "$s$", figure.lengths, 1)
        self.add("J", "$J$", inertia, 4)
        weights = [s / j for s, j in zip(figure.lengths, inertia, strict=True)]
        return self.read("w", "$w = s/J$", weights, -3)

    def read_shortening(self, figure: ArchFigure) -> Reading:
        """Σs/F, which is nil for an axis that does not shorten."""
        areas = [self.job.board.given(area) for area in self.job.arch.area or ()]
        shortenings = [s / area for s, area in zip(figure.lengths, areas, strict=False)]
        if shortenings:
            self.add("F", "$F$", areas, 2)
            self.add("sF", "$s/F$", shortenings, -1)
        return self.read_total("sum_sF", "$Σs/F$", shortenings, -1)


class JointTable:
    """A table with one entry for each joint, or for each of `places`. Long ones are thinned."""

    def __init__(
        self, job: CaseJob, plate: Plate, title: Words, places: Sequence[Place] = ()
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
