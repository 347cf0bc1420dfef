"""Multiplying a whole influence line by similar triangles (Burgdorfer's Abb. 12)."""

from collections.abc import Sequence

from constructions.kinds.arch.common.job import Job
from graphics import DOWN, RIGHT, UP, Part, Role, Text
from graphics.record.nodes import Length, Line, Number, Point
from graphics.scales import round_near


class Multiplier:
    """The X values along a base. A ray of slope k cuts k·X from the upright at each."""

    def __init__(self, job: Job, part: Part, x_line: Sequence[Number], origin: str = "$O$") -> None:
        self.job = job
        self.part = part
        self.origin = part.point(0, 0)
        self.feet = [part.lay_off(self.origin, RIGHT, x) for x in x_line]
        self.uprights = [part.parallel(UP, foot) for foot in self.feet]
        # A flat arch has X far above one and a tall one far below, so "one" follows the peak.
        self.one = round_near(max(abs(foot.value.real) for foot in self.feet))
        self.station = part.lay_off(self.origin, RIGHT, self.one)
        ordered = sorted([*self.feet, self.station], key=lambda point: point.value.real)
        self.ends = ordered[0], ordered[-1]
        self._rays: list[Line] = []
        part.draw(Role.OUTLINE, *self.ends, name="base")
        part.symbol("spot", self.origin, name="origin")
        part.label(origin, self.origin, toward=180, name="origin")
        for j in job.joints[1:-1]:
            if job.thinning.drawn(j):
                part.symbol("tick", self.feet[j], name=f"X.{j}")
            if job.thinning.lettered(j):
                optional = j != job.arch.hinge
                part.label(
                    job.joint_name(j), self.feet[j], toward=DOWN, optional=optional, name=f"X.{j}"
                )

    def ray_for(self, factor: Number, name: str) -> Line:
        """Lay off `factor` upright at distance one, and join it to the origin."""
        mark = self.part.lay_off(self.station, UP, factor * self.one)
        self.part.symbol("dot", mark, name=f"factor.{name}")
        return self.part.join(self.origin, mark)

    def draw_ray(self, ray: Line, role: Role, name: str, words: str | None = None) -> None:
        part = self.part
        self._rays.append(ray)
        start, end = (part.intersect(ray, part.parallel(UP, point)) for point in self.ends)
        part.draw(role, start, end, name=f"ray.{name}", link=f"ray.{name}")
        if words:
            part.label(words, end, toward=RIGHT, role=role, name=f"ray.{name}")

    def draw_uprights(self) -> None:
        for j in filter(self.job.thinning.drawn, self.job.joints[1:-1]):
            self.part.draw(Role.RAY, *self._across_rays(self.feet[j]), name=f"upright.{j}")

    def draw_station(self, symbol: str = "$X$") -> None:
        ends = self._across_rays(self.station)
        self.part.draw(Role.AXIS, *ends, name="one")
        self.part.label(
            Text(symbol + " = {one}", one=self.one), ends[1], toward=UP + 40, name="one"
        )

    def product(self, ray: Line, load: int) -> Length:
        return self.part.length(self.feet[load], self.part.intersect(ray, self.uprights[load]), UP)

    def _across_rays(self, foot: Point) -> tuple[Point, Point]:
        upright = self.part.parallel(UP, foot)
        cuts = [foot, *(self.part.intersect(ray, upright) for ray in self._rays)]
        cuts.sort(key=lambda point: point.value.imag)
        return cuts[0], cuts[-1]
