"""Lines with an ordinate under each joint: plotting them, and reading them."""

from collections.abc import Mapping, Sequence

from constructions.drawing.diagrams import extreme, greatest, hatch_between
from constructions.kinds.arch.common.figure import base_line
from constructions.kinds.arch.common.job import Job, Place
from graphics import Part, Reading, Role, Words
from graphics.record.nodes import Length, Line, Number

_ASIDE = {".left": -1, "": 0, ".right": 1}


def plot_line(
    job: Job, part: Part, down: Line, steps: Mapping[Place, Sequence[Number]]
) -> dict[Place, Length]:
    """Under each joint, step off its lengths one after the other, and join the tips.

    `down` is an upright from a given step. One ruled in a diagram with two scales would, by the
    least slant of the pencil, mix them up.
    """
    base = base_line(job, part)
    feet, tips = [base[j] for j, _ in steps], []
    for tip, lengths in zip(feet, steps.values(), strict=True):
        for length in lengths:
            tip = part.lay_off(tip, down, length)
        tips.append(tip)
    part.draw(Role.FUNICULAR, *tips, name="line")
    if any(tip.value != foot.value for tip, foot in zip(tips, feet, strict=True)):
        hatch_between(part, feet, tips)
    return {
        place: part.length(foot, tip, down)
        for place, foot, tip in zip(steps, feet, tips, strict=True)
    }


def carry_line(job: Job, part: Part, down: Line, values: Mapping[Place, Reading]) -> None:
    """Plot and letter a line that was read on another plate."""
    ordinates = plot_line(job, part, down, {place: [value] for place, value in values.items()})
    for (j, side), ordinate in ordinates.items():
        if job.thinning.drawn(j):
            name = f"ordinate.{j}{side}"
            part.draw(Role.ORDINATE, *ordinate.points, name=name)
            part.ordinate_value(
                *ordinate.points, value=values[j, side], name=name, aside=_ASIDE[side]
            )


def read_line(
    job: Job,
    part: Part,
    name: str,
    ordinates: Mapping[Place, Length],
    times: Number,
    unit: str,
    symbol: Words | None = None,
    lettered: bool = True,
    as_extreme: bool = False,
) -> dict[Place, Reading]:
    """Read and letter every ordinate. With a `symbol`, the furthest is a headline.

    Only a line that is straight between the joints may call that one `as_extreme`: max or min.
    """
    peak = greatest(list(ordinates.values()))
    symbol = extreme(f"{symbol}".strip("$"), peak) if as_extreme else symbol
    return {
        (j, side): part.read(
            f"{name}.{j}{side}",
            ordinate,
            times,
            unit,
            symbol=symbol if ordinate is peak and peak.value else None,
            shown=job.thinning.drawn(j),
            lettered=lettered and job.thinning.drawn(j),
            aside=_ASIDE[side],
        )
        for (j, side), ordinate in ordinates.items()
    }
