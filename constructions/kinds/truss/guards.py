"""Keeping a truss whose joints are dragged to the spaces that it was lettered with."""

from collections.abc import Mapping
from itertools import pairwise

from constructions.captions import say
from constructions.kinds.truss.spaces import Spaces
from graphics import Part, Point, Quantity
from graphics.record import operations
from graphics.record.decisions import keep_clear, sign_of
from graphics.record.gauges import apart, sine
from graphics.record.nodes import arcs_of

NEARLY = 1e-3
"""How near a drag may come to a mechanism: as a sine, or as a share of the size."""


def guard_spaces(part: Part, joints: Mapping[str, Point], spaces: Spaces, size: float) -> None:
    """No panel turns over, no bars cross, and the bars keep their order round each joint."""
    ends = [(joints[a], joints[b]) for a, b in spaces.truss.bars]
    for a, b in ends:
        keep_clear(apart(a, b), NEARLY * size, say("truss.stop-joints"))
    for panel, corners in spaces.panels.items():
        chain = arcs_of([joints[name] for name in corners])
        area = Quantity(part.record, operations.area, *chain, chain[-1])
        keep_clear(area, NEARLY * area.value, say("truss.stop-panel", panel=panel))
    crossing = say("truss.stop-crossing")
    sign_of(Quantity(part.record, operations.meetings, *(p for bar in ends for p in bar)), crossing)
    for name, fan in spaces.fans.items():
        first, *others = (part.join(joints[name], joints[other]) for other in fan)
        for second, third in pairwise(others):
            sign_of(sine(first, second) + sine(second, third) + sine(third, first), crossing)
