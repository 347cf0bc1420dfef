"""The pen for each role, and the sizes of lettering. All in millimetres."""

from functools import lru_cache
from typing import NamedTuple

from graphics.record.marks import Role
from graphics.record.palette import BLACK, Palette

PAPER = "#ffffff"
TINT = 0.09
DIMENSION_LANE = 2.6
RECEDED = 0.42

LABEL_EM, TABLE_EM, LEGEND_EM, HEADING_EM = 2.6, 2.5, 2.6, 3.0


class Pen(NamedTuple):
    """A `light` line is interrupted for a label; labels keep clear of all others."""

    colour: str
    width: float
    light: bool = False
    opacity: float = 1.0
    dashes: tuple[float, ...] = ()


@lru_cache(maxsize=16)
def pens(palette: Palette) -> dict[Role, Pen]:
    return {
        Role.STRUCTURE: Pen(BLACK, 0.5),
        Role.BODY: Pen(BLACK, 0.15),
        Role.OUTLINE: Pen(BLACK, 0.25),
        Role.FORCE: Pen(palette.force, 0.35),
        Role.FUNICULAR: Pen(palette.funicular, 0.35),
        Role.FAN: Pen(palette.funicular, 0.2),
        Role.DASHED: Pen(BLACK, 0.25, dashes=(1.6, 0.8)),
        Role.DOTTED: Pen(palette.force, 0.35, dashes=(0.35, 0.55)),
        Role.RAY: Pen(BLACK, 0.15, light=True, opacity=0.62),
        Role.PROJECTION: Pen(BLACK, 0.13, light=True, opacity=0.36),
        Role.AXIS: Pen(BLACK, 0.18, light=True, opacity=0.8, dashes=(4, 0.8, 0.4, 0.8)),
        Role.HATCH: Pen(palette.funicular, 0.13, light=True, opacity=0.42),
        Role.ORDINATE: Pen(BLACK, 0.18, light=True),
        Role.DIMENSION: Pen(BLACK, 0.15, light=True),
        Role.READING: Pen(palette.accent, 0.7),
        Role.ACCENT: Pen(palette.accent, 0.3),
        Role.RULE: Pen(BLACK, 0.15),
        Role.GUIDE: Pen(BLACK, 0.13, light=True, opacity=0.4, dashes=(0.5, 1.0)),
        Role.LOAD: Pen(palette.force, 0.2),
        # Slender and stout, as the bars themselves would be: that survives a grey copy.
        Role.TENSION: Pen(palette.tension, 0.4),
        Role.COMPRESSION: Pen(palette.compression, 0.85),
        Role.TENSION_EDGE: Pen(palette.tension, 0.85),
        Role.PEAK: Pen(palette.accent, 0.85),
    }
