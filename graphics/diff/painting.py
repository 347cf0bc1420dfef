"""What a reduced SVG paints, in order: each element with its place on paper and its pen."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

from graphics.diff import pens, styles, vocabulary
from graphics.diff.contours import (
    SIZES,
    Contour,
    Course,
    StrokeStyle,
    control_points,
    course_of,
    has_area,
    placed,
    strict_transform,
)
from graphics.diff.magnification import magnification
from graphics.diff.outlines import Matrix, bounds, corners, page_matrix
from graphics.diff.reducing import ORDER, Caution, Reduced, Reduction
from graphics.diff.svg_file import Box, SvgPage, strict_length, strict_numbers

GROUPS = ("g", "a")
_SAME_UNITS = (*GROUPS, "switch", "clipPath", "text", "tspan")
_CLIPPED = "clip-path", "clipPath", "url(#)"
_TELLING = ("marker", "stroke-width", "stroke-miterlimit", "stroke-dasharray")
_MOST_PIECES = 300
_APART_MM = 0.3
"""Elements closer than this may share a pixel, whose colour then depends on their order."""
_MARKER_MM = 10.0
"""How far a marker is taken to reach from its point, when it turns with its line."""


@dataclass(eq=False)
class Painted:
    """An element where it stands. `attributes` are those that `matrix` and `pen` have not used up.

    It is `measured` if `matrix` is known to lead to millimetres on paper, and only then has a
    tolerance. It is `plain` if its course and its pen are all there is to it. `hints` are the
    properties that may apply to it or may not.

    `inside` is the matrix of its contents, if they can be measured. In a marker or the like, it
    only bounds their size, and there is no `viewport`. A `piece` is one contour of a path.
    """

    element: Reduced
    tag: str
    name: str
    attributes: dict[str, str]
    links: dict[str, Reduced]
    children: list[Reduced]
    matrix: Matrix
    pen: styles.Style
    measured: bool
    plain: bool
    inside: Matrix | None
    viewport: complex | None
    caution: Caution
    piece: int | None = None
    hints: tuple[tuple[str, str], ...] = ()
    owner: str = ""
    step: str = ""
    part: str = ""

    @cached_property
    def key(self) -> object:
        place = self.matrix, self.inside, self.piece
        return self.element.digest, place, *self.pen.values(), self.hints

    @cached_property
    def contents(self) -> list["Painted"]:
        return [painted for child in self.children for painted in self.enter(child).dissolved()]

    @cached_property
    def course(self) -> Course | None:
        whole = course_of(self.tag, self.attributes) if self.tag in SIZES else None
        if whole is None or self.piece is None:
            return whole
        return Course((whole.contours[self.piece],), "")

    @cached_property
    def contours(self) -> list[Contour]:
        return placed(self.course, self.matrix) if self.course else []

    @cached_property
    def box(self) -> Box | None:
        known = self.measured and self.viewport and self.contours
        return bounds(control_points(self.contours)) if known else None

    @property
    def is_bare(self) -> bool:
        """Whether it is a shape that looks the same under any tag. Only paths have markers."""
        marked = any(name.startswith("marker") for name, _ in self.hints)
        known = self.caution is Caution.PLAIN and self.measured
        return known and not marked and self.course is not None

    @property
    def is_portable(self) -> bool:
        """Whether it is a shape on which nothing is laid that stays behind when it moves."""
        paints = self.pen["fill"], self.pen["stroke"]
        rest = self.attributes.keys() - {*SIZES.get(self.tag, ()), "opacity"}
        marked_only = all(key.startswith("marker-") for key in rest)
        flat = not any(isinstance(paint, pens.Unsure) for paint in paints)
        return self.caution is Caution.PLAIN and flat and marked_only

    def pieces(self) -> list["Painted"]:
        """Its contours, if they would paint the same one by one. Optimisers join such paths."""
        count = len(self.contours)
        if not (self.plain and self.attributes.keys() == {"d"} and 1 < count <= _MOST_PIECES):
            return [self]
        pieces = [replace(self, piece=index) for index in range(count)]
        unfilled = self.pen["fill"] == "none" or not has_area(self.contours)
        if unfilled and self.pen["stroke-opacity"] == (1,):
            return pieces
        return pieces if all(a.lies_apart(b) for a, b in combinations(pieces, 2)) else [self]

    def lies_apart(self, other: "Painted") -> bool:
        if self.ink is None or other.ink is None:
            return False
        a, b = self.ink[1], other.ink[1]
        return max(a[0] - b[2], b[0] - a[2], a[1] - b[3], b[1] - a[3]) > _APART_MM

    @property
    def stroke(self) -> StrokeStyle:
        """On paper. Where the pen is not known, the most telling one that it might be."""
        stretch, pen = self.matrix.stretch, self.pen
        width, limit = (styles.number(pen[key]) for key in ("stroke-width", "stroke-miterlimit"))
        dashed = pen["stroke-dasharray"] != "none"
        if self.plain:
            cap, join = str(pen["stroke-linecap"]), str(pen["stroke-linejoin"])
            return StrokeStyle(
                0 if pen["stroke"] == "none" else width * stretch, cap, join, limit, dashed
            )
        widths = [width * stretch]
        for name, value in self.hints:
            if name == "stroke-width":
                widths.append(styles.number(styles.understood(name, value)) * stretch)
            elif name == "stroke-miterlimit":
                limit = max(limit, styles.number(styles.understood(name, value)))
            elif name.startswith("marker") and value != "none":
                widths.append(2 * _MARKER_MM)
        dashed = dashed or any(name == "stroke-dasharray" for name, _ in self.hints)
        return StrokeStyle(max(widths), miter_limit=limit, dashed=dashed)

    @cached_property
    def ink(self) -> tuple[set[styles.Value], Box] | None:
        """Its colours and a box that holds all of it, if both are known."""
        if self.plain and self.tag in GROUPS:
            inks = [child.ink for child in self.contents if child.ink]
            if not inks or len(inks) < len(self.contents):
                return None
            colours = {colour for found, _ in inks for colour in found}
            return colours, bounds(corner for _, box in inks for corner in corners(box))
        if not (self.plain and (box := self.box)):
            return None
        stroke = self.stroke
        reach = stroke.width * (stroke.miter_limit if stroke.join == "miter" else 1)
        paints = ("fill", "stroke") if has_area(self.contours) else ("stroke",)
        colours = {self.pen[paint] for paint in paints} - {"none"}
        return colours, (box[0] - reach, box[1] - reach, box[2] + reach, box[3] + reach)

    def enter(self, element: Reduced) -> "Painted":
        measured = self.inside is not None
        attributes = dict(element.attributes)
        node, pen = element.node, self.pen
        matrix = self.inside or Matrix()
        if self.caution is Caution.PLAIN:
            # HTML has styles of its own.
            pen = pens.UNSURE if "{" in element.tag else pens.take_pen(pen, attributes)
        if self.caution is not Caution.LITERAL:
            own = strict_transform(attributes.get("transform", ""))
            # On an <svg>, a transform turns about another point.
            if own and element.tag != "svg" and attributes.pop("transform", ""):
                matrix @= own
        inner = Painted(
            element=element,
            tag=element.tag,
            name=node.get("data-name") or self.owner or element.title,
            attributes=attributes,
            links=element.links,
            children=element.children,
            matrix=matrix,
            pen=pen,
            measured=measured and all(map(_keeps_scale, attributes)),
            plain=self.plain,
            inside=None,
            viewport=self.viewport,
            caution=self.caution,
            hints=self.hints + _hints(attributes),
            owner=node.get("data-name", self.owner),
            step=node.get("data-step", self.step),
            part=node.get("data-part", self.part),
        )
        if inner.tag == "use" and inner.measured:
            inner._copy_out()
        if inner.measured and inner.tag in _SAME_UNITS:
            inner.inside = inner.matrix
        elif inner.tag == "svg":
            inner._measure_contents(inner, {})
        inner.plain = self.plain and inner.measured and inner._keeps_shape()
        return inner

    def follow(self, key: str) -> "Painted":
        """The target of a link. What `<use>` shows takes its pen from there."""
        element = self.links[key]
        used, within = self.tag == "use" and key == "href", element.attributes.get("within", "")
        pen = self.pen if used else pens.UNSURE if within else pens.INITIAL
        inside = self.matrix if self.measured and self._clips_plainly(key) else None
        if inside:
            pen = {**pen, **styles.PEN}  # A clip path has no pen.
        hints = self.hints if used else ()
        apart = replace(self, pen=pen, plain=False, inside=inside, hints=hints, owner="")
        target = apart.enter(element)
        if used and target.tag == "symbol":
            sides = self.attributes.keys() & {"width", "height"}
            target._measure_contents(self, {side: self.attributes[side] for side in sides})
        elif not used and (self.course or target.tag == "mask") and not _tells(within):
            # A group would only hand down its markers and patterns, to elements of any size.
            unsure = [k for k in _TELLING[1:] if target.pen[k] == pens.UNSURE[k]]
            target.pen = {**target.pen, **{k: pens.INITIAL[k] for k in unsure}}
            target._measure_contents(self, {})
        return target

    def _measure_contents(self, user: "Painted", sides: dict[str, str]) -> None:
        width = styles.number(user.pen["stroke-width"])
        factor = magnification(self.tag, self.attributes | sides, user.viewport, width)
        known = user.measured and self.caution is Caution.PLAIN
        unturned = self.matrix in (user.matrix, Matrix()) and "vector-effect" not in user.attributes
        size = (factor or 0) * user.matrix.stretch
        if known and unturned and 0 < size < 1e9:
            # Rounded up, so that two users that are nearly alike give the same.
            size = 2.0 ** math.ceil(math.log2(size))
            self.inside, self.viewport = Matrix(size, size * 1j), None

    def dissolved(self) -> Iterator["Painted"]:
        """A group that only hands down a pen and a transform is no more than its contents."""
        if self.plain and self.attributes.get("display") == "none":
            return
        if self.plain and self.tag == "g" and not self.attributes:
            yield from self.contents
        elif not (self.plain and self._is_blank()):
            yield self

    def _is_blank(self) -> bool:
        if self.tag not in SIZES:
            return False
        needed = {"path": ("d",), "rect": ("width", "height"), "circle": ("r",)}.get(self.tag, ())
        empty = any(self.attributes.get(key, "") in ("", "0") for key in needed)
        return empty or self.pen["fill"] == self.pen["stroke"] == "none"

    def _copy_out(self) -> None:
        target = self.links.get("href")
        x, y = (strict_length(self.attributes.get(key, "0")) for key in "xy")
        if target is None or target.tag not in (*SIZES, "g", "use") or x is None or y is None:
            return
        used = ("href", "x", "y", "width", "height")
        self.attributes = {k: value for k, value in self.attributes.items() if k not in used}
        self.links = {key: link for key, link in self.links.items() if key != "href"}
        self.tag, self.children, self.owner = "g", [target], self.name
        self.matrix @= Matrix(origin=complex(x, y))

    def _keeps_shape(self) -> bool:
        return (self.tag in GROUPS or self.tag in SIZES) and all(
            key.removeprefix("style ") in vocabulary.KEEP_SHAPE
            or key in (*SIZES.get(self.tag, ()), ORDER, "href")
            or (key, value) == ("display", "none")
            or self._clips_plainly(key)
            for key, value in self.attributes.items()
        )

    def _clips_plainly(self, key: str) -> bool:
        clip = self.links.get(key)
        if clip is None or (key, clip.tag, self.attributes.get(key)) != _CLIPPED:
            return False
        units = clip.attributes.get("clipPathUnits", "userSpaceOnUse")
        return units == "userSpaceOnUse" and not clip.links


def painted_sheet(reduction: Reduction, page: SvgPage) -> Painted:
    """The root, as a group in millimetres."""
    root, literal = reduction.root, reduction.caution is Caution.LITERAL
    attributes = dict(root.attributes)
    if not literal:
        # What the page has measured is compared there, within the tolerance.
        sides = [key for key in ("width", "height") if strict_length(attributes.get(key, ""))]
        view = strict_numbers(attributes.get("viewBox", ""))
        if len(sides) == 2 and view == page.view:
            del attributes["viewBox"]
            if not _fixed_size(reduction):
                attributes["viewBox"] = "given"  # A style may ask for another size.
        attributes |= dict.fromkeys(sides, "given")
        for key in ("x", "y"):
            attributes.pop(key, None)
        if attributes.get("preserveAspectRatio") in ("xMidYMid", "xMidYMid meet"):
            del attributes["preserveAspectRatio"]
    fits = math.isclose(page.width * page.view[3], page.height * page.view[2], rel_tol=1e-2)
    measured = (
        not literal
        and (fits or "preserveAspectRatio" not in attributes)
        and all(rule.name in vocabulary.KEEP_SCALE for rule in reduction.rules if rule.name)
        and all(map(_keeps_scale, attributes))
    )
    plain = measured and reduction.caution is Caution.PLAIN
    pen = (
        pens.take_pen(pens.INITIAL, attributes)
        if reduction.caution is Caution.PLAIN
        else pens.INITIAL
    )
    own = (ORDER, "width", "height", "viewBox", "preserveAspectRatio")
    harmless = (k in own or k.removeprefix("style ") in vocabulary.KEEP_SHAPE for k in attributes)
    hints = _hints(attributes) + tuple(
        hint for rule in reduction.rules for hint in _hints({rule.name: rule.value})
    )
    return Painted(
        element=root,
        tag="g",
        name="<svg>",
        attributes=attributes,
        links=root.links,
        children=root.children,
        matrix=page_matrix(page),
        pen=pen,
        measured=measured,
        plain=plain and all(harmless),
        inside=page_matrix(page) if measured else None,
        viewport=complex(*page.view[2:]),
        caution=reduction.caution,
        hints=hints,
    )


def _fixed_size(reduction: Reduction) -> bool:
    said = [rule.name for rule in reduction.rules if rule.name]
    said += reduction.root.attributes.get(ORDER, "").split()
    return all(name in vocabulary.KEEP_SCALE and name != "max-width" for name in said)


def _keeps_scale(key: str) -> bool:
    known = key in (ORDER, "class", "id", "within") or key.startswith(("data-", "aria-"))
    name = key.removeprefix("style ")
    return known or key in vocabulary.KEEP_SCALE_ATTRIBUTES or name in vocabulary.KEEP_SCALE


def _tells(attributes: str) -> bool:
    return any(word in attributes for word in _TELLING)


def _hints(attributes: dict[str, str]) -> tuple[tuple[str, str], ...]:
    found = ((key.removeprefix("style "), value) for key, value in attributes.items())
    return tuple((name, value) for name, value in found if name.startswith(_TELLING))
