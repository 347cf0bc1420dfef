"""A sample of benchmarks/strokes.py, and the strokes without which a drawing once passed."""

import random
from functools import cache

import pytest
import tomli_w

from constructions import load
from tests.support.class_work import sheets_for
from tests.support.spoilt_strokes import SolvedSheet, exercise_of

CABLES = {"Smax": 110, "lowest": -6}
SWEPT = [
    *("frame:frame", "frame:frame-diagrams", "canopy:truss", "canopy:truss-cut", "ring:forces"),
    *("wall:wall", "strain:strain", "strength:strength", "shaft:stress-space"),
    *("williot:truss-williot", "burgdorfer:abb-11", "burgdorfer:abb-12", "burgdorfer:abb-13"),
]
ONCE_PASSED = [
    ("wall:wall", "a.curve.1"),
    ("canopy:truss", "d.reaction.A"),
    ("truss:truss", "d.parallel.E-G"),
    ("stress:stress", "b.direction.1"),
    ("stress:stress", "b.direction.x"),
    ("canopy:truss-cut", "b.resultant"),
    ("canopy:truss-cut", "c.culmann"),
    ("burgdorfer:abb-13", "d.line.Mko/5"),
    ("three-hinged:case-service", "c.ray.VI"),
    ("truss:truss", "d.load.6"),
    ("girtanner:bending-noon", "b.base"),
    ("Smax:cable", "b.circle"),
    ("lowest:cable", "c.trial.tangent/2"),
    ("lowest:cable", "a.curve"),
]


@cache
def sheet_of(name):
    example, plate = name.split(":")
    if example in CABLES:
        document = load("cable").document()
        document["cable"] |= {"through": [[0, 0], [20, 2]], example: CABLES[example]}
        example = str(sheets_for(tomli_w.dumps(document)))
    sheet = SolvedSheet(exercise_of(example), plate)
    assert sheet.verdict(sheet.strokes) == "passed"
    return sheet


def passes_of(sheet, stroke):
    spoilt = sheet.spoilt(stroke).items()
    return [way for way, strokes in spoilt if sheet.verdict(strokes) == "passed"]


@pytest.mark.parametrize("name", SWEPT)
@pytest.mark.sampled(4)
def test_no_needed_stroke_can_be_left_out_moved_or_turned(name):
    sheet = sheet_of(name)
    assert sheet.verdict([]) == "failed"
    for stroke in random.Random(name).sample(sheet.needed(), 2):
        assert passes_of(sheet, stroke) == [], stroke.name


@pytest.mark.parametrize(("name", "stroke"), ONCE_PASSED)
@pytest.mark.sampled(3)
def test_no_other_line_does_for_these(name, stroke):
    sheet = sheet_of(name)
    assert passes_of(sheet, next(s for s in sheet.strokes if s.name == stroke)) == []


def test_a_reaction_is_drawn_whole_or_as_its_components():
    sheet = sheet_of("canopy:truss")
    parts = [stroke for stroke in sheet.strokes if stroke.name != "d.reaction.A"]
    assert sheet.verdict(parts) == "passed"
    assert sheet.verdict([s for s in parts if s.name != "d.reading.Rx.A"]) == "referred"
