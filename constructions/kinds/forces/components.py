"""The resultant resolved: along two lines by a parallelogram, along three by Culmann's line."""

from constructions.captions import say
from constructions.drawing.resolution import Force, Resolution, outer_forces
from constructions.kinds.forces.figure import ForcesFigure
from constructions.kinds.forces.sum import ForceSum
from constructions.polygons import Funicular
from constructions.polygons.conditions import (
    Components,
    HeadToTail,
    OneOfSeveral,
    Resolved,
    Unchecked,
)
from graphics import Plate, Quantity, Reading, Role


def resolve_along_two(figure: ForcesFigure, plate: Plate, total: ForceSum) -> None:
    """A single force is resolved where it was laid off."""
    if not total.resultant.value:
        _nothing(figure, plate)
        return
    plate.step(say("forces.step-two"))
    part, (start, *_, end) = total.part, total.vertices
    if len(figure.forces) > 1 or total.line:
        part = plate.part("c", say("forces.resolution"), part.scales[0])
        start = part.point(0, 0)
        end = part.lay_off(start, total.direction, total.resultant)
        part.draw(Role.FORCE, start, end, arrow=True, name="force")
        part.label("$R$", start, end, role=Role.FORCE, name="force")
    else:
        part.title = say("forces.parallelogram")
    first, second = figure.lines
    tip = part.intersect(part.parallel(first, start), part.parallel(second, end))
    other = part.intersect(part.parallel(second, start), part.parallel(first, end))
    for k, (line, corner) in enumerate(((first, tip), (second, other)), 1):
        part.draw(Role.DASHED, corner, end, name=f"parallel.{k}")
        length = part.length(start, corner, line)
        part.read(f"F.{k}", length, unit=figure.settings.force, symbol=f"$F_{k}$", arrow=True)
    plate.record.constructs.append(HeadToTail(plate.record.step, part, [start, tip, end], other))


def resolve_along_three(
    figure: ForcesFigure,
    plate: Plate,
    total: ForceSum,
    resultant: Force | None,
    funicular: Funicular | None,
) -> bool:
    """False if it takes a funicular, and there is none."""
    if not total.resultant.value and not plate.readings["M"].value:
        _nothing(figure, plate)
        return True
    resolution, unit = Resolution(figure.site, figure.ends, figure.size), figure.settings.force
    constructs, scale = plate.record.constructs, total.part.scales[0]
    if resultant and resolution.can_take(resultant):
        plate.step(say("forces.step-culmann"))
        culmann = resolution.draw_culmann_line(resultant, "$c$")
        plate.step(say("forces.step-resolve"))
        part = plate.part("c", say("forces.resolution"), scale)
        lengths = resolution.resolve(part, part.point(0, 0), resultant, culmann, "$R$")
        readings = [
            part.read(f"F.{k}", length, unit=unit, symbol=f"$F_{k}$", arrow=True)
            for k, length in enumerate(lengths, 1)
        ]
        if funicular is None or figure.couple is not None:
            constructs.append(Resolved(part.step, *resultant, figure.ends, part, readings))
            return True
    elif funicular is None:
        return False
    else:
        plate.step(say("forces.step-outer"))
        part = plate.part("c", say("forces.resolution-outer"), scale)
        forces = outer_forces(funicular)
        if figure.couple is not None:
            forces[1] = _moved(figure, forces[1], figure.couple)
        readings = _list(figure, resolution.resolve_outer(part, funicular, forces))
        if figure.couple is not None:
            constructs += [OneOfSeveral(part.step), Unchecked(readings)]
            return True
    constructs.append(Components(part.step, funicular, figure.ends, part, readings))
    return True


def _moved(figure: ForcesFigure, force: Force, couple: Quantity) -> Force:
    """The force in the last side, together with the couples."""
    site = figure.site
    start = site.foot(figure.points[-1], force.line)
    moved = site.lay_off(start, site.perpendicular(force.line, start), -couple / force.size)
    site.dimension("$d′$", start, moved, name="side.shift")
    site.note(say("forces.side-shift"))
    return Force(site.parallel(force.line, moved), force.size)


def _nothing(figure: ForcesFigure, plate: Plate) -> None:
    plate.step(say("forces.step-nothing"))
    _list(figure, [plate.readings["R"]] * len(figure.lines))


def _list(figure: ForcesFigure, components: list[Quantity]) -> list[Reading]:
    return [
        figure.table.read_result(f"F.{k}", f"$F_{k}$", value, figure.settings.force, f"$F_{k}$")
        for k, value in enumerate(components, 1)
    ]
