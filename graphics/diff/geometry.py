"""Comparing two plates element by element."""

import math
from collections.abc import Iterator
from typing import Any

from graphics.diff import styles
from graphics.diff.distance import ROUNDING, displacements, distance, translation
from graphics.diff.elements import Element, SvgDrawing, TaggedReading, box_around
from graphics.diff.matching import Matching
from graphics.diff.outlines import Matrix
from graphics.diff.results import Change, Kind, ReadingChange
from graphics.diff.shifts import Shifts

# A reading is a result, so the tolerance for lines does not excuse it. These excuse rounding.
_READING_SHARE, _LEAST_ON_PAPER, _LEAST_IN_TABLE = 1e-5, 0.001, 1e-9


def element_changes(found: Matching, tolerance: float) -> list[Change]:
    shifts = Shifts(found.pairs, tolerance)
    changes = shifts.changes()
    changes += [_change("removed", old, old=old.text) for old in found.removed]
    changes += [_change("added", new, new=new.text) for new in found.added]
    for old, new in found.pairs:
        changes += [*_wording(old, new), *_motion(old, new, shifts, tolerance)]
        changes += [*_look(old, new, shifts.of(old).scale, tolerance), *_filing(old, new)]
    # Tags follow from what is drawn, so they are news only where nothing else is.
    return changes or [change for pair in found.pairs for change in _retagging(*pair)]


def caption_changes(old: SvgDrawing, new: SvgDrawing) -> Iterator[Change]:
    if old.title != new.title:
        yield Change("recaptioned", "title", old=old.title, new=new.title)
    for number in sorted(old.steps.keys() | new.steps.keys()):
        was, now = (d.steps[number].caption if number in d.steps else None for d in (old, new))
        if was != now:
            kind: Kind = "added" if was is None else "removed" if now is None else "recaptioned"
            yield Change(kind, f"step {number}", number, old=was, new=now)


def reading_changes(old: SvgDrawing, new: SvgDrawing) -> list[ReadingChange]:
    before, after = (
        {e.reading.name: (e.reading, e) for e in drawing.elements if e.reading}
        for drawing in (old, new)
    )
    changes = []
    for name, (reading, element) in (before | after).items():
        was, now = (side[name][0] if name in side else None for side in (before, after))
        old_unit = was.unit if was and was.unit != reading.unit else None
        if old_unit is not None or not (was and now and _same_value(was, now)):
            values = was.value if was else None, now.value if now else None
            changes.append(
                ReadingChange(name, *values, reading.unit, element.step, element.box, old_unit)
            )
    return sorted(changes, key=lambda change: change.step)


def _same_value(old: TaggedReading, new: TaggedReading) -> bool:
    least = _LEAST_IN_TABLE if old.measure == "table" else _LEAST_ON_PAPER * abs(old.scale)
    return math.isclose(old.value, new.value, rel_tol=_READING_SHARE, abs_tol=least)


def _change(kind: Kind, *elements: Element, **details: Any) -> Change:
    step = min((element.step for element in elements if element.step), default=0)
    latest = elements[-1]
    return Change(kind, latest.title, step, latest.part, box=box_around(*elements), **details)


def _wording(old: Element, new: Element) -> Iterator[Change]:
    if old.text != new.text:
        yield _change("relabelled", old, new, old=old.text, new=new.text)


def _motion(old: Element, new: Element, shifts: Shifts, tolerance: float) -> Iterator[Change]:
    carried = shifts.of(old)
    relative = carried != Matrix()
    expected = carried.applied(old.outline) if relative else old.outline
    allowed = max(tolerance, ROUNDING) if relative else tolerance
    gap = distance(expected, new.outline)
    if gap <= allowed or shifts.explains(old, new):
        return
    if old.style.get("stroke-dasharray", "none") == "none":
        # A solid line looks the same from either end.
        backward = displacements(expected, tuple(line[::-1] for line in new.outline))
        if backward and all(abs(move) <= allowed for move in backward):
            return
    if old.text != new.text and _overlap(old, new, expected[0][0] - old.points[0]):
        return  # Longer or shorter words begin elsewhere, and that is no news.
    by = translation(expected, new.outline)
    yield _change("moved", old, new, mm=gap, by=by, layout=new.text is not None, relative=relative)


def _overlap(old: Element, new: Element, shift: complex) -> bool:
    a, b, x, y = old.box, new.box, shift.real, shift.imag
    return a[0] + x <= b[2] and b[0] <= a[2] + x and a[1] + y <= b[3] and b[1] <= a[3] + y


def _look(old: Element, new: Element, grown: float, tolerance: float) -> Iterator[Change]:
    """In a part that has `grown`, pens and letters may have kept their size or grown with it."""
    differing = styles.differences(old.style, new.style)
    if differing and styles.differences(
        styles.on_paper(old.style, grown, fillable=True), new.style
    ):
        yield _change("restyled", old, new, old=differing[0], new=differing[1])
    if old.text != new.text or old.stamped == new.stamped:
        return
    sizes = (Matrix(size, size * 1j).applied(old.lettering) for size in {1, grown})
    moves = (displacements(lettering, new.lettering) for lettering in sizes)
    if not any(m is not None and max(map(abs, m), default=0) <= tolerance for m in moves):
        was, now = _lettering(old), _lettering(new)
        yield _change("restyled", old, new, old=was, new=now if now != was else "other letters")


def _lettering(element: Element) -> str:
    left, top, right, bottom = element.box
    return f"lettering {right - left:.2f} × {bottom - top:.2f} mm"


def _filing(old: Element, new: Element) -> Iterator[Change]:
    """What no eye sees, but scripts rely on."""
    if old.name != new.name:
        yield _change("renamed", old, new, old=old.title, new=new.title)
    if (old.step, old.part) != (new.step, new.part):
        was, now = (f"step {e.step}, part {e.part or 'none'}" for e in (old, new))
        yield _change("regrouped", old, new, old=was, new=now)


def _retagging(old: Element, new: Element) -> Iterator[Change]:
    if differing := styles.differences(_tags(old), _tags(new)):
        yield _change("retagged", old, new, old=differing[0], new=differing[1])


def _tags(element: Element) -> styles.Style:
    node, reading = element.node, element.reading
    tags: dict[str, styles.Value] = {
        "class": " ".join(sorted(node.get("class", "").split())),
        "data-link": node.get("data-link", ""),
    }
    if reading:
        tags["data-scale"] = (reading.scale,)
        tags |= {"data-measure": reading.measure, "data-unit": reading.unit}
    return tags
