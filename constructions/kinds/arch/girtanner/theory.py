"""Girtanner's formulas (1883) for any loaded length, with their misprints mended."""

from itertools import pairwise

from constructions.kinds.arch.girtanner.model import STRIPS, Parabola, loaded_length
from constructions.kinds.arch.model import Actions, Arch, Case
from constructions.kinds.arch.theory import Values


def closed_forms(arch: Arch, actions: Actions) -> dict[str, float]:
    cases, modulus = actions.girtanner_cases, actions.material.E
    if not (cases and modulus):
        return {}
    span, f, inertia, area = parabola = Parabola.through(arch)
    nu = 45 * inertia / (4 * area * f**2) if area else 0.0
    values = {"parabola.yS": 2 * f / 3, "parabola.I": 4 * f**2 * span / 45, "parabola.nu": nu}
    for j in range(STRIPS + 1):
        values[f"parabola.pull.{j}"] = _pull(parabola, j / STRIPS)
    for case in cases:
        values.update(
            (f"{case.name}.{key}", v + 0.0) for key, v in _case(parabola, modulus, nu, case)
        )
    return values


def _pull(parabola: Parabola, xi: float) -> float:
    """E·J times the sag under a unit pull at two thirds of the rise."""
    return parabola.rise * (parabola.span * xi * (1 - xi)) ** 2 / 3


def _case(parabola: Parabola, modulus: float, nu: float, case: Case) -> Values:
    span, f, inertia, area = parabola
    stiffness, softness = modulus * inertia, 1 / (modulus * area) if area else 0.0
    found = dict(_load(parabola, stiffness, case)) if case.loaded else {}
    yield from found.items()
    thrust = found.get("Hp", 0.0)
    pull, heat = thrust * nu / (1 + nu), 45 * stiffness * case.strain / (4 * f**2 * (1 + nu))
    yield from {"dH": pull, "Ht": heat}.items()
    for j in range(STRIPS + 1):
        y, bent = parabola.height(span * j / STRIPS), _pull(parabola, j / STRIPS) / stiffness
        shortening = {"by_pull": pull * bent, "by_normal": (thrust - pull) * y * softness}
        warming = {
            "by_growth": -case.strain * y,
            "by_heat_thrust": -heat * bent,
            "by_heat_normal": heat * y * softness,
        }
        sums = {"shortening": sum(shortening.values()), "temperature": sum(warming.values())}
        sums["delta"] = found.get(f"bending.{j}", 0.0) + sum(sums.values())
        yield from ((f"{key}.{j}", value) for key, value in (shortening | warming | sums).items())


def _load(parabola: Parabola, stiffness: float, case: Case) -> Values:
    """Eq. 2–5, I and II."""
    span, f = parabola[:2]
    p, loaded = loaded_length(case)
    beta = loaded / span / 2
    unit = f / (5 - 15 * beta + 12 * beta**2)
    a, b = unit * (1 - 2 * beta) ** 3 / beta, 2 * unit * (1 - 2 * beta) ** 2
    c, d = 2 * unit * (3 - 8 * beta + 6 * beta**2), unit / beta
    e, thrust = 2 * unit * (3 - 6 * beta + 4 * beta**2), 2 * (beta * span) ** 2 * p / d
    yield from {"a": a, "b": b, "c": c, "d": d, "e": e, "Hp": thrust}.items()

    def z(x: float) -> tuple[float, tuple[float, float, float]]:
        """The distance from the springing of its part, and the terms of z in its powers."""
        if x <= loaded:
            square = (a + e - 16 * beta**2 * f) / (2 * beta * span) ** 2
            return x, (a, (4 * beta * f - a - c) / (beta * span), square)
        return span - x, (-b, (4 * f - e + b) / span, -4 * f / span**2)

    stations = parabola.stations(loaded)
    places = sorted([*stations, *((left + right) / 2 for left, right in pairwise(stations))])
    for k, (u, terms) in enumerate(map(z, places)):
        yield f"z.{k}", sum(term * u**n for n, term in enumerate(terms))
    for j in range(STRIPS + 1):
        u, terms = z(span * j / STRIPS)
        twice = sum(term * u ** (n + 2) / ((n + 1) * (n + 2)) for n, term in enumerate(terms))
        yield f"bending.{j}", thrust * twice / stiffness
