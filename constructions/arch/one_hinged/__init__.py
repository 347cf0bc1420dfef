"""Burgdorfer 1924, Abb. 5 and 7–14: the influence lines of the one-hinged arch."""

from constructions.arch.figure import Job
from constructions.arch.model import Arch
from constructions.arch.one_hinged.abb05_circle import draw_circle
from constructions.arch.one_hinged.abb07_weights import draw_weights
from constructions.arch.one_hinged.abb08_product import draw_product_moment
from constructions.arch.one_hinged.abb09_redundants import RedundantsPlate
from constructions.arch.one_hinged.abb10_tables import draw_joint_weights
from constructions.arch.one_hinged.abb11_beam import draw_hinged_beam
from constructions.arch.one_hinged.abb12_multiplication import draw_multiplication
from constructions.arch.one_hinged.abb13_moments import draw_moment_lines
from constructions.arch.one_hinged.abb14_shears import draw_shear_lines
from constructions.captions import say
from constructions.problems.settings import Settings
from graphics import Board
from graphics.text.words import literal

SECTIONS_PER_SHEET = 12


def draw_one_hinged(arch: Arch, settings: Settings) -> Board:
    board = Board(
        literal(settings.title), say("one-hinged.source"), say("one-hinged.signs"), settings.paper
    )
    job = Job(arch, settings, board)
    weights = draw_weights(job)
    zxpy = draw_product_moment(job, weights)
    redundants = RedundantsPlate(job, weights)
    jy, y_line = redundants.draw_y_line()
    psi = draw_circle(job, weights.jxp, jy, zxpy)
    shortening, x_line = redundants.draw_x_line(psi, jy)
    draw_joint_weights(job, weights.w, psi, shortening)
    draw_hinged_beam(job, y_line)
    starts = range(0, len(arch.sections), SECTIONS_PER_SHEET)
    sheets = [arch.sections[start : start + SECTIONS_PER_SHEET] for start in starts]
    draw_multiplication(job, sheets[0], psi, x_line)
    for number, sections in enumerate(sheets, 1):
        draw_moment_lines(job, job.plate(13, number), sections, psi, x_line, y_line)
    for number, sections in enumerate(sheets, 1):
        draw_shear_lines(job, job.plate(14, number), sections, psi, x_line, y_line)
    return board
