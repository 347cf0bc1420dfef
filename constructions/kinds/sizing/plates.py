"""Abb. 43 and 46, and Tafel VII–X, in the order of the work."""

from constructions.captions import subject
from constructions.drawing.book import in_book_order
from constructions.inputs.settings import Settings
from constructions.kinds.sizing.cost_chart import draw_cost_chart
from constructions.kinds.sizing.depths import book_requirements
from constructions.kinds.sizing.model import Requirements
from constructions.kinds.sizing.regions import draw_regions
from constructions.kinds.sizing.span_charts import draw_depth_chart, draw_usable_region
from graphics import Board


def draw_sizing(needs: Requirements, settings: Settings) -> Board:
    board, charts = Board(subject(settings.title), paper=settings.paper), book_requirements(needs)
    draw_usable_region(board, needs, settings)
    for number, charted in charts.items():
        draw_depth_chart(board, number, charted)
    draw_cost_chart(board, charts[7])
    draw_regions(board, charts[7])
    return in_book_order(board)
