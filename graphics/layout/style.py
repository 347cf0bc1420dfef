"""The pen for each role, and the sizes of lettering. All in millimetres."""

from typing import NamedTuple

from graphics.record.marks import Role

# Three colours of the Okabe–Ito set, darkened where a thin line would fade in a grey copy.
BLACK, BLUE, GREEN, ACCENT = "#000000", "#00609c", "#00755a", "#cc4c00"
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


PENS = {
    Role.STRUCTURE: Pen(BLACK, 0.5),
    Role.BODY: Pen(BLACK, 0.15),
    Role.OUTLINE: Pen(BLACK, 0.25),
    Role.FORCE: Pen(GREEN, 0.35),
    Role.FUNICULAR: Pen(BLUE, 0.35),
    Role.FAN: Pen(BLUE, 0.2),
    Role.DASHED: Pen(BLACK, 0.25, dashes=(1.6, 0.8)),
    Role.DOTTED: Pen(GREEN, 0.35, dashes=(0.35, 0.55)),
    Role.RAY: Pen(BLACK, 0.15, light=True, opacity=0.62),
    Role.PROJECTION: Pen(BLACK, 0.13, light=True, opacity=0.36),
    Role.AXIS: Pen(BLACK, 0.18, light=True, opacity=0.8, dashes=(4, 0.8, 0.4, 0.8)),
    Role.HATCH: Pen(BLUE, 0.13, light=True, opacity=0.42),
    Role.ORDINATE: Pen(BLACK, 0.18, light=True),
    Role.DIMENSION: Pen(BLACK, 0.15, light=True),
    Role.READING: Pen(ACCENT, 0.7),
    Role.ACCENT: Pen(ACCENT, 0.3),
    Role.RULE: Pen(BLACK, 0.15),
    Role.GUIDE: Pen(BLACK, 0.13, light=True, opacity=0.4, dashes=(0.5, 1.0)),
    Role.LOAD: Pen(GREEN, 0.2),
    # Slender and stout, as the bars themselves would be: that survives a grey copy.
    Role.TENSION: Pen(BLUE, 0.4),
    Role.COMPRESSION: Pen(ACCENT, 0.85),
}
