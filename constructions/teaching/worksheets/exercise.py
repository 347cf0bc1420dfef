"""A solved problem as a set of worksheets, and what identifies them when they come back."""

import hashlib
import json
from dataclasses import dataclass
from functools import cached_property

from constructions.captions import say
from constructions.core.solution import Solution
from constructions.teaching.worksheets.identity import MarkNumbers, mark_numbers
from graphics import Part, Reading, Scale
from graphics.layout.brief import Wording
from graphics.layout.worksheet import Worksheet
from graphics.record.nodes import Measure


@dataclass(frozen=True, eq=False)
class Exercise:
    solution: Solution
    lang: str = "en"
    variant: int | None = None

    @cached_property
    def worksheets(self) -> dict[str, Worksheet]:
        """By plate, in the order of the construction."""
        keys = ("task", "given", "sought", "name", "solution", "instruction")
        variant = say("worksheet.variant", number=self.variant) if self.variant else ""
        wording = Wording(**{key: say(f"worksheet.{key}") for key in keys}, variant=variant)
        return {
            name: Worksheet(plate, wording, self.lang, self.mark_numbers(name))
            for name, plate in self.solution.board.plates.items()
        }

    def mark_numbers(self, plate: str) -> MarkNumbers:
        return mark_numbers(self.fingerprint, self.variant, plate, self.lang)

    @cached_property
    def fingerprint(self) -> str:
        """Stands on sheets and answer files, so that none is marked against another problem.

        The letter in front keeps a spreadsheet from taking it for a number.
        """
        table = self.solution.problem.table()
        text = json.dumps(table | self.solution.problem.further_tables(table))
        table = json.loads(text, parse_float=lambda n: f"{float(n):.8g}")
        return "p" + hashlib.sha256(json.dumps(table, sort_keys=True).encode()).hexdigest()[:7]

    def scale_of(self, reading: Reading) -> tuple[Scale, float] | None:
        """The scale at which a reading is measured, and its units per mm on the worksheet."""
        if isinstance(reading.source, Measure) and isinstance(part := reading.source.part, Part):
            scale = part.scales[1]
            return scale, self.worksheets[reading.plate].layout.scales[scale]
        return None
