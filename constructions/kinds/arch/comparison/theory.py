"""The systems side by side, from the closed forms of each."""

from collections.abc import Callable, Mapping
from functools import partial
from itertools import pairwise

from constructions.kinds.arch.comparison.model import (
    EnvelopeStretch,
    SystemComparison,
    furthest_place,
    most_bulge,
    most_live_thrust,
    section_shares,
    to_be_solved,
)
from constructions.kinds.arch.model import Actions, Arch, Live
from constructions.kinds.arch.theory import Values
from constructions.kinds.arch.theory.extremes import moment_at
from constructions.kinds.arch.theory.lines import most_of_live_load
from constructions.kinds.arch.theory.statics import LoadedStretch, Statics

Solver = Callable[[Arch, Actions], Mapping[str, float]]


def closed_forms(
    arch: Arch, actions: Actions, comparison: SystemComparison, compute: Solver
) -> dict[str, float]:
    assert actions.live
    values: dict[str, float] = {}
    for system in comparison.systems:
        own, cases = to_be_solved(arch, actions, comparison, system)
        found = _system(own, cases, actions.live, compute(own, cases))
        values.update((f"compare.{system}.{key}", value) for key, value in found)
    return values


def _system(arch: Arch, actions: Actions, live: Live, known: Mapping[str, float]) -> Values:
    xs, joints = [x for x, _ in arch.joints], range(arch.segments + 1)
    if arch.system == "one-hinged":
        thrusts = [known[f"X.{j}"] / known["sec_psi"] for j in joints]
    else:
        thrusts = [known[f"H.{j}"] for j in joints]
    strips = zip(pairwise(xs), pairwise(thrusts), strict=True)
    yield "Hp", live.uniform * sum((right - left) * (a + b) / 2 for (left, right), (a, b) in strips)
    yield from {"Hg": known.get("dead.H", 0.0), "Ht": known["warm.H"]}.items()
    yield "sigma", max(abs(known[f"warm.sigma_{edge}.{j}"]) for edge in "ou" for j in joints)
    dead = actions.cases[-1]  # without a dead load it is the warming, which has no loads
    statics = Statics(arch, dead.points, (*dead.spreads, *dead.weight))
    # At the sections: the moments of the forces that run through the whole arch.
    standing = {
        s: known.get(f"dead.M.{s}", 0.0) - statics.joints[s].moment(0) for s in arch.sections
    }
    travelling = [
        {s: known[f"M.{s}.{j}"] + max(xs[s] - xs[j], 0) for s in arch.sections} for j in joints
    ]

    def reach(sign: int, stretch: LoadedStretch, x: float) -> float:
        shares = section_shares(arch, x).items()
        line = [
            sum(share * moments[s] for s, share in shares) - max(x - load, 0)
            for load, moments in zip(xs, travelling, strict=True)
        ]
        at_rest = moment_at(arch, stretch, x, 0) + sum(share * standing[s] for s, share in shares)
        return sign * at_rest + sum(most_of_live_load(xs, [sign * m for m in line], live))

    pushing = most_live_thrust(arch, live, thrusts) + abs(known.get("dead.H", 0.0))
    pushing += sum(abs(load.right) for load in dead.points)

    def bounded(sign: int, stretch: LoadedStretch) -> EnvelopeStretch:
        start, end = stretch.first.at.real, stretch.end.real
        load = abs(stretch.q) + abs(stretch.rate) * (end - start)
        bow = load * (end - start) ** 2 / 8 + pushing * most_bulge(arch, start)
        return EnvelopeStretch(start, end, partial(reach, sign, stretch), bow)

    for word, sign in (("max", 1), ("min", -1)):
        stretches = [bounded(sign, stretch) for stretch in statics.stretches]
        k, x = furthest_place(stretches)
        yield f"M{word}", sign * stretches[k].size(x)
