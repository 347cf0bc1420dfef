"""Refusing loads under which the theory has no equilibrium, with the reason."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from constructions.inputs.fields import Fields
from constructions.kinds.arch.model import Case
from constructions.kinds.arch.second_order.model import Bowstring, EvenLoad
from constructions.kinds.arch.second_order.theory.sine_series import (
    LEAST_THRUST,
    NEAREST_TO_BUCKLING,
    BucklingError,
    Equilibrium,
    NoThrustError,
    SnappingError,
    Theory,
)

_SMALL = 0.25
"""The largest deflection without a warning, as a share of the rise."""
_SEEN = 0.9
"""The least share of the greatest moment that some joint should have."""
_STIFFEN = "Lessen the load, or give the arch more inertia or rise"


_SNAPS = (
    "the arch is so flat, or its tie so soft, that it snaps through",
    "Lessen the load, or give the arch more rise or a stiffer tie",
)


def check_stability(
    design_table: Fields, bow: Bowstring, cases: Sequence[tuple[Fields, Case]], force: str
) -> None:
    theory, design = Theory(bow), bow.design
    buckling = f"the buckling thrust 4π²·E·J·cos φ/l² = {theory.buckling:.5g} {force}".rstrip()
    buckles = f"reaches {buckling}: the arch buckles in two half-waves, and has no equilibrium"
    for key, name, load in (
        ("dead", "the closing load", design.closing_load),
        ("live", "dead + 0.61·live", design.dead + 0.61 * design.live),
    ):
        if load * theory.radius >= NEAREST_TO_BUCKLING * theory.buckling:
            fault = f"the thrust of {name}, {load * theory.radius:.5g}, {buckles}"
            raise design_table.error(key, fault, _STIFFEN)
    if _snaps_when_closed(theory):
        raise design_table.error("dead", f"under the closing load, {_SNAPS[0]}", _SNAPS[1])
    faults = {
        BucklingError: (f"the thrust {buckles}", _STIFFEN),
        SnappingError: _SNAPS,
        NoThrustError: (
            f"the tie is slack, or its force is below {LEAST_THRUST:g} of {buckling}",
            "List the dead load in the case too, or leave [second_order] out",
        ),
    }
    for table, case in cases:
        checks = [(table, "loads", 1.0, "")]
        if design.multiple:
            checks.append(
                (design_table, "multiple", design.multiple, f"{design.multiple:g} times ")
            )
        for fields, key, times, lead in checks:
            under = f"under {lead}the case {case.name!r}"
            try:
                state = Equilibrium(theory, bow.excess(case, times))
            except (BucklingError, SnappingError, NoThrustError) as error:
                fault, cure = faults[type(error)]
                cure = "Take a smaller multiple" if lead else cure
                raise fields.error(key, f"{under}, {fault}", cure) from None
            for doubt in _doubts(state):
                fields.warn(f"{key}: {under}, {doubt}")


def _doubts(state: Equilibrium) -> Iterator[str]:
    bow = state.bow
    places = [bow.place(k / 16) for k in range(1, 16)]
    sag = max(abs(state.sag(x)) for x in places) / bow.rise
    if sag > _SMALL:
        yield f"the arch deflects by {sag:.2g} of its rise, but the theory needs small deflections"
    if bow.design.section_modulus and max(b - a for a, b in pairwise(bow.xs)) > bow.span / 15:
        seen, most = (max(abs(state.moment(x)) for x in xs) for xs in (bow.xs, places))
        if seen < _SEEN * most:
            yield "the greatest moment lies between joints: see `sigma.peak`, or add segments"


def _snaps_when_closed(theory: Theory) -> bool:
    """Then the closed shape is the unstable one of two, and the same load has a lesser thrust."""
    try:
        state = Equilibrium(theory, [EvenLoad(theory.bow.left, theory.bow.right, 0, 0)])
    except NoThrustError:
        return False
    except (BucklingError, SnappingError):
        return True
    return state.change < -1e-6 * theory.closing_thrust
