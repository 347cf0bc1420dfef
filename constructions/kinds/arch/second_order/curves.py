"""Curves through found points, and the diagrams that they bound."""

from collections.abc import Mapping, Sequence

from constructions.drawing.diagrams import mark_signs
from graphics import DOWN, UP, Part, Role
from graphics.curves.bezier import Bezier, smooth
from graphics.record.drafting import Direction, bearing
from graphics.record.nodes import Bow, Length, Number, Outline, Point


def quartic(start: Point, apex: Point, end: Point) -> Bezier:
    """The funicular curve of a parabolic load, from its two end tangents."""
    part = start.part
    return Bezier(start, part.divide(start, apex), apex, part.divide(apex, end), end)


def quartic_outline(curve: Bezier, halvings: int = 2) -> Outline:
    """As parabolas, each of which holds the area of its piece exactly."""
    if halvings:
        first, second = (quartic_outline(half, halvings - 1) for half in curve.split(0.5))
        return [*first, *second[1:]]
    part, (start, a, b, c, end) = curve.part, curve.points
    inner = part.divide(b, part.divide(a, c), 2 / 3)
    return [start, Bow(part.divide(part.divide(start, end), inner, 9 / 5), end)]


def level_base(part: Part, xs: Sequence[float]) -> dict[float, Point]:
    """The inner feet are found from the ends, so that marking looks for the line between them."""
    first, last = part.point(xs[0], 0), part.point(xs[-1], 0)
    part.draw(Role.OUTLINE, first, last, name="base")
    inner = {x: part.divide(first, last, (x - xs[0]) / (xs[-1] - xs[0])) for x in xs[1:-1]}
    return {xs[0]: first, **inner, xs[-1]: last}


def step_off(
    feet: Mapping[float, Point], along: Direction, lengths: Mapping[float, Sequence[Number]]
) -> dict[float, Point]:
    """From each foot, its lengths one after the other."""
    tips = dict(feet)
    for x, foot in feet.items():
        for length in lengths[x]:
            tips[x] = foot.part.lay_off(tips[x], along, length)
    return tips


def ink_diagram(
    part: Part,
    feet: Mapping[float, Point],
    tips: Mapping[float, Point],
    along: Direction,
    signs: bool = True,
) -> dict[float, Length]:
    """Draw the curve over a straight base and hatch it. Gives its ordinates."""
    base, outline = list(feet.values()), smooth(list(tips.values()))
    part.curve(Role.FUNICULAR, outline, name="line")
    ordinates = {x: part.length(foot, tips[x], along) for x, foot in feet.items()}
    if any(ordinate.value for ordinate in ordinates.values()):
        part.hatch([*outline, base[-1], base[0]], name="area")
        if signs:
            positive = DOWN if bearing(along) < 0 else UP
            mark_signs(part, base, list(tips.values()), positive=positive)
    return ordinates
