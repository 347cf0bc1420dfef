"""A thumbnail of a sheet: one path for each pen, and a pale bar for each line of lettering."""

from collections.abc import Iterable, Iterator

from graphics.export.html.markup import Html, tag
from graphics.layout.elements import Lettering, Sheet
from graphics.layout.style import PAPER, Pen

Edge = tuple[complex, complex]

# At a quarter of their size, true line widths would all but vanish.
_BOLDER = 1.8
_LETTERING_OPACITY = 0.22


def preview(sheet: Sheet) -> Html:
    strokes: dict[Pen, list[Edge]] = {}
    for element in sheet.elements:
        if isinstance(element, Lettering):
            pen = Pen(element.colour, element.setting.size / 4, opacity=_LETTERING_OPACITY)
            strokes.setdefault(pen, []).extend(_bars(element))
        elif element.fill != "tint":
            strokes.setdefault(element.pen, []).extend(element.edges())
    paths = (
        tag(
            "path",
            d=_path(edges),
            stroke=pen.colour,
            stroke_width=f"{pen.width * _BOLDER:.2f}",
            stroke_opacity=pen.opacity,
        )
        for pen, edges in strokes.items()
    )
    width, height = f"{sheet.width:g}", f"{sheet.height:g}"
    paper = tag("rect", width=width, height=height, fill=PAPER)
    box = f"0 0 {width} {height}"
    return tag("svg", paper, *paths, viewBox=box, fill="none", aria_hidden="true")


def _bars(label: Lettering) -> Iterator[Edge]:
    box, lines = label.box, label.setting.lines
    if label.turned:
        yield complex(box.centre.real, box.top), complex(box.centre.real, box.bottom)
        return
    for line in range(lines):
        y = box.top + box.height * (line + 0.5) / lines
        yield complex(box.left, y), complex(box.right, y)


def _path(edges: Iterable[Edge]) -> str:
    pieces, at = [], None
    for start, end in edges:
        if start != at:
            pieces.append(f"M{start.real:.1f} {start.imag:.1f}")
        pieces.append(f"L{end.real:.1f} {end.imag:.1f}")
        at = end
    return "".join(pieces)
