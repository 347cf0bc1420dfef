"""What the systems are compared under, as checked input."""

from typing import NamedTuple

from constructions.arch.cases.model import Case


class Comparison(NamedTuple):
    """`warming` is a case of temperature alone. A `dead` case acts with the live load."""

    systems: tuple[str, ...]
    warming: Case
    dead: Case | None


class Results(NamedTuple):
    """Of one system. `sections` are the joints that have a `least` and a `most` moment."""

    thrusts: list[float]
    dead_thrust: float
    sections: tuple[int, ...]
    least: list[float]
    most: list[float]
    warm_thrust: float
    upper: list[float]
    lower: list[float]
