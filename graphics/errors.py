"""What the drawing board raises and warns of."""


class DrawingError(Exception):
    """A drawing cannot be made as asked. The message says why and what to change."""


class DegenerateError(DrawingError):
    """An operation has no result, such as the crossing of two parallels."""


class DecisionError(DrawingError):
    """A replay with other inputs would have to decide otherwise than the record did."""


class FitError(DrawingError):
    """A plate does not fit its paper. `per_mm` is a scale at which it would, if there is one."""

    def __init__(self, plate: str, paper: str, per_mm: float | None = None, unit: str = "") -> None:
        cure = "take a larger paper"
        if per_mm is not None:
            cure = f"it would at 1 cm = {10 * per_mm:g} {unit}".rstrip()
        super().__init__(f"{plate} does not fit on {paper}: {cure}")
        self.plate = plate
        self.paper = paper
        self.per_mm = per_mm


class MissingGlyphWarning(UserWarning):
    """A text has a letter that the fonts lack; the plate shows a box in its place."""
