"""Influence lines from the shapes of the cantilevers, by Maxwell's theorem, and their envelopes."""

import cmath
import math
from bisect import bisect_right
from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise

from constructions.kinds.arch.model import Arch, ArchLoad, Live
from constructions.kinds.arch.theory import Values
from constructions.kinds.arch.theory.cantilevers import Cantilevers
from constructions.kinds.arch.theory.statics import Statics, cross, dot


def tangent(arch: Arch, joint: int) -> complex:
    if arch.curve:
        return cmath.rect(1, math.atan(arch.slope(arch.joints[joint][0], joint)))
    near = [complex(*point) for point in arch.joints[max(0, joint - 1) : joint + 2]]
    return cmath.rect(1, (cmath.phase(near[1] - near[0]) + cmath.phase(near[-1] - near[-2])) / 2)


def moment_points(arch: Arch, section: int) -> dict[str, complex]:
    points = {"M": complex(*arch.joints[section])}
    if arch.depth:
        near = arch.depth[max(0, section - 1) : section + 1]
        kern = 1j * sum(near) / len(near) / (6 * tangent(arch, section).real)
        points |= {"Mko": points["M"] + kern, "Mku": points["M"] - kern}
    return points


def hinge_force_lines(frame: Cantilevers) -> Values:
    hinge = frame.arch.hinge
    yield from {"psi": math.degrees(frame.psi), "Dx": frame.dx, "Jy": frame.jy}.items()
    for name, shape, unit in (("X", frame.under_x, frame.dx), ("Y", frame.under_y, frame.jy)):
        for side, half in (("left", shape.left), ("right", shape.right)):
            for j, (shift, turn) in half.items():
                place = f"{j}.{side}" if j == hinge else f"{j}"
                yield f"{name}.{place}", shift.imag / unit
                yield f"{name}x.{place}", dot(shift, frame.x_axis) / unit
                yield f"{name}m.{place}", -turn / unit
    yield f"X.{hinge}", -frame.under_x.sag(hinge) / frame.dx


def section_lines(frame: Cantilevers) -> Values:
    """Moments and shear at each section, for a unit load at each joint."""
    arch, hinge = frame.arch, frame.arch.hinge
    for s in arch.sections:
        along, points = tangent(arch, s), moment_points(arch, s)
        for j, load in enumerate(frame.corners):
            for side, nudge in ((".right", 0.5), (".left", -0.5)) if j == s else (("", 0),):
                half = "right" if j + nudge > hinge else "left"
                x = getattr(frame.under_x, half)[j].shift.imag / frame.dx
                force = frame.hinge_force(x, getattr(frame.under_y, half)[j].shift.imag / frame.jy)
                carried = 1j * ((s < j + nudge <= hinge) - (hinge < j + nudge < s))
                yield f"Q.{s}.{j}{side}", cross(along, carried - force)
                for name, point in points.items():
                    yield f"{name}.{s}.{j}", cross(point - load, carried) - cross(point, force)


def deformation_lines(frame: Cantilevers) -> Values:
    """The sag of the crown and the turn in the hinge, for a unit load at each joint."""
    arch, hinge, modulus = frame.arch, frame.arch.hinge, frame.modulus
    x, y = -frame.under_x.sag(hinge) / frame.dx, -frame.under_y.sag(hinge) / frame.jy
    pressed = frame.shape(Statics(arch, (ArchLoad(0.0, 1.0),)), frame.hinge_force(x, y))
    x, y = frame.closing(frame.shape(frame.unloaded, 0, moment=-1).gap)
    opened = frame.shape(frame.unloaded, frame.hinge_force(x, y), moment=-1)
    yield from {"X_pair": x, "Y_pair": y, "kink": opened.kink}.items()
    for j in range(arch.segments + 1):
        yield f"sagG.{j}", pressed.sag(j) / modulus
        yield f"turnG.{j}", opened.sag(j) / modulus
        yield f"Mfixed.{j}", opened.sag(j) / opened.kink


def envelopes(arch: Arch, live: Live, lines: Mapping[str, float]) -> Values:
    xs = [x for x, _ in arch.joints]
    for s in arch.sections:
        for kind in ("Mko", "Mku") if arch.depth else ("M",):
            for extreme, sign in (("max", 1), ("min", -1)):
                line = [sign * lines[f"{kind}.{s}.{j}"] for j in range(len(xs))]
                uniform, train = (sign * most for most in most_of_live_load(xs, line, live))
                yield f"live.{kind}.{s}.uniform.{extreme}", uniform
                yield f"live.{kind}.{s}.train.{extreme}", train
                yield f"live.{kind}.{s}.{extreme}", uniform + train


def most_of_live_load(
    xs: Sequence[float], line: Sequence[float], live: Live
) -> tuple[float, float]:
    """The shares of the uniform load and of the train."""
    return live.uniform * _area_above_zero(xs, line), _most_of_train(xs, line, live)


def _area_above_zero(xs: Sequence[float], line: Sequence[float]) -> float:
    return sum(
        (right - left) / 2 * (a + b if min(a, b) >= 0 else max(a, b) ** 2 / abs(a - b))
        for (left, right), (a, b) in zip(pairwise(xs), pairwise(line), strict=True)
        if max(a, b) > 0
    )


def _most_of_train(xs: Sequence[float], line: Sequence[float], live: Live) -> float:
    def at(x: float) -> float:
        j = bisect_right(xs, x)
        if j in (0, len(xs)):
            return 0.0
        return (line[j - 1] * (xs[j] - x) + line[j] * (x - xs[j - 1])) / (xs[j] - xs[j - 1])

    effects = [0.0]
    for gaps in (live.spacing, [-gap for gap in live.spacing]):
        train = list(zip(live.axles, accumulate(gaps, initial=0.0), strict=False))
        for head in {x - behind for x in xs for _, behind in train}:
            effects.append(sum(axle * at(head + behind) for axle, behind in train))
    return max(effects)
