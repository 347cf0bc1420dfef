"""Every reading of the fixed, pinned and tied arches by its name."""

import math
from collections.abc import Sequence

from constructions.kinds.arch.model import Actions, Arch, Case
from constructions.kinds.arch.theory import Values
from constructions.kinds.arch.theory.frames import ForceMethod, State
from constructions.kinds.arch.theory.lines import envelopes, moment_points, tangent
from constructions.kinds.arch.theory.one_hinged_cases import joint_forces
from constructions.kinds.arch.theory.statics import Statics, cross, dot


def closed_forms(arch: Arch, actions: Actions) -> dict[str, float]:
    frame = ForceMethod(arch, actions.material, full=False)
    return _values(frame, actions) | dict(_aids(frame))


def with_every_strain(arch: Arch, actions: Actions) -> dict[str, float]:
    return _values(ForceMethod(arch, actions.material, full=True), actions)


def _values(frame: ForceMethod, actions: Actions) -> dict[str, float]:
    values = dict(_influence_lines(frame))
    if actions.live:
        values.update(list(envelopes(frame.arch, actions.live, values)))
    for case in actions.cases:
        values.update((f"{case.name}.{key}", value) for key, value in _case(frame, case))
    return {name: value + 0.0 for name, value in values.items()}


def _aids(frame: ForceMethod) -> Values:
    """What only the hand method has: weights, axes and units."""
    centre, across = frame.centre, 1j * frame.x_axis
    for i, (w, (a, b)) in enumerate(zip(frame.weights, frame.bars, strict=True), 1):
        middle = (a + b) / 2 - centre
        yield from {
            f"w.{i}": w,
            f"wx.{i}": -w * middle.real,
            f"wy.{i}": w * dot(across, middle),
        }.items()
    place, jx = centre - frame.corners[0], frame.product(across, across)
    yield from {"xS": place.real, "yS": place.imag, "psi": math.degrees(frame.psi)}.items()
    yield from {"Jx": jx, "Jy": frame.product(1, 1), "Zxpy": frame.product(1, 1j)}.items()
    yield from {"sum_w": sum(frame.weights), "sum_sF": frame.lumped, "tie": frame.tie}.items()
    yield "Dx", jx + frame.lumped + frame.tie
    for s in frame.arch.sections:
        along = tangent(frame.arch, s)
        yield f"cos_phi.{s}", along.real
        yield f"ratio.{s}", cross(frame.x_axis, along) / along.real


def _influence_lines(frame: ForceMethod) -> Values:
    """By Maxwell's theorem, a load misfits a state by the sag that the state causes under it."""
    arch, a = frame.arch, frame.corners[0]
    shapes = [frame.on_supports(shape) for shape in frame.shapes]
    sections = [(s, tangent(arch, s), moment_points(arch, s)) for s in arch.sections]
    for j, load in enumerate(frame.corners):
        lift = 1j * (frame.corners[-1] - load).real / frame.chord.real
        beam = State(lift, -cross(a, lift))
        if arch.crown_hinged:
            amounts = [-(beam.at(0) + min(load.real, 0.0)) / frame.states[0].at(0)]
        else:
            amounts = frame.redundants([-shape[j].shift.imag for shape in shapes], shear=False)
        state = beam.plus(frame.states, amounts)
        tied = arch.system == "tied"
        yield f"H.{j}", amounts[0] if tied else state.pressure.real
        yield f"V.{j}", (lift if tied else state.pressure).imag
        if frame.fixed:
            yield f"MS.{j}", state.at(frame.centre)
        if frame.fixed and not frame.full:
            yield f"Y.{j}", lift.imag + amounts[1]
        if j == arch.hinge:
            yield "HG", state.pressure.real
        for s, along, points in sections:
            for name, point in points.items():
                yield f"{name}.{s}.{j}", state.at(point) + min((load - point).real, 0.0)
            for side, left in ((".right", False), (".left", True)) if j == s else (("", j < s),):
                yield f"Q.{s}.{j}{side}", cross(along, state.pressure - 1j * left)


def _case(frame: ForceMethod, case: Case) -> Values:
    arch = frame.arch
    statics = Statics(arch, case.points, (*case.spreads, *case.weight))
    beam = frame.beam(statics)
    if arch.crown_hinged:
        misfits = None
        amounts = [-(statics.joints[arch.hinge].moment(0) + beam.at(0)) / frame.states[0].at(0)]
    else:
        misfits = frame.load_misfits(statics), frame.move_misfits(case)
        amounts = frame.redundants([load + move for load, move in zip(*misfits, strict=True)])
    state, tied = beam.plus(frame.states, amounts), arch.system == "tied"
    outer = (beam if tied else state).pressure
    at_a, at_b = statics.at_a + outer, statics.joints[-1].force + outer
    yield from {"H": amounts[0] if tied else at_a.real, "HA": at_a.real, "V": at_a.imag}.items()
    yield from {"HB": at_b.real, "VB": -at_b.imag}.items()
    yield from joint_forces(frame, case, statics, -state.pressure, state.moment)
    if frame.fixed:
        yield "MS", statics.before_a._replace(at=frame.centre).moment(0) + state.at(frame.centre)
    motions, e = frame.displace(statics, state, amounts[0], case), frame.modulus
    yield from ((f"sag.{j}", -shift.imag / e) for j, (shift, _) in enumerate(motions))
    yield from {"turnA": motions[0].turn / e, "turnB": motions[-1].turn / e}.items()
    yield "roll", motions[-1].shift.real / e
    if arch.crown_hinged:
        free = frame.deform(statics, state)[-1].turn
        yield "turnG", (motions[-1].turn - motions[0].turn - free) / e
    if not frame.full:
        yield from zip("XYZ", amounts, strict=False)
        yield from _on_the_way(frame, case, statics, amounts, misfits)


def _on_the_way(
    frame: ForceMethod,
    case: Case,
    statics: Statics,
    amounts: Sequence[float],
    misfits: tuple[list[float], list[float]] | None,
) -> Values:
    """The simple beam, the gap, and the shares of the redundants."""
    upright = tuple(load._replace(right=0.0, moment=0.0) for load in case.points)
    spreads = (*case.spreads, *case.weight)
    for index, loads in (("0", statics), ("p", Statics(frame.arch, upright, spreads))):
        beam = frame.beam(loads)
        yield f"V{index}", (loads.at_a + beam.pressure).imag
        for j, cut in enumerate(loads.joints):
            yield f"M{index}.{j}", cut.moment(0) + beam.at(cut.at)
    if misfits is None:
        yield from {"Xp": amounts[0], "yG": -frame.states[0].at(0)}.items()
        return
    for source, misfit in zip("pv", misfits, strict=True):
        shares = frame.redundants(misfit, shear=False)
        yield from ((force + source, share) for force, share in zip("XYZ", shares, strict=False))
    moved, a, b = case.resisted_by(frame.arch.system), frame.corners[0], frame.corners[-1]
    gap = (moved.strain + 1j * moved.turn_a) * (frame.centre - a)
    gap -= (moved.strain + 1j * moved.turn_b) * (frame.centre - b)
    gap -= complex(moved.spread, -moved.settlement)
    yield from {"gap_x": dot(gap, frame.x_axis), "gap_y": gap.imag}.items()
