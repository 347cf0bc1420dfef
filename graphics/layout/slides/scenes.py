"""Which parts stand on which slides. Steps that can share a scene do, so that nothing jumps."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from graphics.errors import DrawingError
from graphics.layout.slides.excerpts import cuttings, excerpt, steps_in
from graphics.layout.slides.fitting import Fitter, Parts
from graphics.record.marks import Stroke
from graphics.record.part import Part
from graphics.record.sources import Sources
from graphics.record.table import Table

# How far figures may shrink to make room: for all that a step draws in, for the rays that it works
# from, for its chief sources, for its lesser ones, and for the tables among them.
_FOR_OWN, _FOR_RAYS, _FOR_CHIEF, _FOR_SOURCE, _FOR_TABLE = 0.42, 0.35, 0.44, 0.6, 0.7
# Rather than jump, a step's own figures and its sources may shrink to these shares, or by a fifth.
_STILL_OWN, _STILL_SOURCE = 0.58, 0.5
_UNNOTICED = 0.8
_MOST_PARTS = 6


class Scene(NamedTuple):
    """Parts that keep their places through some steps, which `need` each to have some share."""

    parts: Parts
    steps: tuple[int, ...]
    need: dict[str, float]


def scenes(fitter: Fitter, sources: Sources, only: str | None = None) -> list[Scene]:
    """A step that draws in more than one slide can hold is in several scenes."""
    found: list[Scene] = []
    for step in range(1, len(fitter.plate.steps) + 1):
        drawn = [part for part in _drawn(sources, step) if only in (None, part.name)]
        if not drawn and only is None:  # a step of words alone leaves the picture as it is
            last = found.pop() if found else Scene(frozenset(), (), {})
            found.append(last._replace(steps=(*last.steps, step)))
        for group in _groups(fitter, drawn, step):
            parts = group
            for part, limit in _worked_from(sources, step):
                # What has a slide of its own in this step is not squeezed in beside the rest.
                if part not in drawn and _has_room(fitter, parts, part, limit):
                    parts |= {part}
            scene = _scene(fitter, parts, group, step)
            if found and (both := _joined(fitter, found[-1], scene)):
                found[-1] = both
            else:
                found.append(scene)
    return found


def _has_room(fitter: Fitter, parts: Parts, other: Part | Table, limit: float) -> bool:
    """Whether `other` can join them, and no figure shrinks below `limit` for it."""
    before, after = _shares(fitter, parts), _shares(fitter, parts | {other})
    return bool(after) and all(s >= min(limit, before.get(name, 1)) for name, s in after.items())


def _scene(fitter: Fitter, parts: Parts, drawn: Parts, step: int) -> Scene:
    shares = _shares(fitter, parts)
    need = {
        p.name: min(_STILL_OWN if p in drawn else _STILL_SOURCE, _UNNOTICED * shares[p.name])
        for p in parts
    }
    return Scene(parts, (step,), need)


def _joined(fitter: Fitter, first: Scene, second: Scene) -> Scene | None:
    if not first.parts or first.steps[-1] in second.steps:
        return None
    parts, names = _united(fitter, first.parts | second.parts), first.need | second.need
    need = {name: max(first.need.get(name, 0), second.need.get(name, 0)) for name in names}
    shares = _shares(fitter, parts)
    if shares and all(shares[name] >= need[name] for name in need):
        return Scene(parts, first.steps + second.steps, need)
    return None


def _united(fitter: Fitter, parts: Parts) -> Parts:
    """Two excerpts of one table become one."""
    for whole in fitter.plate.parts.values():
        if isinstance(whole, Table):
            same = {p for p in parts if isinstance(p, Table) and p.series[0] is whole.series[0]}
            if len(same) > 1:
                parts = parts - same | {excerpt(whole, set().union(*map(steps_in, same)))}
    return parts


def _shares(fitter: Fitter, parts: Parts) -> dict[str, float]:
    """Empty if they do not fit on one slide. Two pieces of one table never do."""
    distinct = len({part.name for part in parts}) == len(parts)
    fit = fitter.fit(parts) if distinct and len(parts) <= _MOST_PARTS else None
    return fit.shares if fit else {}


def _least(fitter: Fitter, parts: Parts) -> float:
    return min(_shares(fitter, parts).values(), default=0.0)


def _drawn(sources: Sources, step: int) -> list[Part | Table]:
    """A table that only gains its heading or a result does not take room from the figures."""
    inked, parts = sources.parts_drawn(step), sources.plate.parts.values()

    def gains(part: Part | Table) -> bool:
        if isinstance(part, Table):
            return any(series.step == step for series in part.series[1:] or part.series)
        return part.name in inked or any(note.step == step for note in part.notes)

    return [part for part in parts if gains(part)] or [p for p in parts if p.name in inked]


def _worked_from(sources: Sources, step: int) -> list[tuple[Part | Table, float]]:
    """Parts and how far figures may shrink for each: rays first, then what gives the step most."""
    parts = sources.plate.parts
    counts = Counter(ink.part for ink in sources.of(step))
    strokes = [
        (part.name, mark)
        for part in parts.values()
        if isinstance(part, Part)
        for mark in part.marks
        if isinstance(mark, Stroke) and mark.link
    ]
    links = {mark.link for _, mark in strokes if mark.step == step}
    with_rays = {name for name, mark in strokes if mark.link in links and mark.step < step}
    most = max(counts.values(), default=0)
    limits = {
        name: _FOR_RAYS if name in with_rays else _FOR_CHIEF if 2 * count >= most else _FOR_SOURCE
        for name, count in counts.items()
    }
    limits |= {name: _FOR_TABLE for name in counts if isinstance(parts[name], Table)}
    order = sorted(counts, key=lambda name: (limits[name], -counts[name], name))
    return [(parts[name], limits[name]) for name in order]


def _groups(fitter: Fitter, parts: Sequence[Part | Table], step: int) -> list[Parts]:
    """The parts on as few slides as will hold them. A table may be cut down to what is new."""
    groups: list[Parts] = []
    for part in sorted(parts, key=lambda part: isinstance(part, Table)):
        forms = [part]
        if isinstance(part, Table):
            forms += [excerpt(part, range(step + 1)), excerpt(part, [step])]
        shared = (groups[-1] | {form} for form in forms if groups)
        alone = (frozenset([form]) for form in forms)
        if group := next((g for g in shared if _least(fitter, g) >= _FOR_OWN), None):
            groups[-1] = group
        elif group := next((g for g in alone if _least(fitter, g)), None):
            groups.append(group)
        else:
            groups += _pages(fitter, forms[-1])
    return groups


def _pages(fitter: Fitter, part: Part | Table) -> list[Parts]:
    for pieces in cuttings(part) if isinstance(part, Table) else ():
        pages: list[Parts] = [frozenset([piece]) for piece in pieces]
        if all(_least(fitter, page) for page in pages):
            return pages
    raise DrawingError(
        f"{fitter.plate.name}: the lettering of part {part.name} is too large for a slide; "
        "shorten its title, notes or cells, or use step pictures"
    )
