"""What every page can tell a script: its problem and its readings."""

from collections.abc import Mapping
from typing import Any

from graphics.record.plate import PlateRecord


def state(plate: PlateRecord) -> dict[str, Any]:
    return {
        "name": plate.name,
        "problem": _ordered(plate.document()) if plate.document else None,
        "readings": [(name, float(reading)) for name, reading in plate.readings.items()],
    }


def _ordered(value: Any) -> Any:
    """Tables as lists of pairs, since JavaScript would sort the keys that look like numbers."""
    if isinstance(value, Mapping):
        return {"pairs": [(key, _ordered(entry)) for key, entry in value.items()]}
    return [*map(_ordered, value)] if isinstance(value, list | tuple) else value
