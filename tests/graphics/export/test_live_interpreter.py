"""The page's interpreter against Python's: the same operations, with the same results."""

import json
from functools import cache

import pytest

from constructions import construct, load
from graphics import Board, DrawingError, Quantity
from graphics.export.html.live.program import Program
from graphics.export.html.markup import bundle
from graphics.record.operations import closed_set
from tests.support.live_pages import EXAMPLES


@cache
def samples():
    """For each function that the examples' records use, some of the nodes that it made."""
    nodes = {}
    for name in EXAMPLES:
        for node in construct(load(name)).board.record.nodes:
            nodes.setdefault(node.rule.operation, []).append(node)
            nodes.setdefault(node.operation, [])
    return {operation: made[:: len(made) // 200 + 1] for operation, made in nodes.items()}


def as_json(value):
    if isinstance(value, tuple):
        return [*map(as_json, value)]
    return {"x": value.real, "y": value.imag} if isinstance(value, complex) else float(value)


def numbers(value):
    if isinstance(value, dict | list):
        return [
            n for v in (value.values() if isinstance(value, dict) else value) for n in numbers(v)
        ]
    return [value]


@pytest.fixture(scope="module")
def run(browser):
    page = browser.new_page(offline=True)
    return lambda code: json.loads(
        page.evaluate(f"() => {{ {bundle('live/replay.js')}; return JSON.stringify({code}); }}")
    )


def test_python_and_the_page_know_the_same_operations(run):
    assert sorted(run("Object.keys(OPERATIONS)")) == sorted(closed_set())


def test_the_examples_use_no_other_operation():
    assert set(samples()) <= set(closed_set().values())


def test_each_twin_gives_what_python_gave(run):
    for operation, nodes in samples().items():
        calls = [[as_json(getattr(i, "value", i)) for i in node.rule.inputs] for node in nodes]
        results = run(f"{json.dumps(calls)}.map((c) => OPERATIONS.{operation.__name__}(...c))")
        for node, call, result in zip(nodes, calls, results, strict=True):
            noise = 1e-13 * max(map(abs, numbers(call)), default=0)
            expected = pytest.approx(numbers(as_json(node.value)), rel=1e-11, abs=noise)
            assert numbers(result) == expected, (operation.__name__, call)


def test_a_program_replays_only_what_its_inputs_move(run):
    board = Board()
    a, b = board.input(("a",), 3), board.input(("b",), 4)
    result = 1 / (a + (b * b + 1).root() * 0)
    program = Program(board.record, [a])
    place, given = program.enter(result), program.enter(a)
    data = json.dumps(program.data())
    assert sorted(program.data()["operations"]) == ["quotient", "total"]
    assert run(f"replay({data}, new Map([[{given}, 8]]))")[place] == 1 / 8
    assert run(f"replay({data}, new Map([[{given}, 0]]))") is None


def test_an_operation_of_ones_own_is_refused_by_name():
    board = Board()
    given = board.input(("a",), -3)
    result = Quantity(board.record, abs, given)
    with pytest.raises(DrawingError, match="cannot replay 'abs'"):
        Program(board.record, [given]).enter(result)
