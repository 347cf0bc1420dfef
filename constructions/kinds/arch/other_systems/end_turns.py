"""How far the pinned ends of an arch turn, so that its displacement plan can start from them."""

from collections.abc import Sequence

from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.tables import JointTable
from constructions.kinds.arch.load_cases.movements import Abutments
from constructions.kinds.arch.model import Case
from constructions.kinds.arch.other_systems.job import SystemJob
from graphics import DOWN, UP
from graphics.record.nodes import Number, Quantity


def find_end_turns(
    job: SystemJob,
    case: Case,
    figure: ArchFigure,
    table: JointTable,
    bends: Sequence[Quantity],
    strain: Quantity,
) -> Abutments:
    """A bend moves B along the chord by its height y, and upward by its distance x′ from B."""
    part, (a, b), total = figure.part, figure.springings, job.board.total
    chord, under_b = job.x_axis(figure), part.parallel(DOWN, b)
    distances = [part.offset(joint, under_b) for joint in figure.joints]
    table.add("x", "$x′$", [distances[j] for j, _ in table.places], job.settings.length)
    span, step, length = distances[0], part.length(part.foot(a, under_b), b, UP), part.length(a, b)
    turns, spread = list(bends), _spread(job, case, span, step, length)
    if job.arch.crown_hinged:
        heights = [-part.offset(joint, chord) for joint in figure.joints]
        table.add("y", "$y$", [heights[j] for j, _ in table.places], job.settings.length)
        missing = (span * spread - step * case.settlement) / length - strain * length
        missing -= total(bend * y for bend, y in zip(bends, heights, strict=True))
        turns[job.arch.hinge] += missing / heights[job.arch.hinge]
    lift = total(turn * x for turn, x in zip(turns, distances, strict=True)) + strain * step
    name = case.name
    at_a = table.table.read_result(
        f"{name}.turnA", '$τ_{"A"}$', -(lift + case.settlement) / span, "rad"
    )
    at_b = table.table.read_result(f"{name}.turnB", '$τ_{"B"}$', total([at_a, *turns]), "rad")
    if job.tied:
        assert isinstance(spread, Quantity)
        spread = table.table.read_result(f"{name}.roll", "$Δl$", spread, job.settings.length)
    return Abutments(spread, case.settlement, at_a, at_b)


def _spread(job: SystemJob, case: Case, span: Quantity, step: Quantity, length: Quantity) -> Number:
    """The roller goes as far as the tie lets it."""
    if not job.tied:
        return case.spread
    warming = (job.actions.material.alpha or 0.0) * case.temperature
    longer = job[f"{case.name}.X"] * job["tie"] / job.modulus + length * warming
    return (longer * length + step * case.settlement) / span
