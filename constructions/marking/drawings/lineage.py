"""What on a plate is found from what."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from graphics import Plate
from graphics.record.nodes import Node


def following(
    plate: Plate, sources: Iterable[Node], stop: Callable[[Node], bool] = lambda _: False
) -> set[Node]:
    """`sources`, and all that is found from them without passing a node at which to `stop`."""
    found = set(sources)
    for node in _on_plate(plate):
        if not found.isdisjoint(node.inputs) and not stop(node):
            found.add(node)
    return found


def preceding(plate: Plate, results: Iterable[Node]) -> set[Node]:
    """`results`, and all that they are found from."""
    found = set(results)
    for node in reversed(list(_on_plate(plate))):
        if node in found:
            found.update(given for given in node.inputs if isinstance(given, Node))
    return found


def redrawn(plate: Plate, substitutes: Mapping[Node, Any]) -> dict[Node, Any]:
    """The value of every node of the plate, with `substitutes` in place."""
    values = dict(substitutes)
    with np.errstate(all="ignore"):
        plate.record.run(
            substitutes, lambda node, value: values.setdefault(node, value), apart=True
        )
    return values


def _on_plate(plate: Plate) -> Iterator[Node]:
    return (node for node in plate.record.nodes if node.step.plate == plate.name)
