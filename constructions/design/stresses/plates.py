"""The plates of `[design]`, in the order of the work."""

from constructions.arch.cases.sheets import LoadedJob
from constructions.design.stresses.abb39_shift import draw_shift
from constructions.design.stresses.abb49_lines import draw_kern_lines
from constructions.design.stresses.abb50_envelopes import draw_envelopes
from constructions.design.stresses.abb51_resistance import draw_resistance
from constructions.design.stresses.edges import draw_edges
from constructions.design.stresses.model import Check


def draw_check(job: LoadedJob, check: Check) -> None:
    draw_kern_lines(job)
    measures = draw_envelopes(job, check)
    worst = draw_edges(job, check, measures)
    draw_shift(job, check, measures, worst)
    draw_resistance(job, check, measures, worst)
