"""A page inside a notebook."""

from dataclasses import dataclass, field

from graphics.export.html.markup import tag


@dataclass(frozen=True)
class Inset:
    """A whole `page` in a frame of its own, to keep its styles and keys to itself."""

    page: str = field(repr=False)
    title: str
    height: int

    def _repr_html_(self) -> str:
        style = f"width: 100%; height: {self.height:d}px; border: 1px solid #d5d1c8"
        return str(tag("iframe", srcdoc=self.page, title=self.title, style=style))
