"""Each shape is one weight in its centroid. Its own moment is added to what the funiculars give."""

from constructions.captions import say
from constructions.drawing.plates import new_plate
from constructions.kinds.section.shapes_figure import ShapesFigure
from constructions.kinds.section.weights import LEVEL, UPRIGHT, Way, WeightsPlate
from graphics import Board, Part, Quantity, Role, Text
from graphics.record.nodes import Measure, Number
from graphics.record.operations import dot, total

_SYMBOLS = {"x": "I_x", "y": "I_y", "xy": "I_{xy}"}


class ShapesPlate(WeightsPlate):
    def __init__(self, board: Board, figure: ShapesFigure, way: Way) -> None:
        self.shapes = figure
        self.in_line = figure.in_line[way.coordinate]
        plate = new_plate(board, way.plate)
        plate.title = say(f"shapes.title-{way.coordinate}")
        plate.task = say(f"shapes.task-{way.coordinate}" + ("-in-line" if self.in_line else ""))
        plate.step(say("shapes.step-given"), given=True)
        part = plate.part("a", say("shapes.figure"), figure.settings.length_scale())
        figure.draw(part, hatched=True)
        super().__init__(board, figure, way, plate, part)
        self._weigh()

    def _weigh(self) -> None:
        part, way, unit = self.part, self.way, self.unit
        weights = sorted(
            self.shapes.weights,
            key=lambda w: round(dot(w.centroid.value, self.across) / self.figure.size, 9),
        )
        self.points, self.weights = (
            [part.point(*w.centroid) for w in weights],
            [w.area for w in weights],
        )
        for k, point in enumerate(self.points, 1):
            part.symbol("spot", point, role=Role.FORCE, name=f"weight.{k}")
            part.label(f"{k}", point, role=Role.FORCE, name=f"weight.{k}")
        self.table = table = self.plate.table("table", say("shapes.table"), across=False)
        table.add("weights", say("section.weights"), [f"{k + 1}" for k in range(len(weights))])
        table.add("dA", "$ΔA$", self.weights, unit(2))
        for k, (axis, datum) in enumerate(
            zip("xy", (self.figure.datum.real, self.figure.datum.imag), strict=True)
        ):
            table.add(axis, f"${axis}$", [w.centroid[k] + datum for w in weights], unit(1))
        self.own = {}
        for axis in ("y",) if way is UPRIGHT else ("x", "xy"):
            cells = [weight.own[axis] for weight in weights]
            self.own[axis] = Quantity(part.record, total, *cells)
            if axis != "xy" or any(cell.value for cell in cells):
                table.add(f"own.{axis}", f"$Δ{_SYMBOLS[axis]}$", cells, unit(4))

    def draw(self) -> None:
        if not self.in_line:
            super().draw()
            return
        plate, way, table, part, figure = self.plate, self.way, self.table, self.part, self.figure
        plate.step(say("shapes.step-in-line"))
        part.axis(
            part.parallel(way.direction, self.points[0]),
            self.ends,
            0.03 * figure.size,
            "centroid.axis",
        )
        if way is UPRIGHT:
            area = Quantity(part.record, total, *self.weights)
            table.read_result("A", "$A$ = Σ$ΔA$", area, self.unit(2), "$A$")
        place = self.shapes.weights[0].centroid[way is LEVEL] + dot(figure.datum, self.across)
        symbol = f"$c_{way.coordinate}$"
        table.read_result(f"c{way.coordinate}", symbol, place, self.unit(1), symbol)
        for axis in self.own:
            self._read_own(axis)
        if way is LEVEL:
            figure.mark_centroid(self.board, part)
        plate.arrange("a table")
        plate.arrange("a", "table")

    def draw_product(self) -> None:
        if self.shapes.in_line["x"]:
            self.plate.step(say("shapes.step-no-product"))
            self._read_own("xy")
        else:
            super().draw_product()

    def _read_own(self, axis: str) -> None:
        symbol = _SYMBOLS[axis]
        share = _shapes_share(symbol)
        self.table.read_result(f"J{axis}", share, self.board.given(0), self.unit(4))
        formula = f"${symbol}$ = Σ$Δ{symbol}$"
        self.table.read_result(f"I{axis}", formula, self.own[axis], self.unit(4), f"${symbol}$")

    def caption(self, key: str) -> Text:
        own = key in ("polygon", "area", "second-funicular", "product")
        return say(f"shapes.step-{key}") if own else super().caption(key)

    def read_moment(
        self, part: Part, axis: str, measure: Measure, times: Number, check: str = ""
    ) -> None:
        symbol, unit = _SYMBOLS[axis], self.unit(4)
        share = _shapes_share(symbol)
        steiner = part.read(f"J{axis}{check}", measure, times, unit, symbol=share)
        formula = ("Mohr: " if check else "") + f"${symbol}$ = {share} + Σ$Δ{symbol}$"
        self.table.read_result(
            f"I{axis}{check}", formula, steiner + self.own[axis], unit, f"${symbol}$"
        )


def _shapes_share(symbol: str) -> str:
    """Its J is no name for the whole inertia, and must give way where a lecturer's is."""
    return "$" + symbol.replace("I", "\\J") + "$"
