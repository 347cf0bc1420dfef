"""Numbers and units as they are lettered."""

import decimal
import math
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

DECIMAL_SIGNS = {"en": ".", "de": ","}
THIN_SPACE, HARD_SPACE = "\u202f", "\u00a0"
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_RAISE = str.maketrans("0123456789-", SUPERSCRIPTS)
_PLAIN = str.maketrans(SUPERSCRIPTS + "−", "0123456789--", THIN_SPACE)


@lru_cache(maxsize=4096)
def format_number(value: float, lang: str = "en", decimals: int | None = None) -> str:
    """Four significant digits, or so many `decimals`. A value with fewer digits keeps to them.

    >>> [format_number(v) for v in (0.0311, 0.031101, -2.02143, 5000, 1.5e-7)]
    ['0.0311', '0.03110', '−2.021', '5000', '1.5·10⁻⁷']
    """
    if value == 0:
        return "0"
    rounded = float(f"{abs(value):.3e}")
    exponent = math.floor(math.log10(rounded))
    power = ""
    if decimals is not None:
        digits = f"{abs(value):.{decimals}f}"
    else:
        if -5 < exponent < 7:
            digits = f"{rounded:.{max(0, 3 - exponent)}f}"
        else:
            digits, power = f"{rounded:.3e}"[:5], "·10" + str(exponent).translate(_RAISE)
        if "." in digits and math.isclose(rounded, abs(value), rel_tol=1e-9):
            digits = digits.rstrip("0").rstrip(".")
    whole, point, fraction = digits.partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", THIN_SPACE)
    sign = "−" if value < 0 and float(digits) else ""
    return sign + whole + (point and DECIMAL_SIGNS[lang]) + fraction + power


def product_sign(factors: Iterable[str], result: float) -> str:
    """Whether numbers, as lettered in English, multiply out to the digits lettered for `result`.

    >>> product_sign(["13.9", "5"], 69.44), product_sign(["11.1", "6.25"], 69.376)
    ('≈', '=')
    """
    product = math.prod(map(_value, factors))
    digits = decimal.Context(4, decimal.ROUND_HALF_UP).plus(product)
    return "=" if digits == _value(format_number(result)) else "≈"


def _value(lettered: str) -> decimal.Decimal:
    return decimal.Decimal(lettered.replace("·10", "e").translate(_PLAIN))


def format_alike(values: Sequence[float], lang: str) -> list[str]:
    """Numbers that stand together. If one needs all four digits, all show four; else they show
    the decimals of the longest.

    >>> format_alike([-25, 26.926, 0], "en"), format_alike([2, 5.5, 10], "en")
    (['−25.00', '26.93', '0'], ['2.0', '5.5', '10.0'])
    """
    short = [_value(format_number(value)) for value in values]
    exact = all(math.isclose(a, b, rel_tol=1e-9) for a, b in zip(short, values, strict=True))
    most = max((-int(number.as_tuple().exponent) for number in short), default=0)
    lettered = []
    for value, number in zip(values, short, strict=True):
        four = 3 - number.adjusted()
        decimals = min(most, four) if exact else four
        lettered.append(format_number(value, lang, decimals if 0 < four < 8 else None))
    return lettered


def format_unit(unit: str) -> str:
    """Raise the powers of a unit.

    >>> format_unit("m^-2")
    'm⁻²'
    """
    return re.sub(r"\^(-?\d+)", lambda power: power[1].translate(_RAISE), unit)


@lru_cache(maxsize=256)
def unit_suffix(unit: str) -> str:
    """A unit as it follows a number."""
    return "°" if unit == "deg" else unit and HARD_SPACE + format_unit(unit)
