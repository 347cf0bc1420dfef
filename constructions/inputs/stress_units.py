"""The unit in which stresses are shown, and how it compares with the file's own."""

import re

from constructions.inputs.fields import Fields, shown

METRIC_MM = {"mm": 1.0, "cm": 10.0, "dm": 100.0, "m": 1e3, "km": 1e6}
UNIT_MM = METRIC_MM | {"in": 25.4, "ft": 304.8}

_KILOPOND, _POUND = 9.80665, 4.4482216152605
_NEWTONS = {
    **{"N": 1.0, "kN": 1e3, "MN": 1e6},
    **dict.fromkeys(("kg", "kgf", "kp"), _KILOPOND),
    **dict.fromkeys(("t", "tf", "Mp"), 1e3 * _KILOPOND),
    **dict.fromkeys(("lb", "lbf"), _POUND),
    **dict.fromkeys(("kip", "kips"), 1e3 * _POUND),
}
_NAMED = {
    **{"Pa": "N/m^2", "kPa": "kN/m^2", "MPa": "N/mm^2", "GPa": "kN/mm^2"},
    **{"psi": "lb/in^2", "ksi": "kip/in^2", "psf": "lb/ft^2", "ksf": "kip/ft^2"},
}


def read_stress_unit(document: Fields, force: str, length: str) -> tuple[str, float]:
    """The unit, and how many of it make one `force` per square `length`."""
    drawing = document.table("drawing")
    unit = re.sub(r"(²|\^?2)$", "^2", drawing.text("stress_unit", "").strip())
    wanted = re.fullmatch(r"(\w+)/(\w+)\^2", _NAMED.get(unit, unit))
    if not wanted or wanted[1] not in _NEWTONS or wanted[2] not in UNIT_MM:
        fault = f"{shown(drawing.values['stress_unit'])} is not a unit of stress that culmann knows"
        cure = f'Choose from {", ".join(_NAMED)}, or give a force over an area, such as "kN/cm^2"'
        raise drawing.error("stress_unit", fault, cure)
    units = document.table("units")
    if "force" not in units or "length" not in units:
        # Else 80, meant as MPa, would quietly be taken as kN/m² and shown as 0.08.
        fault = "converts from the file's units of length and force, which are not both stated"
        example = f'units = {{ length = "{wanted[2]}", force = "{wanted[1]}" }}'
        cure = f"State those that the numbers are in; stresses given in {unit} need {example}"
        raise drawing.error("stress_unit", fault, cure)
    for key, own, known in (("force", force, _NEWTONS), ("length", length, UNIT_MM)):
        if own not in known:
            fault = f"a conversion needs to know how much one {own!r} is"
            cure = f"Leave it out, or set units.{key} to one of {', '.join(known)}"
            raise drawing.error("stress_unit", fault, cure)
    factor = _NEWTONS[force] / _NEWTONS[wanted[1]] * (UNIT_MM[wanted[2]] / UNIT_MM[length]) ** 2
    return unit, float(f"{factor:.14g}")
