"""Finding the parts that moved or were rescaled as a whole, so that each is told once."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from statistics import median_low

from graphics.diff.distance import ROUNDING, translation
from graphics.diff.elements import Element, box_around
from graphics.diff.matching import Pair
from graphics.diff.outlines import Matrix, bounds
from graphics.diff.rescaling import Rescaling, rescaling
from graphics.diff.results import Change
from graphics.diff.svg_file import Box

# Fewer elements than this, moving together within one step, are better told by name.
_LEAST_IN_STEP = 4


class Shifts:
    """The shift of every part. Where a part moved in some steps only, of each of those."""

    def __init__(self, pairs: Sequence[Pair], tolerance: float) -> None:
        self._tolerance = tolerance
        self._slack = max(tolerance, ROUNDING)
        self._moves = {old: translation(old.outline, new.outline) for old, new in pairs}
        self._parts: dict[str, list[Pair]] = defaultdict(list)
        for pair in pairs:
            self._parts[pair[0].part].append(pair)
        self._by: dict[Element, complex] = {}
        self._found: list[tuple[str, complex, list[Pair]]] = []
        self._rescaled: dict[str, Rescaling] = {}
        for part, members in self._parts.items():
            if part and (found := rescaling(members, tolerance)):
                self._rescaled[part] = found
            elif part:
                self._examine(part, members)

    def of(self, old: Element) -> Matrix:
        """Where its part has taken it."""
        found = self._rescaled.get(old.part)
        return found.matrix if found else Matrix(origin=self._by.get(old, 0j))

    def explains(self, old: Element, new: Element) -> bool:
        """Whether it only followed its part, or is a line whose ends followed two parts."""
        found = self._rescaled.get(old.part)
        if found and (found.explains(old, new) or self._moves[old] == 0):
            return True
        if not (self._found or self._rescaled) or not len(old.points) == len(new.points) == 2:
            return False
        ends = list(zip(old.points, new.points, strict=True))

        def follows_another(was: complex, now: complex) -> bool:
            return any(
                part != old.part
                and abs(now - matrix(was)) <= self._slack
                and left - 1 <= was.real <= right + 1
                and top - 1 <= was.imag <= bottom + 1
                for part, matrix, (left, top, right, bottom) in self._extents
            )

        return any(
            abs(now - self.of(old)(was)) <= self._slack and follows_another(*other)
            for (was, now), other in (ends, ends[::-1])
        )

    def changes(self) -> list[Change]:
        """Parts that moved by the same amount make one change."""
        together: list[tuple[list[str], complex, list[Pair]]] = []
        for name, by, members in self._found:
            for names, other, others in together:
                if abs(by - other) <= ROUNDING:
                    names.append(name)
                    others += members
                    break
            else:
                together.append(([name], by, list(members)))
        return [self._rescaling(part) for part in self._rescaled] + [
            Change(
                "shifted",
                ("part " if len(names) == 1 else "parts ") + ", ".join(names),
                min((old.step for old, _ in members if old.step), default=0),
                members[0][0].part if len(names) == 1 else "",
                mm=abs(by),
                by=by,
                box=box_around(*(new for _, new in members)),
                elements=len(members),
                layout=True,
            )
            for names, by, members in together
        ]

    def _rescaling(self, part: str) -> Change:
        found = self._rescaled[part]
        members = [pair for pair in self._parts[part] if found.explains(*pair)]
        return Change(
            "rescaled",
            f"part {part}",
            min((old.step for old, _ in members if old.step), default=0),
            part,
            box=box_around(*(new for _, new in members)),
            elements=len(members),
            factors=found.factors,
        )

    @cached_property
    def _extents(self) -> list[tuple[str, Matrix, Box]]:
        """The figures; the frame and the paper enclose every point, and are no figure."""
        return [
            (part, self.of(members[0][0]), bounds(p for old, _ in members for p in old.points))
            for part, members in self._parts.items()
            if any(old.step for old, _ in members)
        ]

    def _examine(self, part: str, members: list[Pair]) -> None:
        steps: dict[int, list[Pair]] = defaultdict(list)
        for pair in members:
            steps[pair[0].step].append(pair)
        by_step = {
            step: self._agreed(group)
            for step, group in steps.items()
            if len(group) >= _LEAST_IN_STEP
        }
        whole = self._agreed(members)
        if whole and len(members) > 1 and 0 not in by_step.values():
            self._record(part, whole, members)
            return
        for step, by in by_step.items():
            if by and len(self._following(steps[step], by)) == len(steps[step]):
                self._record(f"{part} in step {step}", by, steps[step])

    def _agreed(self, members: list[Pair]) -> complex | None:
        """The displacement of most of those that kept their shape; 0 if within the tolerance."""
        moves = [move for old, _ in members if (move := self._moves[old]) is not None]
        if not moves:
            return None
        by = complex(median_low(m.real for m in moves), median_low(m.imag for m in moves))
        count = len(self._following(members, by))
        if 2 * count <= len(moves) or 3 * count < len(members):
            return None
        return by if abs(by) > self._tolerance else 0j

    def _following(self, members: list[Pair], by: complex) -> list[Pair]:
        return [
            pair
            for pair in members
            if (move := self._moves[pair[0]]) is not None and abs(move - by) <= self._slack
        ]

    def _record(self, name: str, by: complex, members: list[Pair]) -> None:
        self._by.update((old, by) for old, _ in members)
        self._found.append((name, by, self._following(members, by)))
