"""The plates, in the order of the work. The paper's figures are sketches; these are ours."""

from constructions.arch.cases.model import Actions
from constructions.arch.second_order.model import Bowstring
from constructions.arch.second_order.plates.camber import draw_camber
from constructions.arch.second_order.plates.first_order import draw_first_order
from constructions.arch.second_order.plates.influence import draw_influence
from constructions.arch.second_order.plates.job import FritzJob
from constructions.arch.second_order.plates.mean_inertia import draw_mean_inertia
from constructions.arch.second_order.plates.moments import draw_moments
from constructions.arch.second_order.plates.shortcut import draw_shortcut
from constructions.arch.second_order.plates.stresses import draw_stresses
from constructions.arch.second_order.plates.thrust import draw_thrust
from constructions.captions import say
from constructions.problems.settings import Settings
from graphics import Board
from graphics.text.words import literal


def draw_second_order(bow: Bowstring, actions: Actions, settings: Settings) -> Board:
    board = Board(literal(settings.title), say("fritz.source"), say("fritz.signs"), settings.paper)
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
