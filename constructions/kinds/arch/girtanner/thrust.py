"""The thrust line of the partly loaded parabola, whose axis does not shorten."""

from collections.abc import Sequence

from constructions.captions import say
from constructions.drawing.diagrams import hatch_between
from constructions.drawing.plates import equals, lane_towards
from constructions.kinds.arch.girtanner.deflection import draw_deflection, half_stations
from constructions.kinds.arch.girtanner.figure import ParabolaFigure, ParabolaJob, gauss_points
from constructions.kinds.arch.girtanner.model import loaded_length
from constructions.kinds.arch.model import Case
from constructions.polygons import ForcePolygon, Funicular, LoadLine, Numbering, Tag
from graphics import DOWN, LEFT, RIGHT, UP, Part, Plate, Role, Scale, Size, Text
from graphics.curves.bezier import Bezier, smooth
from graphics.record.nodes import Bow, Length, Point, Quantity
from graphics.scales import round_near


class _LoadCurve:
    """The funicular of the load: a parabola between the two sides of its resultant, then a line."""

    def __init__(
        self, part: Part, polygon: ForcePolygon, marks: Sequence[Point], start: Point | None = None
    ) -> None:
        """`marks` lie over A, the middle and the end of the load, and B."""
        a, middle, end, b = marks
        self.part = part
        self.funicular = Funicular(part, polygon, [middle], start=start, ends=(a, b), role=Role.FAN)
        self.first, self.corner, self.last = self.funicular.outline
        self.touch = self.funicular.cut(1, end)
        self.outline: list[Point | Bow] = [self.first, Bow(self.corner, self.touch), self.last]
        self._loaded = end.value.real
        part.curve(Role.FUNICULAR, self.outline, name="curve")

    def at(self, point: Point) -> Point:
        share = point.value.real / self._loaded
        if share >= 1:
            return self.funicular.cut(1, point)
        return Bezier(self.first, self.corner, self.touch).at(share)


def draw_thrust_line(job: ParabolaJob, case: Case) -> None:
    plate, name, parabola = job.parabola_plate("thrust", case), case.name, job.parabola
    scale, force, length = job.settings.length_scale(), job.force_unit(), job.settings.length
    (p, loaded), span = loaded_length(case), parabola.span

    plate.step(say("thrust.step-arch"), given=True)
    part = plate.part("a", say("case.arch"), scale)
    # A short load sends the line far below A, and a long one has its straight part far above.
    reach = parabola.rise * max(1.4 + 0.3 * span / loaded, 4 * loaded / span)
    figure = ParabolaFigure(job, part, reach)
    times, (a, b) = figure.times, figure.springings
    marks = [a, figure.mark(loaded / 2), figure.mark(loaded), b]
    points = [figure.mark(x) for x in half_stations(parabola.stations(loaded))]
    samples = [(figure.mark(x), width) for x, width in gauss_points(0.0, loaded, span)]
    deck = times * parabola.rise * max(1.9, 4.1 * loaded / span)
    shares = (1.0, 1.0) if p > 0 else (-1.0, -1.0)
    words = equals("$p$", p, job.force_unit(-1))
    part.spread(words, part.point(0, deck), part.point(loaded, deck), shares=shares, name="load")
    part.note(equals("$2βl$", loaded, length))

    plate.step(say("thrust.step-trial"))
    sheet = plate.part("c", say("case.polygon"), Scale(force, Size.SIDE))
    numbering = Numbering([Tag("$p·2βl$")], [Tag("0"), Tag("I")])
    line = LoadLine(sheet, [p * loaded], numbering=numbering)
    peak = abs(p) * (loaded * (1 - loaded / span / 2)) ** 2 / 2
    distance = job.board.given(round_near(peak / (0.16 * span)))
    # Any pole will do. This one keeps the closing line level.
    opposite = sheet.divide(line.vertices[0], line.vertices[1], 1 - loaded / span / 2)
    sagging = job.settings.sagging
    pole = sheet.lay_off(opposite, RIGHT if sagging == DOWN else LEFT, distance)
    trial = ForcePolygon(line, pole, symbol="$h$", trial=True)
    sheet.note(equals("$h$", distance, force))
    below = plate.part("b", say("beam-case.moments"), scale)
    beam = _LoadCurve(below, trial, marks)
    below.draw(Role.OUTLINE, beam.first, beam.last, name="closing", link="closing")
    below.hatch(beam.outline, name="area")
    below.derived_scale("$M$", distance, force, job.force_unit(1))
    closing = below.join(beam.first, beam.last)
    ordinates = []
    for k, (point, _) in enumerate(samples, 1):
        foot = below.intersect(closing, below.parallel(DOWN, point))
        ordinates.append(below.length(foot, beam.at(point), DOWN))
        below.draw(Role.ORDINATE, *ordinates[-1].points, name=f"M0.{k}")
        below.label(
            f"{k}", foot, toward=-sagging if p > 0 else sagging, optional=True, name=f"M0.{k}"
        )

    plate.step(say("thrust.step-sums"))
    moments = [ordinate * trial.distance for ordinate in ordinates]
    thrust, shear, clamping = _sum_up(job, plate, name, figure, samples, moments)

    plate.step(say("thrust.step-pole"))
    cut = trial.draw_closing_ray(closing)
    level = sheet.lay_off(cut, DOWN, shear)
    polygon = ForcePolygon(line, sheet.lay_off(level, LEFT, thrust / times), symbol=None)
    sheet.dimension(
        Text("$H$/{times}", times=times) if times != 1 else "$H$", polygon.pole, level, name="H"
    )

    plate.step(say("thrust.step-line"))
    start = part.lay_off(a, UP, clamping / thrust * times)
    curve = _LoadCurve(part, polygon, marks, start)
    top = curve.funicular.cut(1, a)
    curve.funicular.produce(1, top)
    heights: dict[str, tuple[Length, float, int]] = {
        "a": (part.length(a, start, DOWN), LEFT, 4),
        "b": (part.length(b, curve.last, UP), RIGHT, 4),
        "c": (part.length(figure.under(curve.corner), curve.corner, UP), RIGHT, 0),
        "d": (part.length(start, top, UP), LEFT, 7),
        "e": (part.length(a, top, UP), LEFT, 4),
    }
    for key, (height, side, lane) in heights.items():
        lane = lane_towards(side, height, lane)
        part.read(f"{name}.{key}", height, 1 / times, length, symbol=f"${key}$", lane=lane)

    plate.step(say("thrust.step-z"))
    for k, point in enumerate(points):
        part.read(f"{name}.z.{k}", part.length(curve.at(point), point, UP), 1 / times, length)
    plate.arrange("a", "b", "c", "table")
    plate.arrange("a c", "b c", "table table")
    plate.arrange("a a", "b b", "c table")


def _sum_up(
    job: ParabolaJob,
    plate: Plate,
    case: str,
    figure: ParabolaFigure,
    samples: Sequence[tuple[Point, float]],
    moments: Sequence[Quantity],
) -> tuple[Quantity, Quantity, Quantity]:
    """The thrust, what the reaction at A has more than a beam's, and the clamping moment there."""
    part, span, length, total = figure.part, job.parabola.span, job.settings.length, job.board.total
    centre, middle = job["parabola.yS"], part.parallel(DOWN, figure.control)
    widths = [job.board.given(width) for _, width in samples]
    xs = [part.offset(point, middle) for point, _ in samples]
    ys = [
        part.length(figure.under(point), point, UP) / figure.times - centre for point, _ in samples
    ]
    table = plate.table("table", say("thrust.table"))
    table.add("ordinate", say("thrust.ordinate"), [f"{k}" for k in range(1, len(samples) + 1)])
    table.add("M0", "$M_0$", moments, job.force_unit(1))
    for key, heading, cells in (("dx", "$Δx$", widths), ("x", "$x$", xs), ("y", "$y − y_S$", ys)):
        table.add(key, heading, cells, length)
    areas = [moment * width for moment, width in zip(moments, widths, strict=True)]
    about_x, about_y = (
        total(a * arm for a, arm in zip(areas, arms, strict=True)) for arms in (ys, xs)
    )
    force, moment = job.force_unit(), job.force_unit(1)
    formula = r"$H = ΣM_0·(y − y_S)·Δx/\I$"
    thrust = table.read_result(f"{case}.Hp", formula, about_x / job["parabola.I"], force, "$H$")
    shear = about_y * (12 / span**3)
    table.result("$Y = 12·ΣM_0·x·Δx/l³$", shear, force)
    clamping = thrust * centre - shear * (span / 2) - total(areas) / span
    table.result('$M_{"A"} = H·y_S − Y·l/2 − ΣM_0·Δx/l$', clamping, moment)
    return thrust, shear, clamping


def draw_bending(job: ParabolaJob, case: Case) -> None:
    plate, name, parabola = job.parabola_plate("bending", case), case.name, job.parabola
    scale, length = job.settings.length_scale(), job.settings.length
    stations = half_stations(parabola.stations(loaded_length(case)[1]))
    z = [job[f"{name}.z.{k}"] for k in range(len(stations))]

    plate.step(say("bending.step-area"), given=True)
    part = plate.part("a", say("bending.area"), scale, Scale(length, Size.ORDINATES, "$z$"))
    feet = [part.point(x, 0) for x in stations]
    tips = [part.lay_off(foot, DOWN, value) for foot, value in zip(feet, z, strict=True)]
    part.draw(Role.OUTLINE, feet[0], feet[-1], name="base")
    part.curve(Role.FUNICULAR, smooth(tips), name="curve")
    if any(value.value for value in z):
        hatch_between(part, feet, tips)
    for k, ends in enumerate(zip(feet[::2], tips[::2], strict=True), 1):
        part.draw(Role.ORDINATE, *ends, name=f"z.{k}")
    part.note(equals("$H$", job[f"{name}.Hp"], job.force_unit()))
    part.note(equals("$E·J$", job.modulus * parabola.inertia, job.settings.force_unit(2)))
    factor = job[f"{name}.Hp"] / (job.modulus * parabola.inertia)
    draw_deflection(job, plate, scale, feet[::2], z, (f"{name}.bending", factor, length, "$δ$"))
