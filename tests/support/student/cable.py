"""The funicular through three points, from a trial pole."""

from bisect import bisect
from itertools import pairwise

from .funicular import action_line, draw_rays, draw_sides, hang, load_line, pole_distance
from .loading import FairedFunicular, intensity, single_forces, stations


def draw(desk):
    given, parts = desk.sheet.problem["cable"], desk.sheet.parts
    plan, trial, scale = parts["a"], parts["c"], parts["b"].across
    through = dict(zip("ACB", (complex(*p) for p in sorted(given["through"])), strict=True))
    loads, middle = given["loads"], through["C"].real
    forces, strips = single_forces(desk, loads, [middle], plan.across)
    xs = [x for _, x, _ in forces]

    sized = [(name, trial.at(x).real, size / scale) for name, x, size in forces]
    span = trial.at(through["A"]).real, trial.at(through["B"]).real
    distance = pole_distance(desk, "b", [size for _, _, size in sized], own=0.6)
    polygon = load_line(desk, "b", sized, span, desk.sheet.headroom("c"), distance)
    top = 1j * max(p.imag for p in through.values())
    actions = [action_line(desk, "c", trial.at(x).real, plan.at(x + top)) for x in xs]
    sides, _ = hang(desk, "c", polygon.rays, actions, span)
    under = {
        name: desk.meet(
            sides[bisect(xs, p.real) if name != "A" else 0],
            action_line(desk, "c", trial.at(p).real, plan.at(p)),
        )
        for name, p in through.items()
    }
    pole = true_pole(desk, polygon, under, {name: plan.at(p) for name, p in through.items()})
    rays = draw_rays(desk, "b", polygon.points, pole, "true ray")

    if abs(plan.at(xs[0]).real - trial.at(xs[0]).real) + abs(plan.across - trial.across) > 1e-3:
        actions = [action_line(desk, "a", plan.at(x).real, plan.at(x + top)) for x in xs]
    start = desk.choose("cable from A", "cable from A", "cable from B", "cable from C")[-1]
    first = {"A": 0, "C": bisect(xs, middle), "B": len(xs)}[start]
    sides, _ = draw_sides(desk, "a", rays, actions, desk.prick(plan.at(through[start])), first)
    sides[0].reach(plan.at(through["A"]))
    sides[-1].reach(plan.at(through["B"]))
    places = [plan.at(x).real for x in xs]
    curved = [(plan.at(a).real, plan.at(b).real) for a, b in strips]
    FairedFunicular(sides, places, curved).draw(desk, "a")

    level = polygon.sense * (pole - polygon.line.reach(pole)).real
    desk.join("b", "H", polygon.line.reach(pole), pole, "guide")
    desk.values.update(
        H=abs(level) * scale,
        VA=polygon.between(polygon.points[0], pole) * scale,
        VB=polygon.between(pole, polygon.points[-1]) * scale,
    )

    def force(x):
        return abs(pole - polygon.points[bisect(xs, x)]) * scale * level / abs(level)

    cuts = stations(loads) | {through["A"].real, through["B"].real}
    if any(load.get("from", middle) < middle < load.get("to", middle) for load in loads):
        cuts.add(middle)
    for i, (a, b) in enumerate(pairwise(sorted(cuts)), 1):
        if any(intensity(loads, a, b)):
            desk.values.update({f"S.{i}.left": force(a + 1e-9), f"S.{i}.right": force(b - 1e-9)})
        else:
            desk.values[f"S.{i}"] = force((a + b) / 2)


def true_pole(desk, polygon, under, through):
    """A chord's ray cuts the load line at the same point, whichever the pole."""
    chords = desk.choose(*["chords AC CB"] * 2, "chords AC AB", "chords AB CB").split()[1:]
    splits, directions = [], []
    for a, b in chords:
        chord = desk.join("c", f"trial chord {a}{b}", under[a], under[b], needed=True)
        ray = desk.rule("b", f"ray of {a}{b}", polygon.pole, chord.direction, needed=True)
        splits.append(desk.dot("b", desk.meet(ray, polygon.line)))
        ends = desk.prick(through[a]), desk.prick(through[b])
        directions.append(desk.join("a", f"chord {a}{b}", *ends, "guide").direction)
    if desk.slips("wrong true pole", "b", "the two chords", "are exchanged"):
        directions.reverse()
    lines = [
        desk.rule("b", f"parallel to {name}", split, direction, needed=True)
        for name, split, direction in zip(chords, splits, directions, strict=True)
    ]
    pole = desk.meet(*lines)
    miss = desk.either_way(0.2, 0.3)
    if desk.slips("wrong true pole", "b", "its distance", f"is {miss:+.0%} off"):
        pole = splits[0] + (pole - splits[0]) * (1 + miss)
        lines[0].reach(pole)
    return pole
