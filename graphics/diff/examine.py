"""The close look at two figures that are not plainly the same: geometry, then pixels."""

from collections.abc import Iterator
from difflib import SequenceMatcher

from graphics.diff.figure import FigureFile
from graphics.diff.formatting import same_but_for_format
from graphics.diff.geometry import caption_changes, element_changes, reading_changes
from graphics.diff.matching import match
from graphics.diff.pixels import compare_pixels
from graphics.diff.raster import on_one_canvas, rasterise, resolution
from graphics.diff.results import Change, PlateDiff
from graphics.diff.sanitising import drawable
from graphics.diff.snapping import same_page, stand_ins
from graphics.diff.svg_file import Svg, tag

# So that a move of exactly the tolerance passes, whatever binary arithmetic makes of it.
_ARITHMETIC = 1e-7


def examine(name: str, old: FigureFile, new: FigureFile, tolerance: float) -> PlateDiff:
    diff = PlateDiff(name, old, new)
    if old.svg is None or new.svg is None:
        pictures = rasterise([old, new])
        was, now = (f"{picture.width} × {picture.height} px" for picture in pictures)
        if was != now:
            return diff._replace(changes=[Change("resized", "picture", old=was, new=now)])
        return diff._replace(pixels=compare_pixels(pictures[0], pictures[1], 1, "px"))

    tolerance += _ARITHMETIC
    before, after = old.drawing, new.drawing
    found = match(before.elements, after.elements, tolerance)
    changes = list(_resizing(old.svg, new.svg, tolerance))
    if old.svg.is_plate and new.svg.is_plate:
        changes += [*caption_changes(before, after), *element_changes(found, tolerance)]
        diff = diff._replace(
            changes=sorted(changes, key=lambda change: (change.step == 0, change.step)),
            readings=reading_changes(before, after),
            steps=before.steps | after.steps,
        )
        if diff.status == "changed":
            return diff
    else:
        diff = diff._replace(changes=[*changes, *_rewording(old.svg, new.svg)])
    comparable = same_page(old.svg.page, new.svg.page, tolerance)
    snapped = stand_ins(old.svg, new.svg, found.pairs, tolerance) if comparable else None
    cleaned = [drawable(old.svg), drawable(new.svg, snapped)]
    if comparable:
        if same_but_for_format(cleaned[0].root, cleaned[1].root):
            return diff
        cleaned[1] = cleaned[1]._replace(page=old.svg.page)
    first, second = on_one_canvas(rasterise([old, new], cleaned))
    return diff._replace(pixels=compare_pixels(first, second, resolution([old, new]), "mm"))


def _resizing(old: Svg, new: Svg, tolerance: float) -> Iterator[Change]:
    a, b = old.page, new.page
    if max(abs(a.width - b.width), abs(a.height - b.height)) > tolerance:
        was, now = (f"{page.width:.6g} × {page.height:.6g} mm" for page in (a, b))
        yield Change("resized", "sheet", old=was, new=now)


def _rewording(old: Svg, new: Svg) -> Iterator[Change]:
    """Letters that no font here has all look alike, so the pixels alone will not do for text."""
    was, now = (
        [" ".join("".join(n.itertext()).split()) for n in svg.root.iter() if tag(n) == "text"]
        for svg in (old, new)
    )
    if sorted(was) != sorted(now):
        for verb, a, b, c, d in SequenceMatcher(None, was, now).get_opcodes():
            if verb != "equal":
                yield Change(
                    "relabelled", "text", old=" | ".join(was[a:b]), new=" | ".join(now[c:d])
                )
