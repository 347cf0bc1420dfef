"""Burgdorfer 1924, Abb. 1–4, 6 and 15–29: the one-hinged arch under all other actions."""

from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.load_cases.case_plate import draw_case
from constructions.kinds.arch.load_cases.displacement_plan import draw_displacement_plan
from constructions.kinds.arch.load_cases.envelopes import draw_envelopes
from constructions.kinds.arch.load_cases.joint_loads import segment_loads
from constructions.kinds.arch.one_hinged.abb01_sketches import draw_sketches
from constructions.kinds.arch.one_hinged.abb15_dead_load import draw_dead_load
from constructions.kinds.arch.one_hinged.abb18_movements import draw_movements
from constructions.kinds.arch.one_hinged.abb20_lines import draw_level_and_moment_lines
from constructions.kinds.arch.one_hinged.abb23_loads import draw_load_sums
from constructions.kinds.arch.one_hinged.abb27_crown_sag import draw_sag_by_multiplication
from constructions.kinds.arch.one_hinged.abb28_deflection_lines import (
    draw_sag_as_deflection_line,
    draw_turn_line,
)
from constructions.kinds.arch.one_hinged.hinge_closure import HingeClosure


def draw_load_plates(job: CaseJob) -> None:
    """Add the plates that the data allow to a board that has the influence lines."""
    modulus = job.actions.material.E
    draw_sketches(job)
    draw_level_and_moment_lines(job)
    if modulus:
        draw_sag_by_multiplication(job, modulus)
        draw_sag_as_deflection_line(job, modulus)
        draw_turn_line(job, modulus)
    for case in job.actions.cases:
        loads = segment_loads(job.arch, case)
        if case.dead:
            draw_dead_load(job, case, loads)
        if case.loaded:
            draw_load_sums(job, case, loads)
        if case.moved and modulus:
            draw_movements(job, case, modulus)
        draw_case(job, case, HingeClosure(job, case))
        if modulus:
            plate = job.begin("abb-25", "Abb. 24, 25", case)
            draw_displacement_plan(job, plate, "abb-25", case, loads)
    if job.actions.live:
        draw_envelopes(job, job.actions.live)
