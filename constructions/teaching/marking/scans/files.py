"""From a PNG, JPEG or PDF file to grey pictures, one for each page."""

import io
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PIL import ExifTags, Image, UnidentifiedImageError

from constructions.errors import ProblemError
from constructions.inputs.limits import LARGEST_PICTURE, MOST_PAGES, MOST_PIXELS
from constructions.inputs.text import read_bytes

Grey = NDArray[np.uint8]

_AGAIN = "Save or send it again, as JPEG, PNG or PDF"
_PDF_SIDES = 4200, 6000
"""The least and the most pixels along a page. Scanning apps give pages any size in points."""
_PDF_PER_POINT = 3.5
_TURNS = {
    2: Image.Transpose.FLIP_LEFT_RIGHT,
    3: Image.Transpose.ROTATE_180,
    4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE,
    6: Image.Transpose.ROTATE_270,
    7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_90,
}
"""What undoes each EXIF orientation."""


def pages_of(file: str) -> list[Callable[[], Grey]]:
    """What decodes each page, so that only one is held at a time and each can fail on its own."""
    content = read_bytes(Path(file), file, LARGEST_PICTURE)
    if b"%PDF-" in content[:1024]:
        return list(_pdf_pages(content, file))
    return [partial(_decoded, content, file)]


def as_jpeg(picture: Grey) -> bytes:
    stream = io.BytesIO()
    Image.fromarray(picture).save(stream, "JPEG", quality=70)
    return stream.getvalue()


def _decoded(content: bytes, file: str) -> Grey:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of odd camera tags, and of sizes that we refuse
            picture = Image.open(io.BytesIO(content), formats=["JPEG", "PNG"])
            _check_size(picture.size, file)
            picture.draft("L", None)
            return _upright(_grey(picture), picture)
    except Image.DecompressionBombError:
        raise _too_large(file) from None
    except UnidentifiedImageError:
        fault = "is not a JPEG, PNG or PDF file" if content else "is empty"
        raise ProblemError(file, "", fault, _AGAIN) from None
    except (OSError, SyntaxError, ValueError) as error:
        raise ProblemError(file, "", f"is damaged or cut short ({error})", _AGAIN) from None


def _upright(grey: Grey, picture: Image.Image) -> Grey:
    """Pillow's own `exif_transpose` writes all tags back, and fails on those that it cannot."""
    try:
        turn = _TURNS[picture.getexif()[ExifTags.Base.Orientation]]
    except Exception:  # no tag, or a damaged one: the corner marks show which way is up
        return grey
    return np.asarray(Image.fromarray(grey).transpose(turn))


def _grey(picture: Image.Image) -> Grey:
    if picture.mode.startswith("I"):  # converting 16 bits would clip them
        return np.asarray(np.asarray(picture) >> 8, dtype=np.uint8)
    if picture.has_transparency_data:
        clear, picture = picture.convert("RGBA"), Image.new("L", picture.size, "white")
        picture.paste(clear.convert("L"), mask=clear)
    return np.asarray(picture if picture.mode == "L" else picture.convert("L"))


def _pdf_pages(content: bytes, file: str) -> Iterator[Callable[[], Grey]]:
    try:
        import pypdfium2
    except ImportError:
        fault = "is a PDF file, and reading one needs pypdfium2, of the extra `scan`"
        raise ProblemError(file, "", fault, "Install it with `pip install pypdfium2`") from None

    def rendered(document: Any, index: int) -> Grey:
        try:
            page = document[index]
            for image in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]):
                _check_size(image.get_px_size(), file)
            longest = max(*page.get_size(), 1)
            scale = np.clip(_PDF_PER_POINT * longest, *_PDF_SIDES) / longest
            bitmap = page.render(scale, grayscale=True)
            return np.array(bitmap.to_pil().convert("L"))
        except (pypdfium2.PdfiumError, ValueError) as error:
            raise ProblemError(file, "", f"is damaged ({error})", _AGAIN) from None

    try:
        document = pypdfium2.PdfDocument(content)
    except pypdfium2.PdfiumError as error:
        locked = "password" in str(error).lower()
        fault = "is locked with a password" if locked else "is damaged or cut short"
        raise ProblemError(file, "", fault, _AGAIN) from None
    if not 0 < len(document) <= MOST_PAGES:
        fault = f"has {len(document)} pages"
        raise ProblemError(file, "", fault, f"Hand in from 1 to {MOST_PAGES} pages in one file")
    return (partial(rendered, document, index) for index in range(len(document)))


def _check_size(size: tuple[int, int], file: str) -> None:
    if size[0] * size[1] > MOST_PIXELS:
        raise _too_large(file)


def _too_large(file: str) -> ProblemError:
    fault = f"has more than the limit of {MOST_PIXELS / 1e6:g} megapixels"
    return ProblemError(file, "", fault, "Scan at 300 dpi, or set the camera to 12 megapixels")
