"""Checking the table `[frame]`."""

import cmath
import math
import re
from collections.abc import Mapping
from dataclasses import replace
from itertools import combinations

from constructions.inputs.fields import Fields, shown, suggestion
from constructions.inputs.forces import FORCE_KEYS, read_angle, read_force
from constructions.inputs.limits import MOST_FRAME_JOINTS, MOST_FRAME_LOADS
from constructions.kinds.frame.determinacy import refuse_unsolvable
from constructions.kinds.frame.model import (
    METHODS,
    SUPPORTS,
    Bar,
    FrameCouple,
    FrameForce,
    FrameLoad,
    FramePlace,
    FrameSpread,
    PlaneFrame,
)
from graphics.record.operations import diagonal

_ON_A_BAR = 1e-3
"""In lengths of the bar: a point with rounded coordinates may miss it by this much."""


def read_frame(fields: Fields) -> PlaneFrame:
    fields.only("joints", "bars", "hinges", "links", "supports", "loads", "diagrams", "method")
    joints = _joints(fields)
    if "links" not in fields:
        fields.described("bars", "a list with the names of the two joints of each bar")
    bars = _pairs(fields, "bars", joints, [])
    links = _pairs(fields, "links", joints, bars)
    listed = fields.as_list("hinges", fields.values.get("hinges", []), 0, len(joints), '["G"]')
    hinges = list(dict.fromkeys(_joint(fields, "hinges", name, joints) for name in listed))
    frame = PlaneFrame(joints, bars, hinges, links, {})
    _refuse_loose_joints(fields, frame)
    frame = replace(frame, supports=_supports(fields, frame))
    example = f'[{{ at = "{list(joints)[-1]}", force = [0, -10] }}]'
    frame = replace(
        frame,
        loads=[_load(entry, frame) for entry in fields.entries("loads", MOST_FRAME_LOADS, example)],
        diagrams=fields.flag("diagrams", False),
        method=fields.choice("method", METHODS) if "method" in fields else "",
    )
    if frame.diagrams and not bars:
        raise fields.error("diagrams", "there are no bars to draw them on", "Leave it out")
    refuse_unsolvable(fields, frame)
    return frame


def _joints(fields: Fields) -> dict[str, complex]:
    fields.described("joints", "a table with the name and the [x, y] of each joint")
    table = fields.table("joints")
    if not 2 <= len(table.values) <= MOST_FRAME_JOINTS:
        cure = f"Give 2 to {MOST_FRAME_JOINTS}"
        raise fields.error("joints", f"there are {len(table.values)}", cure)
    if odd := [name for name in table.values if not re.fullmatch(r"\w{1,12}", name)]:
        fault = f"{shown(odd[0])} cannot be the name of a joint"
        raise fields.error("joints", fault, "Use up to 12 letters and digits")
    joints = {name: table.as_pair(name, value) for name, value in table.values.items()}
    for (first, a), (second, b) in combinations(joints.items(), 2):
        if abs(a - b) <= 1e-6 * diagonal(joints.values()):
            raise table.error(second, f"is at the same place as {first}", "Make them one joint")
    return joints


def _joint(fields: Fields, key: str, value: object, joints: Mapping[str, complex]) -> str:
    name = f"{value}"  # the keys of a table are texts, even where they look like numbers
    if name not in joints:
        cure = suggestion(name, joints, "The joints are")
        raise fields.error(key, f"there is no joint {shown(value)}", cure)
    return name


def _pairs(fields: Fields, key: str, joints: Mapping[str, complex], taken: list[Bar]) -> list[Bar]:
    pairs: list[Bar] = []
    for ends in fields.as_list(key, fields.values.get(key, []), 0, 2 * len(joints), ""):
        a, b = (_joint(fields, key, end, joints) for end in fields.as_list(key, ends, 2, 2, ""))
        if a == b or not {(a, b), (b, a)}.isdisjoint((*pairs, *taken)):
            fault = f"{a}-{b} " + ("joins a joint to itself" if a == b else "is listed twice")
            raise fields.error(key, fault, "Leave it out")
        pairs.append((a, b))
    return pairs


def _refuse_loose_joints(fields: Fields, frame: PlaneFrame) -> None:
    for name, point in frame.joints.items():
        for bar in frame.bars:
            along = _along(frame, bar, point)
            if name not in bar and abs(along.imag) < 1e-6 and 0 < along.real < 1:
                fault = f"{'-'.join(bar)} runs through joint {name}"
                raise fields.error("bars", fault, "Give it as two bars that meet there")
        if not any(name in pair for pair in (*frame.bars, *frame.links)):
            fault = f"no bar or link ends in joint {name}"
            raise fields.error("bars", fault, "Add one, or leave the joint out")


def _supports(fields: Fields, frame: PlaneFrame) -> dict[str, str | float]:
    fields.described("supports", f"a table that gives joints one of {', '.join(SUPPORTS)}")
    table = fields.table("supports")
    table.only(*frame.joints)
    supports: dict[str, str | float] = {}
    for name, value in table.values.items():
        if isinstance(value, dict):
            table.table(name).only("angle")
            table.table(name).described("angle", "that of the line along which the support acts")
            supports[name] = read_angle(table.table(name))
        else:
            supports[name] = table.choice(name, SUPPORTS)
        if value == "fixed" and name in (*frame.hinges, *frame.pins):
            fault = "is fixed, but a hinge or the end of a link takes no moment"
            raise table.error(name, fault, 'Make it a "pin", or join a bar to it rigidly')
    return supports


def _load(entry: Fields, frame: PlaneFrame) -> FrameLoad:
    if any(key in entry for key in ("from", "to", "down", "right")) and "at" not in entry:
        return _spread(entry, frame)
    entry.only("at", *(["moment"] if "moment" in entry else FORCE_KEYS))
    at = _station(entry, "at", frame)
    if "moment" in entry:
        if at.joint in (*frame.hinges, *frame.pins):
            fault = f"a couple cannot act on the hinge {at.joint}, which takes no moment"
            raise entry.error("at", fault, "Give a point on the bar that it turns")
        if not entry.number("moment", 5):
            raise entry.error("moment", "is zero", "Leave this load out")
        return FrameCouple(at, entry.number("moment", 5))
    force = read_force(entry)
    if not force.vector:
        raise entry.error("force", "is zero, so it has no line of action", "Leave this load out")
    return FrameForce(at, *(force.polar or (abs(force.vector), _degrees(force.vector))))


def _degrees(force: complex) -> float:
    return math.degrees(cmath.phase(force))


def _spread(entry: Fields, frame: PlaneFrame) -> FrameSpread:
    entry.only("from", "to", "down", "right")
    start, end = (_station(entry, key, frame) for key in ("from", "to"))
    bars = [bar for bar in frame.bars if all(s.joint in bar or s.bar == bar for s in (start, end))]
    if not bars or abs(end.point - start.point) <= 1e-6 * frame.size:
        fault = "and `from` are not two places on one bar"
        raise entry.error("to", fault, "Give a load of its own for each bar")
    if "right" not in entry:
        entry.required("down", "4")
    down, right = (entry.number(key, 4) if key in entry else 0.0 for key in ("down", "right"))
    run = end.point - start.point
    for key, other, size, length in (
        ("down", "right", down, run.real),
        ("right", "down", right, run.imag),
    ):
        if size and abs(length) <= 1e-9 * abs(run):
            way = "level" if key == "down" else "upright"
            fault = f"is given for each unit of {way} length, and this bar has none"
            raise entry.error(key, fault, f"Use `{other}`, or give a force at a point")
    if not (down or right):
        raise entry.error("down" if "down" in entry else "right", "is zero", "Leave this load out")
    return FrameSpread(bars[0], start, end, down, right)


def _along(frame: PlaneFrame, bar: Bar, point: complex) -> complex:
    """Along the bar and to its left, in its lengths."""
    a, b = (frame.joints[joint] for joint in bar)
    return (point - a) / (b - a)


def _station(entry: Fields, key: str, frame: PlaneFrame) -> FramePlace:
    value = entry.described(key, "the name of a joint, or a point [x, y] on a bar")
    if not isinstance(value, list):
        joint = _joint(entry, key, value, frame.joints)
        return FramePlace(frame.joints[joint], joint)
    point = entry.as_pair(key, value)
    for joint, at in frame.joints.items():
        if abs(at - point) <= 1e-9 * frame.size:
            return FramePlace(at, joint)
    places = {bar: _along(frame, bar, point) for bar in frame.bars}
    misses = {bar: abs(at.imag) for bar, at in places.items() if 0 < at.real < 1}
    bars = sorted((bar for bar in misses if misses[bar] <= _ON_A_BAR), key=misses.__getitem__)
    if not bars:
        cure = "Give a joint or a point on a bar, or add a bar that reaches it"
        raise entry.error(key, f"{shown(value)} lies on no bar", cure)
    if bars[1:] and misses[bars[1]] <= 1e-9:
        fault = f"{shown(value)} lies on both {'-'.join(bars[0])} and {'-'.join(bars[1])}"
        raise entry.error(key, fault, "Move it along the bar that carries it")
    a, b = (frame.joints[joint] for joint in bars[0])
    on_bar = point if misses[bars[0]] <= 1e-11 else a + (b - a) * places[bars[0]].real
    return FramePlace(on_bar, bar=bars[0])
