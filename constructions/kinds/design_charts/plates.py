"""Tafel I–VI, Abb. 35–37, 40 and 42, in the order of the work."""

from constructions.captions import subject
from constructions.drawing.book import in_book_order
from constructions.inputs.settings import Settings
from constructions.kinds.design_charts import lines, over_n
from constructions.kinds.design_charts.half_span import draw_half_span
from constructions.kinds.design_charts.kern_moment import draw_kern_moment
from constructions.kinds.design_charts.model import Marked
from constructions.kinds.design_charts.skew import draw_skew_arch
from constructions.kinds.design_charts.worst_loading import draw_worst_loading
from graphics import Board


def draw_charts(own: Marked, settings: Settings) -> Board:
    board = Board(subject(settings.title), paper=settings.paper)
    over_n.draw_parabola(board, own)
    over_n.draw_displacement(board, own, 2)
    lines.draw_moment_lines(board, own)
    over_n.draw_displacement(board, own, 4)
    over_n.draw_denominator(board, own)
    over_n.draw_shift_factor(board, own)
    lines.draw_hinge_lines(board, own)
    draw_half_span(board, own, settings)
    draw_worst_loading(board, own, settings)
    draw_skew_arch(board, own, settings)
    draw_kern_moment(board, own, settings)
    return in_book_order(board)
