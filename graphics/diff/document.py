"""A comparison as JSON."""

import json
from typing import Any

from graphics.diff.results import Change, Comparison, PlateDiff
from graphics.diff.svg_file import Box

FORMAT = 1


def as_json(comparison: Comparison) -> str:
    reading = comparison.first_reading()
    document = {
        "format": FORMAT,
        "same": comparison.same,
        "old": comparison.old,
        "new": comparison.new,
        "tolerance": comparison.tolerance,
        "first_step": _first(comparison, layout=True),
        "first_step_beyond_layout": _first(comparison, layout=False),
        "first_reading": reading and {"plate": reading[0].name, "name": reading[1].name},
        "not_compared": comparison.not_compared,
        "plates": {plate.name: _plate(plate) for plate in comparison.plates},
    }
    return json.dumps(document, indent=1, allow_nan=False) + "\n"


def _first(comparison: Comparison, *, layout: bool) -> dict[str, Any] | None:
    found = comparison.first_step(layout=layout)
    if found is None:
        return None
    return {"plate": found[0].name, "step": found[1].number, "caption": found[1].caption}


def _plate(plate: PlateDiff) -> dict[str, Any]:
    first, beyond, pixels = plate.first_step(), plate.first_step(layout=False), plate.pixels
    return {
        "status": plate.status,
        "first_step": first and first.number,
        "first_step_beyond_layout": beyond and beyond.number,
        "changes": [_change(change) for change in plate.changes],
        "readings": {
            r.name: {"old": r.old, "new": r.new, "unit": r.unit, "step": r.step}
            | ({} if r.old_unit is None else {"old_unit": r.old_unit})
            for r in plate.readings
        },
        "not_compared": plate.not_compared,
        "pixels": pixels
        and {
            "count": pixels.pixels,
            "unit": pixels.unit,
            "regions": [_box(region) for region in pixels.regions],
        },
    }


def _change(change: Change) -> dict[str, Any]:
    by = change.by
    details = {
        "old": change.old,
        "new": change.new,
        "mm": None if change.mm is None else _rounded(change.mm),
        "dx": None if by is None else _rounded(by.real),
        "dy": None if by is None else _rounded(by.imag),
        "elements": change.elements if change.kind in ("shifted", "rescaled") else None,
        "factors": change.factors and [_rounded(factor) for factor in change.factors],
        "within_part": change.relative or None,
        "box": change.box and _box(change.box),
    }
    always = {"kind": change.kind, "name": change.name, "step": change.step, "part": change.part}
    return always | {key: value for key, value in details.items() if value is not None}


def _box(box: Box) -> list[float]:
    return [_rounded(edge) for edge in box]


def _rounded(value: float) -> float:
    return round(value, 4) + 0.0  # Adding zero turns −0.0 into 0.0.
