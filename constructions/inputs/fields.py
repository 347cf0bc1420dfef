"""Typed access to the tables of a problem file. Every refusal names the key and the cure."""

from __future__ import annotations

import math
import warnings
from collections.abc import Collection, Iterator, Mapping
from typing import Any

from constructions.errors import InputWarning, ProblemError
from constructions.inputs.limits import LONGEST_TEXT

LARGEST, SMALLEST = 1e20, 1e-20
"""Within these, the fourth powers and quotients that statics forms stay finite."""
_ROUNDING = 1e-12


class Fields:
    """One table of a problem file."""

    def __init__(self, values: Mapping[str, Any], file: str, path: str = "") -> None:
        self.values = values
        self.file = file
        self.path = path

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def error(self, key: str, fault: str, cure: str) -> ProblemError:
        return ProblemError(self.file, self.path + key, fault, cure)

    def warn(self, words: str) -> None:
        """`words` begin with the key."""
        warnings.warn(f"{self.file}: {self.path}{words}", InputWarning, stacklevel=3)

    def only(self, *known: str) -> None:
        for key in self.values:
            if key not in known:
                name = key if key.isprintable() and 0 < len(key) <= 40 else shown(key)
                raise self.error(name, "unknown key", suggestion(key, known, "The keys here are"))

    def required(self, key: str, example: str) -> Any:
        if key not in self.values:
            raise self.error(key, "is missing", f"Add it, as in {key} = {example}")
        return self.values[key]

    def described(self, key: str, what: str) -> Any:
        """Like `required`, for a key that others depend on, so that no example would fit."""
        if key not in self.values:
            raise self.error(key, "is missing", f"Add it: {what}")
        return self.values[key]

    def peek(self, key: str) -> list[float]:
        """The numbers under a key that is not checked yet, to make an example fit them."""
        return list(_numbers_in(self.values.get(key)))

    def table(self, key: str) -> Fields:
        """An optional table; empty where it is left out."""
        value = self.values.get(key, {})
        if not isinstance(value, dict):
            fault = f"is {shown(value)}, not a table"
            raise self.error(key, fault, f"Write its keys under a line [{self.path}{key}]")
        return Fields(value, self.file, f"{self.path}{key}.")

    def text(self, key: str, default: str) -> str:
        value = self.values.get(key, default)
        if not isinstance(value, str):
            raise self.error(key, f"is {shown(value)}, not a text", "Put it in double quotes")
        if len(value) > LONGEST_TEXT:
            fault = f"is longer than the limit of {LONGEST_TEXT} characters"
            raise self.error(key, fault, "Shorten it")
        return value

    def choice(self, key: str, choices: Collection[str], default: str | None = None) -> str:
        value = self.values.get(key, default)
        if default is None:
            value = self.required(key, f'"{next(iter(choices))}"')
        if not isinstance(value, str) or value not in choices:
            cure = suggestion(str(value), choices, "Choose from")
            raise self.error(key, f"{shown(value)} is not one that culmann draws", cure)
        return value

    def flag(self, key: str, default: bool) -> bool:
        value = self.values.get(key, default)
        if not isinstance(value, bool):
            raise self.error(key, f"is {shown(value)}", "Write true or false, without quotes")
        return value

    def whole(self, key: str, example: int) -> int:
        return self.as_whole(key, self.required(key, f"{example}"))

    def size(self, key: str, example: float) -> float:
        """A positive number that must be given."""
        return self.as_size(key, self.required(key, f"{example:g}"))

    def size_or(self, key: str, default: float) -> float:
        return self.as_size(key, self.values.get(key, default))

    def sizes(self, key: str, count: int, each: str) -> tuple[float, ...] | None:
        """One positive number for all, or one for `each`; None where the key is left out."""
        value = self.values.get(key)
        if value is None:
            return None
        if not isinstance(value, list):
            return (self.as_size(key, value),) * count
        if len(value) != count:
            fault = f"has {len(value)} values, but there are {count} {each}s"
            cure = f"Give one number for all, or one for each {each}"
            raise self.error(key, fault, cure + comma_hint(value, count))
        return tuple(
            self.as_size(key, v, f"the value for {each} {k} ") for k, v in enumerate(value, 1)
        )

    def number(self, key: str, example: float) -> float:
        """A number of either sign that must be given."""
        return self.as_signed(key, self.required(key, f"{example:g}"))

    def pair(self, key: str, example: str) -> complex:
        """A point or a force that must be given, as x + iy."""
        return self.as_pair(key, self.required(key, example), example=example)

    def entries(self, key: str, most: int, example: str) -> list[Fields]:
        """A list of inline tables. Messages count them from 1."""
        items = self.as_list(key, self.required(key, example), 1, most, example)
        for k, item in enumerate(items, 1):
            if not isinstance(item, dict) or not item:
                raise self.error(
                    key,
                    f"entry {k} is {shown(item)}",
                    f"Give each entry its keys in curly brackets{_like(example)}",
                )
        return [Fields(v, self.file, f"{self.path}{key}[{k}].") for k, v in enumerate(items, 1)]

    def as_list(self, key: str, value: object, least: int, most: int, example: str) -> list[Any]:
        if not isinstance(value, list):
            raise self.error(
                key,
                f"is {shown(value)}, not a list",
                f"Write it in square brackets{_like(example)}",
            )
        if not least <= len(value) <= most:
            count = f"{least}" if least == most else f"from {least} to {most}"
            raise self.error(key, f"has {len(value)} entries", f"Give {count}{_like(example)}")
        return value

    def as_points(
        self, key: str, value: object, least: int, most: int, example: str
    ) -> list[complex]:
        items = self.as_list(key, value, least, most, example)
        return [self.as_pair(key, item, f"point {k} ", example) for k, item in enumerate(items, 1)]

    def as_pair(self, key: str, value: object, which: str = "", example: str = "") -> complex:
        """The `example` is one for the whole key."""
        if not isinstance(value, list) or len(value) != 2:
            fault = f"{which}is {shown(value)}, not a pair of numbers"
            cure = "Write two in square brackets" + _like(example) + comma_hint(value, 2)
            raise self.error(key, fault, cure)
        return complex(*(self.as_signed(key, item, which) for item in value))

    def as_signed(self, key: str, value: object, which: str = "") -> float:
        number = self.as_number(key, value, which)
        if 0 < abs(number) < SMALLEST:
            raise self.error(key, f"{which}is below {SMALLEST:g}", "Write 0, or use a smaller unit")
        return number

    def as_whole(self, key: str, value: object) -> int:
        if isinstance(value, bool) or not isinstance(value, int):
            fault = f"{shown(value)} is not written as a whole number"
            raise self.error(key, fault, "Write one without a decimal point or quotes")
        return value

    def as_number(self, key: str, value: object, which: str = "") -> float:
        if isinstance(value, bool) or not isinstance(value, int | float):
            fault = f"{which}is {shown(value)}, not a number"
            raise self.error(key, fault, "Write one number, without quotes or a unit")
        if isinstance(value, float) and not math.isfinite(value):
            raise self.error(key, f"{which}is {value}, which is not finite", "Give a finite number")
        if abs(value) > LARGEST:
            raise self.error(key, f"{which}is beyond {LARGEST:g}", "Use a larger unit")
        return float(value)

    def as_size(self, key: str, value: object, which: str = "") -> float:
        number = self.as_number(key, value, which)
        if number <= 0:
            fault = f"{which}is {number:g}, which is not positive"
            raise self.error(key, fault, "Give a number above zero")
        if number < SMALLEST:
            raise self.error(key, f"{which}is below {SMALLEST:g}", "Use a smaller unit")
        return number


def is_within(value: float, low: float, high: float) -> bool:
    """But for rounding: a script that adds 1.1 and 2.2 writes 3.3000000000000003."""
    return low - _ROUNDING * abs(low) <= value <= high + _ROUNDING * abs(high)


def digits(value: float) -> str:
    """Enough of them that a limit can be copied from a message, and differs from what broke it.

    >>> digits(1.1 + 2.2), digits(20 / 3)
    ('3.3', '6.66666666666667')
    """
    return f"{value:.15g}"


def _like(example: str) -> str:
    return f", like {example}" if example else ""


def _numbers_in(value: object) -> Iterator[float]:
    if isinstance(value, list):
        for item in value:
            yield from _numbers_in(item)
    elif isinstance(value, int | float) and abs(value) <= LARGEST:
        yield float(value)


def shown(value: object) -> str:
    """A value as it might stand in the file, cut short."""
    if isinstance(value, bool):
        return str(value).lower()
    text = repr(value) if isinstance(value, str) else str(value)
    return text if len(text) <= 40 else text[:37] + "..."


def comma_hint(value: object, count: int) -> str:
    """An addition to the cure for a list that decimal commas may have made too long."""
    if not isinstance(value, list) or not count < len(value) <= 2 * count:
        return ""
    whole = sum(isinstance(item, int) for item in value)
    return ", and write decimals with a point" if whole >= 2 * (len(value) - count) else ""


def suggestion(given: str, known: Collection[str], lead: str) -> str:
    from difflib import get_close_matches

    spellings = {name.lower(): name for name in known}
    spelt = given[:100].lower().replace("1-", "one-").replace("2-", "two-").replace("3-", "three-")
    close = get_close_matches(spelt, spellings, 1, 0.68)
    guess = f"Did you mean {spellings[close[0]]}? " if close else ""
    return f"{guess}{lead} {', '.join(known)}"
