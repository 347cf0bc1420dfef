"""Published answers, as the test suites of other projects record them."""

import pytest

from tests.support.course import solve, values


def assert_as_printed(solution, printed, decimals):
    drawn = values(solution)
    assert {name: drawn[name] for name in printed} == pytest.approx(printed, abs=0.5 / 10**decimals)


def test_three_hinged_arch():
    """From the test of sympy’s Arch class: span 40, rise 12, hinged at the crown."""
    loads = [{"x": 8, "down": 150}, {"from": 20, "to": 40, "down": 4}]
    solution = solve("cable", {"through": [[0, 0], [20, 12], [40, 0]], "loads": loads})
    assert_as_printed(solution, {"H": 83.333, "VA": 140, "VB": 90}, 3)
