"""Refusing a truss whose forces equilibrium does not give, for its real cause."""

import json

from constructions.inputs.fields import Fields
from constructions.kinds.truss.model import HOLDS, Truss
from constructions.kinds.truss.spaces import Spaces
from constructions.kinds.truss.theory import freedoms_and_redundants
from graphics.record.operations import cross, diagonal


def refuse_indeterminate(fields: Fields, truss: Truss) -> None:
    if _is_determinate(truss):
        return
    freedoms, redundants = freedoms_and_redundants(truss)
    spare_bars = freedoms_and_redundants(truss._replace(supports={}))[1]
    reactions = truss.reaction_count
    count = (
        f"{len(truss.joints)} joints need {2 * len(truss.joints)} bars and reactions, "
        f"and there are {len(truss.bars)} + {reactions}"
    )
    redundant = f"the truss is redundant, so equilibrium does not give its forces: {count}"
    cure = "Use a pin and a roller, or two pins under two parts that share one joint"
    if motion := _rigid_motion(truss):
        fault = f"the truss is a mechanism: {motion}"
        if len(truss.supports) == 2 and reactions == 3:
            cure = "Turn or move the roller, so that its reaction misses the pin"
    elif crown := _crown_in_line(truss):
        names = f"{' and '.join(truss.supports)} are in line with the joint {crown} between them"
        cure = f"Move {crown} off that line"
        raise fields.error("supports", f"the truss is a mechanism: the pins {names}", cure)
    elif freedoms and redundants:
        fault = "the truss is a mechanism: part of it can move, while another is held twice"
        cure = "Move a bar to a panel that is not braced, or a joint out of line"
        if not spare_bars:
            cure = "Brace the part that can move, and take a reaction away"
        raise fields.error("bars", fault, cure)
    elif freedoms:
        raise fields.error("bars", f"the truss is a mechanism: {count}", f"Add {freedoms} more")
    elif spare_bars:
        raise fields.error("bars", redundant, f"Take away {spare_bars}")
    else:
        fault = (
            redundant
            if redundants
            else "the funicular does not give the reactions of such supports"
        )
    example = supports_example(truss)
    raise fields.error(
        "supports", fault, f"{cure}, as in supports = {example}" if example else cure
    )


def supports_example(truss: Truss) -> str:
    """Supports under which it stands, at the joints of its own if possible. Else nothing."""
    joints = truss.joints
    given = sorted(truss.supports, key=lambda name: truss.supports[name] != "pin")
    first = (
        given[0] if given else min(joints, key=lambda name: (joints[name].real, joints[name].imag))
    )
    farthest = max(joints, key=lambda name: abs(joints[name] - joints[first]))
    for second in (*given[1:3], farthest):
        for kind in ("roller", "wall-roller", "pin"):
            tried = truss._replace(supports={first: "pin", second: kind}, loads={}, slopes={})
            if _is_determinate(tried) and not Spaces(tried).enclosed:
                return f'{{ {as_key(first)} = "pin", {as_key(second)} = "{kind}" }}'
    return ""


def as_key(joint: str) -> str:
    return joint if joint.isascii() else json.dumps(joint, ensure_ascii=False)


def _is_determinate(truss: Truss) -> bool:
    """And held in a way for which the funicular gives the reactions."""
    if len(truss.supports) != 2 or any(freedoms_and_redundants(truss)):
        return False
    return set(truss.supports.values()) != {"pin"} or truss.crown() is not None


def _rigid_motion(truss: Truss) -> str:
    """How the supports let it move as a whole, whatever its bars."""
    if truss.slopes:
        return _motion_on_a_slope(truss)
    level, upright = (
        [name for name, kind in truss.supports.items() if axis in HOLDS[kind]] for axis in "xy"
    )
    if not level or not upright:
        return f"no support takes {'an upright' if level else 'a level'} force"
    heights = [truss.joints[name].imag for name in level]
    places = [truss.joints[name].real for name in upright]
    if max(max(heights) - min(heights), max(places) - min(places)) > _slack(truss):
        return ""
    pins = [name for name in level if name in upright]
    centre = f"the pin {pins[0]}" if pins else f"[{places[0]:g}, {heights[0]:g}]"
    return f"every reaction passes through {centre}, so it can turn about that point"


def _motion_on_a_slope(truss: Truss) -> str:
    if truss.reaction_count < 3:
        return "its supports take fewer than three forces"
    pins = [name for name, kind in truss.supports.items() if kind == "pin"]
    others = [name for name in truss.supports if name not in pins]
    if len(pins) == 1 and all(
        abs(cross(along, truss.joints[pins[0]] - truss.joints[name])) <= _slack(truss)
        for name in others
        for along in truss.holds(name).values()
    ):
        return f"every reaction passes through the pin {pins[0]}, so it can turn about that point"
    return ""


def _crown_in_line(truss: Truss) -> str:
    if list(truss.supports.values()) != ["pin", "pin"] or not (crown := truss.crown()):
        return ""
    a, b = (truss.joints[name] for name in truss.supports)
    off = abs(cross(b - a, truss.joints[crown[0]] - a)) / abs(b - a)
    return crown[0] if off <= _slack(truss) else ""


def _slack(truss: Truss) -> float:
    return 1e-8 * diagonal(truss.joints.values())
