"""The greatest edge stress under multiples of a case, which grows faster than they do."""

import math
from itertools import pairwise

from constructions.captions import say
from constructions.kinds.arch.model import Case
from constructions.kinds.arch.second_order.equation import Constants, Trial, find_change
from constructions.kinds.arch.second_order.job import FritzJob
from constructions.kinds.arch.second_order.model import Bowstring
from graphics import Plate, Role, amount
from graphics.charts.chart import Chart, Range
from graphics.curves.bezier import smooth
from graphics.record.nodes import Number, Quantity
from graphics.record.roots import crossing, highest
from graphics.scales import round_step


class _Multiple:
    """Fritz's trials again, for `times` the case. The arch stays closed under q."""

    def __init__(self, bow: Bowstring, constants: Constants, case: Case, times: float) -> None:
        excess = bow.excess(case, times)
        assert bow.design.section_modulus
        change = find_change(constants, excess)
        plain = Trial(constants.plain(), excess, change)
        places = {*(bow.place(k / 32) for k in range(33)), *(stretch.start for stretch in excess)}
        worst = highest(lambda x: abs(float(plain.moments([x])[0])), sorted(places))
        trial = Trial(constants, excess, change)
        self.thrust, (self.moment,) = trial.thrust, trial.moments([worst])
        bending = self.moment * math.copysign(1 / bow.design.section_modulus, float(self.moment))
        self.stress = bending + self.thrust / (constants.cosine * bow.area)


def draw_multiple(job: FritzJob, plate: Plate, case: Case, most: float, first: Quantity) -> None:
    """`first` is the first-order stress under the case itself."""
    unit, shown = job.settings.stress_unit, job.settings.stress
    strength = shown(job.bow.design.strength or 0.0)

    plate.step(say("fritz-6.step-multiples"), given=True)
    constants = job.constants()
    step = round_step((most - 1) / 3)
    factors = [*(1 + step * k for k in range(math.ceil((most - 1) / step - 0.25))), most]
    states = [_Multiple(job.bow, constants, case, times) for times in factors]

    def stress(times: float) -> float:
        return shown(float(_Multiple(job.bow, constants.plain(), case, times).stress))

    sigmas: list[Number] = [shown(job.entered(state.stress)) for state in states]
    table = plate.table("multiples", say("fritz-6.multiples"), across=False)
    columns: tuple[tuple[str, str, list[Number], str], ...] = (
        ("times", "$γ$", list(factors), ""),
        ("thrust", "$H$", [state.thrust for state in states], job.settings.force),
        ("moment", "$M$", [state.moment for state in states], job.force_unit(1)),
        ("sigma", "$|σ|$", sigmas, unit),
    )
    for key, heading, values, base in columns:
        table.add(key, heading, [job.entered(value) for value in values], base)
    stresses = [float(sigma) for sigma in sigmas]
    highest = max(*stresses, -first.value * most, strength)
    ranges = (
        Range(say("fritz-6.multiple"), "", 0, 1.02 * most, 65),
        Range("$|σ|$", unit, 0, highest, 55),
    )
    chart = Chart(plate, "d", say("fritz-6.graph"), *ranges)
    part, origin, (level, up) = chart.part, chart.part.point(0, 0), chart.edges

    plate.step(say("fritz-6.step-graph"))
    part.draw(Role.DASHED, origin, part.point(most, -first * most), name="first-order")
    part.note(say("fritz-6.proportional"))
    points = [part.point(times, sigma) for times, sigma in zip(factors, sigmas, strict=True)]
    for k, point in enumerate(points):
        part.symbol("ring", point, role=Role.FUNICULAR, name=f"multiple.{k}")
    # Between the listed points, where the worst place may change, the curve needs more of them.
    between = [part.point((a + b) / 2, stress((a + b) / 2)) for a, b in pairwise(factors)]
    along = [point for pair in zip(points, between, strict=False) for point in pair]
    part.curve(Role.FUNICULAR, smooth([*along, points[-1]]), name="curve")
    height = part.length(points[-1], part.point(most, 0), up)
    part.read(f"{case.name}.multiple.sigma", height, unit=unit, symbol="$σ_γ$")
    if not strength:
        return

    plate.step(say("fritz-6.step-strength"))
    start = part.point(0, strength)
    part.draw(Role.FORCE, start, part.point(chart.high.real, strength), name="strength")
    part.note(say("fritz-6.strength", strength=amount(strength, unit)))
    if not stresses[0] < strength <= stresses[-1]:
        part.note(say("fritz-6.exceeded" if strength <= stresses[0] else "fritz-6.unreached"))
        return

    # The eye finds the place, and the curve's tangent there cuts the level of the strength.
    near = crossing(lambda times: stress(times) - strength, 1, most, 14)
    reached, step = stress(near), (most - 1) / 200
    rise = (reached - stress(near - step)) / step * most / 5
    tangent = part.join(part.point(near - most / 5, reached - rise), part.point(near, reached))
    meeting = part.intersect(tangent, part.parallel(level, start))
    part.read(f"{case.name}.safety", part.length(start, meeting, level), symbol="$γ_s$")
