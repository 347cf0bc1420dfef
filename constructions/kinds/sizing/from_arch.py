"""The requirements of an arch that is already drawn up, so that `size` can start from it."""

from constructions.errors import ProblemError
from constructions.inputs.fields import Fields
from constructions.kinds.arch.problem import ArchProblem
from constructions.kinds.sizing import model
from constructions.kinds.sizing.model import Requirements
from constructions.kinds.sizing.parse import read_requirements, tonne_in


def requirements_of(problem: ArchProblem) -> Requirements:
    """Per metre of the crown's width. The weight at the springings stays as it is."""
    form, settings, (_, actions, _, check, _) = problem.form, problem.settings, problem.given
    if not (form and check and actions and actions.live and actions.live.uniform):
        cure = "Give [arch.form], [design] and live.uniform, or start from `culmann examples mosel`"
        raise ProblemError(settings.file, "", "the loads to size it for are not all known", cure)
    if form.law.tilt or form.law.chord_rise or actions.live.axles:
        fault = "the rules are for a symmetric arch under a uniform live load"
        raise ProblemError(settings.file, "", fault, "Start from `culmann examples mosel`")
    material, (depth, width, _) = actions.material, check.faces[problem.arch.segments // 2]
    weight = form.unit_weight or material.unit_weight or model.CONCRETE_WEIGHT * tonne_in(settings)
    keys = {
        "span": form.law.span,
        "rise": form.law.rise,
        "deck": form.crown_load / width - (0 if form.unit_weight else weight * depth),
        "springing_load": (form.crown_load * form.law.m + form.own_weights(problem.arch.joints)[0])
        / width,
        "live": actions.live.uniform / width,
        "allowable": check.allowable,
        "temperature": check.temperature,
        "unit_weight": weight,
        "first_depth": depth,
        **{key: value for key in ("E", "alpha") if (value := getattr(material, key))},
    }
    return read_requirements(Fields(keys, f"{settings.file}, per metre of width"), settings)
