"""Arch problems for the tests: named shapes, and seeded random ones."""

import json
import math
import random
import tempfile
from functools import cache
from itertools import accumulate
from pathlib import Path

import pytest

from constructions import construct, load
from constructions.loading import examples

EXAMPLE = examples()["burgdorfer"].read_text(encoding="utf-8")
BOOK_DRAWING = "\n[drawing]\nscale = 300\npole_distance = { hy = 5000, hx = 1250 }\n"


def arch_text(top="", **keys):
    return f'kind = "arch"\n{top}\n[arch]\n' + "".join(
        f"{k} = {json.dumps(v)}\n" for k, v in keys.items()
    )


SHAPES = {
    "example": EXAMPLE,
    "flat": arch_text(span=40, rise=3, segments=10, m=2, depth=0.6),
    "tall": arch_text(
        span=10, rise=16, segments=8, depth=[0.8, 0.7, 0.55, 0.4, 0.4, 0.55, 0.7, 0.8]
    ),
    "lopsided": arch_text(
        axis=[[0, 0], [2, 4], [5, 8], [8, 10.6], [12, 13], [16, 14.2], [19, 14.3], [22, 13.4]],
        hinge=5,
        depth=[0.9, 0.8, 0.7, 0.6, 0.5, 0.5, 0.7],
        sections=[0, 3, 5, 7],
    ),
    "24 segments": arch_text(
        span=72, rise=14, segments=24, m=3, crown_inertia=0.12, n=0.3, crown_area=1.1, depth=1.2
    ),
}


def read(text):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "arch.toml")
        path.write_text(text, encoding="utf-8")
        return load(path)


@cache
def solve(text):
    return construct(read(text))


@cache
def svg(text, plate, lang="en"):
    return solve(text).plates[plate].svg(lang)


def random_arch(seed):
    """The keys of an uneven, kinked arch on a sloping chord, with the hinge anywhere."""
    rng = random.Random(seed)
    count = rng.randint(2, 14)
    xs = list(accumulate((rng.uniform(1, 5) for _ in range(count)), initial=rng.uniform(-20, 20)))
    span = xs[-1] - xs[0]
    rise, slope = span * 10 ** rng.uniform(-1.3, 0.1), rng.uniform(-0.5, 0.5)
    axis = [
        [x, slope * x + rise * (math.sin(math.pi * (x - xs[0]) / span) + rng.uniform(-0.08, 0.08))]
        for x in xs
    ]
    return {
        "axis": axis,
        "hinge": rng.randint(1, count - 1),
        "depth": [rng.uniform(0.3, 1.1) for _ in range(count)],
        "sections": sorted(rng.sample(range(count + 1), 3)),
    }


def worst_gap(solution):
    """The largest gap between drawn and computed, as a share of the line's peak, and its name."""
    arch, computed = solution.problem.arch, solution.computed
    lines = {}
    for name in solution.readings:
        head, *rest = name.split(".")
        line = (head, rest[0]) if head in ("M", "Mko", "Mku", "Q", "Ma") else head
        lines.setdefault(line, []).append(name)
    # Where a quantity vanishes, it is judged against its natural size.
    natural = {"Zxpy": math.sqrt(computed["Jy"] * computed["Jxp"]), "psi": 90, "ratio": 1}
    gaps = []
    for line, names in lines.items():
        peak = max(abs(computed[name]) for name in names) or natural.get(line, arch.span)
        gaps += [(abs(solution.readings[n].value - computed[n]) / peak, n) for n in names]
    return max(gaps)


def assert_as_computed(solution, floor):
    kinds = {}
    for name, reading in solution.readings.items():
        kinds.setdefault((reading.plate, reading.unit), []).append(name)
    for names in kinds.values():
        computed = {name: solution.computed[name] for name in names}
        peak = max(floor, *map(abs, computed.values()))
        values = {name: solution.readings[name].value for name in names}
        assert values == pytest.approx(computed, abs=1e-8 * peak)
