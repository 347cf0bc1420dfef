"""What each step of a plate works from, as the record tells it.

The inputs of a step's operations are followed back until they meet ink: a line as the strokes that
lie in it, a point as the marks that first showed it, a number as the place where it is written or
was measured.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from graphics.record import marks
from graphics.record.nodes import Line, Node, Point, Reading
from graphics.record.operations import cross, intersect, join
from graphics.record.part import Part
from graphics.record.plate import PlateRecord
from graphics.record.table import Table


class Inking(NamedTuple):
    """A mark, or a table's series or result. The names of its elements begin with its `name`."""

    name: str
    part: str
    step: int


class Sources:
    """Worked out when first asked, since a finished plate has no use for it."""

    def __init__(self, plate: PlateRecord) -> None:
        self.plate = plate
        self._found: dict[int, set[Inking]] = {}

    def of(self, step: int) -> set[Inking]:
        """The ink of earlier steps that `step` works from."""
        if step not in self._found:
            self._found[step] = self._with_lettering(self._trace(step), step)
        return self._found[step]

    def parts_drawn(self, step: int) -> set[str]:
        return {ink.part for ink in self._shown if ink.step == step}

    def serves(self, name: str, part: str, step: int) -> bool:
        """Whether the element of this name, in this part, is one that `step` works from."""
        while name and name not in self._named:
            name = name.rpartition(".")[0]
        if name and self._named[name] in self.of(step):
            return True
        # Titles, scales and rules go with their part.
        general = not name or name in self._keys
        return general and part in self._parts_in_use[step]

    def _trace(self, step: int) -> set[Inking]:
        waiting, found = [*self._made[step]], set[Inking]()
        for ink, nodes in self._shown.items():
            if ink.step == step:
                # A line that is inked again rests on itself, not on all that meets at its ends.
                first = self._first_strokes.get(frozenset(nodes), ink)
                if first.step < step:
                    found.add(first)
                else:
                    waiting += nodes
        seen = set(waiting)
        while waiting:
            node = waiting.pop()
            earlier = [ink for ink in self._ink_of(node) if ink.step < step]
            found.update(earlier)
            if isinstance(node, Point) and node.step.number == step:
                found.update(ink for ink in self._circles_through(node) if ink.step < step)
            # A new parallel may fall on old ink, and has still been drawn from something else.
            drawn_now = node.step.number == step and node.operation is not join
            if node.step.plate == self.plate.name and (drawn_now or not earlier):
                inputs = {given for given in node.inputs if isinstance(given, Node)} - seen
                seen |= inputs
                waiting += inputs
        return found

    def _ink_of(self, node: Node) -> list[Inking]:
        if isinstance(node, Line):
            through, along = node.value
            return [
                ink
                for ink, start, end in self._edges.get(node.part, ())
                if _in_line(end - start, along) and _in_line(start + end - 2 * through, along)
            ]
        inks = self._showing.get(node, [])
        first = min((ink.step for ink in inks), default=0)
        inks = [ink for ink in inks if ink.step == first]
        if inks and node.operation is intersect:
            lines = (line for line in node.inputs if isinstance(line, Line))
            inks += [ink for line in lines for ink in self._ink_of(line)]
        return inks

    def _circles_through(self, point: Point) -> Iterator[Inking]:
        """Where a line cuts a circle, the record may only have laid off the radius."""
        for ink, arc in self._arcs.items():
            centre, radius = arc.circle.value
            if arc.circle.part == point.part and math.isclose(abs(point.value - centre), radius):
                yield ink

    def _with_lettering(self, found: set[Inking], step: int) -> set[Inking]:
        """A line keeps its label and those of its ends, and a new side keeps its ray."""
        earlier = {ink: mark for ink, mark in self._marks.items() if ink.step < step}
        lines = {ink: m.link for ink, m in self._marks.items() if isinstance(m, marks.Stroke)}
        links = {link for ink, link in lines.items() if link and ink.step == step}
        first_with = {link: ink for ink, link in sorted(lines.items(), key=lambda i: -i[0].step)}
        found |= {first_with[link] for link in links} & earlier.keys()
        ends = {point for ink in found & lines.keys() for point in earlier[ink].points}
        found |= {
            ink
            for ink, mark in earlier.items()
            if isinstance(mark, marks.Symbol | marks.Label) and ends.issuperset(mark.points)
        }
        names = {f"{ink.name}.{suffix}" for ink in found for suffix in ("label", "value")}
        return found | {ink for ink in earlier if ink.name in names}

    @cached_property
    def _made(self) -> dict[int, list[Node]]:
        made = defaultdict(list)
        for node in self.plate.record.nodes:
            if node.step.plate == self.plate.name:
                made[node.step.number].append(node)
        return made

    @cached_property
    def _marks(self) -> dict[Inking, marks.Mark]:
        return {
            Inking(mark.name, part.name, mark.step): mark
            for part in self.plate.parts.values()
            if isinstance(part, Part)
            for mark in part.marks
        }

    @cached_property
    def _arcs(self) -> dict[Inking, marks.Arc]:
        return {ink: mark for ink, mark in self._marks.items() if isinstance(mark, marks.Arc)}

    @cached_property
    def _shown(self) -> dict[Inking, list[Node]]:
        """The nodes that each piece of ink shows."""
        shown = {ink: list(_nodes(mark)) for ink, mark in self._marks.items()}
        for table in self._tables:
            for series in table.series:
                ink = Inking(f"{table.name}.{series.name}", table.name, series.step)
                shown[ink] = [cell for cell in series.cells if isinstance(cell, Node)]
            for k, result in enumerate(table.results, 1):
                shown[Inking(f"{table.name}.result-{k}", table.name, result.step)] = [result.value]
        return shown

    @cached_property
    def _showing(self) -> dict[Node, list[Inking]]:
        showing = defaultdict(list)
        for ink, nodes in self._shown.items():
            for node in nodes:
                showing[node].append(ink)
                if isinstance(node, Reading):
                    showing[node.source].append(ink)
        return showing

    @cached_property
    def _edges(self) -> dict[object, list[tuple[Inking, complex, complex]]]:
        edges = defaultdict[object, list[tuple[Inking, complex, complex]]](list)
        for ink, mark in self._marks.items():
            if isinstance(mark, marks.Stroke):
                ring = [*mark.points, mark.points[0]] if mark.closed else mark.points
                for a, b in pairwise(ring):
                    if a.part == b.part and a.value != b.value:
                        edges[b.part].append((ink, a.value, b.value))
        return edges

    @cached_property
    def _first_strokes(self) -> dict[frozenset[Node], Inking]:
        strokes = ((ink, m) for ink, m in self._marks.items() if isinstance(m, marks.Stroke))
        return {frozenset(mark.points): ink for ink, mark in reversed(list(strokes))}

    @cached_property
    def _named(self) -> dict[str, Inking]:
        return {ink.name: ink for ink in self._shown}

    @cached_property
    def _keys(self) -> set[str]:
        """What no part can be read without: the names of a table's entries, a chart's figures."""
        names = {
            f"{table.name}.{first.name}" for table in self._tables for first in table.series[:1]
        }
        for part in self.plate.parts.values():
            if isinstance(part, Part) and part.plotted:
                labels = (mark for mark in part.marks if isinstance(mark, marks.Label))
                names |= {label.name for label in labels if label.step == part.step.number}
        return names

    @cached_property
    def _parts_in_use(self) -> dict[int, set[str]]:
        return {
            step: self.parts_drawn(step) | {ink.part for ink in self.of(step)}
            for step in range(1, len(self.plate.steps) + 1)
        }

    @property
    def _tables(self) -> list[Table]:
        return [part for part in self.plate.parts.values() if isinstance(part, Table)]


def _nodes(mark: marks.Mark) -> Iterator[Node]:
    yield from mark.points
    match mark:
        case marks.Arc():
            yield mark.circle
        case marks.Measured():
            yield mark.reading
        case marks.OrdinateValue():
            yield mark.value
        case marks.ValueRow():
            yield from (value for value in mark.values if isinstance(value, Node))


def _in_line(span: complex, along: complex) -> bool:
    return abs(cross(span, along)) <= 1e-9 * abs(span)
