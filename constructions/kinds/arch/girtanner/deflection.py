"""The deflection line as the funicular of the area between the axis and a thrust line."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from constructions.captions import say
from constructions.kinds.arch.common.antipoles import Weights
from constructions.kinds.arch.common.joint_lines import read_line
from constructions.kinds.arch.common.weight_lines import Family, draw_cantilever
from constructions.kinds.arch.girtanner.figure import ParabolaJob
from constructions.polygons import LoadLine, Numbering, Tag, roman
from graphics import Plate, Role, Scale, Size, Text
from graphics.record.nodes import Number, Point, Quantity
from graphics.scales import round_near


def half_stations(stations: Sequence[float]) -> list[float]:
    """With the middle of each strip."""
    return [stations[0], *(x for a, b in pairwise(stations) for x in ((a + b) / 2, b))]


def draw_deflection(
    job: ParabolaJob,
    plate: Plate,
    scale: Scale,
    borders: Sequence[Point],
    z: Sequence[Quantity],
    reading: tuple[str, Number, str, str],
    pull: bool = False,
) -> None:
    """`z` holds the ordinates at the `borders` and halfway between them.

    `reading` is a name, what turns ∬z into its value, its unit and its symbol.
    Along the line from which z counts acts a thrust, or a `pull`.
    """
    unit, xs = job.settings.unit, [border.value.real for border in borders]
    places = {x: f"{j}" for j, (x, _) in enumerate(job.arch.joints)}
    names = [places.get(x, "D") for x in xs]
    plate.step(say("bending.step-weights"))
    shares: list[list[Quantity]] = [[] for _ in xs]
    for k, (a, b) in enumerate(pairwise(xs)):
        shares[k].append((z[2 * k] + 2 * z[2 * k + 1]) * ((b - a) / 6))
        shares[k + 1].append((z[2 * k + 2] + 2 * z[2 * k + 1]) * ((b - a) / 6))
    sizes = [job.board.total(terms) for terms in shares]
    table = plate.table("table", say("bending.table"))
    table.add("border", say("bending.border"), names)
    table.add("z", "$z$", z[::2], unit(1))
    table.add("middle", "$z_m$", [*z[1::2], None], unit(1))
    table.add("W", "$W$", sizes, unit(2))

    plate.step(say("bending.step-polygon"))
    slopes = [*accumulate(size.value for size in sizes)]
    peak = max(
        map(abs, accumulate(s * (b - a) for s, (a, b) in zip(slopes, pairwise(xs), strict=False)))
    )
    distance = job.board.given(round_near(peak / (0.17 * xs[-1]) or 1.0))
    # Side k spans strip k. Many rays lie close together, so only every third is named.
    sides = [Tag(roman(k), lettered=k % 3 == 1 and k < len(xs)) for k in range(len(xs) + 1)]
    numbering = Numbering([Tag(name) for name in names], sides)
    weights = Weights(sizes, borders, numbering, {k: k for k in range(len(xs))})
    part = plate.part(
        "c", say("arch.force-polygon", weights=Text("$W$")), Scale(unit(2), Size.SIDE)
    )
    line = LoadLine(part, sizes, pole_side="left" if pull else "right", numbering=numbering)
    polygon = Family(weights, distance, Text("$W$"), "$h$").polygon(line, unit(2), "start")

    plate.step(say("bending.step-funicular"))
    part = plate.part("b", say("bending.line"), scale)
    feet = [part.point(x, 0) for x in xs]
    part.draw(Role.OUTLINE, feet[0], feet[-1], name="base")
    ordinates = draw_cantilever(part, polygon, weights, feet, "area")
    part.value_row(
        say("bending.border"), list(zip(feet, names, strict=True)), Role.OUTLINE, "borders"
    )
    name, factor, size, symbol = reading
    even = {(j, ""): ordinates[xs.index(x)] for j, (x, _) in enumerate(job.arch.joints)}
    plate.step(say(f"{plate.name.partition('-')[0]}.step-read"))
    read_line(job, part, name, even, distance * factor, size, symbol)
    plate.arrange("a", "b", "c", "table")
    plate.arrange("a c", "b c", "table table")
    plate.arrange("a a", "b b", "c table", turned="table")
