"""The plates of a system, in the order of the work."""

from functools import partial

from constructions.captions import say, subject
from constructions.inputs.settings import Settings
from constructions.kinds.arch.load_cases.case_plate import draw_case
from constructions.kinds.arch.load_cases.displacement_plan import draw_displacement_plan
from constructions.kinds.arch.load_cases.envelopes import draw_envelopes
from constructions.kinds.arch.load_cases.joint_loads import segment_loads
from constructions.kinds.arch.model import Actions, Arch, Case
from constructions.kinds.arch.other_systems.beam import draw_beam
from constructions.kinds.arch.other_systems.centre import draw_centre, draw_conjugate_axes
from constructions.kinds.arch.other_systems.closure import SystemClosure
from constructions.kinds.arch.other_systems.end_turns import find_end_turns
from constructions.kinds.arch.other_systems.fixed_lines import draw_fixed_lines
from constructions.kinds.arch.other_systems.gap import draw_restraint
from constructions.kinds.arch.other_systems.job import SystemJob
from constructions.kinds.arch.other_systems.pinned_lines import (
    draw_three_hinged_lines,
    draw_two_hinged_lines,
)
from constructions.kinds.arch.other_systems.section_lines import draw_moments, draw_shears
from graphics import Board

_SECTIONS_PER_SHEET = 6


def new_job(arch: Arch, settings: Settings, actions: Actions) -> SystemJob:
    signs = f"{arch.system}-signs" if arch.system in ("fixed", "tied") else "signs"
    source = say(f"systems.{arch.system}")
    board = Board(subject(settings.title), source, say(f"systems.{signs}"), settings.paper)
    return SystemJob(arch, settings, board, actions)


def draw_system(job: SystemJob) -> None:
    actions = job.actions
    draw_reactions(job)
    for draw in (draw_moments, draw_shears):
        for sections, more in job.section_groups(_SECTIONS_PER_SHEET):
            draw(job, sections, more)
    for case in actions.cases:
        draw_load_case(job, case)
    if actions.live:
        draw_envelopes(job, actions.live)


def draw_reactions(job: SystemJob) -> None:
    """The plates that lead to the influence lines of H and V."""
    if job.fixed:
        draw_centre(job)
        if not job.arch.is_symmetric(1e-12):
            draw_conjugate_axes(job)
        draw_fixed_lines(job)
    elif job.arch.crown_hinged:
        draw_three_hinged_lines(job)
    else:
        draw_two_hinged_lines(job)


def draw_load_case(job: SystemJob, case: Case) -> None:
    loads = segment_loads(job.arch, case)
    if case.loaded:
        draw_beam(job, case, loads)
    draw_restraint(job, case)
    draw_case(job, case, SystemClosure(job, case))
    if job.actions.material.E:
        ends = None if job.fixed else partial(find_end_turns, job, case)
        draw_displacement_plan(job, job.begin("plan", case=case), "plan", case, loads, ends)
