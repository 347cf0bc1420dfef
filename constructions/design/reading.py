"""What the files of the kinds `charts` and `sizing` have in common."""

from constructions.problems.fields import Fields


def within(table: Fields, key: str, value: float, low: float, high: float, hint: str = "") -> float:
    if not low <= value <= high:
        cure = ". ".join(filter(None, (f"Give from {low:.3g} to {high:.3g}", hint)))
        raise table.error(key, f"is {value:g}, which is beyond the reach of the method", cure)
    return value


def no_fixed_scale(document: Fields) -> None:
    drawing = document.table("drawing")
    if "scale" in drawing:
        raise drawing.error("scale", "has no use, since charts fix their own", "Leave it out")
