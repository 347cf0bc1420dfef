"""Point symbols and line ends. They keep their size in millimetres at every scale."""

from collections.abc import Iterator

from graphics.layout.elements import Place, Shape
from graphics.record.marks import Role, SymbolKind


def symbol(
    place: Place, role: Role, kind: SymbolKind, at: complex, facing: complex
) -> Iterator[Shape]:
    if kind == "dot":
        yield Shape(place, role, "circle", (at, at + 0.22), "ink")
    elif kind == "ring":
        yield Shape(place, role, "circle", (at, at + 0.58), "paper")
    elif kind == "nought":  # open, so that the line it stands on shows through
        yield Shape(place, role, "circle", (at, at + 1.1))
    elif kind == "spot":
        yield Shape(place, role, "circle", (at, at + 0.26), "ink")
    elif kind == "hinge":
        yield Shape(place, Role.STRUCTURE, "circle", (at, at + 0.95), "paper")
    elif kind == "tick":
        yield Shape(place, role, "line", tick(at, facing, 0.7))
    elif kind == "clamp":
        yield from _ground(place, at, facing)
    elif kind == "sliding-clamp":
        for name, side in (("upper", 1j), ("lower", -1j)):
            guide = at - 1.4 * facing + 1.45 * facing * side
            yield from _ground(place.detail(name), guide, -facing * side, 2.2)
            for k in (-1, 1):
                roller = guide - 0.6 * facing * side + 1.1 * k * facing
                yield Shape(
                    place.detail(f"{name}.roller{k:+}"), role, "circle", (roller, roller + 0.45)
                )
        yield Shape(place, Role.STRUCTURE, "line", (at, at - 3.4 * facing))
    else:
        corners = [at + corner * facing for corner in (0, -1.4 + 2.4j, 1.4 + 2.4j)]
        yield Shape(place, role, "polygon", corners, "paper")
        ground = at + (2.4j if kind == "pin" else 3.2j) * facing
        yield from _ground(place.detail("ground"), ground, -1j * facing, 2.2)


def tick(at: complex, along: complex, reach: float) -> tuple[complex, complex]:
    return at - along * 1j * reach, at + along * 1j * reach


def arrowhead(
    place: Place, role: Role, tail: complex, tip: complex, size: float = 1.9
) -> Iterator[Shape]:
    length = abs(tip - tail)
    if length > 1.2:
        back = (tail - tip) / length * min(size, 0.6 * length)
        corners = (tip + back * 0.2, tip + back * (1 + 0.16j), tip + back * (1 - 0.16j))
        yield Shape(place.detail("head"), role, "polygon", corners, "ink")


def _ground(place: Place, at: complex, facing: complex, reach: float = 3.0) -> Iterator[Shape]:
    """A fixed face, hatched behind."""
    yield Shape(place, Role.OUTLINE, "line", tick(at, facing, reach))
    count = round(reach / 0.4)
    feet = [at + facing * 1j * reach * (2 * k / count - 1) for k in range(count)]
    strokes = [point for foot in feet for point in (foot, foot - facing * (1.1 - 0.8j))]
    yield Shape(place.detail("hatch"), Role.RULE, "strokes", strokes)
