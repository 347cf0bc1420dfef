import cv2
import numpy as np

from constructions.inputs.limits import MOST_VARIANTS
from constructions.teaching.worksheets.identity import mark_numbers
from graphics.layout.corner_marks import NUMBERS, pattern


def test_the_patterns_are_opencvs_and_none_is_another_one_turned():
    dictionary = cv2.aruco.getPredefinedDictionary(cv2.aruco.DICT_ARUCO_ORIGINAL)
    ours = np.array([[list(map(int, row)) for row in pattern(n)] for n in range(NUMBERS)])
    theirs = np.array([dictionary.generateImageMarker(n, 7) // 255 for n in range(NUMBERS)])
    assert (ours == theirs).all()
    assert len({np.rot90(mark, k).tobytes() for mark in ours for k in range(4)}) == 4 * NUMBERS


def test_every_variant_is_told_by_its_marks():
    for variant in (None, *range(1, MOST_VARIANTS + 1)):
        numbers = mark_numbers("p1234567", variant, "beam", "en")
        assert (numbers.variant, max(numbers) < NUMBERS) == (variant, True)


def test_problem_plate_and_language_each_change_the_marks():
    sheets = [(p, None, n, lang) for p in ("p1", "p2") for n in "ab" for lang in ("en", "de")]
    assert len({mark_numbers(*sheet) for sheet in sheets}) == 8


def test_sheets_that_were_printed_keep_their_marks():
    assert mark_numbers("p1234567", 12, "abb-07", "en") == (431, 781, 793, 995)
