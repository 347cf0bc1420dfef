"""Every reading of the one-hinged arch under its load cases, by name."""

from constructions.kinds.arch.model import Actions, Arch, Case
from constructions.kinds.arch.theory import Values, lines
from constructions.kinds.arch.theory.cantilevers import Cantilevers, ElasticChain
from constructions.kinds.arch.theory.extremes import extremes
from constructions.kinds.arch.theory.lines import tangent
from constructions.kinds.arch.theory.statics import Statics, cross, dot


def closed_forms(arch: Arch, actions: Actions) -> dict[str, float]:
    frame = Cantilevers(arch, actions.material, full=False)
    point = frame.corners[arch.sample_joint]
    sketches = {"x": -point.real, "yp": -point.imag, "y": cross(point, frame.x_axis)}
    values = _values(frame, actions) | {f"lever.{key}": v for key, v in sketches.items()}
    values |= {"sec_psi": 1 / frame.x_axis.real, "tan_psi": frame.x_axis.imag / frame.x_axis.real}
    return values


def with_every_strain(arch: Arch, actions: Actions) -> dict[str, float]:
    return _values(Cantilevers(arch, actions.material, full=True), actions)


def _values(frame: Cantilevers, actions: Actions) -> dict[str, float]:
    values = dict(lines.hinge_force_lines(frame))
    values.update(lines.section_lines(frame))
    values.update(lines.deformation_lines(frame))
    if actions.live:
        values.update(list(lines.envelopes(frame.arch, actions.live, values)))
    for case in actions.cases:
        values.update((f"{case.name}.{key}", value) for key, value in _case(frame, case))
    return {name: value + 0.0 for name, value in values.items()}


def _case(frame: Cantilevers, case: Case) -> Values:
    arch = frame.arch
    statics = Statics(arch, case.points, (*case.spreads, *case.weight))
    x, y, shape = frame.solve(statics, case)
    force = frame.hinge_force(x, y)
    at_a, at_b = statics.at_a - force, statics.joints[-1].force - force
    yield from {"X": x, "Y": y, "H": at_a.real, "V": at_a.imag}.items()
    yield from {"HB": at_b.real, "VB": -at_b.imag, "turnG": shape.kink / frame.modulus}.items()
    yield from zip(("Xp", "Yp"), frame.closing(frame.shape(statics, 0).gap), strict=True)
    gap = frame.shape(frame.unloaded, 0, case).gap
    yield from zip(("Xv", "Yv"), frame.closing(gap), strict=True)
    yield from joint_forces(frame, case, statics, force)
    yield from ((f"sag.{j}", shape.sag(j) / frame.modulus) for j in range(arch.segments + 1))
    if not frame.full:
        yield "gap_x", dot(gap, frame.x_axis) / frame.modulus
        yield "gap_y", gap.imag / frame.modulus
    if case.dead:
        yield from _dead_load(frame, statics, at_a)


def joint_forces(
    frame: ElasticChain, case: Case, statics: Statics, force: complex, couple: float = 0.0
) -> Values:
    arch = frame.arch
    stiffness = frame.modulus * max(arch.inertia) / arch.span if case.moved else 0.0
    moments = [cut.moment(force) + couple for cut in statics.joints]
    yield from extremes(arch, statics, force, couple, stiffness)
    for j, cut in enumerate(statics.joints):
        along, moment = tangent(arch, j), moments[j]
        normal = -dot(along, cut.force - force)
        found = {"M": moment, "N": normal, "Q": cross(along, cut.force - force)}
        if arch.depth and arch.section_area:
            near = {max(0, j - 1), min(j, arch.segments - 1)}
            area = sum(arch.section_area[i] for i in near) / len(near)
            kerns = (2 * arch.inertia[i] / arch.section_area[i] / arch.depth[i] for i in near)
            bending = moment / (area * sum(kerns) / len(near))
            found |= {"sigma_o": normal / area - bending, "sigma_u": normal / area + bending}
        yield from ((f"{key}.{j}", value) for key, value in found.items())


def _dead_load(frame: Cantilevers, statics: Statics, reaction: complex) -> Values:
    """Eq. 17, 18 and 22. With every strain, their corrections lead to the true `reaction`."""
    a, b = statics.joints[0], statics.joints[-1]
    force = (a.moment(0) * b.at - b.moment(0) * a.at) / cross(a.at, b.at)
    hinged = statics.at_a - force
    if not frame.full:
        thrust = hinged.real
        yield from {"H0": thrust, "V0": hinged.imag}.items()
        yield from (
            (f"eta.{j}", cut.moment(force) / thrust) for j, cut in enumerate(statics.joints)
        )
        gap = frame.shape(statics, force).gap
        yield from {"Sx": -dot(gap, frame.x_axis) / thrust, "Sy": gap.imag / thrust}.items()
        departing = frame.closing(gap)
        shortening = frame.closing(-thrust * frame.even_strain * frame.chord)
        yield from zip(("dXeta", "dYeta", "dXe", "dYe"), (*departing, *shortening), strict=True)
        reaction = hinged - frame.hinge_force(*departing) - frame.hinge_force(*shortening)
    yield from {"H1": reaction.real, "V1": reaction.imag, "dH": (reaction - hinged).real}.items()
    yield "dV", (reaction - hinged).imag
