"""The part of a record that a page replays, as plain data."""

from collections.abc import Iterable
from typing import Any

from graphics.errors import DrawingError
from graphics.record import operations
from graphics.record.nodes import Input, Node, Record


class Program:
    """Entries are added as they are asked for, each after those that it works on.

    Only what follows from the `inputs` is worked out on the page. The rest enters by its value.
    """

    def __init__(self, record: Record, inputs: Iterable[Input]) -> None:
        self.moving: set[Node] = set(inputs)
        for node in record.nodes if self.moving else ():
            if not self.moving.isdisjoint(node.rule.inputs):
                self.moving.add(node)
        self._known = operations.closed_set()
        self._operations: dict[str, int] = {}
        self._entries: list[Any] = []
        self._places: dict[Any, int] = {}

    def data(self) -> dict[str, Any]:
        return {"operations": list(self._operations), "entries": self._entries}

    def enter(self, wanted: Node | float) -> int:
        """Its place among the entries."""
        if not isinstance(wanted, Node) or wanted not in self.moving:
            return self._value(wanted.value if isinstance(wanted, Node) else wanted)
        waiting = [wanted]  # a chain of nodes may be longer than Python's stack
        while waiting:
            node = waiting[-1]
            earlier = [i for i in node.rule.inputs if i in self.moving and i not in self._places]
            if earlier:
                waiting += [i for i in reversed(earlier) if isinstance(i, Node)]
            elif waiting.pop() not in self._places:
                self._places[node] = self._node(node)
        return self._places[wanted]

    def _node(self, node: Node) -> int:
        if isinstance(node, Input):
            self._entries.append(float(node.value))
            return len(self._entries) - 1
        name = node.rule.operation.__name__
        if self._known.get(name) is not node.rule.operation:
            raise DrawingError(
                f"a live page cannot replay {name!r}: use the verbs of a part, and + - * /"
            )
        return self._operation(name, *map(self.enter, node.rule.inputs))

    def _value(self, value: Any) -> int:
        if isinstance(value, tuple):
            return self._operation("", *map(self._value, value))
        if isinstance(value, complex):
            return self._operation("plot", self._value(value.real), self._value(value.imag))
        return self._once(float(value))

    def _operation(self, name: str, *entries: int) -> int:
        return self._once((self._operations.setdefault(name, len(self._operations)), *entries))

    def _once(self, entry: float | tuple[int, ...]) -> int:
        if entry not in self._places:
            self._places[entry] = len(self._entries)
            self._entries.append(entry)
        return self._places[entry]
