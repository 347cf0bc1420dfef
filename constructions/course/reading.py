"""What the problem files of all first-course kinds have in common. A point is x + iy."""

from typing import Any

from constructions.problems.fields import SMALLEST, Fields, comma_hint, shown
from constructions.problems.settings import COMMON_KEYS, Settings, read_settings


def open_kind(document: Fields, kind: str, poles: tuple[str, ...] = ()) -> tuple[Settings, Fields]:
    """The settings, and the table that is named like the kind."""
    document.only(*COMMON_KEYS, kind)
    if kind not in document:
        cure = f"Add the table [{kind}]; `culmann examples {kind}` prints one to start from"
        raise document.error(kind, "is missing", cure)
    drawing = document.table("drawing")
    if not poles and "pole_distance" in drawing:
        raise drawing.error("pole_distance", f"has no use in the kind {kind}", "Leave it out")
    return read_settings(document, poles), document.table(kind)


def as_number(fields: Fields, key: str, value: object, which: str = "") -> float:
    number = fields.as_number(key, value, which)
    if 0 < abs(number) < SMALLEST:
        cure = "Write 0, or use a smaller unit"
        raise fields.error(key, f"{which}is below {SMALLEST:g}", cure)
    return number


def number(fields: Fields, key: str, example: float) -> float:
    return as_number(fields, key, fields.required(key, f"{example:g}"))


def as_pair(fields: Fields, key: str, value: object, which: str = "") -> complex:
    if not isinstance(value, list) or len(value) != 2:
        fault = f"{which}is {shown(value)}, not a pair of numbers"
        raise fields.error(key, fault, "Write two, as in [3, 1.5]" + comma_hint(value, 2))
    return complex(*(as_number(fields, key, item, which) for item in value))


def pair(fields: Fields, key: str, example: str) -> complex:
    return as_pair(fields, key, fields.required(key, example))


def as_list(
    fields: Fields, key: str, value: object, least: int, most: int, example: str
) -> list[Any]:
    if not isinstance(value, list):
        raise fields.error(key, f"is {shown(value)}, not a list", f"Write it like {example}")
    if not least <= len(value) <= most:
        count = f"{least}" if least == most else f"from {least} to {most}"
        raise fields.error(key, f"has {len(value)} entries", f"Give {count}, like {example}")
    return value


def as_points(
    fields: Fields, key: str, value: object, least: int, most: int, example: str
) -> list[complex]:
    items = as_list(fields, key, value, least, most, example)
    return [as_pair(fields, key, item, f"point {k} ") for k, item in enumerate(items, 1)]


def entries(fields: Fields, key: str, most: int, example: str) -> list[Fields]:
    """A list of inline tables. Messages count them from 1."""
    items = as_list(fields, key, fields.required(key, example), 1, most, example)
    for k, item in enumerate(items, 1):
        if not isinstance(item, dict):
            raise fields.error(key, f"entry {k} is {shown(item)}", f"Write it like {example}")
    return [
        Fields(item, fields.file, f"{fields.path}{key}[{k}].") for k, item in enumerate(items, 1)
    ]
