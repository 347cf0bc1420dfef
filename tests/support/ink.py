"""All that a plate shows for given values of its nodes, in a form that can be compared."""

from typing import NamedTuple

import numpy as np

from graphics import Line, Part, Role, Text
from graphics.record import marks
from graphics.record.nodes import Node
from graphics.text.words import numbers_in, plain


class Item(NamedTuple):
    name: str
    look: tuple
    points: list
    numbers: list


def _wording(words):
    """With every number as 0."""

    def blank(field):
        if isinstance(field, Text):
            return Text(field.template, **{k: blank(v) for k, v in field.fields.items()})
        return field if isinstance(field, str) else 0

    return plain(blank(words))


def ink_of(plate, values):
    def now(node):
        return values.get(node, node.value) if isinstance(node, Node) else node

    def lettered(name, look, words, points=(), more=()):
        numbers = [*map(now, numbers_in(words)), *more]
        return Item(name, (name.partition(".")[0], *look, _wording(words)), list(points), numbers)

    for name, part in plate.parts.items():
        yield lettered(f"{name}.title", (), part.title)
        if not isinstance(part, Part):
            for series in part.series:
                for cell in series.cells:
                    words = Text("{n}", n=cell) if isinstance(cell, Node) else cell
                    yield lettered(f"{name}.{series.name}", (series.name,), words)
            for result in part.results:
                yield lettered(f"{name}.result", (), result.symbol, more=[now(result.value)])
            continue
        yield from (lettered(f"{name}.note", (), note.words) for note in part.notes)
        for mark in (*part.marks, *part.dormant):
            if any(now(test) <= 0 for test in mark.shown_if):
                continue
            points, more = [*map(now, mark.points)], []
            if isinstance(mark, marks.Arc):
                points.append(now(mark.circle)[0])
                more = [now(mark.circle)[1]]
            elif isinstance(mark, marks.Arrow):
                aim = now(mark.aim)[1] if isinstance(mark.aim, Line) else 1j ** (now(mark.aim) / 90)
                more = [aim.real, aim.imag]
            form = marks.Stroke if isinstance(mark, marks.Measured) else type(mark)
            # A reading that was 0 at first is no headline, and keeps its thinner pen.
            role = Role.READING if mark.role is Role.ORDINATE else mark.role
            look = form.__name__, role, getattr(mark, "kind", ""), len(points)
            yield lettered(mark.name, look, getattr(mark, "words", ""), points, more)


def unmatched(items, others, loose=lambda name: False):
    """The names of the `items` that are not among the `others`.

    A `loose` line may have another length, and other loose marks another place.
    """
    alike, sizes = {}, {}
    for other in others:
        alike.setdefault(other.look, []).append(other)
        part = other.look[0]
        sizes[part] = max([sizes.get(part, 0), *map(abs, other.points)])

    def matches(item, other):
        slack = 1e-7 * sizes[item.look[0]]
        if not np.allclose(item.numbers, other.numbers, rtol=1e-7, atol=1e-8):
            return False
        if not loose(item.name):
            return all(abs(p - q) <= slack for p, q in zip(item.points, other.points, strict=True))
        a, b = other.points if "Stroke" in item.look and len(item.points) == 2 else (0, 0)
        return all(abs(((p - a) * np.conj(b - a)).imag) <= slack * abs(b - a) for p in item.points)

    return [i.name for i in items if not any(matches(i, o) for o in alike.get(i.look, ()))]
