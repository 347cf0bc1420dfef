"""Plate 5: the second-order moments from a chain of arcs, and the deflections that cause them."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

from constructions.captions import say
from constructions.drawing.plates import equals, read_place
from constructions.kinds.arch.load_cases.load_figure import draw_loads
from constructions.kinds.arch.model import Case
from constructions.kinds.arch.second_order.circles import ArcChain
from constructions.kinds.arch.second_order.curves import ink_diagram, level_base, step_off
from constructions.kinds.arch.second_order.equation import Trial
from constructions.kinds.arch.second_order.first_order import Lines
from constructions.kinds.arch.second_order.job import FritzJob
from graphics import DOWN, LEFT, RIGHT, UP, Part, Plate, Role, Scale, Size
from graphics.curves.bezier import smooth
from graphics.record.nodes import Length, Line, Number, Point, Quantity
from graphics.text.words import headed

_FLAT = 0.4
"""A chain with less height for its width would give too small a diagram by projection."""


def draw_moments(job: FritzJob, case: Case, lines: Lines) -> dict[float, Quantity]:
    """Gives the moment at every station."""
    plate, name, unit = job.numbered_plate(5, case), case.name, job.force_unit(1)
    scale, xs = job.settings.length_scale(), list(lines.beam)

    plate.step(say("fritz-5.step-loads"), given=True)
    figure = job.arch_figure(plate, say("fritz.loaded"), scale)
    draw_loads(job, figure, case)
    figure.part.note(say("fritz.hangers"))
    down, sagging = figure.y_axis, job.sagging(figure.y_axis)

    plate.step(say("fritz-5.step-centres"), given=True)
    trial = Trial(job.constants(), job.bow.excess(case), job[f"{name}.dH"])
    _list_centres(job, plate, name, trial)

    slope = _find_start(job, plate, trial)

    plate.step(say("fritz-5.step-chain"))
    moment_scale = Scale(unit, Size.FAN, "$M$")
    projected = sagging is down and _aspect_ratio(trial, xs) > _FLAT
    upright = moment_scale if projected else Scale(unit, Size.ORDINATES, "$M$")
    diagram = plate.part("d", say("fritz-5.moments"), scale, upright)
    feet = level_base(diagram, xs)
    beside = diagram.parallel(RIGHT, feet[xs[0]]) if projected else None
    part = plate.part("c", say("fritz-5.chain"), moment_scale, beside=beside)
    chain = ArcChain(part, part.point(0, 0), trial, slope)
    axis = _draw_chain(job, part, chain, name, trial)

    plate.step(say("fritz-5.step-moments" if projected else "fritz-5.step-enlarged"))

    def carry(x: float, point: Point) -> Point:
        height = part.length(part.foot(point, axis), point, DOWN)
        return diagram.lay_off(feet.get(x) or diagram.point(x, 0), sagging, height)

    points = {x: chain.at(x) for x in xs[1:-1]}
    tips = feet | {x: carry(x, point) for x, point in points.items()}
    for j, x in enumerate(job.bow.xs):
        if x in points and job.thinning.drawn(j):
            part.symbol("spot", points[x], role=Role.FUNICULAR, name=f"joint.{j}")
        if x in points and job.thinning.lettered(j):
            part.label(job.joint_name(j), points[x], optional=True, name=f"joint.{j}")
            if projected:
                diagram.draw(Role.PROJECTION, points[x], tips[x], name=f"projection.{j}")
    ordinates = ink_diagram(diagram, feet, tips, sagging)
    moments: dict[float, Quantity] = dict(ordinates)
    moments |= job.read_joints(diagram, f"{name}.M", ordinates, 1.0, unit)
    job.list_joints(diagram, feet, headed("$M$", unit), moments, "second", Role.FUNICULAR)
    summits = chain.summits()
    summits.sort(key=lambda summit: summit[0])
    for word, sign in (("max", -1), ("min", 1)):
        x, point = max(summits, key=lambda s: round(sign * s[1].value.imag / (chain.size or 1), 7))
        foot = diagram.point(x, 0)
        tip = carry(x, point) if xs[0] < x < xs[-1] else foot
        peak = diagram.length(foot, tip, sagging)
        diagram.read(
            f"{name}.M{word}", peak, unit=unit, symbol=f"${word} M$" if peak.value else None
        )
        at, of = diagram.length(feet[xs[0]], foot, RIGHT), f"${word} M$" if peak.value else None
        read_place(f"{name}.xM{word}", at, job.settings.length, of, job.arch.left_x)

    plate.step(say("fritz-5.step-first"))
    first = step_off(feet, sagging, {x: [lines.first[x]] for x in xs})
    diagram.curve(Role.DASHED, smooth(list(first.values())), name="first-order")
    job.list_joints(diagram, feet, headed('$M^{"I"}$', unit), lines.first, "first", Role.DASHED)

    plate.step(say("fritz-5.step-sags"))
    part = plate.part("e", say("fritz-5.sags"), scale, Scale(unit, Size.ORDINATES, "$H·η$"))
    steps = {x: [moments[x] - lines.beam[x] + trial.change * job.bow.height(x)] for x in xs}
    _draw_sags(job, part, name, down, steps, trial.thrust)
    plate.arrange("a b", "d c", "e table")
    plate.arrange("a table", "d c", "e b")
    plate.arrange("a b table", "d c c", "e c c")
    if not projected:
        plate.arrange("a a", "b c", "table c", "d d", "e e")
    return moments


def _aspect_ratio(trial: Trial, xs: Sequence[float]) -> float:
    """Of a rough sketch of the chain, whose width is the range of the slopes over c."""
    sketch = Trial(trial.constants.plain(), trial.excess, float(trial.change))
    places = [xs[0] + (xs[-1] - xs[0]) * k / 32 for k in range(33)]
    moments = [float(moment) for moment in sketch.moments(places)]
    slopes = [(b - a) * 32 / float(trial.angle) for a, b in pairwise(moments)]
    return (max(moments) - min(moments)) / (max(slopes) - min(slopes) or 1)


def _list_centres(job: FritzJob, plate: Plate, name: str, trial: Trial) -> None:
    table, unit = plate.table("table", say("fritz-5.table"), across=False), job.settings.length
    given, stretches = job.board.given, trial.excess
    offsets = [job.entered(offset) for offset in trial.offsets]
    rate = job.entered(trial.c) * math.degrees(1)
    table.add("stretch", say("fritz-5.stretch"), [f"{k + 1}" for k in range(len(stretches))])
    table.add("load", "$p′$", [given(s.load) for s in stretches], job.force_unit(-1))
    table.add("angle", "$c·Δx$", [rate * (s.end - s.start) for s in stretches], "°")
    if any(stretch.force for stretch in stretches):
        shifts = [given(s.force) / trial.c if s.force else None for s in stretches]
        table.add("shift", "$P/c$", shifts, job.force_unit(1))
    table.add("offset", "$H·B$", list(offsets), job.force_unit(1))
    constants = [
        table.read(f"{name}.B.{k}", b / trial.thrust, unit) for k, b in enumerate(offsets, 1)
    ]
    table.add("B", "$B$", list(constants), unit)
    table.result("$d$ = ED", job.entered(trial.chord()), job.force_unit(1))


def _find_start(job: FritzJob, plate: Plate, trial: Trial) -> Length:
    """Moving a chain's start moves its end as far, turned by λ. The end must lie d left of it.

    That the end lies on the axis would fix the start too, but not where λ is near 180°.
    """
    unit = job.force_unit(1)
    plate.step(say("fritz-5.step-trial"))
    part = plate.part("b", say("fritz-5.trial"), Scale(unit, Size.SIDE))
    origin = part.point(0, 0)
    chain, axis = ArcChain(part, origin, trial, None), part.parallel(RIGHT, origin)
    chain.draw(Role.FAN)

    plate.step(say("fritz-5.step-start"))
    shifted = part.lay_off(chain.end, axis, trial.chord())
    middle = part.divide(origin, shifted)
    start = part.intersect(part.parallel(trial.angle * math.degrees(-0.5), middle), axis)
    part.draw(Role.OUTLINE, chain.end, shifted, origin, name="chord")
    part.draw(Role.DASHED, middle, start, name="bisector")
    part.draw(Role.ACCENT, origin, start, name="start")
    part.axis(axis, [origin, start, chain.end, shifted], 0.05 * chain.size, name="axis")
    for letter, point in (("O", origin), ("E", chain.end), ("D", shifted), ("A", start)):
        part.symbol("dot", point, name=f"point.{letter}")
        part.label(letter, point, name=f"point.{letter}")

    return part.length(origin, start, axis)


def _draw_chain(job: FritzJob, part: Part, chain: ArcChain, name: str, trial: Trial) -> Line:
    origin, unit = chain.origin, job.settings.length
    axis = part.parallel(RIGHT, origin)
    chain.draw(Role.FUNICULAR)
    near = [turn.centre for k, turn in enumerate(chain.turns) if chain.is_near(k)]
    part.axis(axis, [origin, chain.start, *chain.lasts], 0.05 * chain.size, name="axis")
    part.axis(part.parallel(UP, origin), [origin, *near], 0.05 * chain.size, name="centres")
    if len(near) < len(chain.turns):
        part.note(say("fritz-5.far"))
    for side, letter, point, way in (
        ("left", "A", chain.start, RIGHT),
        ("right", "B", chain.end, LEFT),
    ):
        length = part.length(origin, part.foot(point, axis), way)
        reading = part.read(f"{name}.A.{side}", length, 1 / trial.thrust, unit)
        part.note(equals(f'$A_{{"{letter}"}}$', reading, unit))
        part.symbol("dot", point, name=f"joint.{letter}")
        part.label(letter, point, name=f"joint.{letter}")
    return axis


def _draw_sags(
    job: FritzJob,
    part: Part,
    name: str,
    down: Line,
    steps: Mapping[float, list[Quantity]],
    thrust: Number,
) -> None:
    """Eq. 12: the moment that is not there without deflection is H·η."""
    feet, unit = level_base(part, list(steps)), job.settings.length
    ordinates = ink_diagram(part, feet, step_off(feet, down, steps), down)
    sags = job.read_joints(part, f"{name}.sag", ordinates, 1 / thrust, unit, "$η$")
    job.list_joints(part, feet, headed("$η$", unit), sags, "values")
