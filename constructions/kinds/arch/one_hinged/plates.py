"""Burgdorfer 1924, Abb. 5 and 7–14: the influence lines of the one-hinged arch."""

from constructions.drawing.plates import new_board
from constructions.inputs.settings import Settings
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.model import Arch
from constructions.kinds.arch.one_hinged.abb05_circle import draw_circle
from constructions.kinds.arch.one_hinged.abb07_weights import draw_weights
from constructions.kinds.arch.one_hinged.abb08_product import draw_product_moment
from constructions.kinds.arch.one_hinged.abb09_redundants import RedundantsPlate
from constructions.kinds.arch.one_hinged.abb10_tables import draw_joint_weights
from constructions.kinds.arch.one_hinged.abb11_beam import draw_hinged_beam
from constructions.kinds.arch.one_hinged.abb12_multiplication import draw_multiplication
from constructions.kinds.arch.one_hinged.abb13_moments import draw_moment_lines
from constructions.kinds.arch.one_hinged.abb14_shears import draw_shear_lines
from graphics import Board

SECTIONS_PER_SHEET = 12


def draw_one_hinged(arch: Arch, settings: Settings) -> Board:
    board = new_board(settings, "one-hinged")
    job = Job(arch, settings, board)
    weights = draw_weights(job)
    zxpy = draw_product_moment(job, weights)
    redundants = RedundantsPlate(job, weights)
    jy, y_line = redundants.draw_y_line()
    psi = draw_circle(job, weights.jxp, jy, zxpy)
    shortening, x_line = redundants.draw_x_line(psi, jy)
    draw_joint_weights(job, weights.w, psi, shortening)
    draw_hinged_beam(job, y_line)
    groups = job.section_groups(SECTIONS_PER_SHEET)
    draw_multiplication(job, groups[0][0], psi, x_line)
    for sections, more in groups:
        draw_moment_lines(job, job.plate(13, more), sections, psi, x_line, y_line)
    for sections, more in groups:
        draw_shear_lines(job, job.plate(14, more), sections, psi, x_line, y_line)
    return board
