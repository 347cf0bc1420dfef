"""V at A: that of the arch without its thrust, and the share of a thrust that slopes."""

from collections.abc import Mapping

from constructions.captions import say
from constructions.kinds.arch.common.job import Place
from constructions.kinds.arch.other_systems.job import SystemJob
from graphics import DOWN, UP, Part, Role
from graphics.record.nodes import Length, Line, Number


def add_thrust_share(
    job: SystemJob, part: Part, down: Line, ordinates: Mapping[Place, Length], tan: Number
) -> dict[Place, Length]:
    """Lengthen each ordinate by H·tan ψ."""
    longer = {}
    for place, ordinate in ordinates.items():
        foot, tip = ordinate.points
        longer[place] = part.length(foot, part.lay_off(tip, down, job[f"H.{place[0]}"] * tan), down)
    part.draw(Role.DASHED, *(ordinate.points[1] for ordinate in longer.values()), name="V")
    middle = longer[job.arch.hinge, ""].points[1]
    part.label("$V$", middle, toward=DOWN if float(tan) > 0 else UP, name="V")
    part.note(say("reactions.share"))
    return longer
