"""Comparing pictures. Pixels are counted, never averaged: blank paper would drown a hairline."""

from functools import partial, reduce
from itertools import product

from PIL import Image, ImageChops, ImageFilter

from graphics.diff.results import PixelChange
from graphics.diff.svg_file import Box

NOISE = 4
"""Levels of 255 that a channel may differ by at an edge. A plate's palest line makes over 40."""

_CELLS_ALONG = 100


def differing(old: Image.Image, new: Image.Image) -> Image.Image:
    """A mask, white where the pictures differ. Only the smoothing of edges is allowed any noise."""
    apart = _apart(old, new)
    clear, any_at_all = (apart.point(partial(_white_over, most)) for most in (NOISE, 0))
    if not ImageChops.difference(clear, any_at_all).getbbox():
        return clear
    edges = [_apart(picture, picture.filter(ImageFilter.BoxBlur(1))) for picture in (old, new)]
    at_edge = ImageChops.darker(*edges).point(partial(_white_over, 0))
    return Image.composite(clear, any_at_all, at_edge)


def _apart(old: Image.Image, new: Image.Image) -> Image.Image:
    return reduce(ImageChops.lighter, ImageChops.difference(old, new).split())


def _white_over(most: int, level: int) -> int:
    return 255 if level > most else 0


def compare_pixels(
    old: Image.Image, new: Image.Image, per_unit: float, unit: str
) -> PixelChange | None:
    mask = differing(old, new)
    count = mask.histogram()[255]
    if not count:
        return None
    regions = [
        (left / per_unit, top / per_unit, right / per_unit, bottom / per_unit)
        for left, top, right, bottom in _regions(mask)
    ]
    return PixelChange(count, regions, unit)


def _regions(mask: Image.Image) -> list[Box]:
    """Boxes around the patches of a mask, the largest first. Near neighbours are one patch."""
    side = max(mask.size) // _CELLS_ALONG + 1
    cells: dict[tuple[int, int], Box] = {}
    for x, y in product(range(0, mask.width, side), range(0, mask.height, side)):
        if box := mask.crop((x, y, x + side, y + side)).getbbox():
            cells[x, y] = x + box[0], y + box[1], x + box[2], y + box[3]
    regions: list[Box] = []
    while cells:
        patch = [cells.popitem()]
        for (x, y), _ in patch:
            around = product((x - side, x, x + side), (y - side, y, y + side))
            patch.extend([(cell, cells.pop(cell)) for cell in around if cell in cells])
        lefts, tops, rights, bottoms = zip(*(extent for _, extent in patch), strict=True)
        regions.append((min(lefts), min(tops), max(rights), max(bottoms)))
    return sorted(regions, key=lambda box: box[0] - box[2] + box[1] - box[3])
