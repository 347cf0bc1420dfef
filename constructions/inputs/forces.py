"""A force, given by its components or by its size and angle. It is written back as it was given."""

import math
from typing import Any, NamedTuple

from constructions.inputs.fields import Fields
from constructions.inputs.variation import Variation

FORCE_KEYS = ("force", "size", "angle")


class GivenForce(NamedTuple):
    """`polar` is its size and its angle in degrees, where the file has those."""

    vector: complex
    polar: tuple[float, float] | None = None

    def keys(self, vary: Variation) -> dict[str, Any]:
        """Its keys in a problem file. A variant keeps a given angle."""
        if self.polar:
            return {"size": vary.amount(self.polar[0]), "angle": self.polar[1]}
        return {"force": vary.amounts(self.vector.real, self.vector.imag)}


def read_force(entry: Fields) -> GivenForce:
    """From a table whose keys may include `FORCE_KEYS`. Only `force` can be zero."""
    if "size" not in entry and "angle" not in entry:
        if "force" not in entry:
            cure = "Add it, as in force = [0, -10], or give size = 10, angle = -90"
            raise entry.error("force", "is missing", cure)
        return GivenForce(entry.pair("force", "[0, -10]"))
    if "force" in entry:
        fault = "is given together with " + ("size" if "size" in entry else "angle")
        raise entry.error("force", fault, "Give either force, or size and angle")
    size, angle = entry.size("size", 10), read_angle(entry)
    return GivenForce(size * unit_vector(angle), (size, angle))


def read_angle(entry: Fields) -> float:
    """The key `angle`, of a force or a sloping support."""
    angle = entry.number("angle", -90)
    if abs(angle) > 360:
        cure = "Give degrees from -360 to 360, anticlockwise from the right"
        raise entry.error("angle", f"is {angle:g}, which is more than a full turn", cure)
    return angle


def unit_vector(degrees: float) -> complex:
    """Exact for whole quarter turns, so that an upright force has no level part.

    >>> unit_vector(270) == -1j
    True
    """
    quarters, rest = divmod(degrees, 90)
    turned = complex(math.cos(math.radians(rest)), math.sin(math.radians(rest)))
    return turned * (1, 1j, -1, -1j)[int(quarters) % 4] + 0j
