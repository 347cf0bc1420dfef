"""Checking the table `[truss]`."""

import re
from collections.abc import Mapping
from itertools import combinations

from constructions.inputs.fields import Fields, shown, suggestion
from constructions.inputs.limits import MOST_JOINTS
from constructions.kinds.truss.model import HOLDS, Bar, Truss, bar_name
from constructions.kinds.truss.spaces import Spaces
from constructions.kinds.truss.theory import freedoms_and_redundants
from graphics.record.operations import cross, diagonal, dot


def read_truss(fields: Fields) -> Truss:
    fields.only("joints", "bars", "supports", "loads")
    joints = _joints(fields)
    bars = _bars(fields, joints)
    held = _at_joints(fields, "supports", '{ A = "pin", B = "roller" }', joints)
    loaded = _at_joints(fields, "loads", "{ C = [0, -10] }", joints)
    supports = {name: held.choice(name, HOLDS) for name in held.values}
    forces = {name: loaded.as_pair(name, value) for name, value in loaded.values.items()}
    truss = Truss(joints, bars, supports, {name: f for name, f in forces.items() if f})
    if not truss.loads:
        raise fields.error("loads", "there are none", "Give one, as in loads = { C = [0, -10] }")
    _refuse_crossings(fields, truss)
    _refuse_indeterminate(fields, truss)
    for name in Spaces(truss).enclosed:
        fault = "is inside the truss, where Bow's notation has no place for an outer force"
        cure = "Put loads and supports on joints of the rim"
        raise (held if name in supports else loaded).error(name, fault, cure)
    return truss


def _joints(fields: Fields) -> dict[str, complex]:
    fields.required("joints", "{ A = [0, 0], B = [4, 0], C = [2, 2] }")
    table = fields.table("joints")
    if not 3 <= len(table.values) <= MOST_JOINTS:
        raise fields.error("joints", f"there are {len(table.values)}", f"Give 3 to {MOST_JOINTS}")
    for name in table.values:
        if not re.fullmatch(r"\w{1,12}", name):
            cure = "Use up to 12 letters and digits"
            raise fields.error("joints", f"{shown(name)} cannot be the name of a joint", cure)
    joints = {name: table.as_pair(name, value) for name, value in table.values.items()}
    least = 1e-9 * diagonal(joints.values())
    for first, second in combinations(joints, 2):
        if abs(joints[first] - joints[second]) <= least:
            raise table.error(second, f"is at the same place as {first}", "Make them one joint")
    return joints


def _bars(fields: Fields, joints: Mapping[str, complex]) -> tuple[Bar, ...]:
    example = '[["A", "B"], ["B", "C"]]'
    bars: list[Bar] = []
    for item in fields.as_list(
        "bars", fields.required("bars", example), 2, 3 * MOST_JOINTS, example
    ):
        ends = fields.as_list("bars", item, 2, 2, '["A", "B"] for each bar')
        # The keys of a table are texts, even where they look like numbers.
        a, b = (f"{end}" for end in ends)
        for name in (a, b):
            if name not in joints:
                cure = suggestion(name, joints, "The joints are")
                raise fields.error("bars", f"there is no joint {shown(name)}", cure)
        if a == b or (a, b) in bars or (b, a) in bars:
            fault = f"{a}-{b} " + ("joins a joint to itself" if a == b else "is listed twice")
            raise fields.error("bars", fault, "Leave it out")
        bars.append((a, b))
    for name in joints:
        if not any(name in bar for bar in bars):
            raise fields.error("bars", f"none ends in joint {name}", "Add bars, or leave it out")
    return tuple(bars)


def _at_joints(fields: Fields, key: str, example: str, joints: Mapping[str, complex]) -> Fields:
    fields.required(key, example)
    table = fields.table(key)
    table.only(*joints)
    return table


def _refuse_crossings(fields: Fields, truss: Truss) -> None:
    joints = truss.joints
    least = 1e-9 * diagonal(joints.values())

    def side(bar: Bar, name: str) -> float:
        a, b = (joints[end] for end in bar)
        return cross(b - a, joints[name] - a) / abs(b - a)

    for bar in truss.bars:
        for name, point in joints.items():
            if abs(side(bar, name)) <= least and dot(*(joints[end] - point for end in bar)) < 0:
                fault = f"{bar_name(bar)} runs through joint {name}"
                raise fields.error("bars", fault, "Give it as two bars that meet there")
    for pair in combinations(truss.bars, 2):
        if len({*pair[0], *pair[1]}) == 4 and all(
            side(one, a) * side(one, b) < -least * least for one, (a, b) in (pair, pair[::-1])
        ):
            names = " and ".join(map(bar_name, pair))
            fault = f"{names} cross, and crossing bars have no Cremona diagram"
            raise fields.error("bars", fault, "Put a joint where they cross, or leave one out")


def _refuse_indeterminate(fields: Fields, truss: Truss) -> None:
    freedoms, redundants = freedoms_and_redundants(truss)
    reactions = sum(len(HOLDS[kind]) for kind in truss.supports.values())
    count = (
        f"{len(truss.joints)} joints need {2 * len(truss.joints)} bars and reactions, "
        f"and there are {len(truss.bars)} + {reactions}"
    )
    key = "bars" if reactions == 3 else "supports"
    if freedoms and redundants:
        fault = "the truss is a mechanism: part of it can move, while another is held twice"
        cure = "Move a bar to a panel that is not braced, or a joint out of line"
        raise fields.error(key, fault, cure)
    if freedoms:
        cure = f"Add {freedoms} more"
        raise fields.error(key, f"the truss is a mechanism: {count}", cure)
    if redundants:
        fault = f"the truss is redundant, so equilibrium does not give its forces: {count}"
        raise fields.error(key, fault, f"Take away {redundants}")
    pins = list(truss.supports.values()).count("pin")
    if len(truss.supports) != 2 or (pins == 2 and not truss.crown()):
        fault = "the funicular does not give the reactions of such supports"
        cure = "Use a pin and a roller, or two pins under two parts that share one joint"
        raise fields.error("supports", fault, cure)
