"""Reactions by a funicular, and bar forces by Cremona's diagram in Bow's notation."""

import cmath
from itertools import pairwise

import numpy as np

from .desk import cross, dot, unit
from .funicular import action_line, arrange, draw_sides, force_polygon, hang

ROLLERS = {"roller": 1j, "wall-roller": 1}


def draw(desk):
    given = desk.sheet.problem["truss"]
    joints = {name: complex(*p) for name, p in given["joints"].items()}
    loads = {name: complex(*force) for name, force in given["loads"].items()}
    if not ROLLERS.keys() & given["supports"].values():
        raise NotImplementedError("The student has not learnt trusses on two pins.")
    reactions = find_reactions(desk, joints, loads, given["supports"])
    for name, force in reactions.items():
        desk.values.update({f"Rx.{name}": force.real, f"Ry.{name}": force.imag})
    cremona(desk, joints, [tuple(bar) for bar in given["bars"]], loads, reactions)


def find_reactions(desk, joints, loads, supports):
    plan, figure = desk.sheet.parts["a"], desk.sheet.parts.get("c", desk.sheet.parts["a"])
    part = "c" if "c" in desk.sheet.parts else "a"
    pin, roller = sorted(supports, key=lambda name: supports[name] != "pin")
    track = ROLLERS[supports[roller]]
    forces = arrange(desk, [(f"the load at {n}", joints[n], load) for n, load in loads.items()])
    points, pole, rays = force_polygon(desk, "b", forces)
    if track == 1j and not any(load.real for load in loads.values()):

        def upright(p):
            return action_line(desk, part, figure.at(p).real, plan.at(p))

        # The first side may go to either support, since both reactions are upright.
        if desk.route.random() < 0.75:
            pin, roller = sorted(supports, key=lambda name: joints[name].real)
            if forces[0][1].real > forces[-1][1].real:
                pin, roller = roller, pin
        span = figure.at(joints[pin]).real, figure.at(joints[roller]).real
        sides, corners = hang(desk, part, rays, [upright(at) for _, at, _ in forces], span)
        start, support = desk.meet(sides[0], upright(joints[pin])), upright(joints[roller])
    else:
        # Only one point of the pin's reaction is known, so the funicular must start there.
        def line(p, direction):
            through = desk.dot(part, desk.prick(figure.at(p)))
            return desk.rule(part, "line of action", through, direction, "guide")

        start = desk.dot(part, desk.prick(figure.at(joints[pin])))
        sides, corners = draw_sides(desk, part, rays, [line(at, f) for _, at, f in forces], start)
        support = line(joints[roller], track)
    end = desk.meet(sides[-1], support)
    miss = desk.either_way(6, 10)
    if desk.slips("wrong closing line", part, "its end", f"is {abs(miss)} mm off the last side"):
        end = support.reach(end + miss * track)
    closing = desk.join(part, "the closing line", start, end, needed=True)
    heights = [p.imag for p in (start, end, *corners)]
    desk.awkwardness += max(0, max(heights) - min(heights) - desk.sheet.headroom(part)) / 3
    desk.awkwardness += max(0, 30 - closing.length)
    ray = desk.rule("b", "the closing ray", pole, closing.direction, needed=True)
    split = desk.meet(ray, desk.rule("b", f"reaction at {roller}", points[-1], track))
    desk.join("b", f"reaction at {pin}", desk.dot("b", split), points[0], "force")
    scale = desk.sheet.parts["b"].across
    return {
        pin: (points[0] - split) * scale,
        roller: dot(track, split - points[-1]) * track * scale,
    }


def faces(joints, bars):
    """Each face as the bars round it, directed so that the face is on their left."""
    around = {name: [] for name in joints}
    for a, b in bars:
        around[a].append(b)
        around[b].append(a)
    for name, others in around.items():
        others.sort(key=lambda other: cmath.phase(joints[other] - joints[name]))
    left = [*bars, *((b, a) for a, b in bars)]
    found = []
    while left:
        a, b = left[0]
        found.append([])
        while (a, b) in left:
            left.remove((a, b))
            found[-1].append((a, b))
            a, b = b, around[b][around[b].index(a) - 1]
    return sorted(found, key=lambda face: sum(cross(joints[a], joints[b]) for a, b in face))


def cremona(desk, joints, bars, loads, reactions):
    desk.free.append("d")
    scale = desk.sheet.parts["d"].across
    factor = desk.scale_error("d") / scale
    rim, *panels = faces(joints, bars)
    space = {bar: number for number, panel in enumerate(panels) for bar in panel}
    # The outer forces, clockwise round the rim from any joint.
    begin = desk.route.randrange(len(rim))
    desk.notes.append(f"Cremona's diagram begun at {rim[begin][0]}")
    pending = {"the reaction": dict(reactions), "the load": dict(loads)}
    points, outer = {"outer 0": 0j}, "outer 0"
    for bar in rim[begin:] + rim[:begin]:
        for kind, forces in pending.items():
            if bar[0] in forces:
                name, vector = f"{kind} at {bar[0]}", forces.pop(bar[0]) * factor
                last = not any(pending.values())  # it leads back to the first point
                if kind == "the load" and not last:
                    vector = desk.load("d", name, vector)
                end = desk.dot("d", desk.lay_off("d", name, points[outer], vector))
                outer = "outer 0" if last else f"outer {len(points)}"
                points.setdefault(outer, end)
        space[bar] = outer

    def direction(bar):
        return unit(joints[bar[1]] - joints[bar[0]])

    def listed(bar):
        return bar if bar in bars else bar[::-1]

    def rule(bar):
        drawn.add(listed(bar))
        name = "bar " + "-".join(listed(bar))
        return desk.rule("d", name, points[space[bar[::-1]]], direction(bar), needed=True)

    drawn = set()
    while unknown := [number for number in range(len(panels)) if number not in points]:
        known = {n: [bar for bar in panels[n] if space[bar[::-1]] in points] for n in unknown}
        ready = [
            (n, a, b)
            for n in unknown
            for a, b in pairwise(known[n] + known[n][:1])
            if abs(cross(direction(a), direction(b))) > 1e-6
        ]
        if ready:
            number, a, b = desk.route.choice(ready)
            points[number] = desk.dot("d", desk.meet(rule(a), rule(b)))
        else:
            number, bar = next((n, known[n][0]) for n in unknown if known[n])
            desk.notes.append(f"bar {'-'.join(bar)} by calculation")
            size = calculated(joints, bars, loads, reactions)[listed(bar)] * factor
            line = rule(bar)
            points[number] = desk.prick(line.reach(line.point - size * line.direction))
    for bar in bars:
        if bar not in drawn:  # the check: it must pass through a point that is already there
            rule(bar).reach(points[space[bar]])
        force = points[space[bar[::-1]]] - points[space[bar]]
        desk.values["S." + "-".join(bar)] = dot(direction(bar), force) * scale


def calculated(joints, bars, loads, reactions):
    """The bar forces by arithmetic, for where no joint has only two unknown bars."""
    matrix = np.zeros((len(joints), len(bars)), complex)
    for column, (a, b) in enumerate(bars):
        matrix[list(joints).index(a), column] = unit(joints[b] - joints[a])
        matrix[list(joints).index(b), column] = unit(joints[a] - joints[b])
    outer = np.array([-loads.get(name, 0j) - reactions.get(name, 0j) for name in joints])
    forces = np.linalg.lstsq(np.r_[matrix.real, matrix.imag], np.r_[outer.real, outer.imag])[0]
    return dict(zip(bars, forces.tolist(), strict=True))
