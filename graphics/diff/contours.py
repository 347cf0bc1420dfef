"""The exact course of a shape, and whether two shapes leave the same ink within a tolerance.

Outlines are samples, and forgive bad syntax. Here whatever a browser might read otherwise is None.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from fontTools.pens.recordingPen import RecordingPen
from fontTools.svgLib.path.parser import parse_path

from graphics.diff.outlines import Matrix, parse_transform
from graphics.diff.svg_file import GAP, STRICT_NUMBER, strict_length, strict_numbers

Segment = tuple[complex, ...]
"""The control points of a straight line or a Bézier curve, with both ends."""

SIZES = {
    "line": ("x1", "y1", "x2", "y2"),
    "rect": ("x", "y", "width", "height", "rx", "ry"),
    "circle": ("cx", "cy", "r"),
    "ellipse": ("cx", "cy", "rx", "ry"),
    "polyline": ("points",),
    "polygon": ("points",),
    "path": ("d",),
}

_NUMBER = f"({STRICT_NUMBER})"
_COUNTS = {"M": 2, "L": 2, "T": 2, "H": 1, "V": 1, "S": 4, "Q": 4, "C": 6}
_FIELDS = {letter: [_NUMBER] * count for letter, count in _COUNTS.items()}
_FIELDS["A"] = [_NUMBER] * 3 + ["([01])"] * 2 + [_NUMBER] * 2
_ARGUMENTS = {letter: GAP.join(fields) for letter, fields in _FIELDS.items()}
_CALL = rf"[a-zA-Z]+ *\( *{STRICT_NUMBER}(?:{GAP}{STRICT_NUMBER})* *\)"
_TRANSFORM = re.compile(rf" *(?:{_CALL}(?:{GAP}{_CALL})*)? *")
_CORNER_SLACK = 3
"""Rounding turns a very short segment, and with it the corners of even a thin pen."""
_LARGEST = 1e7
"""Browsers reckon with seven digits."""


class Contour(NamedTuple):
    segments: tuple[Segment, ...]
    closed: bool


class Course(NamedTuple):
    """`commands` has a letter for each step of the path data. Markers stand at every one."""

    contours: tuple[Contour, ...]
    commands: str


class StrokeStyle(NamedTuple):
    width: float = 0.0
    cap: str = "butt"
    join: str = "miter"
    miter_limit: float = 4.0
    dashed: bool = False


@lru_cache(maxsize=4096)
def strict_transform(text: str) -> Matrix | None:
    try:
        matrix = parse_transform(text) if _TRANSFORM.fullmatch(text) else None
    except ValueError:
        return None
    return matrix if matrix and max(map(abs, matrix)) < _LARGEST else None


def course_of(form: str, attributes: Mapping[str, str]) -> Course | None:
    if form == "path":
        return _course(attributes.get("d", ""))
    if form in ("polyline", "polygon"):
        points = attributes.get("points", "").strip(" ")
        closing = "Z" if form == "polygon" else ""
        return _course(f"M{points}{closing}") if strict_numbers(points) else None
    other = {"rx": attributes.get("ry", "0"), "ry": attributes.get("rx", "0")}
    given = [strict_length(attributes.get(key, other.get(key, "0"))) for key in SIZES[form]]
    match form, given:
        case "line", [float(x1), float(y1), float(x2), float(y2)]:
            return _course(f"M{x1} {y1} {x2} {y2}")
        case "circle", [float(x), float(y), float(r)] if r > 0:
            return _ellipse(x, y, r, r)
        case "ellipse", [float(x), float(y), float(a), float(b)] if min(a, b) > 0:
            return _ellipse(x, y, a, b)
        case "rect", [float(x), float(y), float(w), float(h), float(a), float(b)] if min(w, h) > 0:
            if a == b == 0:
                return _course(f"M{x} {y}h{w}v{h}h{-w}Z")
            if min(a, b) > 0:
                return _rounded(x, y, w, h, min(a, w / 2), min(b, h / 2))
    return None


def placed(course: Course, matrix: Matrix) -> list[Contour]:
    return [Contour(matrix.applied(segments), closed) for segments, closed in course.contours]


def control_points(contours: Sequence[Contour]) -> list[complex]:
    return [point for contour in contours for segment in contour.segments for point in segment]


def gap(old: Sequence[Contour], new: Sequence[Contour], stroke: StrokeStyle) -> float | None:
    """How far the ink moves, or None if the two are not built alike.

    A wide pen, a mitre or a row of dashes can make much of a small move of one point.
    """
    if _build(old) != _build(new):
        return None
    gaps = [abs(b - a) for a, b in zip(control_points(old), control_points(new), strict=True)]
    for was, now in zip(old, new, strict=True) if stroke.width else ():
        # A stroke that is only a sliver has no corners to speak of.
        sliver = max(_lengths(was)[-1], _lengths(now)[-1])
        swings = [abs(b - a) for a, b in zip(_tips(was, stroke), _tips(now, stroke), strict=True)]
        swing = max(swings, default=0) * stroke.width / 2
        lone = len(was.segments) == 1 and stroke.cap == "butt" and stroke.join == "round"
        gaps.append((min(swing, sliver) if lone else swing) / _CORNER_SLACK)
        if stroke.dashed:
            # Both ends of a stretch may have moved.
            gaps += [abs(b - a) / 2 for a, b in zip(_lengths(was), _lengths(now), strict=True)]
    return max(gaps, default=0.0)


def straightened(contours: Sequence[Contour]) -> list[Contour]:
    """Without repeated points, and those that lie within a straight stretch."""
    found = []
    for segments, closed in contours:
        first, *others = [segment for segment in segments if heading(segment)] or segments[:1]
        kept = [first]
        for segment in others:
            turn = (segment[-1] - segment[0]) * (kept[-1][-1] - kept[-1][0]).conjugate()
            if len(segment) == len(kept[-1]) == 2 and abs(turn.imag) < 1e-9 * turn.real:
                kept[-1] = kept[-1][0], segment[1]
            else:
                kept.append(segment)
        found.append(Contour(tuple(kept), closed))
    return found


def has_area(contours: Sequence[Contour]) -> bool:
    return any(len(control_points([contour])) > 2 for contour in straightened(contours))


def closed_up(contour: Contour) -> Contour:
    """As it is filled."""
    start, end = contour.segments[0][0], contour.segments[-1][-1]
    return Contour(contour.segments + (((end, start),) if abs(end - start) > 1e-9 else ()), True)


def retracings(contours: Sequence[Contour], like: Sequence[Contour]) -> Iterator[list[Contour]]:
    """Forward and backward, each ring begun where that of `like` begins.

    All contours turn round together, so that holes stay holes.
    """
    backward = [Contour(tuple(s[::-1] for s in c.segments[::-1]), c.closed) for c in contours]
    for way in (contours, backward) if len(contours) == len(like) else ():
        yield [_begun_at(c, other.segments[0][0]) for c, other in zip(way, like, strict=True)]


def heading(points: Sequence[complex]) -> complex:
    """The unit vector in which they set out."""
    way = next((p - points[0] for p in points if abs(p - points[0]) > 1e-9), 0j)
    return way / abs(way) if way else 0j


def _begun_at(contour: Contour, start: complex) -> Contour:
    segments, closed = contour
    first = min(range(len(segments)), key=lambda k: abs(segments[k][0] - start)) if closed else 0
    return Contour(segments[first:] + segments[:first], closed)


def _build(contours: Sequence[Contour]) -> list[tuple[list[int], bool]]:
    return [(list(map(len, segments)), closed) for segments, closed in contours]


def _lengths(contour: Contour) -> list[float]:
    return list(accumulate(sum(abs(b - a) for a, b in pairwise(s)) for s in contour.segments))


def _tips(contour: Contour, stroke: StrokeStyle) -> Iterator[complex]:
    """Vectors that turn as the corners of caps and joins do, for a pen two units wide."""
    segments, closed = contour
    if not closed and stroke.cap != "round":
        points = control_points([contour])
        yield from (heading(points), heading(points[::-1]))
    if stroke.join != "round":
        for before, after in pairwise(segments + segments[:1] if closed else segments):
            arriving, leaving = -heading(before[::-1]), heading(after)
            both = arriving + leaving
            mitred = stroke.join == "miter" and abs(both) * stroke.miter_limit >= 2
            yield from (arriving, leaving, 2 / both.conjugate() if mitred else 0j)


def _ellipse(x: float, y: float, a: float, b: float) -> Course | None:
    unit = _course("M1 0A1 1 0 0 1 0 1A1 1 0 0 1 -1 0A1 1 0 0 1 0 -1A1 1 0 0 1 1 0Z")
    if unit is None or abs(x) + abs(y) + a + b >= _LARGEST:
        return None
    return Course(tuple(placed(unit, Matrix(a, b * 1j, complex(x, y)))), unit.commands)


def _rounded(x: float, y: float, w: float, h: float, a: float, b: float) -> Course | None:
    arc, right, bottom = f"A{a} {b} 0 0 1 ", x + w, y + h
    return _course(
        f"M{x + a} {y}H{right - a}{arc}{right} {y + b}V{bottom - b}{arc}{right - a} {bottom}"
        f"H{x + a}{arc}{x} {bottom - b}V{y + b}{arc}{x + a} {y}Z"
    )


@lru_cache(maxsize=4096)
def _course(data: str) -> Course | None:
    steps = _steps(data)
    commands = "".join(step[0] for step in steps).upper()
    # Renderers disagree about a subpath with no segment, and one that has no M of its own.
    if not re.fullmatch("(?:M[^MZ]+Z?)+", commands):
        return None
    pen = RecordingPen()
    try:
        parse_path(" ".join(steps), pen)
    except (ValueError, ArithmeticError):
        return None
    contours, segments, at = [], list[Segment](), 0j
    for verb, arguments in pen.value:
        points = [complex(*xy) for xy in arguments]
        if points and verb != "moveTo":
            segments.append((at, *points))
        elif not points:
            contours.append(Contour(tuple(segments), verb == "closePath"))
            segments = []
        at = points[-1] if points else at
    sound = all(c.segments for c in contours) and len(contours) == commands.count("M")
    if not (sound and all(abs(point) < _LARGEST for point in control_points(contours))):
        return None
    return Course(tuple(contours), re.sub("[HV]", "L", commands))


def _steps(data: str) -> list[str]:
    """Each with its own letter and plain numbers; none if the data is not well formed."""
    before, *pieces = re.split("([MLTHVSQCAZmlthvsqcaz])", data)
    steps = []
    for letter, text in zip(pieces[::2], pieces[1::2], strict=True):
        text = text.strip(" ")
        if letter in "Zz" and not text:
            steps.append(letter)
            continue
        one = _ARGUMENTS.get(letter.upper())
        if not (one and re.fullmatch(f"{one}(?:{GAP}{one})*", text)):
            return []
        for found in re.finditer(one, text):
            values = [repr(float(value)).removesuffix(".0") for value in found.groups()]
            if letter in "Aa" and min(map(float, values[:2])) <= 0:
                return []
            steps.append(" ".join([letter, *values]))
            letter = {"M": "L", "m": "l"}.get(letter, letter)
    return [] if before.strip(" ") else steps
