"""Finding each old element among the new ones: by name, and failing that by place."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from itertools import islice, product
from typing import NamedTuple

from graphics.diff.distance import displacements
from graphics.diff.elements import Element
from graphics.diff.svg_file import tag

Pair = tuple[Element, Element]

# Bounds the work on a file that piles thousands of unlike shapes on one spot.
_MOST_CANDIDATES = 50


class Matching(NamedTuple):
    pairs: list[Pair]
    removed: list[Element]
    added: list[Element]


def match(old: Sequence[Element], new: Sequence[Element], tolerance: float) -> Matching:
    found = Matching([], list(old), list(new))
    found = _if_alone(found, lambda e: e.name or None)
    found = _by_place(found, tolerance, lambda e: (e.name, e.step, e.part, e.text))
    found = _if_alone(found, lambda e: (e.name, e.step, e.part, tag(e.node)))
    found = _if_alone(found, lambda e: e.name or None)
    # What is left and still lies in the same place has only been given another name.
    return _by_place(found, tolerance, lambda e: (e.step, e.part, e.text, e.node.get("class")))


def _if_alone(found: Matching, key: Callable[[Element], Hashable]) -> Matching:
    """Pair the elements that are the only ones with their key, on both sides."""
    sides: dict[Hashable, tuple[list[Element], list[Element]]] = defaultdict(lambda: ([], []))
    for side, elements in enumerate((found.removed, found.added)):
        for element in elements:
            sides[key(element)][side].append(element)
    sides.pop(None, None)
    return _with(found, [(a[0], b[0]) for a, b in sides.values() if len(a) == len(b) == 1])


def _by_place(found: Matching, tolerance: float, key: Callable[[Element], Hashable]) -> Matching:
    size = max(tolerance, 0.01)

    def cell(element: Element) -> tuple[int, int]:
        centre = sum(element.points) / len(element.points) / size
        return round(centre.real), round(centre.imag)

    grid: dict[Hashable, list[Element]] = defaultdict(list)
    for element in found.added:
        grid[key(element), *cell(element)].append(element)
    pairs = []
    for old in found.removed:
        (x, y), wanted = cell(old), key(old)
        near = [
            (max(map(abs, moves)), new, crowd)
            for dx, dy in product((0, -1, 1), repeat=2)
            for crowd in [grid.get((wanted, x + dx, y + dy), [])]
            for new in islice(crowd, _MOST_CANDIDATES)
            if (moves := displacements(old.outline, new.outline))
        ]
        if near:
            gap, new, crowd = min(near, key=lambda candidate: candidate[0])
            if gap <= tolerance:
                crowd.remove(new)
                pairs.append((old, new))
    return _with(found, pairs)


def _with(found: Matching, pairs: list[Pair]) -> Matching:
    taken = {element for pair in pairs for element in pair}
    return Matching(
        found.pairs + pairs,
        [element for element in found.removed if element not in taken],
        [element for element in found.added if element not in taken],
    )
