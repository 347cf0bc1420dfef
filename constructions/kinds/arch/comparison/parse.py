"""Reading and checking `[comparison]`."""

from constructions.inputs.fields import Fields, shown, suggestion
from constructions.inputs.limits import MOST_COMPARED_SEGMENTS
from constructions.kinds.arch.comparison.model import SystemComparison
from constructions.kinds.arch.model import Actions, Arch
from constructions.kinds.arch.parse.actions import read_case
from constructions.kinds.arch.parse.arch import refuse_hinges_in_line

_BY_RESTRAINT = ("three-hinged", "tied", "two-hinged", "one-hinged", "fixed")


def read_comparison(document: Fields, arch: Arch, actions: Actions) -> SystemComparison:
    table = document.table("comparison")
    table.only("temperature", "case", "systems")
    if not actions.live:
        raise document.error(
            "live", "is missing, and [comparison] needs it", "Add [live], with uniform = 5"
        )
    if not arch.depth:
        cure = "Add it, as in depth = 0.8"
        raise document.error(
            "arch.depth", "is missing, and [comparison] needs it for stresses", cure
        )
    if arch.segments > MOST_COMPARED_SEGMENTS:
        fault = f"takes at most {MOST_COMPARED_SEGMENTS} segments, and the arch has {arch.segments}"
        raise document.error("comparison", fault, "Divide the arch more coarsely")
    degrees = table.as_number("temperature", table.required("temperature", "15"))
    if not degrees:
        raise table.error("temperature", "is 0", "Give the warming to compare, such as 15")
    warm = Fields({"name": "warm", "temperature": degrees}, table.file, table.path)
    systems = _systems(table, arch)
    if "three-hinged" in systems:
        refuse_hinges_in_line(table, "systems", arch)
    dead = None
    if "case" in table:
        cases, name = {case.name: case for case in actions.cases}, table.text("case", "")
        if name not in cases:
            cure = suggestion(name, cases, "The cases are") if cases else "Add that [[case]]"
            raise table.error("case", f"there is no case {shown(name)}", cure)
        dead = cases[name]
    return SystemComparison(systems, read_case(warm, arch, actions.material), dead)


def _systems(table: Fields, arch: Arch) -> tuple[str, ...]:
    listed = table.values.get("systems", [s for s in _BY_RESTRAINT if s != "tied" or arch.tie])
    if not isinstance(listed, list) or len(listed) < 2:
        cure = 'List two at least, as in systems = ["one-hinged", "fixed"]'
        raise table.error("systems", f"is {shown(listed)}", cure)
    for system in listed:
        Fields({"systems": system}, table.file, table.path).choice("systems", _BY_RESTRAINT)
    if "tied" in listed and not arch.tie:
        raise table.error("systems", "names the tied arch, but there is no tie", "Add [tie]")
    return tuple(dict.fromkeys(listed))
