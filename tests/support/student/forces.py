"""The resultant by force polygon and funicular, and Culmann's resolution along three lines."""

import cmath
import math

from .desk import DeadEnd, PencilLine, cross, dot, unit
from .funicular import arrange, draw_sides, force_polygon
from .sheet import Extent


def draw(desk):
    given, plan = desk.sheet.problem["forces"], desk.sheet.parts["a"]
    scale = desk.sheet.parts["b"].across
    listed = [
        (f"P{i}", plan.at(complex(*force["at"])), complex(*force["force"]))
        for i, force in enumerate(given["forces"], 1)
    ]
    forces = arrange(desk, listed)
    points, pole, rays = force_polygon(desk, "b", forces)
    actions = [
        desk.rule("a", f"line of {name}", desk.prick(at), vector, "guide")
        for name, at, vector in forces
    ]
    start = actions[0].point + actions[0].direction * desk.route.uniform(-25, 55)
    sides, corners = draw_sides(desk, "a", rays, actions, start)
    for side, corner, inner in ((sides[0], corners[0], -1), (sides[-1], corners[-1], 1)):
        side.reach(corner + 6 * inner * side.direction)
        side.reach(corner - 6 * inner * side.direction)

    total = points[-1] - points[0]
    about = plan.origin if desk.sheet.field.holds(plan.origin) else listed[0][1]
    outer = [(sides[0], pole - points[0]), (sides[-1], points[-1] - pole)]
    line = None
    exact = sum(vector for _, _, vector in forces)
    middle = Extent.of([at for _, at, _ in forces]).centre
    if abs(exact) / scale < 1e-6:
        desk.notes.append("a couple: the distance between the outer sides")
        p = desk.prick(sides[-1].reach(corners[-1]))
        foot = sides[0].reach(p)
        desk.join("a", "arm of the couple", p, foot, "guide")
        moment = cross(foot - p, outer[0][1])
        total = total if abs(total) > 2 else 0j  # a polygon that closes within the pencil's reach
    else:
        desk.join("b", "R", points[0], points[-1], "force", needed=True)
        arm = sum(cross(at - middle, vector) for _, at, vector in forces) / abs(exact)
        if desk.sheet.field.inset(8).holds(middle - 1j * unit(exact) * arm):
            line = resultant_line(desk, sides, total)
            foot = line.reach(about)
            desk.join("a", "lever arm", about, desk.prick(foot), "guide")
            moment = desk.measure(cross(foot - about, line.direction)) * abs(total)
        else:
            desk.notes.append("a resultant off the sheet: the intercept of the outer sides")
            across = desk.rule("a", "intercept", desk.prick(about), total)
            first, last = desk.meet(sides[0], across), desk.meet(sides[-1], across)
            moment = cross(first - last, outer[0][1])
    moment += cross(about - plan.origin, total)
    total_force = total * scale
    desk.values.update(R=abs(total_force), Rx=total_force.real, Ry=total_force.imag)
    desk.values["M"] = moment * plan.across * scale
    if total:
        desk.values["angle"] = math.degrees(cmath.phase(total))
        desk.values["arm"] = abs(desk.values["M"] / total_force)
    if "resolve" in given:
        lines = [[plan.at(complex(*p)) for p in ends] for ends in given["resolve"]]
        resolve(desk, lines, [(line, total)] if line else None, outer)


def resultant_line(desk, sides, total):
    first, last = sides[0], sides[-1]
    if len(sides) > 2:
        for thing, pair in (
            (f"sides 1 and {len(sides) - 1}", (sides[1], last)),
            (f"sides 0 and {len(sides) - 2}", (first, sides[-2])),
        ):
            if abs(cross(pair[0].direction, pair[1].direction)) > 0.2:
                miss = abs(cross(unit(total), pair[0].cut(pair[1]) - sides[0].cut(sides[-1])))
                if miss > 6 and desk.slips("resultant through wrong sides", "a", thing):
                    first, last = pair
                    break
    p = desk.meet(first, last)
    line = desk.rule("a", "the resultant's line", p, total, "force", needed=True)
    line.reach(p - 12 * line.direction)
    line.reach(p + desk.route.uniform(15, 35) * line.direction)
    return line


def resolve(desk, ends, resultant, outer):
    """Culmann: a force meets one line, and his line runs from there to where the others meet."""
    field = desk.sheet.field.inset(3)
    printed = [PencilLine(a, unit(b - a)) for a, b in ends]

    def cross_on_sheet(a, b):
        return abs(cross(a.direction, b.direction)) > 0.05 and field.holds(a.cut(b))

    def ways(line):
        return [
            k
            for k in range(3)
            if cross_on_sheet(line, printed[k]) and cross_on_sheet(printed[k - 1], printed[k - 2])
        ]

    if not resultant or not ways(resultant[0][0]):
        desk.notes.append("the forces in the two outer sides are resolved")
        desk.awkwardness += 30 if resultant else 0
        resultant = outer
    lines = [
        desk.join("a", f"g{k}", desk.prick(a), desk.prick(b), "guide")
        for k, (a, b) in enumerate(ends, 1)
    ]
    if desk.route.random() < 0.5:
        # The printed piece is not retraced: the line is only produced from its nearer end.
        for line in lines:
            line.style = "produced"
    desk.free.append("c")
    scale = desk.sheet.parts["c"].across
    factor = desk.scale_error("c") * desk.sheet.parts["b"].across / scale
    components, start = [0, 0, 0], 0j
    for number, (action, vector) in enumerate(resultant, 1):
        if not ways(action):
            raise DeadEnd("Culmann's line is off the sheet")
        k = desk.route.choice(ways(action))
        i, j = desk.route.sample([(k + 1) % 3, (k + 2) % 3], 2)
        desk.notes.append(f"Culmann's line from g{k + 1}")
        a, b = desk.meet(action, lines[k]), desk.meet(lines[i], lines[j])
        culmann = desk.join("a", f"Culmann's line {number}", a, b, needed=True)
        desk.awkwardness += max(0, 25 - culmann.length)
        end = desk.lay_off("c", f"force {number}", start, vector * factor)
        # The lone component comes first or last in the chain.
        sense = desk.route.choice((1, -1))
        tail, head = (start, end)[::sense]

        def along(index, p, number=number):
            name = f"F{index + 1} of force {number}"
            return desk.rule("c", name, p, printed[index].direction, needed=True)

        helper = desk.rule("c", f"Culmann's force {number}", head, culmann.direction)
        first = desk.meet(along(k, tail), helper)
        second = desk.meet(along(i, first), along(j, head))
        for index, piece in ((k, first - tail), (i, second - first), (j, head - second)):
            components[index] += sense * dot(printed[index].direction, piece) * scale
        start = end
    desk.values.update({f"F.{k}": value for k, value in enumerate(components, 1)})
    for line, (a, b) in zip(lines, ends, strict=True):
        if line.style == "produced":
            desk.lines.remove(line)
            low, high = line.ends
            if line.low < 0:
                desk.join("a", line.name, line.point, low, "guide")
            if line.high > abs(b - a) + 1:
                desk.join("a", line.name, line.point + abs(b - a) * line.direction, high, "guide")
