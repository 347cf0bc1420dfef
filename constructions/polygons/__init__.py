"""The force polygon, the funicular polygon and the Mohr circle, for every plate to use."""

from constructions.polygons.force_polygon import ForcePolygon, LoadLine
from constructions.polygons.funicular import Funicular
from constructions.polygons.mohr_circle import MohrCircle
from constructions.polygons.numbering import Numbering, Tag, Thinning, numeral, roman

__all__ = [
    "ForcePolygon",
    "Funicular",
    "LoadLine",
    "MohrCircle",
    "Numbering",
    "Tag",
    "Thinning",
    "numeral",
    "roman",
]
