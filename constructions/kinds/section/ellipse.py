"""The principal axes from the Mohr–Land circle, and on them the ellipse and the kern."""

import math
from collections.abc import Sequence

from constructions.captions import say
from constructions.drawing.plates import draw_over, new_plate
from constructions.drawing.principal import NOISE, Tilt
from constructions.kinds.section.figure import CrossSection
from constructions.kinds.section.model import edges
from constructions.polygons import MohrCircle
from constructions.polygons.conditions import OneOfSeveral, PrincipalMoments
from graphics import DOWN, LEFT, RIGHT, UP, Board, Part, Plate, Reading, Role, Scale, Size
from graphics.record.decisions import choose
from graphics.record.nodes import Bow, Line, Point
from graphics.record.operations import cross

_ARCS = 24
_MOST_LISTED = 12


def draw_principal_plate(board: Board, figure: CrossSection) -> None:
    plate, unit = new_plate(board, "section-3"), figure.settings.unit

    plate.step(say("section.step-section"), given=True)
    part = plate.part("a", say("section.kern"), figure.settings.length_scale())
    hull, inked = figure.draw_with_hull(part)
    around = hull or [part.point(x, y) for x in figure.xs for y in figure.ys]
    centre = figure.mark_centroid(board, part)

    theta, moments = _draw_circle(board, plate, unit(4))

    plate.step(say("section.step-ellipse"))
    first = part.parallel(theta, centre)
    axes = first, part.perpendicular(first, centre)
    radii = []
    for k, (axis, moment) in enumerate(zip(axes, moments, strict=True), 1):
        tip = part.axis(axis, around, 0.04 * figure.size, name=f"axis.{k}")[1]
        part.label(f"{k}", tip, toward=axis, name=f"axis.{k}")
        # The radius about one axis is laid off along the other.
        end = part.lay_off(centre, axes[k % 2], (moment / board.readings["A"]).root())
        radius = part.length(centre, end)
        radii.append(part.read(f"i{k}", radius, unit=unit(1), symbol=f"$i_{k}$"))
    _draw_ellipse(part, centre, axes, radii)
    if not hull:
        plate.title, plate.task = say("shapes.title-round"), say("shapes.task-round")
        part.title = say("shapes.ellipse")
        part.note(say("shapes.no-kern"))
        plate.arrange("a b")
        plate.arrange("a", "b")
        return

    plate.step(say("section.step-antipole"))
    board.record.constructs.append(OneOfSeveral(board.record.step))
    kern = _Kern(part, centre, axes, radii, figure.size)
    tangents = [(part.join(a, b), a, b) for a, b in edges(hull)]
    sample = max(tangents, key=lambda tangent: kern.clarity(tangent[0]))
    corners = {sample: kern.antipole(*sample, inked=True)}

    plate.step(say("section.step-kern"))
    corners = {t: corners.get(t) or kern.antipole(*t, inked=False) for t in tangents}
    part.hatch(list(corners.values()), name="kern.area")
    part.draw(Role.FORCE, *corners.values(), closed=True, name="kern")
    table = plate.table("table", say("section.corners"))
    stride = 1 + (len(hull) - 1) // _MOST_LISTED
    for k, ((_, a, b), corner) in list(enumerate(corners.items(), 1))[::stride]:
        if (a, b) not in inked:
            part.draw(Role.RAY, a, b, name=f"tangent.{k}")
        outward = part.perpendicular(part.join(b, a), a)
        part.label(f"$t_{{{k}}}$", a, b, toward=outward, optional=True, name=f"tangent.{k}")
        part.symbol("spot", corner, role=Role.FORCE, name=f"kern.{k}")
        outward = part.join(centre, corner)
        name, optional = f"kern.{k}", corner is not corners[sample]
        part.label(
            f"$K_{{{k}}}$", corner, toward=outward, role=Role.FORCE, optional=optional, name=name
        )
    table.add("corner", "$K$", [f"{k}" for k in range(1, len(hull) + 1, stride)])
    for name, direction in (("x", RIGHT), ("y", UP)):
        lengths = (part.length(centre, corner, direction) for corner in corners.values())
        cells = [table.read(f"k{name}.{k}", length, unit(1)) for k, length in enumerate(lengths, 1)]
        table.add(name, f"${name}$", cells[::stride], unit(1))
    plate.arrange("a b", "a table")
    plate.arrange("a a", "b table", turned="table")
    plate.arrange("a", "b", "table")
    plate.arrange("a b", "table table")


def _draw_circle(board: Board, plate: Plate, unit: str) -> tuple[Reading, list[Reading]]:
    ix, iy, ixy = (board.readings[name] for name in ("Ix", "Iy", "Ixy"))
    plate.step(say("section.step-circle"))
    part = plate.part("b", say("section.circle"), Scale(unit, Size.SIDE))
    mohr = MohrCircle(part, ix, iy, ixy)
    part.symbol("ring", mohr.origin, name="centroid")
    part.label("S", mohr.origin, toward=UP, name="centroid")
    part.draw(Role.RAY, mohr.origin, mohr.far_end, name="diameter")
    side = choose(ixy, RIGHT, LEFT)  # where the inertia point is not
    edge = part.parallel(DOWN, part.lay_off(mohr.origin, side, mohr.radius * 1.12))
    stops = mohr.origin, mohr.divide, mohr.far_end
    feet = [part.foot(stop, edge) for stop in stops]
    for k, ends in enumerate(zip(stops, feet, strict=True)):
        part.draw(Role.PROJECTION, *ends, name=f"stop.{k}")
    part.dimension("$I_x$", feet[0], feet[1], name="Ix")
    part.dimension("$I_y$", feet[1], feet[2], name="Iy")
    tilt = Tilt(ix, iy, -ixy, ix + iy)
    with part.whenever(tilt.slanting):
        part.label("$I_{xy}$", mohr.divide, mohr.inertia_point, role=Role.FORCE, name="product")

    plate.step(say("section.step-principal"))
    principal = mohr.principal()
    first = tilt.first_axis(principal[0].axis, mohr.origin)
    moments = []
    for k, axis in enumerate((first, part.perpendicular(first, mohr.origin)), 1):
        mohr.draw_axis(axis, f"{k}", name=f"principal.{k}")
        moment = principal[k - 1].moment
        moments.append(part.read(f"I{k}", moment, unit=unit, symbol=f"$I_{k}$", lane=(-1) ** k))
    board.record.constructs.append(PrincipalMoments(part.step, mohr, first))
    free = tilt.slanting.value <= 0 and abs(ix.value - iy.value) <= NOISE * (ix.value + iy.value)
    return tilt.read_theta(part, mohr.origin, first, mohr.radius * 0.45, free=free), moments


def _draw_ellipse(
    part: Part, centre: Point, axes: Sequence[Line], radii: Sequence[Reading]
) -> None:
    """A circle's points and the corners of its tangents, shortened along either axis."""
    points, step = [], math.pi / _ARCS
    for k in range(2 * _ARCS + 1):
        out = 1 / math.cos(step) if k % 2 else 1
        foot = part.lay_off(centre, axes[0], radii[1] * (out * math.cos(k * step)))
        points.append(part.lay_off(foot, axes[1], radii[0] * (out * math.sin(k * step))))
    part.curve(Role.FUNICULAR, [points[0], *map(Bow, points[1::2], points[2::2])], name="ellipse")


class _Kern:
    """The antipoles of the tangents of a section that is `size` across."""

    def __init__(
        self, part: Part, centre: Point, axes: Sequence[Line], radii: Sequence[Reading], size: float
    ) -> None:
        self.part = part
        self.size = size
        self.centre = centre
        self.axes = axes
        self.half_axes = radii[::-1]

    def clarity(self, tangent: Line) -> float:
        """A tangent shows the construction well if it slants to both axes and is not too near."""
        start, along = tangent.value
        reach = self.half_axes[1].value ** 2 / abs(cross(along, self.centre.value - start))
        slant = min(abs(cross(along, axis.value[1])) for axis in self.axes)
        return round(slant if reach < self.size / 2 else -reach / self.size, 6)

    def antipole(self, tangent: Line, *ends: Point, inked: bool) -> Point:
        """A right angle at each half axis i turns the tangent's distance p into −i²/p."""
        part, centre = self.part, self.centre
        foot, normal = part.foot(centre, tangent), part.perpendicular(tangent, centre)
        apexes = [
            part.lay_off(centre, tangent, i * side)
            for i, side in zip(self.half_axes, (1, -1), strict=True)
        ]
        turned = [part.intersect(part.perpendicular(part.join(foot, a), a), normal) for a in apexes]
        corner = part.intersect(*map(part.perpendicular, self.axes, turned))
        if inked:
            draw_over(part, Role.RAY, tangent, (*ends, foot), "tangent.produced")
            near = [end for end in turned if abs(end.value - centre.value) < self.size]
            draw_over(part, Role.RAY, normal, (foot, centre, *near), "normal")
            part.draw(Role.RAY, *apexes, name="swung")
            for k, (apex, end) in enumerate(zip(apexes, turned, strict=True), 1):
                if end not in near:  # as in a very thin section: it would be off the sheet
                    continue
                part.draw(Role.RAY, end, corner, name=f"parallel.{k}")
                part.draw(Role.DASHED, foot, apex, end, name=f"right-angle.{k}")
                part.symbol("spot", apex, name=f"right-angle.{k}.apex")
                part.symbol("spot", end, name=f"right-angle.{k}.end")
        return corner
