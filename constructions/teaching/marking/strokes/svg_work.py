"""Reading a worksheet that was drawn on in a vector editor."""

import io
import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import svgelements

from constructions.errors import ProblemError
from constructions.inputs.limits import LARGEST_DRAWING, MOST_STROKES
from constructions.inputs.text import read_bytes
from constructions.teaching.marking.strokes.ink import Segment
from constructions.teaching.worksheets.printed import PrintedSheet
from graphics.diff.svg_file import tag

_ON_THE_SHEET = "Open the worksheet's .sheet.svg itself, draw on it, and save it as SVG"
_UNSEEN = (
    "text",
    "image",
    "script",
    "metadata",
    "foreignObject",
    "clipPath",
    "mask",
    "marker",
    "pattern",
    "symbol",
)
_CURVE_STEP = 2.0


@dataclass(frozen=True)
class SvgWork:
    """What the worksheet says of itself, and the file's shapes by their names, if they have any."""

    sheet: PrintedSheet
    shapes: list[tuple[str, Any]]

    def strokes(self, drawn_by_hand: Collection[str]) -> list[Segment]:
        """All that the sheet did not print, in its millimetres with y upward.

        Copies of printed lines count, and so do lines named as in the solution.
        """
        origin, unit = self._calibration()
        seen, strokes = set(), []
        for name, shape in self.shapes:
            if (
                not name
                or name in seen
                or name in drawn_by_hand
                or name.rpartition(".")[0] in drawn_by_hand
            ):
                for a, b in _pieces(shape, _CURVE_STEP * abs(unit)):
                    strokes.append(
                        tuple(((p - origin) / unit + self.sheet.bar).conjugate() for p in (a, b))
                    )
                    if len(strokes) > MOST_STROKES:
                        raise ProblemError(
                            self.sheet.file,
                            "",
                            f"has more than {MOST_STROKES} strokes",
                            "Delete hatching and freehand lines",
                        )
            seen.add(name)
        return [(a, b) for a, b in strokes if max(abs(a), abs(b)) < 1e4]

    def _calibration(self) -> tuple[complex, complex]:
        """Where the 100 mm bar begins in the file, and one millimetre along it."""
        named = {
            name: list(_pieces(shape, math.inf))
            for name, shape in reversed(self.shapes)
            if name in ("notes.bar", "frame.border")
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
    for node in sheet.svg.root.iter():
        node[:] = [
            c for c in node if tag(c) not in _UNSEEN and "label" not in c.get("class", "").split()
        ]
    try:
        text = io.BytesIO(ElementTree.tostring(sheet.svg.root))
        shapes = svgelements.SVG.parse(text, ppi=96, on_error="raise").elements()
        return SvgWork(sheet, [(s.values.get("data-name", ""), s) for s in shapes if _visible(s)])
    except Exception as error:  # the library has no error class of its own
        raise sheet.error(f"cannot be read as a worksheet ({error!r:.80})") from None


def _visible(shape: Any) -> bool:
    """A stroked shape that shows. A filled one, such as an arrowhead, is no line."""
    if not isinstance(shape, svgelements.Shape) or shape.values.get("visibility") in (
        "hidden",
        "collapse",
    ):
        return False
    return shape.stroke is not None and shape.stroke.value is not None and shape.stroke.alpha > 0


def _pieces(shape: Any, step: float) -> Iterator[Segment]:
    for piece in shape.segments():
        if isinstance(piece, svgelements.Move) or piece.start is None or piece.end is None:
            continue
        if isinstance(piece, svgelements.Linear):
            yield complex(piece.start), complex(piece.end)
            continue
        rough = [complex(*piece.point(k / 4)) for k in range(5)]
        length = sum(abs(b - a) for a, b in pairwise(rough))
        count = min(200, max(2, math.ceil(length / step))) if math.isfinite(length) else 1
        yield from pairwise(complex(*piece.point(k / count)) for k in range(count + 1))
