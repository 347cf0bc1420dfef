"""Abb. 14: influence lines of the shear, from those of the clamped beam with a hinge."""

from collections.abc import Sequence

from constructions.captions import say
from constructions.kinds.arch.common.figure import ArchFigure, base_line
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.common.shear_lines import Position, draw_section_shears
from constructions.kinds.arch.one_hinged.abb09_redundants import Halves
from graphics import DOWN, UP, Length, Part, Plate, Point, Reading, Role, Size


def draw_shear_lines(
    job: Job, plate: Plate, sections: Sequence[int], psi: Reading, x_line: Halves, y_line: Halves
) -> None:
    scale = job.book_scale(Size.SPAN)
    plate.step(say("abb-14.step-arch"), given=True)
    figure = ArchFigure(job, plate.part("a", say("abb-14.arch"), scale), body=False)
    x_axis = figure.draw_x_axis(psi, short=True)
    draw_section_shears(
        plate,
        "abb-14",
        figure,
        sections,
        x_axis,
        x_line.ordinates,
        lambda part: _HingedBeam(job, part, y_line),
    )


class _HingedBeam:
    """The line −Y, and the same line moved by one for loads between the hinge and a section."""

    def __init__(self, job: Job, part: Part, y_line: Halves) -> None:
        self.job = job
        self.part = part
        self.feet = base_line(job, part)
        self.tips: dict[tuple[bool, bool], dict[int, Point]] = {}
        for right, half, moved in ((False, y_line.left, DOWN), (True, y_line.right, UP)):
            plain = {j: part.lay_off(self.feet[j], UP, y) for j, y in sorted(half.items())}
            self.tips[right, False] = plain
            self.tips[right, True] = {j: part.lay_off(tip, moved, 1) for j, tip in plain.items()}
        names = {
            (False, False): "$−Y$",
            (False, True): "$1 − Y$",
            (True, False): "$−Y$",
            (True, True): "$−1 − Y$",
        }
        for (right, carried), tips in self.tips.items():
            name = f"{'right' if right else 'left'}.{'carried' if carried else 'plain'}"
            line = list(tips.values())
            part.draw(Role.FUNICULAR, *line, name=name)
            middle = line[(len(line) - 1) // 2 :][:2]
            side = DOWN if right != carried else UP
            part.label(
                names[right, carried],
                *middle,
                toward=side,
                role=Role.FUNICULAR,
                optional=not carried,
                name=name,
            )
        part.dimension("1", self.feet[0], self.tips[False, True][0], lane=-1, name="one")

    def shear(self, section: int, load: Position) -> Length:
        hinge, at = self.job.arch.hinge, load.joint + load.nudge
        carried = section < at <= hinge or hinge < at < section
        tip = self.tips[at > hinge, carried][load.joint]
        return self.part.length(self.feet[load.joint], tip, DOWN)
