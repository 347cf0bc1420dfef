"""What a bridge is to be sized for, as checked input: in metres, and per metre of width."""

from dataclasses import dataclass
from itertools import pairwise

TONNES = {"t": 1.0, "tf": 1.0, "kN": 9.80665, "MN": 0.00980665, "N": 9806.65, "kg": 1000.0}
"""One tonne-force in each unit. The book's own figures are in tonnes and metres."""
CONCRETE_WEIGHT, CONCRETE_MODULUS, CONCRETE_ALPHA = 2.4, 2.0e6, 1.2e-5
USUAL_M, USUAL_TEMPERATURE, USUAL_PRICE_RATIO = 3.5, 15.0, 0.02


@dataclass(frozen=True)
class Requirements:
    """Named like the keys of `[sizing]`.

    With `to_the_top`, `rise` reaches the top of the crown, so the axis sinks as the crown thickens.
    `live` has pairs of a span and its load. The allowable stress grows by `allowance` for each
    metre of span. `m` counts only where neither `springing_load` nor `fill` is given.
    """

    span: float
    rise: float
    deck: float
    live: tuple[tuple[float, float], ...]
    allowable: float
    allowance: float = 0.0
    temperature: float = USUAL_TEMPERATURE
    unit_weight: float = CONCRETE_WEIGHT
    E: float = CONCRETE_MODULUS
    alpha: float = CONCRETE_ALPHA
    m: float = USUAL_M
    springing_load: float | None = None
    fill: float | None = None
    to_the_top: bool = False
    no_tension: bool = False
    first_depth: float | None = None
    hinge: str = "rocker"
    price_ratio: float = USUAL_PRICE_RATIO
    hingeless: tuple[float, float] | None = None
    tonne: float = 1.0

    def live_load(self, span: float) -> float:
        """Straight between the spans that are listed, and level beyond them."""
        for (short, first), (long, last) in pairwise(self.live):
            if span < long:
                return first + (last - first) * max(0, span - short) / (long - short)
        return self.live[-1][1]

    def allowed(self, span: float) -> float:
        return self.allowable + self.allowance * span
