"""The loads of a student who has cut a distributed load into other strips than the plate."""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from constructions.polygons.conditions import Distributed
from constructions.polygons.force_polygon import ForcePolygon
from constructions.teaching.marking.strokes.bends import Bends
from constructions.teaching.marking.strokes.distributions import Distribution, StripLoad
from constructions.teaching.marking.strokes.fans import Fan
from constructions.teaching.marking.strokes.force_polygons import (
    Laying,
    SheetForce,
    Vertex,
    spare_rays,
)
from constructions.teaching.marking.strokes.funiculars import FoundSide
from constructions.teaching.marking.strokes.ink import cross
from constructions.teaching.marking.strokes.inspection import Inspection
from constructions.teaching.marking.strokes.lineage import funiculars_of
from constructions.teaching.marking.strokes.strips import Route, beginnings, best_route


class OwnStrips:
    """In place of the record's `forces`. They are laid off `ratio` times as long as those."""

    def __init__(
        self,
        inspection: Inspection,
        polygon: ForcePolygon,
        distributed: Distributed,
        forces: Sequence[SheetForce],
        ratio: float,
    ) -> None:
        self.inspection, self.polygon, self.distributed = inspection, polygon, distributed
        self.along, self.ratio = polygon.load_line.directions[0].value[1], ratio
        self._places = np.array([cross(self.along, force.point) for force in forces])
        self._slices = self._on_paper(distributed.slices(inspection.values()), ratio)
        # However roughly the loads can be measured, a tenth of them all is a mistake.
        most = max(3.5, 0.1 * np.ptp(np.cumsum([0, *(load.size for load in self._slices)])))
        self._measuring = min(0.7 * math.hypot(*(force.slack for force in forces)), float(most))
        self._begun: dict[complex, list[Route]] = {}

    def laid(self, fan: Fan) -> tuple[Laying, list[FoundSide]] | None:
        """As the corners of the funicular show them."""
        if (route := best_route(self._beginnings(fan), halves=False)) is None:
            return None
        bends, corners = route.of.bends, [side.corner for side in route.sides]
        vertices = [Vertex(bends.vertices[s.vertex], fan.rays[s.vertex]) for s in route.sides]
        strips = route.of.load.due(route.cutting)
        for k, due in enumerate((load for _, loads in strips for load in loads), 1):
            slack = abs(vertices[k].at - vertices[k - 1].at - due.size * self.along)
            point = due.point + 1j * self.along * cross(self.along, corners[k] - due.point)
            vertices[k] = vertices[k]._replace(
                force=self._force(k, due, slack)._replace(point=point)
            )
        laying = Laying(0.0, fan.pole, tuple(vertices), self.ratio)
        sides = [
            FoundSide(bends.ink.ruled(side.stroke), corners[max(k, 1)], vertices[k].force)
            for k, side in enumerate(route.sides)
        ]
        return laying._replace(cost=0.3 + 0.05 * len(spare_rays(fan, laying))), sides

    def recut(self, fan: Fan) -> list[SheetForce]:
        """Pieces that lie abreast have one corner for their loads, so only its cuts are taken."""
        recut = self.distributed.recut
        if not recut or (route := best_route(self._beginnings(fan), halves=True)) is None:
            return []
        backward = route.of.load.place(self._slices[0].point - self._slices[-1].point) > 0
        cuts = [len(self._slices) - cut if backward else cut for cut in route.cuts]
        loads = self._on_paper(recut(cuts), 1.0)
        return [self._force(k, load, self._measuring / 3) for k, load in enumerate(loads, 1)]

    def _beginnings(self, fan: Fan) -> list[Route]:
        if fan.pole not in self._begun:
            orders = (self._slices, self._slices[::-1]) if self._slices else ()
            loads = [Distribution(order, self.along) for order in orders]
            bends = Bends(self.inspection, fan, self.along)
            self._begun[fan.pole] = beginnings(bends, loads, self._measuring)
        return self._begun[fan.pole]

    def _on_paper(self, loads: Iterable[tuple[float, complex]], ratio: float) -> list[StripLoad]:
        inspection, part = self.inspection, funiculars_of(self.polygon)[0].through[0].part
        per_mm = inspection.placements[self.polygon.load_line.part].across / ratio
        singles = self.distributed.point_loads
        return [
            StripLoad(size / per_mm, complex(inspection.place(point, part)), point.real in singles)
            for size, point in loads
        ]

    def _force(self, number: int, due: StripLoad, slack: float) -> SheetForce:
        """It answers for the load of the record that is nearest to it."""
        nearest = int(np.abs(self._places - cross(self.along, due.point)).argmin())
        return SheetForce(
            f"{number}", due.size * self.along, slack, due.point, (nearest,), due.point
        )
