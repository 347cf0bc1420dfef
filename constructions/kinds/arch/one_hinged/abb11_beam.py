"""Abb. 11: the moments of the clamped beam with a hinge, which the arch is without its thrust."""

from collections.abc import Sequence

from constructions.captions import say
from constructions.drawing.diagrams import hatch_between
from constructions.kinds.arch.common.figure import base_line
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.one_hinged.abb09_redundants import Halves
from graphics import DOWN, LEFT, RIGHT, UP, Length, Line, Part, Point, Role, Text, amount
from graphics.scales import round_down


class BeamMoments:
    """M0 and Y·x both hang from one base line, so the beam moment is the gap between them."""

    def __init__(self, job: Job, part: Part, y_line: Halves) -> None:
        self.job = job
        self.part = part
        self.y_line = y_line
        self.feet = base_line(job, part)
        self.hinge = self.feet[job.arch.hinge]
        self.verticals = [part.parallel(DOWN, foot) for foot in self.feet]
        # "Distance one" is a round length in the longer half; x is positive to the left.
        left, right = -job.arch.joints[0][0], job.arch.joints[-1][0]
        self.one = round_down(0.9 * max(left, right)) * (1 if left >= right else -1)
        self.station = part.lay_off(self.hinge, LEFT, self.one)
        self.laid_off = Text("$Y·e$" if self.one > 0 else "$−Y·e$")
        self._closing: dict[int, Line] = {}
        self._cantilever: dict[int, Line] = {}

    def draw_cantilever(self, load: int, role: Role | None) -> Point:
        """The line M0 = |x| − a, from the load to its springing. Gives its end there."""
        part, left = self.part, load <= self.job.arch.hinge
        self._cantilever[load] = line = part.parallel(-135 if left else -45, self.feet[load])
        end = part.intersect(line, self.verticals[0 if left else -1])
        if role:
            part.draw(role, self.feet[load], end, name=f"M0.{load}")
        return end

    def draw_closing_line(self, load: int, role: Role | None) -> Point:
        """The line Y·x through the hinge. Gives the point that was laid off for it."""
        part = self.part
        mark = part.lay_off(self.station, DOWN, self.y_line.at(load) * self.one)
        self._closing[load] = part.join(self.hinge, mark)
        if role:
            ends = (self.closing_point(joint, load) for joint in (0, -1))
            part.draw(role, *ends, name=f"closing.{load}")
            part.symbol("dot", mark, name=f"Y.{load}")
        return mark

    def finish(self) -> None:
        """Call after the closing lines, so that the hinge lies on top of them."""
        self.part.symbol("hinge", self.hinge, name="hinge")
        self.part.note(say("abb-11.distance", one=amount(abs(self.one), self.job.settings.length)))

    def closing_point(self, section: int, load: int) -> Point:
        return self.part.intersect(self._closing[load], self.verticals[section])

    def moment(self, section: int, load: int) -> Length:
        part, hinge = self.part, self.job.arch.hinge
        start = self.feet[section]
        if section < load <= hinge or hinge < load < section:
            start = part.intersect(self._cantilever[load], self.verticals[section])
        return part.length(start, self.closing_point(section, load), DOWN)


def draw_hinged_beam(job: Job, y_line: Halves) -> None:
    plate, scale, unit = job.plate(11), job.settings.length_scale(), job.settings.length
    load = job.arch.sample_joint
    springing = 0 if load <= job.arch.hinge else job.arch.segments

    plate.step(say("abb-11.step-beam"), given=True)
    joints = _draw_beam(
        job, plate.part("a", say("abb-11.beam", joint=job.joint_name(load)), scale), load
    )

    plate.step(say("abb-11.step-triangle"))
    feet = _draw_triangle(job, plate.part("b", say("abb-11.triangle"), scale), load, springing)
    _project(job, load, joints, feet)

    plate.step(say("abb-11.step-hang"))
    part = plate.part("c", say("abb-11.construction"), scale)
    beam = BeamMoments(job, part, y_line)
    corner = beam.draw_cantilever(load, Role.FORCE)
    part.draw(Role.FORCE, beam.feet[springing], corner, name="M0.height")
    part.label("$−M_0$", beam.feet[load], corner, toward=DOWN, role=Role.FORCE, name="M0")
    _letter_triangle(job, beam.feet, load, corner)
    _project(job, load, feet, beam.feet)

    plate.step(say("abb-11.step-closing", laid=beam.laid_off))
    mark = beam.draw_closing_line(load, Role.FUNICULAR)
    part.draw(Role.DASHED, beam.station, mark, name="Y")
    part.label(beam.laid_off, beam.station, mark, name="Y")
    above = 1 if beam.one * mark.value.imag > 0 else -1
    part.dimension("$e$", beam.hinge, beam.station, lane=2 * above, name="one")
    part.label(
        "$Y·x$",
        beam.hinge,
        beam.closing_point(-1 if springing == 0 else 0, load),
        role=Role.FUNICULAR,
        name="closing",
    )
    for name, joint, side in (("D", 0, LEFT), ("D′", -1, RIGHT)):
        part.label(name, beam.closing_point(joint, load), toward=side, name=f"closing.end.{joint}")
    if load != job.arch.hinge:
        part.label("G′", beam.hinge, toward=-90 * above, name="hinge")
    beam.finish()
    part.note(Text("$Y$ = {value}", value=y_line.at(load)))

    plate.step(say("abb-11.step-read"))
    gaps = [beam.moment(j, load) for j in job.joints]
    hatch_between(part, [gap.points[0] for gap in gaps], [gap.points[1] for gap in gaps])
    moments = [
        part.read(
            f"Mb.{j}.{load}",
            gap,
            unit=unit,
            symbol="$M_b$" if j == springing else None,
            shown=job.thinning.drawn(j),
        )
        for j, gap in enumerate(gaps)
    ]

    plate.step(say("abb-11.step-level"))
    part = plate.part("d", say("abb-11.moments"), scale)
    feet = base_line(job, part)
    tips = [part.lay_off(foot, DOWN, moment) for foot, moment in zip(feet, moments, strict=True)]
    part.draw(Role.FUNICULAR, feet[0], *tips, feet[-1], name="line")
    hatch_between(part, feet, tips)
    for j in job.joints:
        if job.thinning.drawn(j) or j == load:
            part.draw(Role.ORDINATE, feet[j], tips[j], name=f"ordinate.{j}", link=moments[j].name)
            part.ordinate_value(feet[j], tips[j], value=moments[j], name=f"ordinate.{j}")
    _project(job, load, beam.feet, feet)
    plate.arrange("a", "b", "c", "d")


def _project(job: Job, load: int, above: Sequence[Point], below: Sequence[Point]) -> None:
    part = below[0].part
    assert isinstance(part, Part)
    for j in sorted({0, load, job.arch.hinge, job.arch.segments}):
        part.draw(Role.PROJECTION, above[j], below[j], name=f"joint.{j}")


def _letter_triangle(job: Job, feet: Sequence[Point], load: int, corner: Point) -> None:
    part = corner.part
    assert isinstance(part, Part)
    outward = LEFT if load <= job.arch.hinge else RIGHT
    places = (
        ("A", feet[0], LEFT),
        ("B", feet[-1], RIGHT),
        ("m", feet[load], UP),
        ("C", corner, outward),
    )
    for name, point, side in places:
        part.label("$m′$" if name == "m" else f"{name}′", point, toward=side, name=f"point.{name}")


def _draw_triangle(job: Job, part: Part, load: int, springing: int) -> list[Point]:
    feet = base_line(job, part)
    slope = part.parallel(-135 if springing == 0 else -45, feet[load])
    corner = part.intersect(slope, part.parallel(UP, feet[springing]))
    part.draw(Role.FORCE, feet[load], corner, feet[springing], name="M0")
    part.hatch([feet[springing], feet[load], corner], name="area")
    part.label("⊖", feet[springing], feet[load], corner, optional=True, name="area.sign")
    _letter_triangle(job, feet, load, corner)
    moment = amount(part.length(feet[springing], corner, UP), job.settings.length)
    end, half = ("A", 1) if springing == 0 else ("B", 2)
    part.note(Text(f"$M_0$ = {end}′C′ = $−1·(l_{half} − a)$ = {{moment}}", moment=moment))
    legs = (
        part.divide(feet[load], corner, 0.3),
        part.divide(feet[load], feet[springing], 0.3 * 2**0.5),
    )
    part.arc(
        Role.RULE,
        part.circle(feet[load], legs[0]),
        *(legs[::-1] if springing == 0 else legs),
        name="angle",
    )
    part.label("45°", legs[0], toward=-45 if springing == 0 else -135, name="angle")
    return feet


def _draw_beam(job: Job, part: Part, load: int) -> list[Point]:
    joints = [part.point(x, 0) for x, _ in job.arch.joints]
    hinge = joints[job.arch.hinge]
    part.draw(Role.STRUCTURE, joints[0], joints[-1], name="beam")
    part.symbol("clamp", joints[0], RIGHT, name="clamp.A")
    part.symbol("sliding-clamp", joints[-1], LEFT, name="clamp.B")
    part.symbol("hinge", hinge, name="hinge")
    for j, joint in enumerate(joints):
        if job.thinning.drawn(j) and joint not in (joints[0], hinge, joints[-1]):
            part.symbol("tick", joint, name=f"joint.{j}")
        if job.thinning.lettered(j) or j == load:
            part.label(job.joint_name(j), joint, toward=DOWN, name=f"joint.{j}")
    tail = part.lay_off(joints[load], UP, 0.09 * job.arch.span)
    part.draw(Role.FORCE, tail, joints[load], arrow=True, name="load")
    part.label("$P = 1$", tail, toward=UP, role=Role.FORCE, name="load")
    if joints[load] is not hinge:
        ends = sorted((joints[load], hinge), key=lambda point: point.value.real)
        part.dimension("$a$", *ends, lane=2, name="a")
    for name, start, end in (("1", joints[0], hinge), ("2", hinge, joints[-1])):
        part.dimension(f"$l_{name}$", start, end, lane=-3, name=f"l{name}")
    return joints
