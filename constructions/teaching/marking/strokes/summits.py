"""The rule of a plane through the flat summit of Culmann's line."""

import numpy as np

from constructions.polygons.conditions import Summit
from constructions.teaching.marking.strokes.ink import Ruled, cross, degrees_between, meeting, slant
from constructions.teaching.marking.strokes.inspection import Inspection, Spot, thing
from constructions.teaching.marking.strokes.lineage import following

_WIDEST = 13.0
"""A line from the heel that is more degrees off the summit is not taken for the plane."""


def check_summit(inspection: Inspection, rule: Summit) -> None:
    """Moves the plane's end to the student's, so that the later lines are sought from there."""
    ink, pencil, part = inspection.ink, inspection.pencil, rule.end.part
    heel, end = inspection.on_paper(rule.heel), inspection.on_paper(rule.end)
    base = inspection.line_on_paper(rule.base.value, part)[1]
    curve = np.array([inspection.on_paper(point) for point in rule.curve]) - heel
    curve = curve[np.abs(curve) > pencil.gap]
    heights = cross(base, curve)

    def height(way: complex) -> float:
        """Of the student's curve: the stroke that crosses the plane nearest to the plate's."""
        way *= np.sign(cross(base, way)) / abs(way)
        due = np.interp(-np.angle(way), -np.angle(curve), np.abs(curve))
        cuts, reaches = ink.crossings(heel, way, 0.3)
        cuts = cuts[reaches & (degrees_between(ink.units, base) < 25) & (abs(cuts - due) < 3)]
        return float(cross(base, way) * min(cuts, key=lambda cut: abs(cut - due), default=due))

    def askew(ruled: Ruled, point: complex = end) -> float:
        return slant(ruled.line[1], point - heel)

    planes = ink.through(heel, 1.7 * pencil.gap, abs(curve[heights.argmax()]) / 2)
    inspection.used.update(plane.strokes[0] for plane in planes)  # any trial plane is right
    planes = [plane for plane in planes if askew(plane) < _WIDEST]
    own = set(planes)
    for trial in map(inspection.on_paper, rule.trials):
        nearest = min(own, key=lambda plane: askew(plane, trial), default=None)
        if nearest and askew(nearest, trial) < pencil.angle(nearest.length):
            own.remove(nearest)
    if not planes:
        return
    plane, spot = min(own or planes, key=askew), Spot(rule.end.step, part, (heel, end))
    summit = float(np.median([height(way) for way in curve[heights > heights.max() - 0.1]]))
    drop = summit - height(plane.line[1])
    if not own:
        if drop > pencil.gap:
            return
        # One of the trial planes may have been taken for it, or it may be missing.
        inspection.doubt(spot, "no-line", thing=thing("slip-plane"))
    inspection.judge(drop / pencil.gap, spot, "below-summit", off=round(drop, 1))
    # The thrust's foot was taken on the natural slope where the plate has it.
    for node in following(inspection.plate, [rule.end]):
        inspection.measured.pop(node, None)
    ground = inspection.line_on_paper(rule.ground.value, part)
    inspection.measured[rule.end] = inspection.in_part(meeting(plane.line, ground), part)
