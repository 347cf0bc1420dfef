"""The truss as it is laid down on the plate, and moments that are taken on it."""

from collections.abc import Sequence
from typing import NamedTuple

from constructions.captions import say
from constructions.drawing.dimensions import level_chain, upright_chain
from constructions.drawing.plates import degrees, plot
from constructions.inputs.settings import Settings
from constructions.kinds.truss.model import Truss, bar_name
from constructions.kinds.truss.spaces import Spaces
from graphics import Part, Plate, Role, Text
from graphics.record.drafting import Direction
from graphics.record.nodes import Line, Number, Point, Quantity
from graphics.record.operations import diagonal, total
from graphics.text.words import Words, amount, literal

_GROUNDS = {"pin": (-1j, -1, 1, 1j), "roller": (-1j, 1j), "wall-roller": (-1, 1)}
_ROOM_FOR_A_SUPPORT = 0.7  # radians to either side


class Pull(NamedTuple):
    """An outer force, or one component of it."""

    words: Words
    joint: str
    direction: Direction
    size: Number


def indexed(symbol: str, name: str) -> str:
    """Markup for a symbol with the name of a joint or bar below it."""
    return f'${symbol}_{{"{name}"}}$'


def component(joint: str, axis: str) -> Text:
    return Text(f"{{joint}}$_{axis}$", joint=joint)


class TrussFigure:
    def __init__(self, plate: Plate, part: Part, truss: Truss, settings: Settings) -> None:
        self.plate = plate
        self.part = part
        self.truss = truss
        self.settings = settings
        self.spaces = Spaces(truss)
        self.size = diagonal(truss.joints.values())
        self.joints = {name: plot(part, point) for name, point in truss.joints.items()}
        self.lines = {(a, b): part.join(self.joints[a], self.joints[b]) for a, b in truss.bars}
        self.loads = [
            Pull(indexed("P", name), name, degrees(force), abs(force))
            for name, force in truss.loads.items()
        ]
        for a, b in truss.bars:
            name = f"bar.{bar_name((a, b))}"
            part.draw(Role.OUTLINE, self.joints[a], self.joints[b], name=name)
        self.grounds = {name: self._draw_support(name) for name in truss.supports}
        self.draw_joints("joint")
        for name, force in truss.loads.items():
            self._draw_load(name, force)
        for name, point in self.joints.items():
            wedge = self.spaces.wedges.get(name)
            toward = degrees(wedge.middle) if wedge else None
            part.label(literal(name), point, toward=toward, name=f"joint.{name}")
        self._dimension()

    def negligible(self, greatest: float) -> float:
        """A force up to this is shown as none: rounded coordinates leave as much in an idle bar.

        What a small load causes is real, however great the other forces are.
        """
        parts = (
            part
            for force in self.truss.loads.values()
            for part in (abs(force.real), abs(force.imag))
            if part > 1e-9 * abs(force)
        )
        return min(1e-3 * greatest, 1e-2 * min(parts))

    def draw_joints(self, key: str) -> None:
        for name, point in self.joints.items():
            self.part.symbol("ring", point, name=f"{key}.{name}")

    def letter_spaces(self) -> None:
        part, spaces, joints = self.part, self.spaces, self.joints
        for k, (space, run) in enumerate(spaces.runs.items()):
            at, toward, lane = [joints[spaces.forces[k].joint]], None, 0
            if run:
                at, lane = [joints[name] for name in run[(len(run) - 1) // 2]], 2
                toward = degrees((at[1].value - at[0].value) * 1j)
            part.label(
                f"${space}$",
                *at,
                toward=toward,
                lane=lane,
                role=Role.FORCE,
                name=f"space.{space}",
                link=f"space.{space}",
            )
        for space, corners in spaces.panels.items():
            around = (joints[name] for name in corners)
            part.label(
                space, *around, role=Role.FORCE, name=f"space.{space}", link=f"space.{space}"
            )

    def draw_reaction(self, joint: str, force: complex) -> None:
        """On the side of the ground. The arrow has its true sense."""
        if abs(force) > self.negligible(max(map(abs, self.truss.loads.values()))):
            ground = self.grounds[joint]
            along = (force / abs(force) / ground).real
            if abs(along) < 0.5:
                pulls, past = self._pulls(joint, force), False
            else:
                pulls, past = along > 0, True
            words = amount(abs(force), self.settings.force)
            self.part.arrow(
                words,
                self.joints[joint],
                degrees(force),
                pulls=pulls,
                past_support=past,
                name=f"reaction.{joint}",
            )

    def balance(
        self,
        name: str,
        title: Words,
        pulls: Sequence[Pull],
        centre: Point,
        unknown: Line,
        symbol: Words,
    ) -> Quantity:
        """The force along `unknown` that balances the moments of `pulls` about `centre`."""
        part, settings = self.part, self.settings
        arms = [
            part.offset(centre, part.parallel(p.direction, self.joints[p.joint])) for p in pulls
        ]
        moments = [arm * pull.size for arm, pull in zip(arms, pulls, strict=True)]
        lever = part.offset(centre, unknown)
        force = -Quantity(part.record, total, *moments) / lever
        sizes = [p.size if isinstance(p.size, Quantity) else amount(p.size, "") for p in pulls]
        table = self.plate.table(name, title)
        table.add("force", say("truss.force"), [*(pull.words for pull in pulls), symbol])
        table.add("size", "$F$", [*sizes, force], settings.force)
        table.add("arm", say("truss.arm"), [*arms, lever], settings.length)
        table.add("moment", "$F·r$", [*moments, force * lever], settings.force_unit(1))
        return force

    def _dimension(self) -> None:
        """Beneath, and on the taller side; clear of the arrows that may stand there."""
        joints = self.truss.joints.values()
        xs, ys = [joint.real for joint in joints], [joint.imag for joint in joints]
        level_chain(self.part, xs, min(ys), lane=-9)
        top = max(joints, key=lambda joint: (joint.imag, joint.real))
        side = 1 if top.real < 0.75 * min(xs) + 0.25 * max(xs) else -1
        pushed = any(f.real for f in self.truss.loads.values()) or -side in self.grounds.values()
        upright_chain(self.part, ys, min(xs) if side > 0 else max(xs), side * (11 if pushed else 3))

    def _draw_support(self, joint: str) -> complex:
        """Gives the side on which the ground is: the first that the bars leave free."""
        kind, wedge = self.truss.supports[joint], self.spaces.wedges[joint]
        first, second = (self.truss.joints[name] for name in self.truss.supports)
        on_wall = kind == "pin" and abs((second - first).imag) > 2 * abs((second - first).real)
        ground = max(
            (-1, 1, -1j) if on_wall else _GROUNDS[kind],
            key=lambda side: min(wedge.clearance(side), _ROOM_FOR_A_SUPPORT),
        )
        along = degrees(ground * 1j)
        self.part.symbol(
            "pin" if kind == "pin" else "roller", self.joints[joint], along, name=f"support.{joint}"
        )
        return ground

    def _pulls(self, joint: str, force: complex) -> bool:
        """Whether an arrow from the joint has more room than one that ends in it."""

        def room(side: complex) -> float:
            on_support = joint in self.grounds and (side / self.grounds[joint]).real > 0.7 * abs(
                side
            )
            return -9 if on_support else min(self.spaces.wedges[joint].clearance(side), 0.5)

        return room(force) > room(-force)

    def _draw_load(self, joint: str, force: complex) -> None:
        words = amount(abs(force), self.settings.force)
        if min(abs(force.real), abs(force.imag)) > 1e-9 * abs(force):
            slope = amount(abs(degrees(complex(abs(force.real), force.imag))), "deg")
            words = say("truss.sloping", force=words, slope=slope)
        pulls = self._pulls(joint, force)
        self.part.arrow(
            words, self.joints[joint], degrees(force), pulls=pulls, name=f"load.{joint}"
        )
