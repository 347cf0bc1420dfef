"""The pictures of a report. They are pixels, so nothing in a compared file can act in it."""

import base64
import io
from typing import NamedTuple

from PIL import Image, ImageChops, ImageOps

from graphics.diff.pixels import differing
from graphics.diff.raster import on_one_canvas, rasterise, resolution
from graphics.diff.results import PlateDiff

# As in style.css. Colour-blind readers can tell them apart.
_OLD, _NEW, _UNCHANGED = "#d53e00", "#0064c8", "#969696"


class Pictures(NamedTuple):
    """The size is in the units of the plate's boxes; `sources` are data addresses by view."""

    width: float
    height: float
    sources: dict[str, str]


def pictures_of(plate: PlateDiff) -> Pictures:
    figures = {view: f for view, f in (("old", plate.old), ("new", plate.new)) if f}
    canvases = on_one_canvas(rasterise(list(figures.values())))
    views = dict(zip(figures, canvases, strict=True))
    if len(views) == 2:
        views["overlay"] = overlay(*canvases)
    per_unit = resolution(list(figures.values()))
    width, height = canvases[0].size
    sources = {view: _address(picture) for view, picture in views.items()}
    return Pictures(width / per_unit, height / per_unit, sources)


def overlay(old: Image.Image, new: Image.Image) -> Image.Image:
    """Ink that stayed is grey; ink that went and ink that came each have a colour."""
    was, now = old.convert("L"), new.convert("L")
    picture = ImageOps.colorize(ImageChops.lighter(was, now), _UNCHANGED, "white")
    # A change of hue alone leaves the grey as it was, so look at the channels for the strength.
    red, green, blue = ImageChops.difference(old, new).split()
    strength = ImageChops.lighter(ImageChops.lighter(red, green), blue).point(
        lambda level: min(255, 3 * level)
    )
    strength = ImageChops.darker(strength, differing(old, new))
    went = ImageChops.subtract(now, was).point(lambda level: 255 if level else 0)
    picture.paste(_OLD, mask=ImageChops.darker(strength, went))
    picture.paste(_NEW, mask=ImageChops.subtract(strength, went))
    return picture


def _address(picture: Image.Image) -> str:
    stream = io.BytesIO()
    picture.save(stream, "PNG", compress_level=4)
    return "data:image/png;base64," + base64.b64encode(stream.getvalue()).decode()
