"""A table with one column for each segment."""

from collections.abc import Sequence

from constructions.arch.figure import Job
from constructions.captions import say
from graphics import Plate, Reading
from graphics.record.nodes import Quantity
from graphics.text.words import Words


class SegmentTable:
    """`power` is always that of the unit of length."""

    def __init__(self, job: Job, plate: Plate, title: Words) -> None:
        self.job = job
        self.table = plate.table("table", title)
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
        reading = self.table.read(name, self.job.board.total(values), unit)
        self.table.result(symbol, reading, unit)
        return reading
