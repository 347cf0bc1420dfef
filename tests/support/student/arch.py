"""Abb. 7 of the one-hinged arch: the elastic weights, their moments and Mohr's areas."""

from itertools import pairwise

from .funicular import action_line, hang, load_line
from .loading import spaced


def draw(desk):
    given, parts = desk.sheet.problem["arch"], desk.sheet.parts
    if not isinstance(given.get("axis"), list) or not isinstance(given.get("depth"), list):
        raise NotImplementedError("The student needs an arch with its joints and depths listed.")
    hinge, scale = complex(*given["axis"][given["hinge"]]), parts["c"].across
    joints = [complex(*p) - hinge for p in given["axis"]]  # the sheet's origin is G
    segments = list(pairwise(joints))
    weights = [
        abs(b - a) * 12 / (given.get("width", 1) * depth**3)
        for (a, b), depth in zip(segments, given["depth"], strict=True)
    ]
    desk.values.update({f"w.{i}": w for i, w in enumerate(weights, 1)}, sum_w=sum(weights))
    loads = [
        (f"weight {i}", parts["d"].at((a + b) / 2).real, w / scale)
        for i, ((a, b), w) in enumerate(zip(segments, weights, strict=True), 1)
    ]
    span = parts["d"].at(joints[0]).real, parts["d"].at(joints[-1]).real
    distance = sum(weights) / scale / 2
    polygon = load_line(desk, "c", loads, span, desk.sheet.headroom("d"), distance)

    for part, turn, moment, inertia in (("d", 1, "w1", "Jy.check"), ("e", 1j, "w2p", "Jxp")):
        figure = parts[part]

        def place(p, figure=figure, turn=turn):
            return (figure.at(p) / turn).real

        def line(p, part=part, turn=turn):
            return action_line(desk, part, place(p), parts["b"].at(p), turn)

        actions = [line((a + b) / 2) for a, b in segments]
        rays = [ray * turn for ray in polygon.rays]
        ends = place(joints[0]), place(joints[-1])
        sides, corners = hang(desk, part, rays, actions, ends, turn, axis=place(0j))
        axis = line(0j)
        cuts = [desk.meet(side, axis) for side in sides]
        touches = [desk.meet(side, line(p)) for side, p in zip(sides, joints, strict=True)]
        per_mm = polygon.distance * scale * figure.across
        area = 0
        for i, corner in enumerate(corners):
            intercept = ((cuts[i + 1] - cuts[i]) / turn).imag
            desk.values[f"{moment}.{i + 1}"] = intercept * per_mm
            a, b = touches[i : i + 2]
            arc = [(1 - t) ** 2 * a + 2 * t * (1 - t) * corner + t**2 * b for t in spaced(0, 1, 8)]
            desk.curve(part, "curve", arc)
            # The triangle of two sides and the axis, and the sliver between them and the parabola.
            area += intercept * ((axis.reach(corner) - corner) / turn).real / 2
            sliver = abs(((corner - a).conjugate() * (b - a)).imag) / 6
            area += sliver if per_mm > 0 else -sliver
        desk.values[inertia] = 2 * area * per_mm * figure.across
