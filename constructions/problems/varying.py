"""Handy numbers for the variants of a problem."""

from random import Random


def factor(rng: Random, spread: float = 0.25) -> float:
    """A factor between 1/(1 + spread) and 1 + spread."""
    result: float = (1 + spread) ** rng.uniform(-1, 1)
    return result


def significant(value: float, digits: int) -> float:
    return float(f"{value:.{digits - 1}e}")
