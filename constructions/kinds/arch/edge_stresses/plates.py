"""The plates of `[design]`, in the order of the work."""

from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.edge_stresses.abb39_shift import draw_shift
from constructions.kinds.arch.edge_stresses.abb49_lines import draw_kern_lines
from constructions.kinds.arch.edge_stresses.abb50_envelopes import draw_envelopes
from constructions.kinds.arch.edge_stresses.abb51_resistance import draw_resistance
from constructions.kinds.arch.edge_stresses.edges import draw_edges
from constructions.kinds.arch.edge_stresses.model import StressCheck


def draw_check(job: CaseJob, check: StressCheck) -> None:
    draw_kern_lines(job)
    measures = draw_envelopes(job, check)
    worst = draw_edges(job, check, measures)
    draw_shift(job, check, measures, worst)
    draw_resistance(job, check, measures, worst)
