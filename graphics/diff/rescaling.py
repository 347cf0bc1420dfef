"""Finding the scales, across and down, at which a part was drawn anew."""

from collections.abc import Sequence
from typing import NamedTuple

from graphics.diff.distance import ROUNDING, displacements, translation
from graphics.diff.elements import Element
from graphics.diff.matching import Pair
from graphics.diff.outlines import Matrix, bounds

SYMBOL_MM = 12.0
"""Supports, arrowheads and their offsets keep their size, which is at most this."""

_DRESSING_CLASSES = ("label", "dimension", "hatch")
_DRESSING_NAMES = (".leader", ".ticks", ".extensions", ".key")
_LEAST_RESCALED, _MOST_TRIED = 3, 12


class Rescaling(NamedTuple):
    """`matrix` leads from the old place of a point to the new."""

    matrix: Matrix
    slack: float

    @property
    def factors(self) -> tuple[float, float]:
        return self.matrix.x.real, self.matrix.y.imag

    def carries(self, old: Element, new: Element) -> bool:
        return self._miss(old, new) <= self.slack

    def explains(self, old: Element, new: Element) -> bool:
        """Also its dressing, and a symbol that kept its size and stayed by the point it marks."""
        drift = SYMBOL_MM * max(abs(factor - 1) for factor in self.factors)
        rides = _is_symbol(old, new) and self._miss(old, new) <= self.slack + drift
        return _is_dressing(old) or rides or self.carries(old, new)

    def _miss(self, old: Element, new: Element) -> float:
        misses = displacements(self.matrix.applied(old.outline), new.outline)
        return max(map(abs, misses)) if misses else float("inf")


def rescaling(members: Sequence[Pair], tolerance: float) -> Rescaling | None:
    """If most lines of the part follow it."""
    lines = [pair for pair in members if not _is_symbol(*pair)]
    # Hatching and projection lines can outvote the rest, but a bare beam has little else.
    own = [(a, b) for a, b in lines if not _is_dressing(a) and a.node.get("class") != "projection"]
    return _followed_by(own, tolerance) or _followed_by(lines, tolerance)


def _followed_by(lines: Sequence[Pair], tolerance: float) -> Rescaling | None:
    reshaped = [(a, b) for a, b in lines if translation(a.outline, b.outline) is None]
    if len(reshaped) < _LEAST_RESCALED:
        return None
    slack = max(tolerance, 4 * ROUNDING)
    alike = [(a.points, b.points) for a, b in lines if displacements(a.outline, b.outline)]
    across, left = _fit([[(p.real, q.real) for p, q in zip(*x, strict=True)] for x in alike], slack)
    down, top = _fit([[(p.imag, q.imag) for p, q in zip(*x, strict=True)] for x in alike], slack)
    found = Rescaling(Matrix(across, down * 1j, complex(left, top)), slack)
    box = bounds(point for old, _ in lines for point in old.points)
    growth = max(abs(across - 1) * (box[2] - box[0]), abs(down - 1) * (box[3] - box[1]))
    enough = sum(found.carries(*pair) for pair in reshaped) >= _LEAST_RESCALED
    most = 2 * sum(found.carries(*pair) for pair in lines) > len(lines)
    return found if growth > 2 * slack and enough and most and min(across, down) > 0 else None


def _is_dressing(element: Element) -> bool:
    """Labels, dimension lines and hatching are laid out afresh at each scale."""
    return element.node.get("class") in _DRESSING_CLASSES or element.name.endswith(_DRESSING_NAMES)


def _is_symbol(old: Element, new: Element) -> bool:
    left, top, right, bottom = bounds(old.points)
    small = max(right - left, bottom - top) <= SYMBOL_MM
    return small and translation(old.outline, new.outline) is not None


def _fit(lines: list[list[tuple[float, float]]], slack: float) -> tuple[float, float]:
    """The factor and offset, along one axis, that most lines follow. The longest propose them."""
    spans = sorted(((min(line), max(line)) for line in lines), key=lambda s: s[0][0] - s[1][0])
    if not spans:
        return 1.0, 0.0
    whole = min(low for low, _ in spans), max(high for _, high in spans)
    proposals = [(1.0, whole[0][1] - whole[0][0])]
    for (a, new_a), (b, new_b) in (whole, *spans[:_MOST_TRIED]):
        if b - a > 1:
            factor = (new_b - new_a) / (b - a)
            proposals.append((factor, new_a - factor * a))

    def followers(proposal: tuple[float, float]) -> int:
        factor, offset = proposal
        return sum(all(abs(factor * a + offset - b) <= slack / 2 for a, b in x) for x in lines)

    return max(proposals, key=followers)
