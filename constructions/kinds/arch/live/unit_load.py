"""A unit load that travels over Abb. 11–14. It is a free choice, and changes no reading.

The lines there are straight between the joints, so it hands itself to two by the lever rule.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise
from string import ascii_lowercase

from constructions.captions import say
from constructions.drawing.plates import equals
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.live.reckoning import larger, within
from constructions.kinds.arch.one_hinged.plates import SECTIONS_PER_SHEET
from graphics import DOWN, RIGHT, UP, Part, Plate, Quantity, Role, Text, Words
from graphics.record.decisions import sign_of
from graphics.record.nodes import Number

PLATES = ("abb-11", "abb-12", "abb-13", "abb-14")

_SYMBOLS = {"Mko": "$M_{ko}$", "Mku": "$M_{ku}$", "M": "$M$"}


def add_unit_load(job: Job, plate: Plate) -> None:
    """To a finished plate. Its marks join the last step of each part."""
    number, more = plate.name[:6], plate.name[6:]
    sections = next(s for s, name in job.section_groups(SECTIONS_PER_SHEET) if name == more)
    load = _UnitLoad(job, plate)
    if number == "abb-11":
        load.stand([0.0 for _ in job.joints])
        _on_the_beam(load)
        return
    load.stand([y for _, y in job.arch.joints])
    {"abb-12": _on_the_rays, "abb-13": _on_the_moments, "abb-14": _on_the_shears}[number](
        load, sections
    )


class _UnitLoad:
    def __init__(self, job: Job, plate: Plate) -> None:
        self.job, self.plate = job, plate
        xs = [x for x, _ in job.arch.joints]
        # On Abb. 11 the book's own load stands at the sample joint, so this one starts elsewhere.
        start = (xs[0] if xs[job.arch.sample_joint] > 0 else xs[-1]) / 2
        start = min(xs[1:-1], key=lambda x: abs(x - start))
        self.x = job.board.input(("unit_load", "x"), start, saved=False)
        for room in (self.x - xs[0], xs[-1] - self.x):
            sign_of(room, say("arch-live.load-off"))
        self._shares = []
        for a, b in pairwise(xs):
            inside = within(self.x, a, b)
            right = inside * (self.x - a) / (b - a)
            self._shares.append((inside - right, right))

    def between(self, value: Callable[[int, str], Number]) -> Quantity:
        """Under the load, on a line that has a `value` ".left" and ".right" of each joint."""
        return self.job.board.total(
            share * value(j, side)
            for i, shares in enumerate(self._shares)
            for share, j, side in zip(shares, (i, i + 1), (".right", ".left"), strict=True)
        )

    def ordinate(self, line: str) -> Quantity:
        read = self.job.board.readings
        return self.between(lambda j, side: read.get(f"{line}.{j}{side}") or read[f"{line}.{j}"])

    def resume(self, name: str) -> Part:
        part = self.plate.parts[name]
        assert isinstance(part, Part)
        self.job.board.record.steps.append(self.plate.steps[max(m.step for m in part.marks) - 1])
        return part

    def stand(self, heights: Sequence[float]) -> None:
        """Its tail runs along a level line over the structure."""
        part, arch = self.resume("a"), self.job.arch
        foot = part.point(self.x, self.between(lambda j, _: heights[j]))
        tail = part.point(self.x, max(heights) + 0.09 * max(arch.span, arch.height))
        part.draw(Role.ACCENT, tail, foot, arrow=True, name="unit-load")
        part.label("1", tail, toward=RIGHT, role=Role.ACCENT, name="unit-load")
        part.handle("unit-load", say("arch-live.unit-load"), tail, self.x)
        part.note(say("arch-live.lever-rule"))


def _show(part: Part, x: Number, height: Number, words: Words | None, name: str) -> None:
    """An ordinate from the base line, with its value."""
    foot, tip, name = part.point(x, 0), part.point(x, height), f"unit-load.{name}"
    part.draw(Role.ACCENT, foot, tip, name=name)
    part.symbol("spot", tip, role=Role.ACCENT, name=name)
    if words:
        away = UP if float(height) > 0 else DOWN
        part.label(words, tip, toward=away, role=Role.ACCENT, name=name)


def _on_the_beam(load: _UnitLoad) -> None:
    """The lines M0 and Y·x, and the gap between them on a level base."""
    job, y = load.job, load.ordinate("Y")
    xs, part = [x for x, _ in job.arch.joints], load.resume("c")
    hanging = [larger(load.x - x if x < 0 else x - load.x, 0.0) for x in xs]
    left = within(load.x, xs[0], 0.0)
    m0 = [
        -arm * (left if x < 0 else 1 - left) * (x != 0) for x, arm in zip(xs, hanging, strict=True)
    ]
    part.draw(Role.ACCENT, *map(part.point, xs, m0), name="unit-load.M0")
    ends = [part.point(x, y * x) for x in (xs[0], xs[-1])]
    part.draw(Role.ACCENT, *ends, name="unit-load.closing")
    words = Text("$Y$ = {value}", value=y)
    part.label(
        words, part.divide(ends[0], ends[1], 0.85), role=Role.ACCENT, name="unit-load.closing"
    )

    part = load.resume("d")
    moments = [moment - y * x for x, moment in zip(xs, m0, strict=True)]
    tips = (part.point(x, -moment) for x, moment in zip(xs, moments, strict=True))
    part.draw(Role.ACCENT, *tips, name="unit-load.line")
    for j in (0, job.arch.segments):
        words = equals(f"${job.subscript('M', j)}$", moments[j], job.settings.length)
        _show(part, xs[j], -moments[j], words, f"Mb.{j}")


def _on_the_rays(load: _UnitLoad, sections: Sequence[int]) -> None:
    job, part, thrust = load.job, load.resume("b"), load.ordinate("X")
    _show(part, thrust, 0.0, Text("$X$ = {value}", value=thrust), "X")
    for s in sections:
        product = load.ordinate(f"Ma.{s}")
        words = equals(f"$X·{job.subscript('y', s)}$", product, job.settings.length)
        _show(part, thrust, product, words, f"Ma.{s}")


def _on_the_moments(load: _UnitLoad, sections: Sequence[int]) -> None:
    job = load.job
    for s, name in zip(sections, ascii_lowercase[3:], strict=False):
        part = load.resume(name)
        for line in ("Mko", "Mku") if job.arch.depth else ("M",):
            moment = load.ordinate(f"{line}.{s}")
            words = equals(_SYMBOLS[line], moment, job.settings.length)
            _show(part, load.x, -moment, words, f"{line}.{s}")


def _on_the_shears(load: _UnitLoad, sections: Sequence[int]) -> None:
    for k, s in enumerate(sections, 1):
        part, shear = load.resume(f"e{k}" if k > 1 else "e"), load.ordinate(f"Q.{s}")
        height = -shear / load.job.board.readings[f"cos_phi.{s}"]
        _show(part, load.x, height, Text("$Q$ = {value}", value=shear), f"Q.{s}")
