"""Holding a drawing to the rules of its plate, in the order of the work."""

import math
from collections.abc import Iterator
from itertools import product

from constructions.polygons import ForcePolygon
from constructions.polygons.conditions import (
    ClosingLine,
    Components,
    Customary,
    ElementSketch,
    HeadToTail,
    LineOfAction,
    OneOfSeveral,
    OtherRoutes,
    PrincipalMoments,
    Reciprocal,
    Resolved,
    Resultant,
    Stresses,
    Summit,
    ThreePoints,
)
from constructions.teaching.marking.strokes.chains import check_action, check_chain
from constructions.teaching.marking.strokes.circles import (
    check_principal_moments,
    check_sketch,
    check_stresses,
)
from constructions.teaching.marking.strokes.closing_lines import (
    check_closing_line,
    check_three_points,
)
from constructions.teaching.marking.strokes.figures import Figures, doubt_uncustomary
from constructions.teaching.marking.strokes.funicular_faults import doubt_stray_corners
from constructions.teaching.marking.strokes.inspection import Inspection
from constructions.teaching.marking.strokes.lineage import (
    drawn_polygons,
    figures_of,
    funiculars_of,
    has_givens,
    is_fixed,
    parts_of,
)
from constructions.teaching.marking.strokes.meshes import check_reciprocal
from constructions.teaching.marking.strokes.pieces import Piece, required_pieces
from constructions.teaching.marking.strokes.polygon_faults import report_polygon
from constructions.teaching.marking.strokes.polygons import FoundPolygon, Polygons, PolygonSearch
from constructions.teaching.marking.strokes.resultants import (
    check_components,
    check_resolved,
    check_resultant,
)
from constructions.teaching.marking.strokes.routes import refer_other_route
from constructions.teaching.marking.strokes.stand_ins import doubt_stand_ins
from constructions.teaching.marking.strokes.summits import check_summit
from constructions.teaching.marking.strokes.transfer import poles_of, runs_backward, transfer
from graphics import Part
from graphics.record.drafting import Drafting

Rule = (
    Resultant
    | Components
    | Resolved
    | HeadToTail
    | LineOfAction
    | ClosingLine
    | ThreePoints
    | Reciprocal
    | Stresses
    | PrincipalMoments
    | ElementSketch
    | Summit
)


_GUESSES = 8


def examine(inspection: Inspection) -> "Examination":
    """A polygon without loads does not show which ray is which, so the kindest guess counts."""
    polygons = drawn_polygons(inspection.plate)
    unloaded = next(filter(_is_unloaded, polygons), None)
    guesses = PolygonSearch(inspection, unloaded, {}).without_loads() if unloaded else []
    later = (p.rays[0].step.number for p in polygons if p is not unloaded)
    until, tries = min(later, default=math.inf), []
    for guess, backward in product(guesses[:_GUESSES], (False, True)):
        own = inspection.apart()
        Examination(own, guess, backward).run(until)
        blame = len(own.faults) + bool(own.lost) - len(own.used) / 10 if own.faults else -99
        tries.append((blame + len(own.doubts) / 2, guess, backward))
        if not (own.faults or own.doubts):
            break
    best = min(tries, key=lambda one: one[0])[1:] if tries else (None, False)
    examination = Examination(inspection, *best)
    examination.run()
    return examination


def _is_unloaded(polygon: ForcePolygon) -> bool:
    return not any(load.value for load in polygon.load_line.loads)


class Examination:
    """For a polygon without loads it takes a `guess`, which may be read `backward`."""

    def __init__(
        self, inspection: Inspection, guess: FoundPolygon | None = None, backward: bool = False
    ) -> None:
        self._guess, self._backward = guess, backward
        self.inspection, plate = inspection, inspection.plate
        self.rules = [
            rule
            for rule in plate.record.constructs
            if isinstance(rule, Rule) and rule.step.plate == plate.name
        ]
        self.polygons = [p for p in drawn_polygons(plate) if is_fixed(plate, p) or self._serves(p)]
        self.figures = Figures(inspection, list(self._pieces()))
        self.found: Polygons = {}
        self._searches: dict[ForcePolygon, tuple[PolygonSearch, FoundPolygon | None]] = {}

    @property
    def is_empty(self) -> bool:
        return not (self.rules or self.polygons or self.figures.pieces)

    def run(self, until: float = math.inf) -> None:
        for step in (step for step in self.inspection.plate.steps if step.number < until):
            for polygon in self.polygons:
                if polygon.rays[0].step == step:
                    self._check_polygon(polygon)
            for rule in self.rules:
                if rule.step == step:
                    self._check(rule)
            self.figures.check(step)
        if not self.inspection.faults:
            doubt_stand_ins(self.inspection)
            for found in self.found.values():
                for follower, chain in found.chains.values():
                    if chain:
                        doubt_stray_corners(follower, chain)
        for lines in self.inspection.declared(Customary):
            if not self.inspection.faults and lines.part.step in self.inspection.plate.steps:
                doubt_uncustomary(self.inspection, lines)
        for routes in self.inspection.declared(OtherRoutes):
            if self.inspection.faults and routes.step in self.inspection.plate.steps:
                refer_other_route(self.inspection, routes)

    def _serves(self, polygon: ForcePolygon) -> bool:
        """One that is only a check may be left out."""
        sides = (side for funicular in funiculars_of(polygon) for side in funicular.sides)
        return not self.inspection.needed.isdisjoint((polygon.pole, *polygon.rays, *sides))

    def unchecked_parts(self) -> list[Part]:
        """Those in which something is to be drawn that no rule looks at."""
        checked = {*self._ruled_parts(), *(piece.part for piece in self.figures.pieces)}
        checked.update(*map(parts_of, self.polygons))
        return [
            part
            for part in figures_of(self.inspection.plate)
            if part not in checked and not has_givens(part)
        ]

    def _ruled_parts(self) -> Iterator[Drafting]:
        for rule in self.rules:
            if isinstance(rule, Stresses | PrincipalMoments):
                yield rule.circle.part
            elif isinstance(rule, LineOfAction):
                yield rule.line.part
            elif isinstance(rule, Resolved):
                yield from (rule.part, rule.action.part)
            elif isinstance(rule, Components):
                yield from (rule.part, rule.funicular.part, rule.funicular.polygon.part)
            elif isinstance(rule, Reciprocal):
                # A truss is inked again with its forces, which is no part of the work.
                yield from (rule.part, rule.site)
            elif isinstance(rule, ElementSketch | HeadToTail):
                yield rule.part
            elif not isinstance(rule, Summit):
                funiculars = (
                    (rule.trial, rule.true) if isinstance(rule, ThreePoints) else [rule.funicular]
                )
                yield from (part for f in funiculars for part in (f.part, f.polygon.part))
        yield from (rule.pin.part for rule in self.rules if isinstance(rule, ClosingLine))

    def _pieces(self) -> Iterator[Piece]:
        """The lines for which no other rule answers."""
        ruled = set(self._ruled_parts())
        optional = [declared.step for declared in self.inspection.declared(OneOfSeveral)]
        for part in figures_of(self.inspection.plate):
            if part not in ruled:
                pieces = required_pieces(self.inspection, part)
                yield from (piece for piece in pieces if piece.step not in optional)

    def _search(self, polygon: ForcePolygon) -> tuple[PolygonSearch, FoundPolygon | None]:
        if polygon not in self._searches:
            earlier = {other: found for other, (_, found) in self._searches.items() if found}
            search = PolygonSearch(self.inspection, polygon, earlier)
            if _is_unloaded(polygon):
                found = self._guess and search.followed(self._guess.laying, 1)
            else:
                found = search.best()
            self._searches[polygon] = search, found
        return self._searches[polygon]

    def _check_polygon(self, polygon: ForcePolygon) -> None:
        inspection = self.inspection
        # A true pole is known by its funicular, and must not be taken for the trial one.
        for other in self.polygons:
            if other.load_line is polygon.load_line and is_fixed(inspection.plate, other):
                self._search(other)
        search, found = self._search(polygon)
        if (
            search.distributed
            and not (found and found.valid)
            and self.found.keys() - search.earlier.keys()
        ):
            del self._searches[polygon]  # the trial pole has since shown which strips are meant
            search, found = self._search(polygon)
        if not inspection.unreadable().isdisjoint(polygon.load_line.loads):
            found = None  # what it should be is not known
        elif report_polygon(search, found) and found:
            transfer(
                inspection,
                polygon,
                found,
                runs_backward(found) or (_is_unloaded(polygon) and self._backward),
            )
            self.found[polygon] = found
            return
        inspection.lose([*poles_of(inspection, polygon), *polygon.load_line.vertices])

    def _check(self, rule: Rule) -> None:
        inspection = self.inspection
        if isinstance(rule, Reciprocal):
            check_reciprocal(inspection, rule)
        elif isinstance(rule, HeadToTail):
            if inspection.unreadable().isdisjoint(rule.points):
                check_chain(inspection, rule)
        elif isinstance(rule, LineOfAction):
            if rule.line not in inspection.unreadable():
                check_action(inspection, rule)
        elif isinstance(rule, Resolved):
            if inspection.unreadable().isdisjoint(rule.readings):
                check_resolved(inspection, rule)
        elif isinstance(rule, Stresses):
            check_stresses(inspection, rule)
        elif isinstance(rule, PrincipalMoments):
            check_principal_moments(inspection, rule)
        elif isinstance(rule, Summit):
            if not inspection.faults:
                check_summit(inspection, rule)
        elif isinstance(rule, ElementSketch):
            check_sketch(inspection, rule)
        elif isinstance(rule, ThreePoints):
            trial, true = (self.found.get(f.polygon) for f in (rule.trial, rule.true))
            if trial and true and inspection.lost.isdisjoint(rule.trial.sides):
                check_three_points(inspection, rule, trial, true)
        elif (found := self.found.get(rule.funicular.polygon)) and inspection.lost.isdisjoint(
            rule.funicular.sides
        ):
            if isinstance(rule, Resultant):
                check_resultant(inspection, rule, found)
            elif isinstance(rule, Components):
                if inspection.unreadable().isdisjoint(rule.readings):
                    check_components(inspection, rule, found)
            else:
                check_closing_line(inspection, rule, found)
