"""Finding roots and summits. It knows no geometry, so drawings and closed forms both use it."""

from collections.abc import Callable, Sequence

Function = Callable[[float], float]

_GOLDEN = (5**0.5 - 1) / 2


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


def highest(function: Function, places: Sequence[float]) -> float:
    """Where a function is greatest. The `places` hold its kinks, and tell its summits apart."""
    values, last = [function(x) for x in places], len(places) - 1
    near = ((max(0, k - 1), k, min(last, k + 1)) for k in range(last + 1))
    tops = [(a, k, b) for a, k, b in near if values[a] <= values[k] >= values[b]]
    found = [places[k] for _, k, _ in tops]
    found += [summit(function, places[a], places[b]) for a, _, b in tops]
    return max(found, key=function)


def summit(function: Function, low: float, high: float, steps: int = 30) -> float:
    """Where a function with one summit between two places has it, by golden section."""
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = function(left), function(right)
    for _ in range(steps):
        if at_left < at_right:
            low, left, at_left = left, right, at_right
            at_right = function(right := low + _GOLDEN * (high - low))
        else:
            high, right, at_right = right, left, at_left
            at_left = function(left := high - _GOLDEN * (high - low))
    return (low + high) / 2
