"""What on a plate is found from what."""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from constructions.polygons.force_polygon import ForcePolygon
from constructions.polygons.funicular import Funicular
from graphics import Part, Plate
from graphics.record import marks
from graphics.record.drafting import Drafting
from graphics.record.nodes import Hand, Measure, Node, Reading, Step
from graphics.record.operations import intersect
from graphics.record.pencil import Pencil, Placement


def figures_of(plate: Plate) -> list[Part]:
    return [part for part in plate.as_exercise().parts.values() if isinstance(part, Part)]


def drawn_polygons(plate: Plate) -> list[ForcePolygon]:
    """The force polygons that a student has to draw."""
    return [
        p
        for p in plate.record.constructs
        if isinstance(p, ForcePolygon)
        and p.part.step.plate == plate.name
        and not p.rays[0].step.given
    ]


def funiculars_of(polygon: ForcePolygon) -> list[Funicular]:
    return [
        f
        for f in polygon.part.record.constructs
        if isinstance(f, Funicular)
        and f.polygon.pole is polygon.pole
        and f.part.step.plate == polygon.part.step.plate
    ]


def parts_of(polygon: ForcePolygon) -> set[Part]:
    """Its own, and those of its funiculars."""
    return {polygon.part, *(funicular.part for funicular in funiculars_of(polygon))}


def has_polygon(plate: Plate, part: Part) -> bool:
    return any(part in parts_of(polygon) for polygon in drawn_polygons(plate))


def is_diagram(funicular: Funicular, needed: set[Node]) -> bool:
    """Whether its inner sides are read. Then the loads must come as they stand, and singly."""
    inner = {*funicular.sides[1:-1]}
    return any(not inner.isdisjoint(node.inputs) for node in needed - {*funicular.corners})


@lru_cache(maxsize=32)
def is_fixed(plate: Plate, polygon: ForcePolygon) -> bool:
    """Whether its pole is a result and not a choice: a point that was found or worked out."""
    line = preceding(plate, polygon.load_line.vertices)
    sources = preceding(plate, [polygon.pole]) - line if polygon.pole_is_point else ()
    return any(isinstance(node, Reading) or node.operation is intersect for node in sources)


@lru_cache(maxsize=32)
def is_measured(plate: Plate, polygon: ForcePolygon) -> bool:
    """Whether its loads come from something that is measured on this plate."""
    sources = preceding(plate, polygon.load_line.loads)
    return any(isinstance(node, Measure) and node.step.plate == plate.name for node in sources)


def following(
    plate: Plate, sources: Iterable[Node], stop: Callable[[Node], bool] = lambda _: False
) -> set[Node]:
    """`sources`, and all that is found from them without passing a node at which to `stop`."""
    found = set(sources)
    for node in _on_plate(plate) if found else ():
        if not found.isdisjoint(node.inputs) and not stop(node):
            found.add(node)
    return found


def preceding(plate: Plate, results: Iterable[Node]) -> set[Node]:
    """`results`, and all that they are found from."""
    found = set(results)
    for node in reversed(_on_plate(plate)):
        if node in found:
            found.update(given for given in node.inputs if isinstance(given, Node))
    return found


def redrawn(
    plate: Plate,
    substitutes: Mapping[Node, Any],
    kept: Mapping[Node, Any] | None = None,
    hand: Hand = lambda _, exact: exact,
) -> dict[Node, Any]:
    """The value of every node of the plate, with `substitutes` in place.

    Those that are `kept` from an earlier call are not found anew. As on the worksheet, what comes
    from other plates is exact.
    """
    # As numpy's numbers, a student's zero in a denominator gives NaN and no exception.
    values = dict(kept or {}) | {
        node: tuple(np.array(value)) if isinstance(value, tuple) else np.array(value)[()]
        for node, value in substitutes.items()
    }
    with np.errstate(all="ignore"):
        for node in _on_plate(plate):
            if node not in values:
                inputs = (values.get(i, i.value) if isinstance(i, Node) else i for i in node.inputs)
                values[node] = hand(node, node.operation(*inputs))
    return values


@lru_cache(maxsize=4)
def pencil_trials(
    plate: Plate, placements: frozenset[tuple[Drafting, Placement]], mm: float, degrees: float
) -> dict[Node, Any]:
    """Every node of the plate, as a few dozen hands would draw it."""
    return redrawn(plate, {}, hand=Pencil(dict(placements), mm, degrees, trials=48))


def is_given(part: Part, mark: marks.Mark) -> bool:
    return step_of(part, mark).given


def step_of(part: Part, mark: marks.Mark) -> Step:
    steps = part.record.steps
    return next(s for s in steps if s.number == mark.step and s.plate == part.step.plate)


@lru_cache(maxsize=32)
def has_givens(part: Part) -> bool:
    return any(is_given(part, mark) for mark in part.marks)


@lru_cache(maxsize=4)
def _on_plate(plate: Plate) -> list[Node]:
    return [node for node in plate.record.nodes if node.step.plate == plate.name]
