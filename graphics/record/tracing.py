"""Tracing paper: work that belongs to a construction, but not on its plate."""

from graphics.record.part import Part


class Tracing(Part):
    """Lies over a part, at its place and scale, and so stands for it. Its ink is never shown."""

    def __init__(self, beneath: Part) -> None:
        super().__init__(beneath.record, beneath.name, beneath.title, beneath.scales, None)
        self._beneath = beneath

    def __eq__(self, other: object) -> bool:
        return other is self or other is self._beneath

    def __hash__(self) -> int:
        return hash(self._beneath)
