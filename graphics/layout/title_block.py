"""The frame and the title block, with the 100 mm bar that shows whether a print is true."""

from collections.abc import Iterator

from graphics.layout.elements import FRAME, NOTES, Box, Element, Lettering, Place, Shape
from graphics.layout.paper import Page
from graphics.record.marks import Role
from graphics.record.plate import PlateRecord
from graphics.text.typeset import Setting, typeset
from graphics.text.words import Run, Words, literal, runs, spell

_TITLE_ROW, _NUMBER_CELL, _BAR_CELL, _INSET = 7.5, 30, 112, 2.0
_COURSE_CELL, _LEAST_EM = 44, 2.4


def title_block(plate: PlateRecord, page: Page, lang: str) -> Iterator[Element]:
    block = page.title_block
    divide = block.top + _TITLE_ROW
    number = Box(block.right - _NUMBER_CELL, block.top, block.right, divide)
    course = number._replace(left=number.left - _COURSE_CELL, right=number.left)
    title = Box(block.left, block.top, (course if plate.course else number).left, divide)
    signs = Box(block.left, divide, block.right - _BAR_CELL, block.bottom)
    bar = Box(signs.right, divide, block.right, block.bottom)

    yield Shape(Place("frame.border", FRAME, 0), Role.OUTLINE, "polygon", page.frame.corners)
    top_rule = block.corners[:2]
    yield Shape(Place("frame.title-block", FRAME, 0), Role.OUTLINE, "line", top_rule)
    rules = [*title.corners[1:3], complex(block.left, divide), complex(block.right, divide)]
    if plate.course:
        rules += course.corners[1:3]
    yield Shape(Place("frame.rules", FRAME, 0), Role.RULE, "strokes", rules)
    yield Shape(Place("notes.rule", NOTES, 0), Role.RULE, "line", signs.corners[1:3])

    def fill(name: str, part: str, words: Words, cell: Box, em: float) -> Iterator[Lettering]:
        if spell(pieces := runs(words, lang)).strip():
            if name == "number":
                pieces = tuple(run._replace(face="bold") for run in pieces)
            yield in_cell(Place(f"{part}.{name}", part, 0), pieces, cell, em, name == "number")

    yield from fill("title", FRAME, plate.title, title, 4.0)
    yield from fill("course", FRAME, literal(plate.course), course, 2.6)
    yield from fill("number", FRAME, plate.number, number, 4.0)
    yield from fill("signs", NOTES, plate.signs, signs, 2.5)
    yield from fill("subject", NOTES, plate.subject, bar._replace(bottom=bar.top + 5), 3.0)
    source = bar._replace(top=bar.top + 4.4, bottom=bar.top + 8.4)
    yield from fill("source", NOTES, plate.source, source, 2.5)
    yield from _bar(complex(bar.left + _INSET + 0.6, bar.bottom - 1.4))


def caption(page: Page, pieces: tuple[Run, ...], step: int, count: int) -> Iterator[Lettering]:
    """What takes the place of the notes in a step picture."""
    block = page.title_block
    cell = block._replace(top=block.top + _TITLE_ROW)
    counter = cell._replace(right=cell.left + 17)
    numbers = (Run(f"{step}", "bold"), Run(f"\u202f/\u202f{count}"))
    yield in_cell(Place("notes.step", NOTES, 0), numbers, counter, 4.0, centred=True)
    text = cell._replace(left=counter.right - _INSET)
    yield in_cell(Place("notes.caption", NOTES, 0), pieces, text, 3.6)


def in_cell(
    place: Place, pieces: tuple[Run, ...], cell: Box, em: float, centred: bool = False
) -> Lettering:
    setting = fitted(pieces, cell.grown(-_INSET, -0.4), em)
    left = cell.centre.real - setting.width / 2 if centred else cell.left + _INSET
    # One line is centred on its capitals, so that neighbouring cells share a baseline.
    middle = -0.3 * setting.size if setting.lines == 1 else (setting.top + setting.bottom) / 2
    return Lettering(place, setting, complex(left, cell.centre.imag - middle), gap=0)


def fitted(pieces: tuple[Run, ...], room: Box, em: float, least: float = _LEAST_EM) -> Setting:
    """Smaller until it fits; at the least size, cut short."""
    while True:
        setting = typeset(pieces, em, room.width)
        if setting.width <= room.width and setting.bottom - setting.top <= room.height:
            return setting
        if em > least:
            em = max(least, round(em - 0.2, 1))
            continue
        *kept, last = (run for run in pieces if run.text != "…")
        shorter = last.text[: min(400, len(last.text) * 9 // 10)]
        pieces = (*kept, *([last._replace(text=shorter)] if shorter else []), Run("…"))


def _bar(start: complex) -> Iterator[Element]:
    yield Shape(Place("notes.bar", NOTES, 0), Role.OUTLINE, "line", (start, start + 100))
    heights = [1.8 if k % 10 == 0 else 1.2 if k % 5 == 0 else 0.7 for k in range(101)]
    ticks = [p for k, height in enumerate(heights) for p in (start + k, start + k - height * 1j)]
    yield Shape(Place("notes.bar.ticks", NOTES, 0), Role.RULE, "strokes", ticks)
    for mm, text in ((0, "0"), (50, "50"), (100, "100 mm")):
        setting = typeset((Run(text),), _LEAST_EM)
        half = typeset((Run(f"{mm}"),), _LEAST_EM).width / 2
        place = Place(f"notes.bar.{mm}", NOTES, 0)
        yield Lettering(place, setting, start + complex(mm - half, -2.4), gap=0)
