"""Influence lines of the shear, Q/cos φ = beam shear − X·sin(φ − ψ)/cos φ."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol

from constructions.captions import say
from constructions.drawing.diagrams import extreme, greatest, hatch_between
from constructions.kinds.arch.common.figure import ArchFigure, base_line
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.common.multiplier import Multiplier
from graphics import DOWN, LEFT, RIGHT, UP, Part, Plate, Reading, Role, Scale, Size, Text
from graphics.record.drafting import bearing
from graphics.record.nodes import Length, Line, Number, Point
from graphics.record.operations import cross


class _Ratio(NamedTuple):
    ray: Line
    cos: Reading


class _Circle(NamedTuple):
    """The points O, F and H, the lengths CD and OF, and the side of OH that C is not on."""

    origin: Point
    f: Point
    h: Point
    sine: Length
    cosine: Length
    away: float


class Position(NamedTuple):
    """A place of the load. At the section itself there are two, a `nudge` to either side."""

    joint: int
    nudge: float = 0.0

    @property
    def suffix(self) -> str:
        return f"{self.joint}" + (".left" if self.nudge < 0 else ".right" if self.nudge else "")


class BeamShears(Protocol):
    """The shear lines of the arch without its thrust, once they are drawn."""

    def shear(self, section: int, load: Position) -> Length: ...


def draw_section_shears(
    plate: Plate,
    key: str,
    figure: ArchFigure,
    sections: Sequence[int],
    x_axis: Line,
    x_line: Sequence[Number],
    draw_beam: Callable[[Part], BeamShears],
) -> None:
    """Go on from the step that drew the `figure`."""
    job, scale = figure.job, figure.part.scales[0]
    primes = ["", *(f"{k}" for k in range(2, len(sections) + 1))]
    tangents = {s: figure.tangent(s) for s in sections}
    for s, tangent in tangents.items():
        _draw_slope(figure, s, tangent)

    unit_circle, ratios = Scale("", Size.SIDE), {}
    for s, prime in zip(sections, primes, strict=True):
        name = job.joint_name(s)
        plate.step(say("abb-14.step-again" if prime else "abb-14.step-circle", section=name))
        part = plate.part(f"b{prime}", say("abb-14.ratio", section=name), unit_circle)
        circle = _draw_circle(part, tangents[s], x_axis)
        if not prime:
            plate.step(say("abb-14.step-ratio"))
        ratios[s] = _draw_ratio(part, s, circle)

    plate.step(say("abb-14.step-multiply"))
    # Part c is the longest figure at this scale, so it must be large if the shears are to be read.
    ordinates = Scale("", Size.DIAGRAM if len(sections) <= 3 else Size.SIDE, "$Q/cos φ$")
    part = plate.part("c", say("abb-14.products"), ordinates)
    part.note("$r = sin(φ − ψ)/cos φ$")
    multiplier = Multiplier(job, part, x_line, "$O′$")
    rays = {
        s: multiplier.part.parallel(ratio.ray, multiplier.origin) for s, ratio in ratios.items()
    }
    for s, ray in rays.items():
        multiplier.draw_ray(ray, Role.FUNICULAR, f"{s}", job.joint_name(s))
    multiplier.draw_uprights()

    plate.step(say(f"{key}.step-beam"))
    sample = sections[(len(sections) - 1) // 2]
    part = plate.part("d", say("abb-14.beam", section=job.joint_name(sample)), scale, ordinates)
    part.note(say("arch.abscissa"))
    beam = draw_beam(part)
    _hatch(job, part, beam, sample)

    for s, prime in zip(sections, primes, strict=True):
        plate.step(say("abb-14.step-line", section=job.joint_name(s)))
        part = plate.part(
            f"e{prime}", say("abb-14.line", section=job.joint_name(s)), scale, ordinates
        )
        feet = base_line(job, part)
        positions = _positions(job, s)
        tips = [
            part.lay_off(
                part.lay_off(feet[at.joint], DOWN, beam.shear(s, at)),
                UP,
                multiplier.product(rays[s], at.joint),
            )
            for at in positions
        ]
        _read_line(job, part, s, [feet[at.joint] for at in positions], tips, ratios[s].cos)

    circles = [f"b{prime}" for prime in primes]
    rows = [" ".join(circles[k : k + 3]) for k in range(0, len(circles), 3)]
    lines = [f"e{prime}" for prime in primes]
    plate.flow("a", *rows, "c", "d", *lines)
    plate.flow("a", *rows[:-1], f"{rows[-1]} c", "d", *lines)
    if len(sections) == 3:  # the usual case, two lines abreast
        plate.arrange("a a a c", "b b2 b3 c", "d d e e", "e2 e2 e3 e3")
        plate.arrange("a a b b", "b2 b3 c c", "d d e e", "e2 e2 e3 e3")
        plate.arrange("a a a c e", "b b2 b3 c e2", "d d d c e3")


def _positions(job: Job, section: int) -> list[Position]:
    nudges = {section: (-0.5, 0.5)}
    return [Position(j, nudge) for j in job.joints for nudge in nudges.get(j, (0.0,))]


def _draw_slope(figure: ArchFigure, section: int, tangent: Line) -> None:
    """The tangent and its angle to the level, opening towards the middle of the span."""
    part, arch, joint = figure.part, figure.job.arch, figure.joints[section]
    inward = 1 if joint.value.real <= (arch.joints[0][0] + arch.joints[-1][0]) / 2 else -1
    reach = 0.1 * max(arch.span, arch.height) * inward
    part.draw(
        Role.FORCE, joint, part.lay_off(joint, tangent, 1.7 * reach), name=f"tangent.{section}"
    )
    part.draw(Role.RAY, joint, part.lay_off(joint, RIGHT, 1.2 * reach), name=f"level.{section}")
    ends = [part.lay_off(joint, direction, reach) for direction in (RIGHT, tangent)]
    if abs(bearing(tangent)) > 5:
        ordered = ends if bearing(tangent) > 0 else ends[::-1]
        part.arc(Role.RAY, part.circle(joint, ends[0]), *ordered, name=f"phi.{section}")
        middle = part.lay_off(joint, bearing(tangent) / 2, reach)
        part.label(
            "$φ$",
            middle,
            toward=part.join(joint, middle),
            role=Role.FORCE,
            optional=True,
            name=f"phi.{section}",
        )


def _draw_circle(part: Part, tangent: Line, x_axis: Line) -> _Circle:
    """Thales' circle on the radius OC holds both right triangles: CD is the sine, OF the cosine."""
    origin = part.point(0, 0)
    level, along_x = part.parallel(RIGHT, origin), part.parallel(x_axis, origin)
    h, c, x_end = (part.lay_off(origin, direction, 1) for direction in (level, tangent, along_x))
    thales = part.circle(part.divide(origin, c), origin)
    d, f = part.cut_again(thales, along_x), part.cut_again(thales, level)

    rim = sorted((h, c, x_end), key=lambda point: point.value.imag)
    if rim[0] is not rim[-1] and rim[0].value.imag < rim[-1].value.imag:
        part.arc(Role.RAY, part.circle(origin, h), rim[0], rim[-1], name="unit-circle")
    for left in sorted({cross(c.value, point.value) > 0 for point in (d, f)}):
        ends = (c, origin) if left else (origin, c)
        part.arc(Role.RAY, thales, *ends, name=f"half-circle.{'left' if left else 'right'}")
    part.draw(Role.OUTLINE, origin, h, name="one")
    part.draw(Role.AXIS, d if d.value.real < 0 else origin, x_end, name="x-axis")
    part.draw(Role.FORCE, origin, c, name="tangent")
    part.draw(Role.DASHED, c, d, name="sine")
    part.draw(Role.PROJECTION, c, f, name="upright")
    away = DOWN if c.value.imag > 0 else UP
    _letter(part, O=(origin, LEFT), C=(c, bearing(tangent)), D=(d, None), F=(f, away), H=(h, away))
    sine = part.length(d, c, part.perpendicular(along_x, d))
    return _Circle(origin, f, h, sine, part.length(origin, f, level), away)


def _draw_ratio(part: Part, section: int, circle: _Circle) -> _Ratio:
    origin, f, h, sine, cosine, away = circle
    e = part.lay_off(f, UP, sine)
    ray = part.join(origin, e)
    j = part.intersect(ray, part.parallel(UP, h))
    part.draw(Role.DASHED, f, e, name="sine.carried")
    part.draw(Role.FUNICULAR, origin, j, name="ray", link=f"ray.{section}")
    _letter(part, E=(e, None), J=(j, -away))
    cos = part.read(f"cos_phi.{section}", cosine)
    part.note(Text("$cos φ$ = {cos}", cos=cos))
    part.read(f"ratio.{section}", part.length(h, j, UP), symbol="$r$")
    return _Ratio(ray, cos)


def _letter(part: Part, **points: tuple[Point, float | None]) -> None:
    for name, (point, side) in points.items():
        part.symbol("dot", point, name=name)
        part.label(f"${name}$", point, toward=side, optional=name != "O", name=name)


def _hatch(job: Job, part: Part, beam: BeamShears, section: int) -> None:
    shears = [beam.shear(section, at) for at in _positions(job, section)]
    feet, tips = zip(*(shear.points for shear in shears), strict=True)
    hatch_between(part, feet, tips)
    part.draw(Role.OUTLINE, *tips[section : section + 2], name="jump")


def _read_line(
    job: Job, part: Part, section: int, feet: Sequence[Point], tips: Sequence[Point], cos: Reading
) -> None:
    part.draw(Role.FUNICULAR, *tips, name="line")
    part.label("A", feet[0], toward=LEFT, optional=True, name="A")
    part.label("B", feet[-1], toward=RIGHT, optional=True, name="B")
    hatch_between(part, feet, tips)
    ordinates = [part.length(foot, tip, DOWN) for foot, tip in zip(feet, tips, strict=True)]
    peak = greatest(ordinates)
    for at, ordinate in zip(_positions(job, section), ordinates, strict=True):
        part.read(
            f"Q.{section}.{at.suffix}",
            ordinate,
            cos,
            symbol=extreme("Q", peak) if ordinate is peak else None,
            shown=job.thinning.drawn(at.joint) or at.joint == section,
            lettered=job.thinning.drawn(at.joint) or at.joint == section,
            aside=round(2 * at.nudge) if 0 < section < job.arch.segments else 0,
        )
