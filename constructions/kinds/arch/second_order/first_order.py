"""Plate 3: the moments of the excess load on a simple beam, and on the undeflected arch."""

from bisect import bisect_left
from typing import NamedTuple

from constructions.captions import say
from constructions.drawing.plates import draw_over, lane_towards
from constructions.drawing.poles import pole_distance, pole_side
from constructions.kinds.arch.load_cases.load_figure import draw_loads
from constructions.kinds.arch.model import Case
from constructions.kinds.arch.second_order.curves import (
    ink_diagram,
    level_base,
    quartic_outline,
    step_off,
)
from constructions.kinds.arch.second_order.influence import thrust_line
from constructions.kinds.arch.second_order.job import FritzJob, Sums
from constructions.kinds.span_loads.plates import LoadFigure
from constructions.polygons import ForcePolygon, LoadLine
from graphics import LEFT, RIGHT, UP, Line, Part, Quantity, Role, Scale, Size, Text
from graphics.curves.bezier import Bezier, chain
from graphics.record.table import Cell
from graphics.text.words import amount, headed


class Lines(NamedTuple):
    """Moments at every station. Those at the joints are readings."""

    beam: dict[float, Quantity]
    first: dict[float, Quantity]


def draw_first_order(job: FritzJob, case: Case) -> Lines:
    plate, bow, name = job.numbered_plate(3, case), job.bow, case.name
    scale, force, unit = job.settings.length_scale(), job.settings.force, job.force_unit(1)
    loading = bow.excess_loading(case)
    xs = job.stations(loading.stations())

    plate.step(say("fritz-3.step-loads"), given=True)
    figure = job.arch_figure(plate, say("fritz.loaded"), scale)
    draw_loads(job, figure, case)
    down, sagging = figure.y_axis, job.settings.sagging

    plate.step(say("fritz-3.step-excess"), given=True)
    part = plate.part("b", say("fritz-3.excess"), scale, Scale("", Size.ORDINATES, "$H$"))
    part.note(say("fritz-3.closing", load=amount(bow.design.closing_load, job.force_unit(-1))))
    loads = LoadFigure(part, loading, loading.stations(bow.left, bow.right), job.settings)
    part.draw(Role.STRUCTURE, loads.feet[bow.left], loads.feet[bow.right], name="beam")
    loads.number_singles(plate)

    plate.step(say("fritz-3.step-thrust"))
    sums = Sums(plate, say("fritz.sums"))
    change = _weigh_thrust(job, case, loads, down, sums)

    plate.step(say("fritz-3.step-funicular"))
    forces = plate.part("c2", say("course.force-polygon"), Scale(force, Size.SIDE))
    places = [bow.left, *(single.x for single in loads.singles), bow.right]
    distance = job.settings.pole_distances.get("h") or pole_distance(
        loads.loads, places, bow.span / 3.5
    )
    polygon = ForcePolygon(
        LoadLine(forces, loads.loads, pole_side=pole_side(sagging)), distance, symbol="$h$"
    )
    forces.note(say("course.pole", symbol=Text("$h$"), distance=amount(distance, force)))
    part = plate.part("c", say("fritz-3.beam"), scale)
    funicular = loads.funicular(part, polygon)
    beziers = loads.beziers(funicular)
    if loads.curved:
        loads.draw_curve(part, beziers)
    part.derived_scale("$M$", distance, force, unit)

    plate.step(say("fritz-3.step-closing"))
    start, end = funicular.outline[0], funicular.outline[-1]
    part.draw(Role.OUTLINE, start, end, name="closing", link="closing")
    _read_reaction(job, case, forces, polygon, part.join(start, end), sums)
    closing, ends = Bezier(start, end), [stretch.end for stretch in loads.stretches]
    shares, tips = {x: (x - bow.left) / bow.span for x in xs}, {}
    for x in xs:
        k = bisect_left(ends, x)
        tips[x] = beziers[k].at(
            (x - loads.stretches[k].start) / (ends[k] - loads.stretches[k].start)
        )
    feet = {x: closing.at(share) for x, share in shares.items()}
    ordinates = {x: part.length(feet[x], tips[x], sagging) for x in xs}
    beam: dict[float, Quantity] = {x: ordinates[x] * distance for x in xs}
    beam |= job.read_joints(part, f"{name}.beam", ordinates, distance, unit)
    job.list_joints(part, feet, headed("$M′$", unit), beam, "values")

    plate.step(say("fritz-3.step-parabola"))
    sag = change * (2 * bow.rise / distance)
    parabola = Bezier(start, part.lay_off(closing.at(0.5), sagging, sag), end)
    part.curve(Role.DASHED, chain([parabola]), name="parabola")
    part.note(say("fritz-3.parabola"))

    plate.step(say("fritz-3.step-moments"))
    rest = {x: [part.length(parabola.at(shares[x]), tips[x], sagging) * distance] for x in xs}
    part = plate.part("d", say("fritz-3.moments"), scale, Scale(unit, Size.ORDINATES, "$M$"))
    feet = level_base(part, xs)
    along = job.sagging(down)
    ordinates = ink_diagram(part, feet, step_off(feet, along, rest), along)
    first: dict[float, Quantity] = dict(ordinates)
    first |= job.read_joints(part, f"{name}.first.M", ordinates, 1.0, unit, '$M^{"I"}$')
    job.list_joints(part, feet, headed('$M^{"I"}$', unit), first, "values")
    plate.arrange("a a", "b b", "c c", "d d", "c2 table", "c2 sums")
    plate.arrange("a table", "b sums", "c c2", "d c2", turned="table")
    return Lines(beam, first)


def _weigh_thrust(job: FritzJob, case: Case, loads: LoadFigure, down: Line, sums: Sums) -> Quantity:
    """Each load times what the influence line has under it."""
    part, bow, force = loads.part, job.bow, job.settings.force
    curve = thrust_line(job, loads.feet[bow.left], loads.feet[bow.right], down)
    outline = quartic_outline(curve, 3)
    part.curve(Role.FUNICULAR, outline, name="curve")
    shares = {x: (x - bow.left) / bow.span for x in loads.feet}
    tips = {x: curve.at(share) for x, share in shares.items()}
    for k, x in enumerate(list(tips)[1:-1], 1):
        part.draw(Role.ORDINATE, loads.feet[x], tips[x], name=f"divide.{k}")
    spread = {s.first: s for s in loads.stretches if s.degree > 1}
    areas: list[Cell] = []
    ordinates: list[Cell] = []
    terms = []
    for k, (x, size) in enumerate(loads.singles):
        if k in spread:
            start, end, *_ = spread[k]
            piece = quartic_outline(curve.between(shares[start], shares[end]))
            measure: Quantity = part.area([*piece, loads.feet[end], loads.feet[start]])
            terms.append(measure * (size / (end - start)))
        else:
            measure = part.length(loads.feet[x], tips[x], down)
            terms.append(measure * size)
        areas.append(measure if k in spread else None)
        ordinates.append(None if k in spread else measure)
    table, unit = loads.table, job.settings.length
    del table.series[1:]  # its x counts from the crown, the problem file's from A
    table.add("x", "$x$", [job.entered(x - bow.left) for x, _ in loads.singles], unit)
    table.add("P", "$P$", list(map(job.entered, loads.loads)), force)
    for key, cells, base in (("F", areas, unit), ("H", ordinates, "")):
        if any(cells):
            table.add(key, f"${key}$", cells, base)
    table.add("change", "$ΔH$", list(terms), force)
    change = sums.read(
        f"{case.name}.first.dH", say("fritz-3.change"), job.board.total(terms), force
    )
    formula = '$H^{"I"} = H_0 + ΔH^{"I"}$'
    sums.read(f"{case.name}.first.H", formula, job["H0"] + change, force, '$H^{"I"}$')
    return change


def _read_reaction(
    job: FritzJob, case: Case, forces: Part, polygon: ForcePolygon, closing: Line, sums: Sums
) -> None:
    line, force = polygon.load_line, job.settings.force
    divide = polygon.draw_closing_ray(closing)
    draw_over(forces, Role.PROJECTION, line.directions[0], (divide, *line.extremes), "produced")
    length = forces.length(divide, line.vertices[0], UP)
    lane = lane_towards(LEFT if line.side > 0 else RIGHT, length, 3)
    extra = forces.read(f"{case.name}.dV", length, unit=force, symbol="$ΔV$", lane=lane, arrow=True)
    reaction = job["q"] * (job.bow.span / 2) + extra
    sums.read(f"{case.name}.V", "$V = q·l/2 + ΔV$", reaction, force, "$V$")
