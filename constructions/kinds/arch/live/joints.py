"""Abb. 7–9 with handles on their poles and joints."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from constructions.captions import say
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.common.weight_lines import read_conjugate_angle
from constructions.kinds.arch.model import Actions
from constructions.kinds.arch.one_hinged.abb07_weights import draw_weights
from constructions.kinds.arch.one_hinged.abb08_product import draw_product_moment
from constructions.kinds.arch.one_hinged.abb09_redundants import RedundantsPlate
from graphics import Quantity, Scale
from graphics.record.decisions import sign_of

PLATES = ("abb-07", "abb-08", "abb-09")

_NEAREST = 0.02
"""A drag leaves a segment this share of its width, and the arch this share of its rise."""


def enter_joints(job: Job, axis: Sequence[Sequence[float]], actions: Actions | None) -> Job:
    """`axis` is that of the saved problem, whose sections are listed by segment and so stay."""
    board = job.board
    inputs = [
        [board.input(("arch", "axis", j, k), value) for k, value in enumerate(joint)]
        for j, joint in enumerate(axis)
    ]
    for (before, _), (x, _) in pairwise(inputs):
        _keep_some_of(x - before, "order")
    (xa, ya), (xb, yb) = inputs[0], inputs[-1]
    span, step = xb - xa, yb - ya
    rises = [y - ya - (x - xa) * step / span for x, y in inputs]
    _keep_some_of(board.total(rise * rise for rise in rises).root(), "straight")
    # The parser takes an arch whose segments are a millionth of its size for upright or straight.
    size = board.total((x - xa) * (x - xa) + (y - ya) * (y - ya) for x, y in inputs).root()
    sign_of(size - size.value / _NEAREST, say("arch-live.far"))

    cases = actions.cases if actions else ()
    if any(case.dead for case in cases):
        hinge = rises[job.arch.hinge]
        _keep_some_of(hinge if hinge.value > 0 else -hinge, "in-line")
    left = job.arch.joints[0][0] - xa.value
    places = [x - left for c in cases for load in c.spreads for x in (load.start, load.end)]
    places += [load.x - left for case in cases for load in case.points]
    if places:
        for room in (min(places) - xa, xb - max(places)):
            # A load on a springing stays where it is: that joint can only move outward.
            sign_of(room - _NEAREST * room.value + 1e-12 * span.value, say("arch-live.loads-off"))
    return replace(job, inputs=inputs)


def _keep_some_of(size: Quantity, why: str) -> None:
    sign_of(size - _NEAREST * size.value, say(f"arch-live.{why}"))


def draw_until(job: Job, name: str) -> None:
    """The plates as far as that one. Of Abb. 5, only the short way to ψ is needed."""
    weights = draw_weights(job)
    if name == "abb-07":
        return
    zxpy = draw_product_moment(job, weights)
    if name == "abb-08":
        return
    redundants = RedundantsPlate(job, weights)
    jy, _ = redundants.draw_y_line()
    plate = job.plate(5)
    plate.step(say("abb-05.step-short"))
    part = plate.part("b", say("abb-05.short"), Scale(job.settings.unit(-1)))
    redundants.draw_x_line(read_conjugate_angle(part, "G", jy, zxpy), jy)
