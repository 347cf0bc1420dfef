"""Our reader and subsetter against fontTools."""

import io

import pytest
from fontTools.pens.basePen import decomposeQuadraticSegment
from fontTools.pens.recordingPen import RecordingPen
from fontTools.ttLib import TTFont

from graphics.text.fonts import EM, FONT_NAMES, font, font_file

pytestmark = pytest.mark.parametrize("face", FONT_NAMES)


def points(source):
    pen = RecordingPen()
    source.draw(pen)
    for verb, corners in pen.value:
        if verb == "qCurveTo":
            if corners[-1] is None:  # a contour of control points alone
                start = tuple((a + b) / 2 for a, b in zip(corners[0], corners[-2], strict=True))
                yield complex(start[0], -start[1])
                corners = (*corners[:-1], start)
            corners = [point for arc in decomposeQuadraticSegment(corners) for point in arc]
        yield from (complex(x, -y) for x, y in corners)


def test_every_letter_is_read_as_fonttools_reads_it(face):
    ours = font(face)
    with TTFont(font_file(face)) as theirs:
        assert (theirs["name"].getDebugName(6), theirs["head"].unitsPerEm) == (FONT_NAMES[face], EM)
        assert not {"fpgm", "prep", "cvt "} & set(theirs.keys())
        names, outlines = theirs.getBestCmap(), theirs.getGlyphSet()
        for code in {*names, *(code + 1 for code in names), 0x10FFFF}:
            index = ours.index(chr(code))
            assert index == (theirs.getGlyphID(names[code]) if code in names else None)
            if index is not None:
                assert ours.metrics(index) == theirs["hmtx"][names[code]]
                found = [p for contour in ours.contours(index) for piece in contour for p in piece]
                assert found == list(points(outlines[names[code]]))


def test_a_subset_is_a_sound_font_with_the_same_letters(face):
    letters = "ψ ßa−a"
    program = font(face).subset([font(face).index(char) for char in letters])
    part = TTFont(io.BytesIO(program), checkChecksums=2)
    with TTFont(font_file(face)) as whole:
        for name, char in zip(part.getGlyphOrder()[1:], letters, strict=True):
            found, source = (
                part.getGlyphSet()[name],
                whole.getGlyphSet()[whole.getBestCmap()[ord(char)]],
            )
            assert (found.width, [*points(found)]) == (source.width, [*points(source)])
    assert (
        sum(int.from_bytes(program[k : k + 4]) for k in range(0, len(program), 4)) % 2**32
        == 0xB1B0AFBA
    )
