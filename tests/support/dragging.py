"""Replaying a record with other inputs, against constructing the changed problem."""

import json
import random

import pytest

from constructions import construct, load
from graphics.errors import DecisionError


def changed_problem(solution, values):
    document = json.loads(json.dumps(solution.problem.document()))
    for name, value in values.items():
        given = solution.board.record.inputs[name]
        for *way, last in given.keys if given.saved else ():
            place = document
            for step in way:
                place = place.setdefault(step, {}) if isinstance(step, str) else place[step]
            place[last] = value
    return load(document)


def replayed_nodes(solution, values):
    """The value of every node, with these inputs changed."""
    inputs = solution.board.record.inputs
    found = {inputs[name]: value for name, value in values.items()}
    solution.board.replay(values, found.setdefault)
    return found


def assert_replays_as_constructed(solution, seed, drags=12, check=None):
    """Changes pile up, small and wild ones alike. Gives the share that no guard stopped.

    `check` is given the changed problem and the value of every node.
    """
    rng, inputs, values, made = random.Random(seed), solution.board.record.inputs, {}, 0
    for _ in range(drags):
        name = rng.choice(sorted(inputs))
        now = values.get(name, inputs[name].value)
        step = rng.gauss(0, rng.choice((0.02, 0.2, 2))) * (abs(inputs[name].value) or 1)
        try:
            replayed = solution.board.replay(values | {name: now + step})
        except DecisionError:
            continue
        values[name], made = now + step, made + 1
        problem = changed_problem(solution, values)
        readings = construct(problem).readings
        sizes = {}
        for reading in readings.values():
            sizes[reading.unit] = max(sizes.get(reading.unit, 0), abs(reading.value))
        assert replayed.keys() == readings.keys(), values
        for key, reading in readings.items():
            slack = 1e-9 * sizes[reading.unit] + 1e-12
            assert replayed[key] == pytest.approx(reading.value, abs=slack), (key, values)
        if check:
            check(problem, replayed_nodes(solution, values))
    return made / drags
