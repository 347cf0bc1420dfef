"""What all plates of one arch share: the arch, its board, and the names of plates and joints."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from constructions.captions import say
from constructions.inputs.settings import Settings
from constructions.kinds.arch.model import Actions, Arch, Case
from constructions.polygons import Thinning, numeral, roman
from graphics import DOWN, UP, Board, Part, Plate, Reading, Scale, Size, Text
from graphics.record.drafting import Direction
from graphics.record.nodes import Input, Number, Quantity
from graphics.scales import round_near
from graphics.text.words import Words, nested

_BOOK_RATIO = 300
_BY_SECTION_AND_LOAD = ("abb-12", "abb-13", "abb-14", "moments", "shears")

Place = tuple[int, str]
"""A joint, with ".left" or ".right" where a line has two values there."""


@dataclass(frozen=True)
class Job:
    """What all plates of one arch share.

    A `live` job draws for a page with handles. If those are to move the joints, it has their x and
    y as `inputs`, and the hinge does not stay at the origin.
    """

    arch: Arch
    settings: Settings
    board: Board
    live: bool = field(default=False, kw_only=True)
    inputs: Sequence[Sequence[Input]] = field(default=(), kw_only=True)

    @cached_property
    def coordinates(self) -> Sequence[tuple[Number, Number]]:
        if not self.inputs:
            return self.arch.joints
        gx, gy = (given.value for given in self.inputs[self.arch.hinge])
        return [(x - gx, y - gy) for x, y in self.inputs]

    @cached_property
    def thinning(self) -> Thinning:
        return Thinning(self.arch.segments, [self.arch.hinge])

    @property
    def joints(self) -> range:
        return range(self.arch.segments + 1)

    def section_groups(self, most: int) -> list[tuple[Sequence[int], str]]:
        """The sections of each plate, with what sets its name apart from that of the first."""
        sections = self.arch.sections
        starts = enumerate(range(0, len(sections), most), 1)
        return [(sections[start : start + most], f"-{k}" if k > 1 else "") for k, start in starts]

    def joint_name(self, joint: int) -> str:
        if joint == self.arch.hinge and self.arch.crown_hinged:
            return "G"
        return {0: "A", self.arch.segments: "B"}.get(joint) or numeral(joint, self.arch.segments)

    def task(self, key: str) -> Text:
        """With a word on how the answers are named."""
        names = "arch.section-names" if key in _BY_SECTION_AND_LOAD else "arch.joint-names"
        return say(names, task=say(f"{key}.task"), last=self.arch.segments)

    def joint_key(self, joint: int) -> str:
        """For the names of marks, which stay Roman."""
        name = self.joint_name(joint)
        return roman(joint) if name.isdigit() else name

    def thinned_title(self, title: Words) -> Words:
        """For a table that lists only the joints or segments that are drawn."""
        stride = self.thinning.stride
        return say("arch.thinned", title=nested(title), stride=stride) if stride > 1 else title

    def subscript(self, symbol: str, joint: int) -> str:
        """Markup for a symbol that belongs to a joint."""
        return f'{symbol}_{{"{self.joint_name(joint)}"}}'

    def plate(self, number: int, more: str = "") -> Plate:
        """Begin the plate of a figure of the book."""
        name = f"abb-{number:02}"
        return self.board.plate(
            name + more,
            say(f"{name}.title"),
            f"Abb. {number}{more}",
            self.task(name),
        )

    def pole_distance(self, name: str, fitting: float) -> Quantity:
        """The one that the file fixes under `name`, or else a round one."""
        distance = self.settings.pole_distances.get(name) or round_near(fitting)
        if self.live:
            return self.board.input(("drawing", "pole_distance", name), distance)
        return self.board.given(distance)

    def free_distance(self, part: Part, distance: float) -> Quantity:
        """Of a pole for which the file has no key."""
        if self.live:
            key = part.step.plate, part.name, "pole", "distance"
            return self.board.input(key, distance, saved=False)
        return self.board.given(distance)

    def sagging(self, down: Direction) -> Direction:
        """For a moment diagram: a figure's line `down`, unless sagging is drawn upward."""
        return down if self.settings.sagging == DOWN else UP

    def book_scale(self, size: Size = Size.MAIN) -> Scale:
        """Burgdorfer's 1 : 300, if the arch is about as large as his and the file fixes none."""
        scale = self.settings.length_scale(size)
        if scale.per_mm or not scale.unit_mm:
            return scale
        per_mm = _BOOK_RATIO / scale.unit_mm
        suits = 75 <= max(self.arch.span, self.arch.height) / per_mm <= 100
        return replace(scale, preferred=per_mm) if suits else scale

    def side_scale(self, power: int) -> Scale:
        """A scale for a force polygon of weights."""
        return Scale(self.settings.unit(power), Size.SIDE)


@dataclass(frozen=True)
class CaseJob(Job):
    """What the plates share of an arch that has a material and loads."""

    actions: Actions

    def begin(
        self, key: str, number: Words, case: Case | None = None, more: str = "", name: str = ""
    ) -> Plate:
        """Begin the plate whose words are in the table `key`, which is its `name` by default."""
        task = self.task(key)
        plate = self.board.plate(
            (name or key) + (f"-{case.slug}" if case else "") + more,
            say(f"{key}.title", case=case.name if case else ""),
            number,
            task,
        )
        if case:
            plate.signs = say("cases.signs")
        return plate

    def __getitem__(self, name: str) -> Reading:
        return self.board.readings[name]

    @property
    def modulus(self) -> float:
        assert self.actions.material.E
        return self.actions.material.E

    @property
    def psi(self) -> Number:
        """The slope of the x axis. Only the one-hinged arch reads it even where it is nil."""
        return self.board.readings.get("psi", 0.0)

    def ordinate(self, line: str, place: Place) -> Reading:
        """Of an influence line, whether or not it jumps at that place."""
        name = f"{line}.{place[0]}"
        return self.board.readings.get(name + place[1]) or self[name]

    @property
    def places(self) -> list[Place]:
        return [(j, "") for j in self.joints]

    @property
    def faces(self) -> list[Place]:
        """The joints, with the hinge (or the middle joint) once for each half."""
        hinge, places = self.arch.hinge, self.places
        return [*places[:hinge], (hinge, ".left"), (hinge, ".right"), *places[hinge + 1 :]]

    @property
    def weights(self) -> list[Reading]:
        return [self[f"w.{i}"] for i in self.joints[1:]]

    def force_unit(self, power: int = 0) -> str:
        return self.settings.force_unit(power)

    def per_force(self, unit: str) -> str:
        return f"{unit}/{self.settings.force}" if unit and self.settings.force else ""
