"""How a sheet divides into frame, title block and drawing area."""

from typing import NamedTuple

from graphics.layout.elements import Box
from graphics.scales import PAPERS

_MARGIN, _TITLE_BLOCK, _CLEARANCE = 10, 22, 2


class Page(NamedTuple):
    """`margin` is that above and below the frame; `reserved` is kept free at the top within it.

    Figures must be `roomier` times their least size. A page that is drawn on `by_hand` takes fewer
    scales. A `terse` one has no room for the worked results under the figures.
    """

    width: float
    height: float
    margin: float = _MARGIN
    reserved: float = 0.0
    roomier: float = 1.0
    by_hand: bool = False
    terse: bool = False

    @property
    def frame(self) -> Box:
        return Box(0, 0, self.width, self.height).grown(-_MARGIN, -self.margin)

    @property
    def title_block(self) -> Box:
        return self.frame._replace(top=self.frame.bottom - _TITLE_BLOCK)

    @property
    def drawing_area(self) -> Box:
        left, top, right, bottom = self.frame
        room = Box(left, top + self.reserved, right, bottom - _TITLE_BLOCK)
        return room.grown(-_CLEARANCE, -_CLEARANCE)

    @property
    def enlargement(self) -> float:
        """How many times as long as A4 the sheet is."""
        return max(self.width, self.height) / PAPERS["A4"][1]


def pages(paper: str) -> tuple[Page, Page]:
    """A paper upright and on its side."""
    short, long = PAPERS[paper]
    return Page(short, long), Page(long, short)
