"""Published answers, as the test suites of other projects record them."""

import pytest

from constructions import construct, load
from tests.support.course import solve, values


def assert_as_printed(solution, printed, decimals):
    drawn = values(solution)
    assert {name: drawn[name] for name in printed} == pytest.approx(printed, abs=0.5 / 10**decimals)


def test_angle_section():
    """Pilkey, example B.3, as the validation suite of sectionproperties has it."""
    xs, ys = (
        (-0.375, 5.625, 5.625, 0.375, 0.375, -0.375),
        (-0.375, -0.375, 0.375, 0.375, 7.625, 7.625),
    )
    printed = {"A": 9.9375, "cx": 1.18868, "cy": 2.18868, "Ix": 63.42455, "Iy": 30.72142}
    printed |= {"Ixy": -25.85377, "I1": 77.66369, "I2": 16.48228, "theta": 28.84407}
    outline = [[x, y] for x, y in zip(xs, ys, strict=True)]
    assert_as_printed(solve("section", {"outline": outline}), printed, 5)


def test_three_hinged_arch():
    """From the test of sympy’s Arch class: span 40, rise 12, hinged at the crown."""
    loads = [{"x": 8, "down": 150}, {"from": 20, "to": 40, "down": 4}]
    solution = solve("cable", {"through": [[0, 0], [20, 12], [40, 0]], "loads": loads})
    assert_as_printed(solution, {"H": 83.333, "VA": 140, "VB": 90}, 3)


def test_the_same_arch_as_the_bundled_example():
    drawn = {
        key: construct(load("three-hinged")).readings[f"service.{key}"].value
        for key in ("H", "V", "VB")
    }
    assert drawn == pytest.approx({"H": 83.333, "V": 140, "VB": 90}, abs=5e-4)
