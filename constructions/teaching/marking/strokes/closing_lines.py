"""The rules of a closing line and its ray, and of the chords that lead to a true pole."""

import math
from collections.abc import Iterator
from itertools import accumulate, combinations

from constructions.polygons.conditions import ClosingLine, ThreePoints
from constructions.teaching.marking.strokes.ink import Ruled, Segment, cross, exactly, meeting
from constructions.teaching.marking.strokes.inspection import Inspection, Spot, thing
from constructions.teaching.marking.strokes.polygons import FoundPolygon
from constructions.teaching.marking.strokes.transfer import poles_of, runs_backward
from graphics import Text
from graphics.record.operations import LineValue


def check_closing_line(inspection: Inspection, rule: ClosingLine, found: FoundPolygon) -> None:
    """Either outer side may go to the pin. Unless all forces are parallel, it passes through it."""
    funicular, gap = rule.funicular, inspection.pencil.gap
    polygon, sides, vertices = funicular.polygon, found.sides(funicular), found.laying.vertices
    pin, guide = (
        complex(inspection.place(value, funicular.part))
        for value in (rule.pin.value, rule.roller.value)
    )
    along = rule.reaction.value[1]
    upright = polygon.load_line.parallel and not cross(along, polygon.directions[0].value[1])

    def ends(k: int) -> tuple[complex, complex]:
        start = meeting(sides[k], (pin, along)) if upright else pin
        return start, meeting(sides[-1 - k], (guide, along))

    def astray(k: int) -> float:
        if upright:
            return 0.0 if inspection.line(*ends(k), 2.5 * gap) else 1.0
        return float(abs(cross(sides[k][1], pin - sides[k][0])))

    k = min((0, -1), key=astray)
    spot = Spot(rule.step, funicular.part, ends(k))
    if not upright:
        at_pin = spot._replace(where=(pin, pin))
        inspection.judge(astray(k) / (1.5 * gap), at_pin, "pin-missed", off=round(astray(k), 1))
    # The student's line through the support strays, and a steep side carries that along it.
    steep = 1 / max(abs(cross(sides[-1 - k][1], along)), 0.3)
    closing = inspection.line(*spot.where, gap * (1 + 1.3 * steep))
    if not inspection.claim(spot, thing("closing"), closing):
        inspection.miss(spot, thing("closing"))
    reaction = vertices[-1 - k].at, along
    spot = spot._replace(part=polygon.part)
    divide = closing and _cut_by_ray(
        inspection, spot, thing("closing-ray"), found, closing, reaction
    )
    if divide is None:
        inspection.lose([rule.divide])
        return
    force = (divide - reaction[0]) * (-1 if k else 1) * inspection.placements[polygon.part].across
    inspection.measured[rule.divide] = inspection.measured[polygon.load_line.vertices[-1]] + force


def _cut_by_ray(
    inspection: Inspection,
    spot: Spot,
    name: Text,
    found: FoundPolygon,
    chord: Ruled,
    line: LineValue,
) -> complex | None:
    """Where the student's parallel to a chord, from the pole, meets a line of the polygon."""
    pole = found.laying.pole
    end = meeting((pole, chord.line[1]), line)
    within = inspection.pencil.gap + abs(end - pole) * math.radians(
        inspection.pencil.angle(chord.length)
    )
    ray = inspection.parallel(spot._replace(where=(pole, end)), name, chord, within)
    return None if ray is None else meeting(ray.line, line)


def _trial_chords(
    inspection: Inspection, rule: ThreePoints, trial: FoundPolygon
) -> Iterator[tuple[str, str, Segment, LineValue]]:
    """For each two points: where their trial chord belongs, and the line that its ray divides."""
    vertices = trial.laying.vertices
    if not rule.sides:
        values = inspection.values()
        cuts = (inspection.expected(cut, values) for cut in rule.cuts)
        low, *_, high = sorted((v.at for v in vertices), key=lambda at: at.imag)
        for (a, start), (b, end) in combinations(zip(rule.points, cuts, strict=True), 2):
            yield a, b, (start, end), (low, high - low)
        return
    # A side is known by the number of loads before it, of which some may be laid off as one.
    laid = [vertex for vertex in vertices if vertex.slip != "left-out"]
    counts = list(accumulate(len(v.force.members) if v.force else 0 for v in laid))
    counts = [counts[-1] - count for count in counts] if runs_backward(trial) else counts
    own = dict(zip(counts, zip(laid, trial.sides(rule.trial), strict=True), strict=True))
    for pair in combinations(zip(rule.points, rule.sides, strict=True), 2):
        (a, first), (b, last) = pair
        start, end = (inspection.on_paper(rule.points[name]) for name in (a, b))
        at, along = laid[0].at, -1j
        if first in own and last in own:
            at, along = own[first][0].at, own[last][0].at - own[first][0].at
            if along:
                start, end = (
                    meeting(own[first][1], (start, along)),
                    meeting(own[last][1], (end, along)),
                )
        yield a, b, (start, end), (at, along)


def check_three_points(
    inspection: Inspection, rule: ThreePoints, trial: FoundPolygon, true: FoundPolygon
) -> None:
    gap, forces = inspection.pencil.gap, rule.trial.polygon.part
    points = {name: inspection.on_paper(point) for name, point in rule.points.items()}

    # From a pole near the true one, the cable itself would do for a trial funicular.
    if len(trial.strokes(rule.trial) - true.strokes(rule.true)) < 2:
        where = (
            inspection.on_paper(rule.trial.outline[0]),
            inspection.on_paper(rule.trial.outline[-1]),
        )
        inspection.fault(Spot(rule.trial.sides[0].step, rule.trial.part, where), "no-funicular")
        inspection.lose(rule.trial.sides)
        return
    tries = []
    for a, b, ends, load_line in _trial_chords(inspection, rule, trial):
        # Each chord is tried on its own, since the student needs only two of the three.
        own = inspection.apart()
        spot, name = Spot(rule.step, rule.trial.part, ends), f"{a}{b}"
        chord = own.line(*spot.where, 2.2 * gap)
        divide: complex | None = None
        if not load_line[1]:  # no load lies between the two, so there is nothing to divide
            divide = load_line[0]
        elif chord is None:
            own.miss(spot, thing("chord", name=name))
        else:
            own.claim(spot, thing("chord", name=name), chord)
            spot = spot._replace(part=forces)
            divide = _cut_by_ray(own, spot, thing("chord-ray", name=name), trial, chord, load_line)
        if divide is not None:
            spot = spot._replace(part=forces, where=(divide, true.laying.pole))
            to = Ruled(exactly(points[b] - points[a]).line, abs(points[b] - points[a]))
            own.parallel(spot, thing("chord-parallel", name=name), to, 1.7 * gap)
        tries.append((len(own.faults), chord is None, len(own.doubts), own))
    ranked = [own for *_, own in sorted(tries, key=lambda one: one[:3])]
    # Rays and sides may do for all three lines of a chord, while the one that was drawn is wrong.
    for third in (own for own in ranked[2:] if own.used != inspection.used):
        if any(own.used == inspection.used for own in ranked[:2]):
            inspection.doubts += third.faults
    for own in ranked[:2]:
        inspection.adopt(own)
        if any(fault.rule == "no-line" for fault in own.faults):
            inspection.lose(poles_of(inspection, rule.true.polygon))

    sides, span = true.sides(rule.true), rule.points["B"].value - rule.points["A"].value
    allowed = math.hypot(2 * gap, 5 * max(map(inspection.scatter, rule.true.outline)))
    for name, point in points.items() if sides else ():
        exact = rule.points[name].value
        lines = (side.value for side in rule.true.sides)
        if min(abs(cross(u, exact - p)) for p, u in lines) > 1e-6 * abs(span):
            continue  # the lowest point of a curve lies on none of its tangents that are drawn
        off = min(float(abs(cross(along, point - start))) for start, along in sides)
        spot = Spot(rule.true.sides[0].step, rule.true.part, (point, point))
        inspection.judge(off / allowed, spot, "point-missed", name=name, off=round(off, 1))
