"""Reading and checking `[design]`."""

from dataclasses import replace

from constructions.inputs.fields import Fields
from constructions.kinds.arch.edge_stresses.model import StressCheck, nearest, quarters
from constructions.kinds.arch.laws import Face, Sections
from constructions.kinds.arch.model import Actions, Arch
from constructions.kinds.arch.parse.sections import LAWS, read_sections

_MOST_SEGMENTS, _MOST_SECTIONS = 400, 25


def read_check(document: Fields, arch: Arch, actions: Actions | None) -> StressCheck:
    table, keys = document.table("design"), document.table("arch")
    table.only("allowable", "temperature", "compare")
    _check_arch(keys, arch)
    if not actions or not actions.live:
        raise document.error(
            "live", "is missing, and [design] needs it", "Add [live], with uniform = 5"
        )
    dead = next((case.name for case in actions.cases if case.dead), None)
    if dead is None and "form" not in keys:
        cure = "Mark the [[case]] that holds it as dead"
        if "axis" not in keys and arch.segments % 2 == 0:
            cure += ", or add [arch.form], with crown_load = 25"
        raise document.error("design", "needs the dead load", cure)
    temperature = abs(table.as_number("temperature", table.values.get("temperature", 0)))
    material = actions.material
    if temperature and not (material.E and material.alpha):
        cure = "Add them under [material], as in E = 2.0e7 and alpha = 1.2e-5"
        raise table.error("temperature", "needs material.E and material.alpha", cure)
    sections = read_sections(keys, arch.segments, by_law=False)
    return StressCheck(
        table.size("allowable", 4000),
        temperature,
        (material.E or 0.0) * (material.alpha or 0.0) * temperature,
        dead,
        tuple(sections.faces(arch.joints)),
        _rival(table.table("compare"), arch, sections) if "compare" in table else None,
    )


def with_design_sections(arch: Arch) -> Arch:
    """The book's points of one half; of an unsymmetric arch, every second point of both."""
    left, right = range(arch.hinge + 1), range(arch.hinge, arch.segments + 1)
    symmetric = arch.is_symmetric(1e-9) and 2 * arch.hinge == arch.segments
    halves, points = ([left], range(13)) if symmetric else ([left, right], range(0, 13, 2))
    found = {nearest(arch, half, point / 12) for half in halves for point in points}
    return replace(arch, sections=tuple(sorted(found)))


def _check_arch(keys: Fields, arch: Arch) -> None:
    leave = "or leave [design] out"
    if arch.system != "one-hinged":
        raise keys.error("system", "[design] is for the one-hinged arch", f"Choose that, {leave}")
    if not arch.depth or "inertia" in keys or "crown_inertia" in keys:
        cure = f"Give depth or crown_depth, and no inertia, {leave}"
        raise keys.error("depth", "[design] needs a rectangular section", cure)
    if arch.segments > _MOST_SEGMENTS:
        fault = f"[design] takes at most {_MOST_SEGMENTS} segments"
        raise keys.error("axis" if "axis" in keys else "segments", fault, f"Give fewer, {leave}")
    if not 2 <= len(arch.sections) <= _MOST_SECTIONS or not quarters(arch):
        fault = f"[design] needs from 2 to {_MOST_SECTIONS}, and one of them near a quarter point"
        raise keys.error("sections", fault, "Leave the key out, or give the arch more segments")


def _rival(table: Fields, arch: Arch, own: Sections) -> tuple[str, tuple[Face, ...]]:
    """The same arch with the depths of another law; the springing's stays unless it is given."""
    table.only("law", "crown_depth", "springing_depth")
    law = table.choice("law", LAWS)
    other = Sections(
        width=own.width,
        springing_width=own.springing_width,
        crown_depth=table.size("crown_depth", 1),
        springing_depth=table.size_or("springing_depth", own.faces(arch.joints)[0].depth),
        r=LAWS[law],
    )
    return law, tuple(other.faces(arch.joints))
