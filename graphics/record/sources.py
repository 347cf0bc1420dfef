"""What each step of a plate works from, as the record tells it.

The inputs of a step's operations are followed back until they meet ink: a line as the strokes that
lie in it, a point as the marks that first showed it, a number as the place where it is written or
was measured.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from graphics.record import marks
from graphics.record.nodes import Line, Node, Reading
from graphics.record.operations import cross, join
from graphics.record.part import Part
from graphics.record.plate import PlateRecord
from graphics.record.table import Table


class Ink(NamedTuple):
    """A mark, or a table's series or result. The names of its elements begin with its `name`."""

    name: str
    part: str
    step: int


class Sources:
    """Worked out when first asked, since a finished plate has no use for it."""

    def __init__(self, plate: PlateRecord) -> None:
        self.plate = plate
        self._found: dict[int, set[Ink]] = {}

    def of(self, step: int) -> set[Ink]:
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
        # Titles, scales, rules and the names of a table's entries go with their part.
        general = not name or name in self._entry_names
        return general and part in self._parts_in_use[step]

    def _trace(self, step: int) -> set[Ink]:
        waiting = [*self._made[step]]
        waiting += [
            node for ink, nodes in self._shown.items() if ink.step == step for node in nodes
        ]
        seen, found = set(waiting), set[Ink]()
        while waiting:
            node = waiting.pop()
            earlier = [ink for ink in self._ink_of(node) if ink.step < step]
            found.update(earlier)
            # A new parallel may fall on old ink, and has still been drawn from something else.
            drawn_now = node.step.number == step and node.operation is not join
            if node.step.plate == self.plate.name and (drawn_now or not earlier):
                inputs = {given for given in node.inputs if isinstance(given, Node)} - seen
                seen |= inputs
                waiting += inputs
        return found

    def _ink_of(self, node: Node) -> list[Ink]:
        if not isinstance(node, Line):
            inks = self._showing.get(node, [])
            first = min((ink.step for ink in inks), default=0)
            return [ink for ink in inks if ink.step == first]
        through, along = node.value
        return [
            ink
            for ink, start, end in self._edges.get(node.part, ())
            if _in_line(end - start, along) and _in_line(start + end - 2 * through, along)
        ]

    def _with_lettering(self, found: set[Ink], step: int) -> set[Ink]:
        """A line keeps its label, and a ray that belongs to a new side stays with it."""
        earlier = {ink: mark for ink, mark in self._marks.items() if ink.step < step}
        lines = {ink: m.link for ink, m in self._marks.items() if isinstance(m, marks.Stroke)}
        links = {link for ink, link in lines.items() if link and ink.step == step}
        first_with = {link: ink for ink, link in sorted(lines.items(), key=lambda i: -i[0].step)}
        found |= {first_with[link] for link in links} & earlier.keys()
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
    def _marks(self) -> dict[Ink, marks.Mark]:
        return {
            Ink(mark.name, part.name, mark.step): mark
            for part in self.plate.parts.values()
            if isinstance(part, Part)
            for mark in part.marks
        }

    @cached_property
    def _shown(self) -> dict[Ink, list[Node]]:
        """The nodes that each piece of ink shows."""
        shown = {ink: list(_nodes(mark)) for ink, mark in self._marks.items()}
        for table in self._tables:
            for series in table.series:
                ink = Ink(f"{table.name}.{series.name}", table.name, series.step)
                shown[ink] = [cell for cell in series.cells if isinstance(cell, Node)]
            for k, result in enumerate(table.results, 1):
                shown[Ink(f"{table.name}.result-{k}", table.name, result.step)] = [result.value]
        return shown

    @cached_property
    def _showing(self) -> dict[Node, list[Ink]]:
        showing = defaultdict(list)
        for ink, nodes in self._shown.items():
            for node in nodes:
                showing[node].append(ink)
                if isinstance(node, Reading):
                    showing[node.source].append(ink)
        return showing

    @cached_property
    def _edges(self) -> dict[object, list[tuple[Ink, complex, complex]]]:
        edges = defaultdict[object, list[tuple[Ink, complex, complex]]](list)
        for ink, mark in self._marks.items():
            if isinstance(mark, marks.Stroke):
                ring = [*mark.points, mark.points[0]] if mark.closed else mark.points
                for a, b in pairwise(ring):
                    if a.part == b.part and a.value != b.value:
                        edges[b.part].append((ink, a.value, b.value))
        return edges

    @cached_property
    def _named(self) -> dict[str, Ink]:
        return {ink.name: ink for ink in self._shown}

    @cached_property
    def _entry_names(self) -> set[str]:
        return {
            f"{table.name}.{first.name}" for table in self._tables for first in table.series[:1]
        }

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
