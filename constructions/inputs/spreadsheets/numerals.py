"""One number as people write it, and what it would be with either decimal sign."""

import re
from typing import NamedTuple

from constructions.inputs.limits import LONGEST_NUMBER

MINUS_SIGNS = "−‐‑‒–—﹣－"
_PLAIN = str.maketrans(
    dict.fromkeys(MINUS_SIGNS, "-")
    | dict.fromkeys("’‘ʼ´`", "'")
    | dict.fromkeys("\xa0\u2007\u2009\u200a\u202f", " ")
)
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_NUMERAL = re.compile(
    r"""'?(?P<sign>[-+]?)\ ?                # the apostrophe keeps a spreadsheet from calculating
    (?P<digits>[.,]?\d(?:[\d.,]|[ '](?=\d\d)|\ (?=\d(?!\ ?/)))*)
    (?:\ ?[eE](?P<e>[-+]?\d+)
      |\ ?[·⋅∙*×xX]\ ?10(?:\ ?(?:\^|\*\*)\ ?[({]?(?P<power>[-+]?\d+)[)}]?
                          |(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)))?
    \ *(?P<unit>.*)""",
    re.VERBOSE | re.ASCII,
)
_DIGITS = {
    sign: re.compile(
        rf"(?P<whole>\d*|[1-9]\d{{0,2}}(?P<mark>[ '{other}])\d{{3}}(?:(?P=mark)\d{{3}})*)"
        rf"(?:[{sign}](?P<fraction>\d*|(?:\d{{3}} )+\d{{1,3}}))?"
    )
    for sign, other in (".,", ",.")
}


class Numeral(NamedTuple):
    """`values` has an entry for each decimal sign with which the digits make sense."""

    values: dict[str, float]
    unit: str = ""

    @property
    def proves(self) -> str | None:
        """The decimal sign, if only one will do."""
        return next(iter(self.values)) if len(self.values) == 1 else None

    @property
    def doubtful_sign(self) -> str | None:
        """The sign that may mark either decimals or thousands."""
        if len(set(self.values.values())) == 1:
            return None
        return min(self.values, key=lambda sign: abs(self.values[sign]))


def numeral(text: str) -> Numeral | None:
    """None where `text` does not begin with a number. Whatever follows is given as the unit.

    >>> numeral("−6,2·10^4 m").values, numeral("1,054").values
    ({',': -62000.0}, {'.': 1054.0, ',': 1.054})
    """
    found = _NUMERAL.fullmatch(text.translate(_PLAIN)) if len(text) <= LONGEST_NUMBER else None
    if not found:
        return None
    exponent = found["e"] or found["power"] or (found["raised"] or "").translate(_RAISED)
    values = {}
    for sign, pattern in _DIGITS.items():
        parts = pattern.fullmatch(found["digits"])
        # Before an exponent nobody marks thousands, so 1,054e3 leaves no doubt.
        if parts and not (exponent and parts["mark"] in (".", ",")):
            whole, fraction = (re.sub(r"\D", "", parts[p] or "") for p in ("whole", "fraction"))
            values[sign] = float(f"{found['sign']}{whole}.{fraction}e{exponent or 0}")
    return Numeral(values, found["unit"]) if values else None
