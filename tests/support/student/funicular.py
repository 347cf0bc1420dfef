"""Force polygons and funiculars, for forces of any direction and for parallel ones."""

from dataclasses import dataclass
from itertools import accumulate, pairwise

from .desk import DeadEnd, PencilLine, cross, unit
from .sheet import Extent


def draw_rays(desk, part, points, pole, name="ray"):
    desk.dot(part, pole)
    return [desk.join(part, f"{name} {i}", p, pole).direction for i, p in enumerate(points)]


def draw_sides(desk, part, rays, actions, start, first=0):
    """A funicular whose side number `first` passes through `start`. Gives sides and corners."""

    def side(i, through):
        return desk.rule(part, f"side {i}", through, rays[i], needed=True)

    def corner(known, i):
        line = actions[i]
        kink = abs(cross(unit(rays[i]), unit(rays[i + 1])))
        miss = desk.either_way(4, 7)
        how = f"is {abs(miss)} mm off its line of action"
        # At a slight kink a misplaced corner could not be seen.
        if kink > 0.3 and desk.slips("corner off", part, f"corner {i + 1}", how):
            line.reach(known.cut(line))
            line = PencilLine(line.point + 1j * line.direction * miss, line.direction)
        return desk.meet(known, line)

    sides, corners = {first: side(first, start)}, {}
    for i in range(first, len(actions)):
        corners[i] = corner(sides[i], i)
        sides[i + 1] = side(i + 1, corners[i])
    for i in reversed(range(first)):
        corners[i] = corner(sides[i + 1], i)
        sides[i] = side(i, corners[i])
    return [sides[i] for i in sorted(sides)], [corners[i] for i in sorted(corners)]


def arrange(desk, forces):
    """Forces (name, point, vector) in the student's order, those on one line perhaps merged."""
    forces = [force for force in forces if abs(force[2]) > 0]
    if desk.route.random() < 0.5:
        merged = []
        for name, at, vector in forces:
            for i, (other, there, total) in enumerate(merged):
                along = unit(total)
                apart = abs(cross(along, unit(vector))) + abs(cross(along, at - there))
                if apart < 1e-9 and abs(total + vector) > 1e-9:
                    merged[i] = f"{other} + {name}", there, total + vector
                    break
            else:
                merged.append((name, at, vector))
        forces = merged
    order = desk.route.choice(("given", "from the left", "from the right", "any", "any"))
    if order == "any":
        desk.route.shuffle(forces)
    elif order != "given":
        forces.sort(key=lambda force: force[1].real, reverse=order == "from the right")
    desk.notes.append("loads in the order " + ", ".join(name for name, _, _ in forces))
    return forces


def force_polygon(desk, part, forces):
    """Lay off forces of any direction, and choose a pole. Gives the points, pole and rays."""
    desk.free.append(part)
    scale = desk.scale_error(part) / desk.sheet.parts[part].across
    points, planned = [0j], [0j]
    for name, _, vector in forces:
        points.append(desk.lay_off(part, name, points[-1], desk.load(part, name, vector * scale)))
        planned.append(planned[-1] + vector / desk.sheet.parts[part].across)
    box = Extent.of(planned)
    size = max(box.right - box.left, box.top - box.bottom, 30)
    for _ in range(30):
        offset = complex(desk.route.uniform(-1, 1), desk.route.uniform(-0.7, 0.7))
        pole = box.centre + size * offset
        if min(abs(pole - p) for p in planned) > max(18, 0.35 * size) and all(
            abs(cross(unit(b - a), unit(pole - p))) > 0.3
            for a, b in pairwise(planned)
            for p in (a, b)
        ):
            break
    desk.notes.append(f"pole on the {'right' if offset.real > 0 else 'left'}")
    return points, pole, draw_rays(desk, part, points, pole)


@dataclass
class LoadLine:
    """The polygon of parallel loads. They act along −i·turn: downward, or for i to the right."""

    points: list
    pole: complex
    rays: list
    line: PencilLine
    turn: complex
    sense: int  # −1 where the loads are laid off from the last to the first
    distance: float  # of the pole in mm, negative where the funicular arches

    def between(self, a, b):
        """The load from one point of the line to another, in mm."""
        return self.sense * ((a - b) / self.turn).imag


def outline(places, sizes, span, distance, level):
    """The student's rough idea of a funicular: its heights at both ends and at the corners."""
    slopes = [(total - level) / distance for total in accumulate(sizes, initial=0)]
    steps = [b - a for a, b in pairwise([span[0], *places, span[1]])]
    return list(accumulate((m * step for m, step in zip(slopes, steps, strict=True)), initial=0))


def load_line(desk, part, loads, span, room, distance, turn=1):
    """Lay off parallel loads (name, place, size in mm), with a pole whose funicular has room."""
    desk.free.append(part)
    names, places, sizes = zip(*loads, strict=True)
    sense, side = desk.route.choice((1, 1, -1)), desk.route.choice((1, 1, -1))
    desk.notes.append(
        f"{part}: loads from the {'first' if sense > 0 else 'last'}, pole {distance:.0f} mm "
        f"to the {'right' if side > 0 else 'left'} of the load line, so that its "
        f"funicular {'hangs' if sense == side else 'arches'}"
    )
    totals = list(accumulate(sizes, initial=0))
    low, high = min(totals), max(totals)

    def excess(level):
        heights = outline(places, sizes, span, distance, level)
        return max(0, max(heights) - min(heights) - room)

    level = min((low + (high - low) * desk.route.uniform(0.1, 0.9) for _ in range(8)), key=excess)
    desk.awkwardness += excess(level) / 3

    factor = desk.scale_error(part) if high - low > 10 else 1
    line = desk.rule(part, "load line", 0j, -1j * turn, "edge")
    apart = desk.route.random() < 0.5
    points = [0j]
    for name, size in list(zip(names, sizes, strict=True))[::sense]:
        size = desk.load(part, name, size * factor)
        points.append(line.reach(points[-1] + line.direction * (size and desk.measure(size))))
        if apart:
            desk.join(part, name, *points[-2:], "force")
        desk.dot(part, points[-1])
    if apart:
        desk.lines.remove(line)
    points = points[::sense]
    drop = level if sense > 0 else totals[-1] - level
    foot = line.direction * drop * factor
    pole = desk.prick(foot + 1j * line.direction * side * distance)
    if desk.route.random() < 0.3:
        desk.join(part, "pole distance", foot, pole, "guide")
    rays = draw_rays(desk, part, points, pole)
    return LoadLine(points, pole, rays, line, turn, sense, sense * side * distance)


def pole_distance(desk, part, sizes, own=0.35):
    """The stated pole distance in mm, or by chance, or where none is stated, the student's own."""
    stated = desk.sheet.pole_distance(part)
    if stated and desk.route.random() >= own:
        return stated
    totals = list(accumulate(sizes, initial=0))
    usual = stated or max(25, 0.6 * (max(totals) - min(totals)))
    desk.notes.append(f"{part}: own pole distance")
    return 5 * max(3, round(usual * desk.route.uniform(0.8, 1.5) / 5))


def action_line(desk, part, place, source, turn=1):
    """A line of action across `place`, brought from `source` if the two figures are in line."""
    if abs((source / turn).real - place) > 1.5:
        source = complex(place, (desk.sheet.place(part, 20) / turn).imag) * turn
    return desk.rule(part, "line of action", desk.prick(source), -1j * turn, "guide")


def hang(desk, part, rays, actions, span, turn=1, axis=None):
    """The funicular of parallel loads, begun on either hand so that it stands above its title.

    Room is left to produce the outer sides to the place `axis`.
    """
    places = [(line.point / turn).real for line in actions]
    slopes = [ray / turn for ray in rays]
    if min(abs(ray.real) for ray in slopes) < 1e-3:
        raise DeadEnd("the pole is on the load line")
    steps = [b - a for a, b in pairwise([span[0], *places, span[1]])]
    rises = (step * ray.imag / ray.real for ray, step in zip(slopes, steps, strict=True))
    heights = list(accumulate(rises, initial=0))
    used = list(heights)
    if axis is not None:
        used += [heights[i] + (axis - span[i]) * slopes[i].imag / slopes[i].real for i in (0, -1)]
    middle = (desk.sheet.place(part, max(used) - min(used)) / turn).imag
    shift = middle - (max(used) + min(used)) / 2 + desk.route.uniform(-1, 5)
    if desk.route.random() < 0.7:
        first, start = 0, complex(span[0], heights[0] + shift)
    else:
        first, start = len(actions), complex(span[1], heights[-1] + shift)
    desk.notes.append(f"{part}: begun with side {first}")
    sides, corners = draw_sides(desk, part, rays, actions, start * turn, first)
    for side, place in ((sides[0], span[0]), (sides[-1], span[1])):
        side.reach(side.cut(PencilLine(place * turn, 1j * turn)))
    return sides, corners
