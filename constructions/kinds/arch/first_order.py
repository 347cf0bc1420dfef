"""An arch of any system by first-order theory: its plates, and the closed forms beside them."""

from constructions.inputs.settings import Settings
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.model import Actions, Arch, Material
from constructions.kinds.arch.one_hinged.plates import draw_one_hinged
from constructions.kinds.arch.theory import one_hinged, one_hinged_cases
from graphics import Board


def draw(arch: Arch, actions: Actions | None, settings: Settings) -> Board:
    """Only a one-hinged arch can be without `actions`."""
    if actions is None:
        return draw_one_hinged(arch, settings)
    if arch.system == "one-hinged":
        from constructions.kinds.arch.one_hinged.load_plates import draw_load_plates

        board = draw_one_hinged(arch, settings)
        draw_load_plates(CaseJob(arch, settings, board, actions))
        return board
    from constructions.kinds.arch.girtanner.plates import draw_girtanner
    from constructions.kinds.arch.other_systems.plates import draw_system, new_job

    job = new_job(arch, settings, actions)
    if actions.girtanner_cases:
        draw_girtanner(job, actions.girtanner_cases)
    draw_system(job)
    return job.board


def compute(arch: Arch, actions: Actions | None) -> dict[str, float]:
    if actions is None:
        return one_hinged.closed_forms(arch)
    if arch.system == "one-hinged":
        return one_hinged_cases.closed_forms(arch, actions) | one_hinged.closed_forms(arch)
    from constructions.kinds.arch.girtanner import theory as girtanner
    from constructions.kinds.arch.theory import other_systems

    return other_systems.closed_forms(arch, actions) | girtanner.closed_forms(arch, actions)


def compute_exactly(arch: Arch, actions: Actions | None) -> dict[str, float]:
    """With every strain, and a case on the true curve. Empty where the hand method is exact."""
    actions = actions or Actions(Material(), (), None)
    values = _with_every_strain(arch, actions) if arch.area or actions.material.G else {}
    if arch.curve and actions.cases and (arch.system != "three-hinged" or actions.material.E):
        from constructions.kinds.arch.theory.true_curve import on_the_curve

        values |= on_the_curve(arch, actions, _with_every_strain)
    return values


def _with_every_strain(arch: Arch, actions: Actions) -> dict[str, float]:
    if arch.system == "one-hinged":
        return one_hinged_cases.with_every_strain(arch, actions)
    from constructions.kinds.arch.theory import other_systems

    return other_systems.with_every_strain(arch, actions)
