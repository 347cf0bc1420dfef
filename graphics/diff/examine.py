"""The close look at two figures that are not plainly the same."""

from collections.abc import Iterator

from graphics.diff.errors import FigureError
from graphics.diff.figure import FigureFile
from graphics.diff.formatting import only_plate_words
from graphics.diff.geometry import caption_changes, element_changes, reading_changes
from graphics.diff.matching import match
from graphics.diff.results import Change, PixelChange, PlateDiff
from graphics.diff.strict import strict_changes
from graphics.diff.svg_file import Svg

# So that a move of exactly the tolerance passes, whatever binary arithmetic makes of it.
_ARITHMETIC = 1e-7


def examine(name: str, old: FigureFile, new: FigureFile, tolerance: float) -> PlateDiff:
    """Plates are first compared by their named elements, which tells most changes best."""
    diff = PlateDiff(name, old, new)
    if old.svg is None or new.svg is None:
        return _examine_png(diff, old, new)
    tolerance += _ARITHMETIC
    changes = list(_resizing(old.svg, new.svg, tolerance))
    plates = old.svg.is_plate and new.svg.is_plate
    if plates:
        before, after = old.drawing, new.drawing
        found = match(before.elements, after.elements, tolerance)
        changes += [*caption_changes(before, after), *element_changes(found, tolerance)]
        diff = diff._replace(
            readings=reading_changes(before, after), steps=before.steps | after.steps
        )
    named = plates and bool(changes or diff.readings)
    if not named:
        changes += strict_changes(old, new, tolerance)
    elif not (only_plate_words(old.svg) and only_plate_words(new.svg)):
        told = {change.name for change in changes}
        changes += [
            change
            for change in strict_changes(old, new, tolerance)
            if change.kind != "moved" and change.name not in told
        ]
    changes = [c if c.step in diff.steps else c._replace(step=0) for c in changes]
    diff = diff._replace(changes=sorted(changes, key=lambda c: (c.step == 0, c.step)))
    return diff._replace(pixels=_where(old, new)) if changes and not named else diff


def _resizing(old: Svg, new: Svg, tolerance: float) -> Iterator[Change]:
    a, b = old.page, new.page
    if max(abs(a.width - b.width), abs(a.height - b.height)) > tolerance:
        was, now = (f"{page.width:.6g} × {page.height:.6g} mm" for page in (a, b))
        yield Change("resized", "sheet", old=was, new=now)


def _where(old: FigureFile, new: FigureFile) -> PixelChange | None:
    """Where two SVG files that differ are seen to, if resvg can draw it. It decides nothing."""
    from graphics.diff.pixels import compare_pixels
    from graphics.diff.raster import on_one_canvas, rasterise, resolution

    try:
        first, second = on_one_canvas(rasterise([old, new]))
    except FigureError:
        return None
    return compare_pixels(first, second, resolution([old, new]), "mm")


def _examine_png(diff: PlateDiff, old: FigureFile, new: FigureFile) -> PlateDiff:
    from graphics.diff.pixels import compare_pixels
    from graphics.diff.png_file import chunk_changes, decoded, on_paper

    pictures = [decoded(figure.content, figure.file) for figure in (old, new)]
    was, now = (f"{picture.width} × {picture.height} px" for picture in pictures)
    if was != now:
        return diff._replace(changes=[Change("resized", "picture", old=was, new=now)])

    def on(paper: str) -> PixelChange | None:
        return compare_pixels(on_paper(pictures[0], paper), on_paper(pictures[1], paper), 1, "px")

    diff = diff._replace(changes=list(chunk_changes(old, new)), pixels=on("white"))
    opaque = [picture.getchannel("A").getextrema() == (255, 255) for picture in pictures]
    if diff.pixels or all(opaque):
        return diff
    if any(opaque):
        return diff._replace(not_compared=["transparency, which only one of the two has"])
    return diff._replace(pixels=on("black"))
