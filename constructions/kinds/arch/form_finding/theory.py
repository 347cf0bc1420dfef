"""The same form by arithmetic: the axis stands M/H over its chord. No drawing may use this."""

import math
from itertools import accumulate, pairwise

from constructions.kinds.arch.form_finding.model import Form


def closed_forms(form: Form) -> dict[str, float]:
    law, xs = form.law, form.xs
    width, crown = law.span / law.segments, law.segments // 2
    drops, thrusts = [law.rise * abs(2 * x / law.span) for x in xs], []
    for _ in range(200):
        axis = [(x, x * law.chord_rise / law.span - y) for x, y in zip(xs, drops, strict=True)]
        loads = [
            form.on_the_crown_line(x) + form.per_drop * y for x, y in zip(xs, drops, strict=True)
        ]
        # The moments of a cantilever that is free at A, and then those of the simple beam.
        strips = [
            (a + w, b + w)
            for (a, b), w in zip(pairwise(loads), form.own_weights(axis), strict=True)
        ]
        shears = list(accumulate(((a + b) * width / 2 for a, b in strips), initial=0.0))
        steps = (
            q * width + (2 * a + b) * width**2 / 6
            for q, (a, b) in zip(shears, strips, strict=False)
        )
        hogging = list(accumulate(steps, initial=0.0))
        moments = [hogging[-1] * j / law.segments - m for j, m in enumerate(hogging)]
        thrusts.append(moments[crown] / law.rise)
        before, drops = drops, [law.rise - moment / thrusts[-1] for moment in moments]
        if math.dist(before, drops) < 1e-12 * law.rise:
            break
    return {
        "Hg.first": thrusts[0],
        "Hg": thrusts[-1],
        "Hg.chord": thrusts[-1] * math.hypot(1, law.chord_rise / law.span),
        **{f"drop.{j}": drop for j, drop in enumerate(drops)},
    }
