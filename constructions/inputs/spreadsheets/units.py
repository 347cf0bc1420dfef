"""Recognising the unit that follows a number or the name of a column."""

import re

_SYMBOLS = ["mm", "cm", "dm", "km", "m", "in", "ft", "kpa", "mpa", "gpa", "pa", "psi", "ksi"]
_SYMBOLS += ["kn", "mn", "n", "kg", "kp", "mp", "t", "lbf", "lb", "kips", "kip"]
_DEGREES = "°|º|˚|degrees|degree|deg|grad"
_SYMBOL = "|".join([_DEGREES, *_SYMBOLS])
_POWER = r"(?:\^|\*\*)[({]?-?\d[)}]?|-?\d|⁻?[¹²³⁴]"
_UNIT = re.compile(rf"(?:1 ?/|/)? ?(?:(?>{_SYMBOL})(?:{_POWER})? ?[*·⋅/-]? ?){{1,4}}")


def bare(unit: str) -> str:
    return unit.strip("[]() ") if unit.startswith(("[", "(")) else unit


def symbols(unit: str) -> frozenset[str] | None:
    """What a unit is made of, without powers; None for what is no unit, like the k of 62k.

    >>> sorted(symbols("kNm^-2")), symbols("1/m") == symbols("m⁻¹"), symbols("Mio")
    (['kn', 'm'], True, None)
    """
    unit = bare(unit).lower().replace("−", "-")
    if not _UNIT.fullmatch(unit):
        return None
    found = re.findall(_SYMBOL, unit)
    return frozenset("°" if re.fullmatch(_DEGREES, symbol) else symbol for symbol in found)
