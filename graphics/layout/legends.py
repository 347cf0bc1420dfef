"""The legend beneath a part: its title, its scales and its headline readings, worked out."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple, SupportsFloat

from graphics.layout.style import HEADING_EM, LEGEND_EM
from graphics.record.marks import Measured, Note, OrdinateValue, Role, ValueRow
from graphics.record.nodes import Area, Length, Measure, Reading
from graphics.record.part import Part
from graphics.scales import Scale
from graphics.text.numbers import HARD_SPACE, format_number, product_sign
from graphics.text.words import Run, Text, Words, amount, nested, numbers_in, runs

PerMm = tuple[float, float]
"""A part's units per millimetre, across and upright."""

_SMALL_METRES = 0.1


class Entry(NamedTuple):
    name: str
    step: int
    runs: tuple[Run, ...]
    em: float = LEGEND_EM
    role: Role = Role.OUTLINE
    link: str | None = None
    shows: tuple[SupportsFloat, ...] = ()
    words: Words | None = None


def legend(
    part: Part,
    per_mm: PerMm,
    lang: str,
    sized: bool = True,
    known: dict[object, Entry] | None = None,
) -> Iterator[Entry]:
    """A page that is not `sized`, such as a slide, has no true centimetre to state scales by.

    `known` keeps entries from call to call, for a search that tries one part at many scales.
    """
    known = {} if known is None else known
    first, small = part.step.number, shows_millimetres(part)
    if part not in known:
        known[part] = Entry("title", first, heading(part.letter, part.title, lang), HEADING_EM)
    yield known[part]
    for index, (scale, value) in enumerate(dict(zip(part.scales, per_mm, strict=True)).items()):
        if scale.stated and sized:
            enlarged = small and scale.unit_mm is None and value < _SMALL_METRES
            yield Entry(f"scale-{index + 1}", first, _scale(scale, value, lang, enlarged))
    for index, note in enumerate(part.notes):
        if note.factor is not None and not sized:
            continue
        key: object = note, note.factor is not None and per_mm[1]
        if key not in known:
            words = note.words
            if note.factor is not None:
                words = _derived(note, part.scales[1], per_mm[1], small)
            numbers = (*numbers_in(words),)
            known[key] = Entry(
                f"note-{index + 1}", note.step, runs(words, lang), shows=numbers, words=words
            )
        yield known[key]
    for mark in part.marks:
        if isinstance(mark, Measured) and mark.role is Role.READING and mark.reading.symbol:
            reading, name = mark.reading, mark.reading.name
            key = mark, value_per_paper_unit(reading, per_mm)
            if key not in known:
                words = _worked_out(reading, mark.reading.symbol, per_mm, lang, small)
                text = runs(words, lang)
                known[key] = Entry(
                    f"result.{name}", mark.step, text, 2.8, Role.READING, name, (reading,), words
                )
            yield known[key]


def heading(name: str, title: Words, lang: str) -> tuple[Run, ...]:
    """A part named by a letter, such as `a` or `a2` for a′, has it before its title."""
    if name[0].isalpha() and (len(name) == 1 or name[1:].isdigit()):
        count = int(name[1:] or 1)
        letter = name[0] + ("", "′", "″", "‴")[count - 1] if 1 <= count <= 4 else name
        return Run(f"{letter}){HARD_SPACE}", "bold"), *runs(title, lang)
    return runs(title, lang)


def shows_millimetres(part: Part) -> bool:
    """Whether it enlarges lengths so small, like deflections, that they are lettered in mm."""
    shown = [m.reading for m in part.marks if isinstance(m, Measured)] or [
        m.value for m in part.marks if isinstance(m, OrdinateValue) and isinstance(m.value, Reading)
    ]
    readings = [reading for reading in shown if reading.unit == "m"]
    if not 0 < max([abs(r.value) for r in readings], default=0) < _SMALL_METRES:
        return False
    enlarged = part.scales[1].unit_mm is None or all(r.factor != 1 for r in readings)
    rows = (mark for mark in part.marks if isinstance(mark, ValueRow))
    if any(value in readings for row in rows for value in row.values):
        return False  # the row's heading states the unit
    return enlarged


def lettered(value: float, unit: str, small: bool) -> tuple[float, str]:
    return (1000 * value, "mm") if small and unit == "m" else (value, unit)


def value_per_paper_unit(reading: Reading, per_mm: PerMm) -> float:
    """What one mm, mm² or degree of a reading's element stands for."""
    measure = reading.source
    assert isinstance(measure, Measure)
    if isinstance(measure, Area):
        return abs(reading.factor) * per_mm[0] * per_mm[1]
    if isinstance(measure, Length):
        along = measure.direction
        return abs(reading.factor) / abs(complex(along.real / per_mm[0], along.imag / per_mm[1]))
    return abs(reading.factor)


@lru_cache(maxsize=256)
def _scale(scale: Scale, per_mm: float, lang: str, small: bool) -> tuple[Run, ...]:
    text = Text("1\u00a0cm\u00a0=\u00a0{cm}", cm=amount(*lettered(10 * per_mm, scale.unit, small)))
    if scale.unit_mm is not None:
        ratio = per_mm * scale.unit_mm
        left, right = (1, ratio) if ratio >= 1 else (1 / ratio, 1)
        text = Text("{text} ({left}\u202f:\u202f{right})", text=text, left=left, right=right)
    if scale.symbol is not None:
        text = Text("{symbol}: {text}", symbol=nested(scale.symbol), text=text)
    return runs(text, lang)


def _derived(note: Note, scale: Scale, per_mm: float, small: bool) -> Text:
    assert note.factor is not None
    small = small and scale.unit == note.unit
    cm, unit = lettered(10 * per_mm, scale.unit, small)
    product = lettered(10 * per_mm * float(note.factor), note.unit, small)
    factors = [format_number(value) for value in (cm, float(note.factor))]
    return Text(
        "{symbol}: 1\u00a0cm\u00a0=\u00a0{cm}\u00a0×\u00a0{factor} {sign}\u00a0{product}",
        symbol=nested(note.words),
        sign=product_sign(factors, product[0]),
        cm=amount(cm, unit),
        factor=amount(note.factor, note.factor_unit),
        product=amount(*product),
    )


def _worked_out(reading: Reading, symbol: Words, per_mm: PerMm, lang: str, small: bool) -> Text:
    value, unit = lettered(reading.value, reading.unit, small)
    result = amount(value, unit)
    if not isinstance(reading.source, Length | Area):
        return Text("{symbol}\u00a0=\u00a0{result}", symbol=nested(symbol), result=result)
    paper_unit = "mm" if isinstance(reading.source, Length) else "mm²"
    scale, _ = lettered(value_per_paper_unit(reading, per_mm), reading.unit, small)
    drawn = value / scale
    decimals = 1 if abs(drawn) >= 10 else 2
    factors = format_number(drawn, decimals=decimals), format_number(scale)
    return Text(
        "{symbol}\u00a0=\u00a0{drawn}\u00a0{per} ×\u00a0{scale}/{per} {sign}\u00a0{result}",
        symbol=nested(symbol),
        drawn=format_number(drawn, lang, decimals),
        sign=product_sign(factors, value),
        per=paper_unit,
        scale=amount(scale, unit),
        result=result,
    )
