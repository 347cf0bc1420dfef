"""How much a marker, pattern, mask, symbol or nested `<svg>` can magnify what is in it."""

from collections.abc import Mapping

from graphics.diff.contours import strict_transform
from graphics.diff.svg_file import strict_length, strict_numbers

_SETTINGS = {
    "svg": "x y width height",
    "symbol": "x y width height",
    "marker": "markerWidth markerHeight markerUnits refX refY orient",
    "pattern": "x y width height patternUnits patternTransform",
    "mask": "x y width height maskUnits",
}
_OF_ALL = ("viewBox", "preserveAspectRatio", "overflow", "style overflow", "within")


def magnification(
    form: str, attributes: Mapping[str, str], viewport: complex | None, pen_width: float
) -> float | None:
    """At most, against the units of the element that uses it. None if that is not known."""
    if form not in _SETTINGS or attributes.keys() - {*_SETTINGS[form].split(), *_OF_ALL}:
        return None
    factor, sides = 1.0, ("width", "height")
    if form == "marker":
        viewport, sides = 3 + 3j, ("markerWidth", "markerHeight")
        factor = 1 if attributes.get("markerUnits") == "userSpaceOnUse" else pen_width
    elif form == "pattern":
        matrix = strict_transform(attributes.get("patternTransform", ""))
        by_box = attributes.get("patternUnits") != "userSpaceOnUse"
        if matrix is None or (by_box and "viewBox" in attributes):
            return None
        factor = matrix.stretch
    if "viewBox" not in attributes:
        return factor
    view = strict_numbers(attributes["viewBox"]) or ()
    whole = (viewport.real, viewport.imag) if viewport else (None, None)
    width, height = (
        strict_length(attributes[side]) if side in attributes else default
        for side, default in zip(sides, whole, strict=True)
    )
    if not (width and height and len(view) == 4 and min(width, height, *view[2:]) > 0):
        return None
    return factor * max(width / view[2], height / view[3])
