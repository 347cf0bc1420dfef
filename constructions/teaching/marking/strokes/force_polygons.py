"""The rule of a force polygon: the loads lie head to tail, and a ray joins each vertex to a pole.

The loads may come in any order, and neighbours may be laid off as one. A broken rule has a price,
and the cheapest reading of a fan of strokes is taken for what the student meant.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache, partial
from itertools import product
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from constructions.polygons import ForcePolygon, roman
from constructions.teaching.marking.strokes.fans import SHORTEST_RAY, Fan
from constructions.teaching.marking.strokes.ink import cross, degrees_between, dot, unit
from constructions.teaching.marking.strokes.inspection import Inspection, Spot, thing

FAULT = 1.0
"""The price of one broken rule. All that is valid costs far less."""
_BEAM, _KEPT = 30, 5
_ASIDE = 4.0
"""A load line that runs back may be drawn this far to the side."""


class SheetForce(NamedTuple):
    """A load as it should be laid off, in mm, give or take `slack`. It acts through `point`.

    It stands for the `members` among the loads of the record. A strip of the student's own acts
    where it was drawn, and is `due` at another point.
    """

    name: str
    vector: complex
    slack: float
    point: complex
    members: tuple[int, ...]
    due: complex | None = None
    across: bool = False
    """Whether its members act on different lines."""

    @property
    def own(self) -> bool:
        return self.due is not None


class Vertex(NamedTuple):
    """The end of a `force`, with the stroke of its ray. `slip` is how the force is wrong."""

    at: complex
    ray: int | None
    force: SheetForce | None = None
    slip: str = ""


class Laying(NamedTuple):
    """Loads laid off on a fan, `size` times as long as their scale has it."""

    cost: float
    pole: complex
    vertices: tuple[Vertex, ...]
    size: float = 1.0

    @property
    def rays(self) -> list[complex]:
        return [vertex.at - self.pole for vertex in self.vertices]

    @property
    def own(self) -> bool:
        """Whether its loads are the student's own strips."""
        return any(vertex.force and vertex.force.own for vertex in self.vertices)

    @property
    def grouped(self) -> bool:
        return any(vertex.force and vertex.force.across for vertex in self.vertices)


_Way = tuple[float, tuple[Vertex, ...], Vertex, tuple[SheetForce, ...]]
"""A laying that is not finished: its cost, its vertices, the last of them, and the loads left."""


def combined(forces: Sequence[SheetForce]) -> SheetForce:
    """The resultant of several forces, on its own line of action."""
    if len(forces) == 1:
        return forces[0]
    vector, origin = sum(force.vector for force in forces), forces[0].point
    moment = sum(cross(force.point - origin, force.vector) for force in forces)
    # Of parallel forces, the point must also serve when they are all turned.
    parallel = all(abs(cross(unit(vector), force.vector)) < 1e-6 for force in forces)
    point = origin - 1j * unit(vector) * moment / (abs(vector) or 1)
    if parallel and vector:
        point = sum(force.point * (force.vector / vector).real for force in forces)
    members = tuple(member for force in forces for member in force.members)
    name = " + ".join(force.name for force in forces)
    slack = math.hypot(*(force.slack for force in forces))
    across = not all(_in_line(forces[0], force) for force in forces)
    return SheetForce(name, vector, slack, point, members, point if forces[0].own else None, across)


def _in_line(force: SheetForce, other: SheetForce) -> bool:
    along = unit(force.vector)
    return bool(
        abs(cross(along, other.point - force.point)) + abs(cross(along, other.vector)) < 0.3
    )


def layings(
    inspection: Inspection,
    fan: Fan,
    forces: Sequence[SheetForce],
    size: float,
    lenient: bool,
    any_order: bool,
    most: float = math.inf,
) -> list[Laying]:
    """The cheapest few, at `most`. Only a `lenient` search lets a load be wrong or lack its ray."""
    if most <= 0:
        return []
    forces = [force._replace(vector=force.vector * size) for force in forces]
    starts = [
        (Vertex(at, ray), 0.04 * (not crossed))
        for at, ray, crossed in zip(fan.corners.tolist(), fan.rays, fan.crossed, strict=True)
    ]
    if lenient or inspection.ink.on_paper:
        unseen = [vertex.at - forces[0].vector for vertex, _ in starts]
        starts += [(Vertex(at, None), _unseen(inspection, fan, at)) for at in unseen]
    most = min(most, (2.9 + 0.1 * len(forces) if lenient else 0.9 + 0.08 * len(forces)) * FAULT)
    # Ways compete only with those that have as many loads left, and likewise a slip or none.
    waiting: dict[tuple[int, bool], list[_Way]] = defaultdict(list)
    waiting[len(forces), False] = [
        (cost + backward, (), vertex, tuple(order))
        for vertex, cost in starts
        if lenient or cost < FAULT
        for order, backward in ((forces, 0.0), (forces[::-1], 0.02))
    ]
    width = _BEAM * (3 if lenient and any_order else 1)
    rightly, wrongly = (cache(partial(f, inspection, fan)) for f in (_laid_rightly, _laid_wrongly))
    for count, slipped in product(range(len(forces), 0, -1), (False, True)):
        ways = sorted(waiting[count, slipped], key=itemgetter(0))
        for cost, before, start, left in ways if count == len(forces) else ways[:width]:
            vertices, may_slip = (*before, start), lenient and cost + FAULT < most
            for price, force, rest in _next_forces(left, any_order, inspection.pencil.gap):
                for own, end in rightly(start.at, force):
                    excused = end.ray is not None or (not price and (may_slip or own < FAULT))
                    if excused and cost + price + own < most:
                        waiting[len(rest), slipped].append(
                            (cost + price + own, vertices, end, rest)
                        )
            if may_slip:
                left_out = FAULT, start._replace(force=left[0], slip="left-out")
                for own, end in (left_out, *wrongly(start.at, left[0])):
                    if cost + own < most:
                        waiting[count - 1, True].append((cost + own, vertices, end, left[1:]))
    done = []
    for slipped in (False, True):
        for cost, before, end, _ in sorted(waiting[0, slipped], key=itemgetter(0))[: 3 * width]:
            way = Laying(cost, fan.pole, (*before, end), size)
            done.append(way._replace(cost=cost + 0.05 * len(spare_rays(fan, way))))
    distinct: dict[object, Laying] = {}
    for way in sorted(done, key=lambda way: way.cost):
        steps = tuple((v.ray, v.force and v.force.members, v.slip) for v in way.vertices)
        distinct.setdefault(steps, way)
    kept = _cheapest(list(distinct.values()), _KEPT)
    # Any polygon may be read as a shorter one that leaves out its first or last load.
    cut_short = ("left-out" in (way.vertices[1].slip, way.vertices[-1].slip) for way in kept)
    return [
        way._replace(cost=way.cost + 0.45 * short * min(len(spare_rays(fan, way)), 2))
        for way, short in zip(kept, cut_short, strict=True)
    ]


def without_signs(
    inspection: Inspection, fan: Fan, forces: Sequence[SheetForce]
) -> Iterator[Laying]:
    """Parallel loads of both signs, all laid off one way."""
    way = unit(forces[0].vector)
    turned = {force._replace(vector=way * abs(force.vector)): force for force in forces}
    if any(abs(unit(force.vector) + way) < 1e-6 for force in forces):
        for laying in layings(inspection, fan, list(turned), 1.0, False, False)[:1]:
            vertices = tuple(
                vertex._replace(force=true, slip="reversed")
                if vertex.force and (true := turned.get(vertex.force)) and dot(true.vector, way) < 0
                else vertex
                for vertex in laying.vertices
            )
            yield laying._replace(cost=laying.cost + FAULT, vertices=vertices)


def _cheapest(ways: Sequence[Laying], count: int) -> list[Laying]:
    """So many with a slip and so many without, lest those crowd these out. They come sorted."""
    slipped = [any(vertex.slip for vertex in way.vertices) for way in ways]
    sorts = (
        [way for way, has in zip(ways, slipped, strict=True) if has == sort] for sort in (0, 1)
    )
    return [way for sort in sorts for way in sort[:count]]


def _laid_rightly(
    inspection: Inspection, fan: Fan, start: complex, force: SheetForce
) -> list[tuple[float, Vertex]]:
    """Where a force may end, each with its price."""
    wanted = start + force.vector
    misses = np.abs(fan.corners - wanted) / math.hypot(inspection.pencil.gap, force.slack)
    near = sorted((misses <= 1).nonzero()[0].tolist(), key=misses.__getitem__)[:3]
    return [
        (
            0.15 * float(misses[k]) ** 2 + 0.04 * (not fan.crossed[k]),
            Vertex(complex(fan.corners[k]), fan.rays[k], force),
        )
        for k in near
    ] or [(_unseen(inspection, fan, wanted), Vertex(wanted, None, force))]


def _laid_wrongly(
    inspection: Inspection, fan: Fan, start: complex, force: SheetForce
) -> list[tuple[float, Vertex]]:
    """Where it may end if it is reversed, or has the wrong length or direction."""
    steps, allowed = fan.corners - start, math.hypot(inspection.pencil.gap, force.slack)
    reversed_ = np.abs(steps + force.vector) <= allowed
    in_line = np.abs(cross(unit(force.vector), steps)) <= allowed
    to_scale = np.abs(np.abs(steps) - abs(force.vector)) <= allowed
    wrong = (np.abs(steps - force.vector) > allowed) & (np.abs(steps) > allowed)
    ends = []
    for k in np.flatnonzero(wrong & (in_line | to_scale)).tolist():
        slip = "reversed" if reversed_[k] else "length" if in_line[k] else "direction"
        # A small slip is likelier than a large one.
        size = min(abs(complex(steps[k]) - force.vector) / max(abs(force.vector), 1), 4)
        cost = FAULT * (1 if reversed_[k] else 1.05 + 0.08 * size) + 0.04 * (not fan.crossed[k])
        ends.append((cost, Vertex(complex(fan.corners[k]), fan.rays[k], force, slip)))
    return ends


@lru_cache(maxsize=4096)
def _next_forces(
    left: tuple[SheetForce, ...], any_order: bool, gap: float
) -> list[tuple[float, SheetForce, tuple[SheetForce, ...]]]:
    """What may be laid off next: its price, the force, and what is then left."""
    groups: dict[tuple[int, ...], float] = {(0,): 0.0}
    for force in left if any_order else left[:1]:
        in_line = [j for j, other in enumerate(left) if _in_line(force, other)]
        for j in in_line:
            if all(abs(left[j].vector - other.vector) > 0.05 for other in left[:j]):
                groups.setdefault((j,), 0.08)
        groups.setdefault(tuple(in_line), 0.1)
    for count in (2, 3) if any_order else ():
        if count < len(left):
            groups.setdefault(tuple(range(count)), 0.15 * count)
    choices = [
        (
            price,
            combined([left[k] for k in group]),
            tuple(f for k, f in enumerate(left) if k not in group),
        )
        for group, price in groups.items()
    ]
    return [c for c in choices if len(c[2]) == len(left) - 1 or abs(c[1].vector) > gap]


def _unseen(inspection: Inspection, fan: Fan, vertex: complex) -> float:
    """The price of a vertex to which no ray was traced."""
    if abs(vertex - fan.pole) < SHORTEST_RAY or inspection.ink.hides(fan.pole, vertex):
        return 0.25
    return 1.05 * FAULT


def spare_rays(fan: Fan, way: Laying) -> set[int]:
    """Those that reach a load, and are left over."""
    rays = {ray for ray, crossed in zip(fan.rays, fan.crossed, strict=True) if crossed}
    return rays - {vertex.ray for vertex in way.vertices}


def likely_sizes(fan: Fan, forces: Sequence[SheetForce]) -> list[float]:
    """The factors by which the loads may have been laid off, if the scale was mistaken."""
    chain = np.cumsum([0, *(force.vector for force in forces)])
    spans = (chain[:, None] - chain).ravel()
    span = complex(spans[np.abs(spans).argmax()])
    if not span:
        return []
    corners = fan.corners[fan.crossed]
    ratios = ((corners[:, None] - corners) / span).ravel()
    sizes = ratios.real[(np.abs(ratios.imag) < 0.04 * ratios.real) & (ratios.real > 0.3)]
    return [size for size in np.unique(sizes.round(2))[::-1][:4].tolist() if abs(size - 1) > 0.012]


def fitted_size(laying: Laying) -> float:
    """How many times too long the loads are on the whole, leaving out those that are wrong."""
    drawn, wanted = [0j], [0j]
    for before, vertex in zip(laying.vertices, laying.vertices[1:], strict=False):
        if vertex.force and not vertex.slip:
            drawn.append(drawn[-1] + vertex.at - before.at)
            wanted.append(wanted[-1] + vertex.force.vector / laying.size)
    spread = np.array(wanted) - np.mean(wanted)
    return float(dot(spread, np.array(drawn)).sum() / max(dot(spread, spread).sum(), 1e-9))


def check_laying(inspection: Inspection, polygon: ForcePolygon, laying: Laying) -> None:
    part, step, gap = polygon.part, polygon.load_line.vertices[0].step, inspection.pencil.gap
    forces = [vertex.force for vertex in laying.vertices if vertex.force]
    runs_back = any(abs(unit(a.vector) + unit(b.vector)) < 0.02 for a in forces for b in forces)
    unruled = False
    for before, vertex, force in zip(laying.vertices, laying.vertices[1:], forces, strict=False):
        where, drawn = (before.at, vertex.at), vertex.at - before.at
        spot = Spot(step, part, where)
        if vertex.slip == "length":
            excess = abs(drawn - force.vector) / math.hypot(gap, force.slack)
            lengths = {"drawn": round(abs(drawn), 1), "expected": round(abs(force.vector), 1)}
            inspection.judge(excess, spot, "load-length", load=force.name, **lengths)
        elif vertex.slip:
            angle = round(float(degrees_between(drawn, force.vector)), 1)
            inspection.fault(spot, f"load-{vertex.slip}", load=force.name, angle=angle)
        elif len(force.members) == 1 or polygon.load_line.parallel:
            ruled = inspection.line(*where, 1.5 * gap, 0.6)
            ruled = ruled or (inspection.beside(*where, _ASIDE) if runs_back else None)
            if not inspection.accept(ruled) and not unruled:
                unruled = True
                inspection.fault(spot, "no-load", load=force.name)
    tags = polygon.load_line.numbering.rays
    for k, vertex in enumerate(laying.vertices):
        spot = Spot(polygon.rays[0].step, part, (laying.pole, vertex.at))
        name = (tags[k].name if len(tags) == len(laying.vertices) else roman(k)) + polygon.prime
        if vertex.ray in inspection.used and (
            laying.own or any(force.slack > 2 for force in forces)
        ):
            continue  # such vertices are placed too roughly to tell neighbouring rays apart
        traced = vertex.ray is not None
        ray = inspection.ink.ruled(vertex.ray or 0) if traced else inspection.line(*spot.where, gap)
        if not inspection.claim(spot, thing("ray", name=name), ray) and vertex.slip != "left-out":
            inspection.fault(spot, "no-ray", ray=name)
