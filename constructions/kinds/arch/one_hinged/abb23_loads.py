"""Abb. 23: any loads, braking among them, brought to the joints and summed on influence lines."""

from collections import defaultdict
from collections.abc import Sequence

from constructions.captions import say
from constructions.kinds.arch.common.figure import ArchFigure, plain_figure
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.common.tables import JointTable
from constructions.kinds.arch.load_cases.joint_loads import EndLoad, SegmentLoads
from constructions.kinds.arch.load_cases.load_figure import draw_loads
from constructions.kinds.arch.model import Case
from graphics import DOWN, UP, Quantity, Role, amount
from graphics.record.drafting import bearing
from graphics.scales import round_near


def draw_load_sums(job: CaseJob, case: Case, loads: Sequence[SegmentLoads]) -> None:
    plate, force = job.begin("abb-23", "Abb. 23", case), job.force_unit()
    scale, total = job.settings.length_scale(), job.board.total

    plate.step(say("abb-23.step-loads"), given=True)
    draw_loads(job, plain_figure(job, plate, "a", say("abb-23.given"), scale, body=True), case)

    plate.step(say("abb-23.step-joints"))
    upright, along, moments = face_loads(job, loads)
    figure = plain_figure(job, plate, "b", say("abb-23.joints"), scale)
    _draw_joint_loads(job, figure, upright, along)
    # Joints without load would only fill the table with noughts.
    rows = [
        k for k, row in enumerate(zip(upright, along, moments, strict=True)) if any(map(float, row))
    ]
    faces, rows = job.faces, rows or [0]
    table = JointTable(job, plate, say("abb-23.table"), [faces[k] for k in rows])
    upright, along, moments = ([sizes[k] for k in rows] for sizes in (upright, along, moments))
    kinds = [("P", "", upright, 0), ("T", "x", along, 0), ("π", "m", moments, 1)]
    kinds = [kind for kind in kinds if any(load.value for load in kind[2])] or kinds[:1]
    for symbol, suffix, sizes, power in kinds:
        table.add(f"load{suffix}", f"${symbol}$", sizes, job.force_unit(power))

    for line in "XY":
        plate.step(say(f"abb-23.step-{line.lower()}"))
        terms = []
        for symbol, suffix, sizes, _ in kinds:
            products = [
                size * job.ordinate(line + suffix, place) if size.value else size
                for size, place in zip(sizes, table.places, strict=True)
            ]
            table.add(line + suffix, f"${symbol}·{line}_{symbol}$", products, force)
            terms += products
        words = f"${line}_p = {' + '.join(f'Σ{kind[0]}·{line}_{kind[0]}' for kind in kinds)}$"
        table.table.read_result(f"{case.name}.{line}p", words, total(terms), force, f"${line}_p$")
    plate.arrange("a", "b", "table")
    plate.arrange("a b", "table table")


def face_loads(
    job: CaseJob, loads: Sequence[SegmentLoads]
) -> tuple[list[Quantity], list[Quantity], list[Quantity]]:
    """At each of the job's faces: the upright force P, the force T along x, and the moment π."""
    total = job.board.total
    ends: list[list[EndLoad]] = [[] for _ in job.faces]
    for i, segment in enumerate(loads):
        face = i if i < job.arch.hinge else i + 1
        ends[face].append(segment.start)
        ends[face + 1].append(segment.end)
    level = [total(end.right for end in face) for face in ends]
    down = [total(end.down for end in face) for face in ends]
    return (
        [p + h * job["tan_psi"] for p, h in zip(down, level, strict=True)],
        [-h * job["sec_psi"] for h in level],
        [total(end.moment for end in face) for face in ends],
    )


def _draw_joint_loads(
    job: CaseJob, figure: ArchFigure, upright: Sequence[Quantity], along: Sequence[Quantity]
) -> None:
    """Forces to one scale. The moments, which are small as a rule, are only in the table."""
    part, arch = figure.part, job.arch
    figure.draw_x_axis(job["psi"], short=True)
    forces: dict[tuple[int, str], float] = defaultdict(float)
    for kind, sizes in (("P", upright), ("T", along)):
        for load, (j, _) in zip(sizes, job.faces, strict=True):
            forces[j, kind] += load.value
    most = max(map(abs, forces.values()))
    if not most:
        return
    per_length = round_near(most / (0.16 * max(arch.span, arch.height)))
    part.derived_scale("$P$, $T$", per_length, job.force_unit(-1), job.force_unit())
    shown = {key: size for key, size in forces.items() if abs(size) > 0.04 * most}
    for (j, kind), size in shown.items():
        if job.thinning.drawn(j) or len(shown) <= 10:
            joint, name = figure.joints[j], f"{kind}.{j}"
            way = DOWN if kind == "P" else bearing(job["psi"]) + 180
            # Upright forces hang from the joints, clear of the names above them.
            tip = part.lay_off(joint, way, size / per_length)
            part.draw(Role.FORCE, joint, tip, arrow=True, name=name)
            if job.thinning.lettered(j) or len(shown) <= 10:
                toward = (DOWN if size > 0 else UP) if kind == "P" else None
                words = amount(abs(size), "")
                part.label(words, tip, toward=toward, role=Role.FORCE, optional=True, name=name)
