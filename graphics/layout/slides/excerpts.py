"""Tables cut down for a slide: some of their series, or pieces of those."""

from collections.abc import Collection, Iterator
from copy import copy
from dataclasses import replace
from itertools import product

from graphics.record.table import Table


def excerpt(table: Table, steps: Collection[int]) -> Table:
    """What these steps write, with the names of the entries."""
    part = copy(table)
    part.series = [*table.series[:1], *(s for s in table.series[1:] if s.step in steps)]
    part.results = [result for result in table.results if result.step in steps]
    whole = (len(part.series), len(part.results)) == (len(table.series), len(table.results))
    return table if whole else part


def steps_in(table: Table) -> set[int]:
    return {series.step for series in table.series[1:]} | {r.step for r in table.results}


def cuttings(table: Table) -> Iterator[list[Table]]:
    """The table in one piece, then in more and more."""
    counts = range(1, len(table.series[0].cells) + 1), range(1, max(2, len(table.series)))
    for along, across in sorted(product(*counts), key=lambda cuts: (cuts[0] * cuts[1], cuts[1])):
        yield list(_pieces(table, along, across))


def _pieces(table: Table, along: int, across: int) -> Iterator[Table]:
    """Each piece repeats the names of its entries. The results go under the last."""
    names, *rest = table.series
    count = len(names.cells)
    # Values that stand between two entries need both, so such pieces overlap by one.
    overlap = count - min(len(series.cells) for series in table.series)
    for j, k in product(range(across), range(along)):
        start, end = ((count - overlap) * cut // along for cut in (k, k + 1))
        chosen = names, *rest[len(rest) * j // across : len(rest) * (j + 1) // across]
        piece = copy(table)
        piece.series = [
            replace(series, cells=series.cells[start : end + overlap - count + len(series.cells)])
            for series in chosen
        ]
        piece.results = table.results if (j + 1, k + 1) == (across, along) else []
        yield piece
