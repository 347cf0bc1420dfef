"""A truss that can be solved from a free tip: its reactions come last, out of the diagram."""

from collections.abc import Mapping
from itertools import combinations
from typing import NamedTuple

from constructions.captions import say
from constructions.kinds.truss.figure import TrussFigure, component, indexed
from constructions.kinds.truss.guards import NEARLY
from constructions.kinds.truss.model import HOLDS, Bar, Truss, bar_name
from constructions.kinds.truss.spaces import Spaces
from constructions.kinds.truss.walk import Walk
from graphics import RIGHT, UP, Part, Point, Role
from graphics.record.decisions import keep_clear
from graphics.record.gauges import sine
from graphics.record.nodes import Line
from graphics.record.operations import cross
from graphics.text.words import literal


class Wall(NamedTuple):
    """The outer `space` between the two reactions. The loads begin after outer force `last`.

    Its point lies on parallels to two of its bars, or to one `bar` and a roller's reaction.
    """

    space: str
    last: int
    bar: Bar | None


def find_wall(truss: Truss, spaces: Spaces) -> Wall | None:
    """None unless the reactions are neighbours, and the panels can all be found without them."""
    forces = spaces.forces
    for k, force in enumerate(forces):
        if force.is_reaction and forces[k - 1].is_reaction and not truss.reactions_first:
            space = spaces.outer[k]
            known = _reach(truss, spaces, set(spaces.outer) - {space})
            if known >= {*spaces.panels, space}:
                return Wall(space, k, None)
            if known >= set(spaces.panels) and set(truss.supports.values()) != {"pin"}:
                for bar in truss.bars:
                    across = abs(cross(_unit(truss, bar), 1j ** (truss.guide / 90))) > 0.05
                    if across and spaces.sides(bar).count(space) == 1:
                        return Wall(space, k, bar)
    return None


def _reach(truss: Truss, spaces: Spaces, known: set[str]) -> set[str]:
    """All spaces that follow from the `known` ones, each across two bars that are not parallel."""
    while True:
        ways: dict[str, list[complex]] = {}
        for bar in truss.bars:
            if len(unknown := set(spaces.sides(bar)) - known) == 1:
                ways.setdefault(unknown.pop(), []).append(_unit(truss, bar))
        fresh = {
            space
            for space, units in ways.items()
            if any(abs(cross(*pair)) > 1e-6 for pair in combinations(units, 2))
        }
        if not fresh:
            return known
        known = known | fresh


def _unit(truss: Truss, bar: Bar) -> complex:
    span = truss.joints[bar[1]] - truss.joints[bar[0]]
    return span / abs(span)


def close_on_roller(figure: TrussFigure, walk: Walk, wall: Wall) -> tuple[str, Line]:
    """Gives the roller's joint, and the line of its reaction in the diagram."""
    truss, spaces, part, bar = figure.truss, figure.spaces, walk.part, wall.bar
    assert bar
    roller = next(name for name, kind in truss.supports.items() if kind != "pin")
    neighbour = next(space for space in spaces.beside_reaction(roller) if space != wall.space)
    beyond = next(space for space in spaces.sides(bar) if space != wall.space)
    figure.plate.step(say("truss.step-roller", joint=roller, bar=bar_name(bar)))
    guide = part.parallel(truss.guide, walk.points[neighbour])
    along = part.parallel(figure.lines[bar], walk.points[beyond])
    keep_clear(sine(guide, along), NEARLY, say("truss.stop-folds"))
    point = part.intersect(guide, along)
    walk.draw_parallel(bar, walk.points[beyond], point)
    walk.place(wall.space, point)
    return roller, guide


def read_reactions(figure: TrussFigure, part: Part, points: Mapping[str, Point]) -> None:
    """Each leads from the letter before it to the letter after it."""
    figure.plate.step(say("truss.step-reactions-last"))
    unit = figure.settings.force
    table = figure.plate.table("reactions", say("truss.reactions"))
    rows = []
    for joint, kind in figure.truss.supports.items():
        start, end = (points[space] for space in figure.spaces.beside_reaction(joint))
        part.draw(Role.FORCE, start, end, arrow=True, name=f"reaction.{joint}")
        words = indexed("R", joint)
        part.label(words, start, end, role=Role.FORCE, optional=True, name=f"reaction.{joint}")
        corner = part.foot(end, part.parallel(UP, start))
        legs = {"x": part.length(corner, end, RIGHT), "y": part.length(start, corner, UP)}
        read = {
            axis: part.read(
                f"R{axis}.{joint}",
                legs[axis],
                1,
                unit,
                symbol=component(joint, axis),
                role=Role.PROJECTION,
            )
            for axis in HOLDS[kind]
        }
        rows.append(read)
        figure.draw_reaction(joint, read.get("x", 0.0), read.get("y", 0.0))
    table.add("support", say("truss.support"), [literal(joint) for joint in figure.truss.supports])
    for axis in "xy":
        table.add(axis, f"$R_{axis}$", [row.get(axis, "") for row in rows], unit)
