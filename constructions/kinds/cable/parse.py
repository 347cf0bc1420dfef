"""Checking the table `[cable]`."""

import math
from bisect import bisect_right
from contextlib import suppress
from itertools import pairwise

from constructions.inputs.fields import Fields, digits
from constructions.kinds.cable.model import Cable, Given
from constructions.kinds.cable.theory import CableStatics
from constructions.kinds.span_loads.model import single_forces
from constructions.kinds.span_loads.parse import places_of_loads, read_loading

_CONDITIONS: tuple[Given, ...] = ("H", "Smax", "lowest", "highest")


def read_cable(fields: Fields) -> Cable:
    fields.only("through", "loads", "arch", *_CONDITIONS)
    a, *inner, b = _read_points(fields)
    loading = read_loading(fields, a.real, b.real, [c.real for c in inner], beam=False)
    cable = Cable(a, inner[0] if inner else None, b, loading, arch=fields.flag("arch", False))
    cable = _check_third_point(fields, cable) if inner else _read_condition(fields, cable)
    if loading.slants:
        cable = _check_sloping(fields, cable)
    statics = CableStatics(cable)
    pull = statics.pull()
    singles, _ = single_forces(loading, cable.stations)
    most = sum(abs(single.down) for single in singles) * (b - a).real
    if inner and abs(pull * cable.dip) <= 1e-9 * most:
        fault = "have no moment at the middle point, so the pole would lie on the load line"
        raise fields.error("loads", fault, "Put a load between the supports, or move that point")
    if not any(a.real < x < b.real for x, _ in singles):
        fault = "leave the line straight, since none acts between the supports"
        raise fields.error("loads", fault, "Put a load between them")
    if math.isnan(pull):
        raise _out_of_reach(fields, cable)
    if "arch" in fields and cable.arch != (pull < 0):
        state = "compression" if pull < 0 else "tension"
        fault = f"does not fit the three points, whose line is in {state}"
        raise fields.error("arch", fault, "Leave it out, or move the middle point")
    return cable._replace(arch=pull < 0, pull=abs(pull))


def _read_points(fields: Fields) -> list[complex]:
    places = places_of_loads(fields)
    left, right = min([0, *places]), max([0, *places]) + 2
    left -= 2 if left in places else 0  # a load on a support would leave the cable slack
    middle, dip = digits((left + right) / 2), f"{(left - right) / 5:.2g}"
    inner = "" if any(key in fields for key in _CONDITIONS) else f"[{middle}, {dip}], "
    example = f"[[{digits(left)}, 0], {inner}[{digits(right)}, 0]]"
    points = fields.as_points("through", fields.required("through", example), 2, 3, example)
    points = sorted(points, key=lambda point: point.real)
    if min((b - a).real for a, b in pairwise(points)) <= 1e-9 * (points[-1] - points[0]).real:
        fault = "two of the points lie on one upright, and no funicular of upright loads does"
        raise fields.error("through", fault, "Give points with different x")
    return points


def _check_third_point(fields: Fields, cable: Cable) -> Cable:
    for key in (key for key in _CONDITIONS if key in fields):
        fault = "is one condition too many, since three points set the line"
        raise fields.error(key, fault, "Leave it out, or the middle point")
    if abs(cable.dip) <= 1e-9 * abs(cable.b - cable.a):
        fault = "the three points are in line, which would take an infinite force"
        raise fields.error("through", fault, "Move the middle one up or down")
    return cable


def _read_condition(fields: Fields, cable: Cable) -> Cable:
    keys = [key for key in _CONDITIONS if key in fields]
    own, other = ("highest", "lowest") if cable.arch else ("lowest", "highest")
    if not keys:
        cure = f"Give 3 points, or one of H, Smax and {own}"
        raise fields.error("through", "has two points, which many lines pass through", cure)
    key = keys[0]
    if keys[1:]:
        raise fields.error(keys[1], f"is one condition too many beside {key}", "Keep one of them")
    if key == other:
        fault = "is for a hanging cable" if cable.arch else "is for a line of thrust"
        cure = f"Give {own}, or write arch = {'false' if cable.arch else 'true'}"
        raise fields.error(key, fault, cure)
    if key != own:
        return cable._replace(given=key, value=fields.size(key, 100))
    sign, span = -1 if cable.arch else 1, (cable.b - cable.a).real
    nearer = sign * min(sign * cable.a.imag, sign * cable.b.imag)
    y = fields.number(key, nearer - sign * span / 5)
    if sign * (nearer - y) <= 1e-9 * span:
        side = "above" if cable.arch else "below"
        fault = f"is {digits(y)}, which is not {side} both supports"
        raise fields.error(key, fault, f"Give a y {side} {digits(nearer)}")
    if cable.loading.slants:
        fault = "cannot be constructed with sloping loads"
        raise fields.error(key, fault, "Give that point in `through`, or give H or Smax")
    return cable._replace(given=key, value=y)


def _out_of_reach(fields: Fields, cable: Cable) -> Exception:
    if cable.given == "Smax":
        fault = f"is {digits(cable.value)}, and no line carries these loads with so little"
        return fields.error("Smax", fault, "Give a greater force")
    fault = "is never reached, since the loads bend the line the other way"
    return fields.error(cable.given, fault, "Give H or Smax instead")


def _check_sloping(fields: Fields, cable: Cable) -> Cable:
    """The line turns where it meets a sloping load, and must meet the loads in their order."""
    loading, stations = cable.loading, cable.stations
    for k, _, _ in loading.slants:
        x = loading.points[k].x
        shared = sum(load.x == x for load in loading.points) > 1
        if (
            shared
            or x in (stations[0], stations[-1])
            or any(a <= x <= b for a, b, _, _ in loading.spreads)
        ):
            fault = f"have a sloping one at x = {digits(x)}, where a support or another load is"
            cure = "Give it a place of its own, or join the loads there into one"
            raise fields.error("loads", fault, cure)
    pieces = [0]
    if cable.c is not None:
        own = bisect_right(stations, cable.c.real) - 1
        straight = (
            k for k, ends in enumerate(pairwise(stations)) if not loading.covers(sum(ends) / 2)
        )
        pieces = [own, *straight]
    elif math.isnan(CableStatics(cable).pull()):
        raise _out_of_reach(fields, cable)
    for piece in pieces:
        with suppress(ZeroDivisionError):
            if _runs_in_order(cable._replace(piece=piece)):
                return cable._replace(piece=piece)
    fault = "cannot be met in the order of their x by a line that runs from left to right"
    raise fields.error(
        "loads", fault, "Move a sloping load along its line, or make the line flatter"
    )


def _runs_in_order(cable: Cable) -> bool:
    statics, slack = CableStatics(cable), 1e-9 * (cable.b - cable.a).real
    pull = statics.pull()
    if not all(
        f.real * pull > 1e-9 * abs(f * pull) for piece in statics.forces(pull) for f in piece
    ):
        return False
    reach = [(left, right) for left, right, _ in statics.sags(pull)]
    left, right = reach[cable.piece]
    passes = cable.c is None or left - slack <= cable.c.real <= right + slack
    return passes and all(right - left > slack for left, right in reach)
