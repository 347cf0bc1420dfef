"""A comparison in words."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import count, takewhile

from graphics.diff.results import Change, Comparison, PixelChange, PlateDiff, ReadingChange

MOST_LINES = 12
_MOST_NAMES, _MOST_LETTERS = 3, 60


def summarise(comparison: Comparison, most: int | None = MOST_LINES) -> str:
    """At most `most` lines of changes, and as many of readings, for each plate."""
    lines = []
    for plate in comparison.plates:
        if plate.status != "same":
            lines += [*_plate_lines(plate, most), ""]
    lines.append(verdict(comparison))
    if len(comparison.plates) > 1:
        lines += beginnings(comparison)
    return "\n".join(map(_printable, lines + omissions(comparison, most)))


def omissions(comparison: Comparison, most: int | None = None) -> list[str]:
    """What the verdict does not cover."""
    found = [f"{what} (in {p.name})" for p in comparison.plates for what in p.not_compared]
    found += comparison.not_compared
    lines = [f"Not compared: {what}." for what in found[:most]]
    hidden = len(found) - len(lines)
    return [*lines, f"… and {hidden} more."] if hidden else lines


def verdict(comparison: Comparison) -> str:
    counts = Counter(plate.status for plate in comparison.plates)
    within = f"(tolerance {comparison.tolerance:g} mm)"
    if comparison.same:
        but = ", but not everything was compared" if omissions(comparison) else ""
        return f"No difference in {_counted(counts['same'], 'plate')} {within}{but}."
    told = [f"{counts[s]} {s}" for s in ("changed", "added", "removed", "same") if counts[s]]
    return f"{_counted(len(comparison.plates), 'plate')}: {', '.join(told)} {within}."


def beginnings(comparison: Comparison) -> list[str]:
    """Where to start looking, across all plates."""
    first, beyond = comparison.first_step(), comparison.first_step(layout=False)
    lines = []
    if first:
        lines.append(f"First difference: {first[0].name}, step {first[1].number}.")
    if beyond and beyond != first:
        lines.append(f"Apart from layout: {beyond[0].name}, step {beyond[1].number}.")
    if found := comparison.first_reading():
        plate, reading = found
        lines.append(f"First changed reading: {reading.name} ({plate.name}, step {reading.step}).")
    elif first and not any(p.readings or not (p.old and p.new) for p in comparison.plates):
        lines.append("No reading changed.")
    return lines


def first_steps(plate: PlateDiff) -> Iterator[tuple[str, str]]:
    """Where to start looking on one plate, and the caption there."""
    first, beyond = plate.first_step(), plate.first_step(layout=False)
    if first:
        yield f"first differs at step {first.number}", first.caption
    if beyond and beyond != first:
        yield f"apart from layout, first at step {beyond.number}", beyond.caption


def tally(plate: PlateDiff) -> str:
    if plate.status != "changed":
        return plate.status
    told = [f"{n} {kind}" for kind, n in Counter(c.kind for c in plate.changes).items()]
    if plate.readings:
        told.append(_counted(len(plate.readings), "reading") + " changed")
    if plate.pixels:
        told.append("pixels differ")
    return ", ".join(told)


def grouped(changes: Iterable[Change]) -> list[list[Change]]:
    """Changes that read alike, such as one pen changed on many lines, belong together."""
    groups: dict[tuple[str, str, int], list[Change]] = defaultdict(list)
    for change in changes:
        step = 0 if change.kind in ("restyled", "retagged") else change.step
        groups[change.kind, detail(change), step].append(change)
    return list(groups.values())


def names(group: Sequence[Change]) -> str:
    shown = ", ".join(_clipped(change.name) for change in group[:_MOST_NAMES])
    return shown + (f" and {len(group) - _MOST_NAMES} more" if len(group) > _MOST_NAMES else "")


def where(group: Sequence[Change]) -> str:
    first, last = group[0].step, max(change.step for change in group)
    return "sheet" if not first else f"step {first}" if first == last else f"steps {first}–{last}"


def detail(change: Change) -> str:
    if change.factors:
        across, down = (f"× {factor:.4g}" for factor in change.factors)
        how = across if across == down else f"{across} across and {down} down"
        return f"{how} ({change.elements} elements)"
    if change.mm is not None:
        within = " within its part" if change.relative else ""
        if change.by is None:
            return f"by up to {_mm(change.mm)} mm{within}"
        ways = [
            (_mm(abs(amount)), words[amount > 0])
            for amount, words in (
                (change.by.real, ("left", "right")),
                (change.by.imag, ("up", "down")),
            )
            if abs(amount) > min(0.0015, change.mm / 10)
        ]
        text = " and ".join(f"{amount} mm {way}" for amount, way in ways)
        return text + (f" ({change.elements} elements)" if change.kind == "shifted" else within)
    texts = [text for text in (change.old, change.new) if text is not None]
    if change.kind in ("added", "removed", "relabelled", "recaptioned"):
        # In a long caption, show the place where the two part.
        alike = takewhile(lambda letters: len(set(letters)) == 1, zip(*texts, strict=False))
        start = len(list(alike)) - 20 if len(texts) == 2 else 0
        if start > 0 and max(map(len, texts)) > _MOST_LETTERS:
            texts = ["…" + text[start:] for text in texts]
        return " → ".join(f"“{_clipped(text)}”" for text in texts)
    return " → ".join(_clipped(text, 3 * _MOST_LETTERS) for text in texts)


def reading_cells(reading: ReadingChange) -> tuple[str, str, str]:
    """Old, new, and the change in per cent."""
    old, new = ("none" if v is None else f"{v:.6g}" for v in (reading.old, reading.new))
    if reading.old is None or reading.new is None:
        return old, new, "added" if reading.old is None else "removed"
    if reading.old_unit is not None:
        return f"{old} {reading.old_unit}".rstrip(), new, "another unit"
    if abs(reading.old) <= 1e-6 * abs(reading.new):
        return old, new, "from zero"
    share = 100 * (reading.new - reading.old) / abs(reading.old)
    return old, new, f"{share:+.0f} %" if abs(share) >= 100 else f"{share:+.3g} %"


def pixel_words(change: PixelChange) -> str:
    left, top, right, bottom = (f"{round(edge, 1):g}" for edge in change.regions[0])
    places = f"{len(change.regions)} places, the largest" if change.regions[1:] else "1 place"
    extent = f"x {left}–{right}, y {top}–{bottom} {change.unit}"
    return f"{_counted(change.pixels, 'pixel')} changed in {places} at {extent}"


def _plate_lines(plate: PlateDiff, most: int | None) -> Iterator[str]:
    yield f"{plate.name}: {tally(plate)}"
    for words, caption in first_steps(plate):
        yield f"  {words}" + (f": {_clipped(caption, 70)}" if caption else "")
    groups = grouped(plate.changes)
    # The kinds take turns, so that hundreds of moves cannot crowd out one lost line.
    turns: dict[tuple[str, bool], Iterator[int]] = defaultdict(count)
    ranked = sorted(groups, key=lambda group: next(turns[group[0].kind, group[0].layout]))
    shown = {id(group) for group in ranked[:most]}
    for group in groups:
        if id(group) in shown:
            words = ": ".join(filter(None, (names(group), detail(group[0]))))
            yield f"  {where(group):<9} {group[0].kind:<10} {words}"
    if hidden := sum(len(group) for group in groups if id(group) not in shown):
        yield f"  … and {_counted(hidden, 'more change')}"
    for reading in plate.readings[:most]:
        old, new, share = reading_cells(reading)
        values = f"{old} → {new} {reading.unit}".rstrip()
        yield f"  {f'step {reading.step}':<9} {'reading':<10} {reading.name}: {values} ({share})"
    if hidden := len(plate.readings) - len(plate.readings[:most]):
        yield f"  … and {_counted(hidden, 'more reading')}"
    if plate.pixels:
        yield f"  {pixel_words(plate.pixels)}"


def _mm(value: float) -> str:
    return f"{value:.{2 if value >= 1 else 3 if value >= 0.001 else 7}f}".rstrip("0").rstrip(".")


def _counted(number: int, noun: str) -> str:
    return f"1 {noun}" if number == 1 else f"{number} {noun}s"


def _clipped(text: str, most: int = _MOST_LETTERS) -> str:
    return text if len(text) <= most else text[: most - 1].rstrip() + "…"


def _printable(line: str) -> str:
    """A file must not be able to send commands to the terminal."""
    return "".join(c if c.isprintable() else " " if c.isspace() else "?" for c in line)
