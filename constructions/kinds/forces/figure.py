"""The site plan: the given forces, couples and lines, and the table that lists them."""

from constructions.captions import say
from constructions.drawing.pairs import EnteredForce, Pair, enter_force, enter_pair
from constructions.drawing.plates import equals, plot
from constructions.inputs.settings import Settings
from constructions.kinds.forces.model import ForceSystem
from constructions.polygons import Thinning
from graphics import RIGHT, UP, Board, Plate, Point, Role, Scale, Size, amount
from graphics.record.decisions import keep_clear
from graphics.record.gauges import apart, sine
from graphics.record.nodes import Input, Line, Quantity
from graphics.record.operations import cross, diagonal, total

OFF_THE_SHEET = 3.0
"""In sizes of the figure: a point that is further away than this is not drawn."""


class ForcesFigure:
    """Moments are taken about `centre`: the origin if that is `near`, else the first point."""

    def __init__(self, system: ForceSystem, settings: Settings, board: Board, plate: Plate) -> None:
        self.system, self.settings, self.board = system, settings, board
        self.extent = [*system.points, *(point for line in system.lines for point in line)]
        self.extent += [couple.at for couple in system.couples if couple.at is not None]
        size = diagonal(self.extent or [0j])
        self.near = not size or min(map(abs, self.extent)) <= OFF_THE_SHEET / 2 * size
        self.extent.append(0j if self.near else self.extent[0])
        self.size = diagonal(self.extent) or self._size_of_a_point()
        # At the origin, with nothing else to place, only directions matter.
        self.sketch = (
            system.at_a_point
            and not any(system.points)
            and not (system.couples and not system.closed)
            and len(system.lines) < 3
        )
        scale = Scale(size=Size.DIAGRAM, stated=False) if self.sketch else settings.length_scale()
        title = say("forces.site-alone" if system.at_a_point else "forces.site")
        self.site = site = plate.part("a", title, scale)
        self._enter()
        self.points = [site.point(*place) for place in self.places]
        self.centre = site.point(0, 0) if self.near else site.point(*self._anchor())
        self._draw_axes()
        self.actions = [self._draw_force(k) for k in range(len(self.points))]
        self.couple = self._draw_couples()
        self.table = plate.table("table", say("forces.table"))
        self._list_forces()
        self.ends = [self._draw_line(k) for k in range(len(system.lines))]
        self.lines = [site.join(*ends) for ends in self.ends]
        if len(self.lines) == 2:
            keep_clear(sine(*self.lines), 0.01, say("forces.stop-two"))

    def _size_of_a_point(self) -> float:
        """Large enough for the way by which the couples move the resultant."""
        system = self.system
        moment = sum(couple.moment for couple in system.couples)
        return abs(moment / sum(system.forces)) if moment and not system.closed else 1.0

    def _anchor(self) -> Pair:
        at = self.extent[0]
        return self.places[0] if self.places else Pair(*map(self.board.given, (at.real, at.imag)))

    def _enter(self) -> None:
        """What would change the kind of plate stays fixed.

        Parallel forces stay parallel, a closed polygon stays closed, and so does its funicular.
        Forces at a point stay there, and a resultant stays on the meeting of two lines.
        """
        system, board = self.system, self.board
        forces, points = system.forces, system.points
        moment = sum(map(cross, (point - points[0] for point in points), forces))
        moment += sum(couple.moment for couple in system.couples)
        balanced = system.closed and abs(moment) <= 1e-9 * sum(map(abs, forces)) * self.size
        two = len(system.lines) == 2
        self.on_both = two and system.at_a_point and not system.couples
        self.on_both = self.on_both and all(line[0] == points[0] for line in system.lines)
        free = "xy"
        if system.closed or (two and not self.on_both):
            free = ""
        elif system.parallel and len(forces) > 1:
            first = forces[0]
            free = "" if first.real * first.imag else "x" if first.real else "y"
        movable = "" if balanced or two or self.sketch else "xy"
        self.places: list[Pair] = []
        self.forces: list[EnteredForce] = []
        for k, (point, force) in enumerate(zip(points, system.given, strict=True)):
            key = "forces", "forces", k
            if k and system.at_a_point:
                self.places.append(self.places[0])
                for axis, number in enumerate(self.places[0]):
                    if isinstance(number, Input):
                        number.keys.append((*key, "at", axis))
            else:
                self.places.append(enter_pair(board, (*key, "at"), point, movable))
            self.forces.append(enter_force(board, key, force, say("forces.stop-force"), free))

    def _draw_force(self, k: int) -> Line:
        """From a common point they are drawn long, so that a set square can take them off."""
        site, point, number = self.site, self.points[k], k + 1
        action = site.parallel(self.forces[k].angle, point)
        words = f"$P_{{{number}}}$" if Thinning(len(self.points)).lettered(number) else ""
        name = f"force.{number}"
        if self.system.at_a_point:
            tip = site.lay_off(point, action, (0.8 if self.sketch else 0.35) * self.size)
            site.draw(Role.FORCE, point, tip, arrow=True, name=name)
            if words:
                site.label(words, tip, toward=action, role=Role.FORCE, name=name)
        else:
            site.arrow(words, point, action, name=name)
        if not (k and self.system.at_a_point):
            key = "drag-common" if self.system.at_a_point else "drag-point"
            self.places[k].offer(
                site, f"point.{number}", say(f"forces.{key}", number=number), point
            )
            site.symbol("spot", point, role=Role.FORCE, name=f"point.{number}")
        return action

    def _draw_couples(self) -> Quantity | None:
        """Gives their sum. One without a place stands beside the forces."""
        couples, unit = self.system.couples, self.settings.force_unit(1)
        corner = complex(min(p.real for p in self.extent), max(p.imag for p in self.extent))
        for k, (moment, at) in enumerate(couples, 1):
            spot = corner + self.size * (0.15j + 0.3 * (k - 1.5)) if at is None else at
            words = equals(f"$C_{{{k}}}$", abs(moment), unit)
            self.site.turn(words, plot(self.site, spot), moment > 0, name=f"couple.{k}")
        moments = [couple.moment for couple in couples]
        return Quantity(self.site.record, total, *moments) if couples else None

    def _draw_line(self, k: int) -> tuple[Point, Point]:
        site, lines, number = self.site, self.system.lines, k + 1
        points = []
        for j, end in enumerate(("start", "end")):
            free = "xy" if len(lines) == 3 or (j and self.on_both) else ""
            pair = enter_pair(self.board, ("forces", "resolve", k, j), lines[k][j], free)
            points.append(site.point(*pair))
            words = say(f"forces.drag-line-{end}", number=number)
            pair.offer(site, f"line.{number}.{end}", words, points[-1])
        a, b = points
        keep_clear(apart(a, b), 1e-3 * self.size, say("forces.stop-line"))
        site.draw(Role.OUTLINE, a, b, arrow=True, name=f"line.{number}")
        site.label(f"$g_{number}$", site.divide(a, b, 0.6), b, name=f"line.{number}")
        return a, b

    def _draw_axes(self) -> None:
        site = self.site
        if not self.near:
            x, y = (amount(number, self.settings.length) for number in self._anchor())
            site.note(say("forces.origin", x=x, y=y))
            return
        site.symbol("spot", self.centre, name="origin")
        for name, direction in (("x", RIGHT), ("y", UP)):
            tip = site.lay_off(self.centre, direction, (1.05 if self.sketch else 0.1) * self.size)
            site.draw(Role.AXIS, self.centre, tip, arrow=True, name=f"{name}-axis")
            site.label(f"${name}$", tip, toward=direction, name=f"{name}-axis")

    def _list_forces(self) -> None:
        """In the form in which they were given."""
        length, force, forces = self.settings.length, self.settings.force, self.forces
        if not forces:
            couples = self.system.couples
            self.table.add(
                "number", say("forces.couple-row"), [f"{k + 1}" for k in range(len(couples))]
            )
            moments = [self.board.given(couple.moment) for couple in couples]
            self.table.add("C", "$C$", moments, self.settings.force_unit(1))
            return
        thinning = Thinning(len(forces))
        shown = [k for k in range(len(forces)) if thinning.drawn(k + 1)]
        polar = [given.polar is not None for given in self.system.given]
        self.table.add("number", say("forces.force"), [f"{k + 1}" for k in shown])
        for name, heading, values, unit, wanted in (
            ("x", "$x$", [place.x for place in self.places], length, not self.sketch),
            ("y", "$y$", [place.y for place in self.places], length, not self.sketch),
            ("Px", "$P_x$", [one.vector.x for one in forces], force, not all(polar)),
            ("Py", "$P_y$", [one.vector.y for one in forces], force, not all(polar)),
            ("P", "$P$", [one.size for one in forces], force, True),
            ("angle", "$α$", [one.angle for one in forces], "deg", any(polar)),
        ):
            if wanted:
                self.table.add(name, heading, [values[k] for k in shown], unit)
