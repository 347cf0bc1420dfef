"""Reading a worksheet that was drawn on in a vector editor."""

import math
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from constructions.errors import ProblemError
from constructions.inputs.limits import LARGEST_DRAWING, MOST_STROKES
from constructions.inputs.text import read_bytes
from constructions.teaching.marking.strokes.ink import Segment
from constructions.teaching.marking.strokes.svg_shapes import StrokedShape, visible_shapes
from constructions.teaching.worksheets.printed import PrintedSheet

_ON_THE_SHEET = "Open the worksheet's .sheet.svg itself, draw on it, and save it as SVG"
_CURVE_STEP = 2.0
_FINEST = 0.01
"""A line that is thinner than this, in mm, cannot be seen."""


@dataclass(frozen=True)
class SvgWork:
    """What the worksheet says of itself, and the file's shapes."""

    sheet: PrintedSheet
    shapes: list[StrokedShape]

    def strokes(self, drawn_by_hand: Collection[str], parts: Collection[str]) -> list[Segment]:
        """All that the sheet did not print, in its millimetres with y upward.

        Copies of printed lines count, and so do lines named as in the solution.
        """
        origin, unit = self._calibration()
        groups = {
            *parts,
            "frame",
            "notes",
            *(n.get("data-part") for n in self.sheet.svg.root.iter()),
        }
        seen, strokes = set(), list[Segment]()
        for shape in self.shapes:
            name = shape.name
            solved = name in drawn_by_hand or name.rpartition(".")[0] in drawn_by_hand
            printed = "." in name and name.partition(".")[0] in groups and name not in seen
            seen.add(name)
            if (printed and not solved) or shape.width < _FINEST * abs(unit):
                continue
            for ends in shape.pieces(_CURVE_STEP * abs(unit)):
                a, b = (((end - origin) / unit + self.sheet.bar).conjugate() for end in ends)
                strokes.append((a, b))
                if len(strokes) > MOST_STROKES:
                    fault = f"has more than {MOST_STROKES} strokes"
                    cure = "Delete hatching and freehand lines"
                    raise ProblemError(self.sheet.file, "", fault, cure)
        return [(a, b) for a, b in strokes if max(abs(a), abs(b)) < 1e4]

    def _calibration(self) -> tuple[complex, complex]:
        """Where the 100 mm bar begins in the file, and one millimetre along it."""
        named = {
            shape.name: list(shape.pieces(math.inf))
            for shape in reversed(self.shapes)
            if shape.name in ("notes.bar", "frame.border")
        }
        bar = named.get("notes.bar")
        if not bar or not 0 < abs(bar[-1][1] - bar[0][0]) < math.inf:
            fault = "has lost the 100 mm bar of its title block, so its unit is unknown"
            raise self.sheet.error(fault)
        origin, unit = bar[0][0], (bar[-1][1] - bar[0][0]) / 100
        if border := named.get("frame.border"):
            corners = [(a - origin) / unit for a, _ in border]
            xs, ys = [c.real for c in corners], [c.imag for c in corners]
            frame = self.sheet.frame_size
            size = max(xs) - min(xs), max(ys) - min(ys)
            if -min(ys) < max(ys) or any(
                abs(a - b) > 0.003 * b for a, b in zip(size, (frame.real, frame.imag), strict=True)
            ):
                fault = "is stretched or mirrored: its frame does not agree with its 100 mm bar"
                raise ProblemError(
                    self.sheet.file,
                    "",
                    fault,
                    "Undo that; the whole sheet may be scaled, but only evenly",
                )
        return origin, unit


def read_svg_work(file: str) -> SvgWork:
    sheet = PrintedSheet(read_bytes(Path(file), file, LARGEST_DRAWING), file, _ON_THE_SHEET)
    try:
        return SvgWork(sheet, list(visible_shapes(sheet.svg)))
    except (ValueError, TypeError, ArithmeticError, LookupError, RecursionError) as error:
        raise sheet.error(f"cannot be read as a worksheet ({error!r:.80})") from None
