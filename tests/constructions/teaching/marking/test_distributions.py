"""Single loads for a load that rises from 1 to 3 along 60 mm, worked out by hand."""

import pytest

from constructions.teaching.marking.strokes.distributions import (
    UNCUT,
    Allowance,
    Distribution,
    StripLoad,
)

DOWN, HAND = -1j, Allowance(point=0.8, measuring=0.0, distance=60.0)
SLICES = [StripLoad(0.2 * (1 + x / 30), complex(x)) for x in (0.1 + 0.2 * k for k in range(300))]


def stands_for_it(loads, slices=SLICES):
    load, cutting, level = Distribution(slices, DOWN), UNCUT, 0
    for size, x in loads:
        level += size
        cutting = load.cut(cutting, StripLoad(size, complex(x)), level, HAND)
    return load.is_whole(cutting)


@pytest.mark.parametrize(
    "loads",
    [
        pytest.param([(120, 35)], id="the resultant"),
        pytest.param([(30, 20), (90, 40)], id="two triangles"),
        pytest.param([(60, 30), (60, 40)], id="a rectangle and a triangle"),
        pytest.param([(60, 35 - 275**0.5), (60, 35 + 275**0.5)], id="two halves"),
        pytest.param([(45, 50 / 3), (75, 46)], id="two strips"),
    ],
)
def test_a_strip_may_act_in_any_textbook_way(loads):
    assert stands_for_it(loads)
    (size, x), *others = loads
    assert not stands_for_it([(size, x + 4), *others])
    assert not stands_for_it([(size + 4, x), *others])


def test_the_right_resultant_is_not_enough():
    assert not stands_for_it([(60, 10), (60, 60)])


def test_a_point_load_is_not_taken_into_a_strip():
    slices = [*SLICES[:150], StripLoad(40, 30 + 0j, single=True), *SLICES[150:]]
    assert stands_for_it([(45, 50 / 3), (40, 30), (75, 46)], slices)
    assert not stands_for_it([(160, 33.75)], slices)
