"""The error for a file that cannot be compared."""

from graphics.errors import DrawingError


class FigureError(DrawingError):
    """Names the file, what is wrong with it, and the cure."""

    def __init__(self, file: object, fault: str, cure: str) -> None:
        super().__init__(file, fault, cure)

    def __str__(self) -> str:
        return "{}: {}. {}.".format(*self.args)
