"""The one root finder. It knows no geometry, so drawings and closed forms may both use it."""

from collections.abc import Callable

Function = Callable[[float], float]


def crossing(function: Function, low: float, high: float, halvings: int = 33) -> float:
    """Where a function changes sign between two places."""
    return sum(bracket(function, low, high, halvings)) / 2


def bracket(function: Function, low: float, high: float, halvings: int) -> tuple[float, float]:
    """Two nearer places that the change of sign lies between, by bisection."""
    rising = function(high) > 0
    for _ in range(halvings):
        middle = (low + high) / 2
        low, high = (low, middle) if (function(middle) > 0) == rising else (middle, high)
    return low, high
