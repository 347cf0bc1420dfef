"""Tied arches for second-order theory: the example with changes, and seeded random ones."""

import math
import random
import tomllib

import tomli_w

from constructions.loading import examples

FRITZ = examples()["fritz"].read_text(encoding="utf-8")
DEAD = {"from": 0, "to": 212, "down": 8.8}


def fritz(loads=None, **tables):
    """The example without its multiples, and with one case `c` of `loads`. None removes a key."""
    document = tomllib.loads(FRITZ)
    del document["case"], document["second_order"]["multiple"], document["second_order"]["strength"]
    if loads:
        document["case"] = [{"name": "c", "loads": loads, **tables.pop("case", {})}]
    for name, keys in tables.items():
        merged = document.get(name, {}) | keys
        document[name] = {key: value for key, value in merged.items() if value is not None}
    return tomli_w.dumps(document)


def random_bowstring(seed):
    """From stiff to near buckling, with loads on any lengths, forces, and sections that vary."""
    rng = random.Random(seed)
    span, half = rng.uniform(20, 250), rng.randint(1, 6)
    rise, dead = span * rng.uniform(0.07, 0.15), rng.uniform(5, 100)
    live, thrust = dead * rng.uniform(0.1, 0.6), dead * span**2 / (8 * rise)
    modulus, angle = 2e8, rng.uniform(0.5, 4.2)
    inertia = thrust * (span / angle) ** 2 / modulus
    area = inertia / (rise * rng.uniform(0.02, 0.08)) ** 2
    sections = [inertia * rng.uniform(1, 1 + seed % 2) for _ in range(half)]
    loads = [{"from": 0, "to": span, "down": dead}]
    for _ in range(rng.randint(1, 2)):
        start, end = sorted(rng.uniform(0, span) for _ in range(2))
        loads.append({"from": start, "to": end, "down": live * rng.uniform(-0.3, 0.7)})
    for _ in range(rng.randint(0, 2)):
        loads.append({"x": rng.uniform(0, span), "down": live * span * rng.uniform(-0.03, 0.1)})
    design = {"dead": dead, "live": live, "share": rng.random()}
    design |= {"shrinkage": 2e-4 * (seed % 2), "spread": span * 1e-4 * (seed % 3)}
    design |= {"section_modulus": math.sqrt(inertia * area) * 0.8, "multiple": 1.2}
    arch = {"system": "tied", "span": span, "rise": rise, "segments": 2 * half, "area": area}
    return tomli_w.dumps(
        {
            "kind": "arch",
            "arch": arch | {"inertia": sections + sections[::-1]},
            "tie": {"area": area * rng.uniform(0.2, 1)},
            "material": {"E": modulus},
            "second_order": design,
            "case": [{"name": "c", "loads": loads}],
        }
    )


def worst_gap(solution):
    """Between drawn and computed, as a share of the largest reading of that unit on its plate.

    The rough crossing of Plate 4 is left out: it is read off curves through five trials.
    """
    computed, peaks = solution.computed, {}
    for name, reading in solution.readings.items():
        kind = reading.plate, reading.unit
        peaks[kind] = max(
            peaks.get(kind, 100 if reading.unit == "%" else 1e-3), abs(computed[name])
        )
    return max(
        (abs(reading.value - computed[name]) / peaks[reading.plate, reading.unit], name)
        for name, reading in solution.readings.items()
        if not name.endswith(".check")
    )
