"""Taking a ruler to the saved plates of an arch."""

import re

import pytest

from tests.support.arches import solve, svg
from tests.support.svg_geometry import SavedPlate


def measured_readings(text, plates):
    """Checks each reading on these plates against its element, and gives their names."""
    solution = solve(text)
    found = set()
    for name in plates:
        for key, element in SavedPlate(svg(text, name)).readings.items():
            reading = solution.readings[key]
            found.add(key)
            assert (name, element.step) == (reading.plate, reading.step.number)
            assert float(element.get("data-value")) == pytest.approx(reading.value, rel=1e-11)
            kind = element.get("data-measure")
            if kind == "table":
                printed = element.get("aria-label").rpartition("= ")[2]
                number = _number(printed)
                assert number == pytest.approx(reading.value, rel=5.01e-4), key
            else:
                expected = abs(reading.value) / float(element.get("data-scale"))
                slack = {"length": 0.002, "angle": 0.01, "area": 0.02 + 1e-4 * expected}[kind]
                assert element.measure() == pytest.approx(expected, abs=slack), key
    return found


def _number(printed):
    plain = printed.translate(str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--", " "))
    return float(re.match(r"[-\d.]+(·10-?\d+)?", plain)[0].replace("·10", "e"))
