"""The plates, in the order of the work. The paper's figures are sketches; these are ours."""

from constructions.drawing.plates import new_board
from constructions.inputs.settings import Settings
from constructions.kinds.arch.model import Actions
from constructions.kinds.arch.second_order.camber import draw_camber
from constructions.kinds.arch.second_order.first_order import draw_first_order
from constructions.kinds.arch.second_order.influence import draw_influence
from constructions.kinds.arch.second_order.job import FritzJob
from constructions.kinds.arch.second_order.mean_inertia import draw_mean_inertia
from constructions.kinds.arch.second_order.model import Bowstring
from constructions.kinds.arch.second_order.moments import draw_moments
from constructions.kinds.arch.second_order.shortcut import draw_shortcut
from constructions.kinds.arch.second_order.stresses import draw_stresses
from constructions.kinds.arch.second_order.thrust import draw_thrust
from graphics import Board


def draw_second_order(bow: Bowstring, actions: Actions, settings: Settings) -> Board:
    board = new_board(settings, "fritz")
    job = FritzJob(bow.arch, settings, board, actions, bow)
    if bow.tapers:
        draw_mean_inertia(job)
    draw_camber(job)
    draw_influence(job)
    for case in actions.cases:
        lines = draw_first_order(job, case)
        draw_thrust(job, case)
        moments = draw_moments(job, case, lines)
        if bow.design.section_modulus:
            draw_stresses(job, case, moments, lines.first)
    draw_shortcut(job)
    return board
