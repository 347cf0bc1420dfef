"""The Cremona diagram: the force polygons of all joints in one figure, each bar drawn once."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from constructions.captions import say
from constructions.drawing.plates import new_board, new_plate, withheld
from constructions.inputs.settings import Settings
from constructions.inputs.variation import significant
from constructions.kinds.truss.figure import Pull, TrussFigure, indexed
from constructions.kinds.truss.model import Bar, Truss, bar_name
from constructions.kinds.truss.reactions import Reactions
from constructions.kinds.truss.walk import Walk
from constructions.polygons import LoadLine, Numbering, Tag
from constructions.polygons.conditions import Member, Reciprocal
from graphics import DOWN, Board, Part, Role, Scale, Size, amount
from graphics.record.decisions import choose_point, unless
from graphics.record.gauges import magnitude
from graphics.record.nodes import Length, Number, Point, Reading
from graphics.text.words import literal


def draw_truss(truss: Truss, settings: Settings) -> Board:
    board = new_board(settings, "truss")
    plate, scale = new_plate(board, "truss"), settings.length_scale()

    plate.step(say("truss.step-given"), given=True)
    figure = TrussFigure(board, plate, plate.part("a", say("truss.truss"), scale), truss, settings)
    plate.step(say("truss.step-spaces"), given=True)
    figure.letter_spaces()

    reactions = Reactions(figure, scale)

    plate.step(say("truss.step-outer"))
    part = plate.part("d", say("truss.cremona"), Scale(settings.force, Size.DIAGRAM))
    forces = [
        reactions.found[joint] if is_reaction else [p for p in figure.loads if p.joint == joint]
        for joint, is_reaction in figure.spaces.forces
    ]
    pulls = [pull for force in forces for pull in force]
    vertices = _lay_off(part, pulls, parallel=truss.upright and not reactions.hinged)
    starts = accumulate((len(force) for force in forces[:-1]), initial=0)
    walk = Walk(figure, part, [vertices[start] for start in starts], pulls)
    walk.finish()
    board.record.constructs.append(Reciprocal(part.step, part, walk.points, _members(figure)))

    plate.step(say("truss.step-read"))
    _read_bars(figure, part, walk.points)

    tables = [name for name in plate.parts if name not in ("a", "b", "c", "d", "table")]
    below = [f"{name} {name}" for name in (*tables, "table")]
    plate.arrange("a b", "c b", "d d", *below)
    plate.arrange("a b", "c b", "d table", *(f"{name} table" for name in tables), turned="table")
    plate.arrange("a a", "c c", "d b", *below)
    plate.arrange("a d", "c d", "b d", *below)
    plate.arrange("a d d", "c b table", *(f"{name} {name} table" for name in tables))
    return board


def _members(figure: TrussFigure) -> list[Member]:
    spaces = figure.spaces
    between = pairwise([*spaces.outer, spaces.outer[0]])
    return [
        *(Member(bar_name(bar), spaces.sides(bar), line) for bar, line in figure.lines.items()),
        *(
            Member("" if force.is_reaction else force.joint, pair)
            for force, pair in zip(spaces.forces, between, strict=True)
        ),
    ]


def _lay_off(part: Part, pulls: list[Pull], *, parallel: bool) -> list[Point]:
    """The closed polygon of the outer forces. Bow's letters name them, so they get no numbers."""
    numbering = Numbering(
        [Tag(f"{k}", lettered=False) for k in range(1, len(pulls) + 1)],
        [Tag(f"{k}", drawn=False) for k in range(len(pulls) + 1)],
    )
    if parallel:
        downs = [pull.size * (pull.direction / DOWN) for pull in pulls]
        return LoadLine(part, downs, numbering=numbering, lanes=_lanes(downs)).vertices
    directions = [pull.direction for pull in pulls]
    return LoadLine(part, [pull.size for pull in pulls], directions, numbering=numbering).vertices


def _lanes(loads: Sequence[Number]) -> list[int]:
    """Each force takes the first lane in which it hides no other."""
    levels = list(accumulate(map(float, loads), initial=0.0))
    slack = 1e-9 * (max(levels) - min(levels))
    spans = [sorted(ends) for ends in pairwise(levels)]
    lanes: list[int] = []
    for low, high in spans:
        others = zip(spans, lanes, strict=False)
        taken = {lane for (a, b), lane in others if min(b, high) - max(a, low) > slack}
        lanes.append(min(set(range(len(lanes) + 1)) - taken))
    return lanes


def _read_bars(figure: TrussFigure, part: Part, points: dict[str, Point]) -> None:
    site, unit, bars = figure.part, figure.settings.force, figure.truss.bars
    ends = {bar: [points[space] for space in figure.spaces.sides(bar)] for bar in bars}
    lengths = {bar: part.length(a, b, figure.lines[bar]) for bar, (a, b) in ends.items()}
    noise = 1e-11 * max(abs(point.value) for point in points.values())
    sizes = [abs(length.value) for length in lengths.values()]
    negligible = figure.negligible(max(sizes))
    if not any(noise < size <= negligible for size in sizes):
        negligible = noise  # the plate states no limit, so a drag may hide no force under one
    forces = {}
    # Compression first, so that a slender line of tension shows where it lies on a stout one.
    for bar in sorted(bars, key=lambda bar: lengths[bar].value > 0):
        length = lengths[bar]
        if 0 < abs(length.value) <= noise:  # two points that are one but for rounding
            start, end = ends[bar]
            end = choose_point(magnitude(length) - noise, end, start)
            length = part.length(start, end, figure.lines[bar])
        forces[bar] = _read_bar(figure, part, bar, length, negligible)
    figure.draw_joints("hinge")
    for space, point in points.items():
        part.symbol("ring", point, name=f"ring.{space}")
    site.note(say("truss.key"))
    table = figure.plate.table("table", say("truss.table"))
    table.add("bar", say("truss.bar"), [literal("–".join(bar)) for bar in bars])
    spaces = ["–".join(f"${space}$" for space in figure.spaces.sides(bar)) for bar in bars]
    table.add("spaces", say("truss.spaces"), spaces)
    table.add("S", "$S$", [forces[bar] for bar in bars], unit, negligible)
    if rounded := [force for force in forces.values() if 0 < abs(force.value) <= negligible]:
        limit = amount(significant(negligible, 2), unit)
        site.note(withheld(say("truss.negligible", force=limit), rounded[0]))


def _read_bar(figure: TrussFigure, part: Part, bar: Bar, length: Length, least: float) -> Reading:
    """In both figures it takes the pen of its sign. In the truss, up to `least`, it is ringed."""
    site, name = figure.part, bar_name(bar)
    pens = [(Role.TENSION, unless(-length), length), (Role.COMPRESSION, -length, -length)]
    (role, holds, _), (other, turns, _) = pens = pens[:: -1 if length.value < 0 else 1]
    with part.whenever(holds):
        symbol = indexed("S", name)
        force = part.read(f"S.{name}", length, 1, figure.settings.force, symbol=symbol, role=role)
    with part.whenever(turns):
        part.draw(other, *length.points, name=f"reversed.{name}", link=f"S.{name}")
    a, b = (figure.joints[joint] for joint in bar)
    idle = abs(length.value) <= least
    with site.whenever(unless(magnitude(length) - least)):
        site.symbol("nought", site.divide(a, b), name=f"force.{name}" if idle else f"idle.{name}")
    for pen, _, size in pens:
        with site.whenever(size - least):
            site.draw(pen, a, b, name=f"force.{name}", link=f"S.{name}")
    return force
