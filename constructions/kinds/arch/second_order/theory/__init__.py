"""Every reading by arithmetic, under its name."""

import math
from collections.abc import Callable, Sequence

from constructions.kinds.arch.model import Case
from constructions.kinds.arch.second_order.model import Bowstring
from constructions.kinds.arch.second_order.theory.sine_series import Equilibrium, Theory
from graphics.record.roots import crossing

Values = dict[str, float]


def closed_forms(bow: Bowstring, cases: Sequence[Case]) -> Values:
    theory = Theory(bow)
    values = _erection(theory) | _influence(bow) | _shortcut(theory)
    for case in cases:
        state = Equilibrium(theory, bow.excess(case))
        on_a = sum(load.down for load in case.points if load.x == bow.left)
        found = _forces(state, state.reaction() + on_a) | (
            _stresses(state) if bow.design.section_modulus else {}
        )
        found |= _multiple(theory, case, bow.design.multiple) if bow.design.multiple else {}
        values |= {f"{case.name}.{name}": value for name, value in found.items()}
    return values


def _at_joints(bow: Bowstring, name: str, line: Callable[[float], float]) -> Values:
    """Each line is nil at the springings."""
    return {
        f"{name}.{j}": line(x) if bow.left < x < bow.right else 0.0 for j, x in enumerate(bow.xs)
    }


def _erection(theory: Theory) -> Values:
    bow, design, thrust = theory.bow, theory.bow.design, theory.closing_thrust
    arch, tie = thrust * theory.arch_strain, thrust * theory.tie_strain
    allowance = design.shrinkage + design.spread / bow.span
    load_per_strain = 1 / (theory.radius * theory.arch_strain)
    most, half = max(bow.arch.inertia), bow.span / 2
    return {
        "delta_v": 5 * half**2 / 48 * most / theory.inertia,
        "mu": theory.inertia / most,
        "Jm": theory.inertia,
        "cos_v": theory.cosine,
        "r": theory.radius,
        "q": design.closing_load,
        "dps": design.shrinkage * load_per_strain,
        "dpw": design.spread / bow.span * load_per_strain,
        "H0": thrust,
        "Hcr": theory.buckling,
        **_at_joints(bow, "camber.arch", lambda x: theory.camber(x, arch, 0)),
        **_at_joints(bow, "camber.tie", lambda x: theory.camber(x, 0, tie)),
        **_at_joints(bow, "camber.allowance", lambda x: theory.camber(x, allowance, 0)),
        **_at_joints(bow, "camber", lambda x: theory.camber(x, arch + allowance, tie)),
    }


def _influence(bow: Bowstring) -> Values:
    """With ξ as the share of the span, the thrust of a unit load is 5ξ(1 − 2ξ² + ξ³)·l/8f."""

    def thrust(xi: float) -> float:
        return 5 * xi * (1 - 2 * xi**2 + xi**3)

    def share(xi: float) -> float:
        return xi**2 * (2.5 - 2.5 * xi**2 + xi**3)

    def divide(section: float) -> float:
        """Where a load's moment on the beam, ξ(1 − s), equals that of its thrust."""
        return crossing(lambda xi: thrust(xi) / xi * section / 2 - 1, 0.1, section, 48)

    quarter, crown = divide(0.75), divide(0.5)
    hogging = quarter**2 / 8 - 3 / 32 * share(quarter)
    middle = 1 - 2 * share(crown)
    flatness = bow.span / (8 * bow.rise)
    return {
        "influence.apex": 2.5 * flatness,
        **_at_joints(bow, "influence.H", lambda x: flatness * thrust((x - bow.left) / bow.span)),
        "influence.quarter.alpha": quarter,
        "influence.quarter.share": share(quarter),
        "influence.quarter.M": hogging,
        "influence.quarter.ratio": -64 * hogging,
        "influence.crown.alpha": crown,
        "influence.crown.share": middle,
        "influence.crown.M": (1 - 4 * crown**2 - middle) / 8,
    }


def _shortcut(theory: Theory) -> Values:
    """Eq. 39–59."""
    design, span = theory.bow.design, theory.bow.span
    values: Values = {}
    for name, share, times, first in (
        ("shortcut.half", 0.5, 1, 1 / 64),
        ("shortcut", 0.61, 1.052, 74 / 4500),
    ):
        thrust = (design.dead + share * design.live) * theory.radius
        c2 = thrust / theory.bending
        moment = -times * design.live / (2 * c2) * (1 / math.cos(math.sqrt(c2) * span / 4) - 1)
        values |= {f"{name}.H": thrust, f"{name}.N": -thrust / theory.cosine}
        for order, value in ((name, moment), (f"{name}.first", -first * design.live * span**2)):
            values[f"{order}.M"] = value
            if design.section_modulus:
                values[f"{order}.sigma"] = sum(theory.stresses(value, thrust))
    return values


def _forces(state: Equilibrium, reaction: float) -> Values:
    theory, bow, thrust = state.theory, state.bow, state.thrust
    c2 = thrust / theory.bending
    left, right = (shear / (math.sqrt(c2) * thrust) for shear in state.end_shears())
    even = state.even_load(state.change)
    return {
        "dV": reaction,
        "V": reaction + bow.design.closing_load * bow.span / 2,
        "first.dH": state.first_change,
        "first.H": theory.closing_thrust + state.first_change,
        "dH": state.change,
        "H": thrust,
        "N": -thrust / theory.cosine,
        "c2": c2,
        "lambda": math.degrees(math.sqrt(c2) * bow.span),
        "A.left": left,
        "A.right": right,
        **{f"B.{k}": (s.load + even) / (c2 * thrust) for k, s in enumerate(state.excess, 1)},
        **_extreme(state, "max", 1),
        **_extreme(state, "min", -1),
        **_at_joints(bow, "beam", state.beam_moment),
        **_at_joints(bow, "first.M", state.first_moment),
        **_at_joints(bow, "M", state.moment),
        **_at_joints(bow, "sag", state.sag),
    }


def _extreme(state: Equilibrium, word: str, sign: int) -> Values:
    """Of two summits that mirror each other, the left one."""
    bow, x = state.bow, state.peak(sign)
    moment = state.moment(x)
    if sign * moment <= 1e-9 * abs(state.worst_moment):
        x, moment = bow.left, 0.0
    elif x > 0 and math.isclose(state.moment(-x), moment, rel_tol=1e-7):
        x = -x
    return {f"M{word}": moment, f"xM{word}": x - bow.left + bow.arch.left_x}


def _stresses(state: Equilibrium) -> Values:
    theory, xs = state.theory, state.bow.xs
    moments = [state.moment(x) for x in xs]
    bending, axial = theory.stresses(max(moments, key=abs), state.thrust)
    first_moment = max(map(state.first_moment, xs), key=abs)
    first = theory.stresses(first_moment, theory.closing_thrust + state.first_change)
    values = {"increase": 100 * ((bending + axial) / sum(first) - 1)}
    values["sigma.peak"] = sum(theory.stresses(state.worst_moment, state.thrust))
    for name, parts in (("sigma", (bending, axial)), ("first.sigma", first)):
        values |= {name: sum(parts), f"{name}.bending": parts[0], f"{name}.axial": parts[1]}
    for j, moment in enumerate(moments):
        upper = math.copysign(theory.stresses(moment, 0)[0], -moment)
        values |= {f"sigma_o.{j}": axial + upper, f"sigma_u.{j}": axial - upper}
    return values


def _multiple(theory: Theory, case: Case, multiple: float) -> Values:
    bow, strength = theory.bow, theory.bow.design.strength

    def stress(times: float) -> float:
        state = Equilibrium(theory, bow.excess(case, times))
        return sum(theory.stresses(state.worst_moment, state.thrust))

    values = {"multiple.sigma": stress(multiple)}
    if strength and stress(1) > -strength >= values["multiple.sigma"]:
        values["safety"] = crossing(lambda times: stress(times) + strength, 1, multiple)
    return values
