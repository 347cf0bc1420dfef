"""The chain of segments under bending: its joint weights, and its displacement plan."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.load_cases.joint_loads import SegmentLoads
from graphics import Part, Role
from graphics.record.nodes import Line, Number, Point, Quantity
from graphics.scales import round_near


def joint_weights(job: CaseJob, values: Sequence[Quantity]) -> list[Quantity]:
    """The weights of Abb. 10 for a line that is straight between its `values` at the joints."""
    return _shared_out(job, pairwise(values))


def bow_weights(job: CaseJob, loads: Sequence[SegmentLoads]) -> list[Quantity]:
    """What loads between the joints add to the weights of the moment line, by bowing it.

    A clamped segment's ends do not turn, so the bow weighs as much as its clamping moments.
    """
    return _shared_out(job, ((-load.start.moment, load.end.moment) for load in loads))


def _shared_out(job: CaseJob, ends: Iterable[tuple[Number, Number]]) -> list[Quantity]:
    shares: list[list[Quantity]] = [[] for _ in job.joints]
    for i, (w, (a, b)) in enumerate(zip(job.weights, ends, strict=True)):
        shares[i].append(w * (2 * a + b) / 6)
        shares[i + 1].append(w * (2 * b + a) / 6)
    return [job.board.total(terms) for terms in shares]


def move_end(
    part: Part, start: Point, bar: Line, stretch: Number, swing: Number, name: str
) -> tuple[Point, Point]:
    """In a displacement plan: a bar's end moves along it, then at right angles to it.

    Gives the corner between the two moves, and the end.
    """
    corner = part.lay_off(start, bar, stretch)
    end = part.lay_off(corner, part.perpendicular(bar, corner), swing)
    if float(stretch):
        part.draw(Role.STRUCTURE, start, corner, name=f"stretch.{name}")
    if float(swing):
        part.draw(Role.FUNICULAR, corner, end, name=f"swing.{name}")
    return corner, end


def draw_displaced(
    figure: ArchFigure, origin: Point, halves: Sequence[dict[int, Point]], share: float = 0.05
) -> float:
    """Carry the moves of a plan to the joints, enlarged. Gives the round enlargement."""
    part, plan, arch = figure.part, origin.part, figure.job.arch
    most = max(abs(point.value - origin.value) for half in halves for point in half.values())
    times = round_near(share * max(arch.span, arch.height) / most) if most else 1.0
    for k, half in enumerate(halves, 1):
        moved = [
            part.lay_off(
                figure.joints[j], plan.join(origin, point), plan.length(origin, point) * times
            )
            if point.value != origin.value
            else figure.joints[j]
            for j, point in half.items()
        ]
        part.draw(Role.DASHED, *moved, name=f"displaced.{k}")
    return times
