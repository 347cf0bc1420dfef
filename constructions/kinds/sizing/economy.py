"""Eq. 60–65: the weight of the hinge, and the cost against an arch without one."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from constructions.kinds.sizing.depths import Sized, size
from constructions.kinds.sizing.model import Requirements
from constructions.kinds.sizing.rules import (
    HINGELESS,
    ONE_HINGED,
    TrialArch,
    culmination,
    longest_span,
)
from graphics.record.roots import crossing

HINGES = {"rocker": "steel rocker", "bars": "hinge of bars", "lead": "lead plate"}


def hinge_thrust(trial: TrialArch) -> float:
    """Of the dead load, and of the live load over the whole span."""
    return trial.thrust + trial.live * trial.span**2 / (8 * trial.rise)


def hinge_weights(tonnes: float, crown: float) -> dict[str, float]:
    """In kg for each metre of width, which has a thrust of so many `tonnes`.

    A rocker's cross bars are 0.28·H·ds as in both worked examples; eq. 62 prints twice that.
    """
    return {
        "rocker": 0.28 * tonnes + tonnes**2 / 465 + 50 + 0.28 * tonnes * crown,
        "bars": tonnes**2 / 100 + 0.56 * tonnes * crown,
        "lead": 60 * crown**2,
    }


def hinge_as_depth(weight: float, price_ratio: float, volume_factor: float, span: float) -> float:
    """Eq. 65: the crown depth whose concrete costs as much as the hinge."""
    return weight * price_ratio / (volume_factor * span)


class Economy(NamedTuple):
    """Savings are in per cent of the one-hinged arch's concrete, as in the book."""

    sized: Sized
    hingeless: Sized | None

    @property
    def weights(self) -> dict[str, float]:
        final = self.sized.final
        return hinge_weights(hinge_thrust(final) / final.needs.tonne, final.crown)

    @property
    def hinge_depth(self) -> float:
        needs = self.sized.final.needs
        weight = self.weights[needs.hinge]
        return hinge_as_depth(weight, needs.price_ratio, self.sized.volume_factor, needs.span)

    def savings(self) -> dict[str, float]:
        """`saving_*` by the volumes of eq. 60, and `rough_*` by the book's 3 : 1 of two depths."""
        if not self.hingeless:
            return {}
        own, other = self.sized, self.hingeless
        crown = 100 * (other.final.crown / own.final.crown - 1)
        springing = 100 * (other.springing / own.springing - 1)
        hinge = 100 * self.hinge_depth / own.final.crown
        concrete, rough = 100 * (volume(other) / volume(own) - 1), (3 * crown + springing) / 4
        return {
            "saving_crown": crown,
            "saving_springing": springing,
            "saving_concrete": concrete,
            "saving_net": concrete - hinge,
            "rough_concrete": rough,
            "rough_net": rough - hinge,
        }


def volume(sized: Sized) -> float:
    return sized.volume_factor * sized.final.span * sized.final.crown


def hinge_worth(needs: Requirements, crown: float) -> float:
    trial = TrialArch(needs, crown)
    return Economy(Sized([], trial, trial.springing_depth()), None).hinge_depth


def break_even(needs: Requirements) -> complex:
    """The crown depth and span at which a crown thicker by the hinge's worth needs no hinge."""
    deepest = culmination(needs, HINGELESS).depth

    def lead(depth: float) -> float:
        span, crown = longest_span(needs, depth), depth * ONE_HINGED.crown
        worth = hinge_worth(replace(needs, span=span), crown) if needs.price_ratio else 0
        return span - longest_span(needs, min(crown + worth, deepest), HINGELESS)

    last = deepest / ONE_HINGED.crown
    depth = crossing(lead, 0.15 * last, last, 14)
    return complex(depth * ONE_HINGED.crown, longest_span(needs, depth))


@lru_cache(maxsize=8)
def region_limits(needs: Requirements) -> tuple[float, float, float]:
    """The spans at which the regions I, II and III of Abb. 46 end."""
    return break_even(needs).imag, culmination(needs, HINGELESS).value, culmination(needs).value


def compare(sized: Sized) -> Economy:
    """With the hingeless arch that the file gives, or else with one sized by Straßner's rules."""
    needs = sized.final.needs
    if needs.hingeless:
        return Economy(
            sized, Sized([], TrialArch(needs, needs.hingeless[0], HINGELESS), needs.hingeless[1])
        )
    return Economy(sized, size(needs, HINGELESS))
