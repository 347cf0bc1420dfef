"""The shares of bending, shortening and temperature in the deflection, and their sum."""

from collections.abc import Sequence

from constructions.captions import say
from constructions.drawing.plates import equals
from constructions.kinds.arch.common.joint_lines import plot_line, read_line
from constructions.kinds.arch.girtanner.figure import QUARTERS, ParabolaFigure, ParabolaJob
from constructions.kinds.arch.girtanner.pull import draw_pull
from constructions.kinds.arch.girtanner.thrust import draw_bending, draw_thrust_line
from constructions.kinds.arch.model import Case
from constructions.kinds.arch.other_systems.job import SystemJob
from graphics import UP, Quantity, Role, Scale, Size, Words


def draw_girtanner(system: SystemJob, cases: Sequence[Case]) -> None:
    job = ParabolaJob.of(system)
    draw_pull(job)
    for case in cases:
        if case.loaded:
            draw_thrust_line(job, case)
            draw_bending(job, case)
        _draw_shares(job, case)


def _draw_shares(job: ParabolaJob, case: Case) -> None:
    plate, name, parabola = job.parabola_plate("shares", case), case.name, job.parabola
    length, force, modulus = job.settings.length, job.force_unit(), job.modulus
    scales = job.settings.length_scale(Size.SPAN), Scale(length, Size.ORDINATES, "$δ$")

    plate.step(say("shares.step-arch"), given=True)
    part = plate.part("a", say("shares.arch"), scales[0])
    figure = ParabolaFigure(job, part, 3 * parabola.rise)
    points = [figure.mark(x) for x, _ in job.arch.joints]
    heights = [part.length(figure.under(point), point, UP) for point in points]
    for j in QUARTERS:
        part.dimension("$y$", *heights[j].points, name=f"y.{j}")
    figure.state_section(job.settings.unit)
    part.note(equals("$E$", modulus, job.force_unit(-2)))
    if case.strain:
        part.note(equals("$ε = α·t − ε_s$", case.strain, ""))
    table = plate.table("table", say("shares.table"))
    table.add("place", say("shares.place"), list(QUARTERS.values()))
    ys = [height / figure.times for height in heights]
    nu, pulled = (
        job["parabola.nu"],
        [pull / (modulus * parabola.inertia) for pull in job.line("parabola.pull")],
    )
    squeezed = [y * (1 / (modulus * parabola.area) if parabola.area else 0.0) for y in ys]

    def listed(key: str, heading: Words, terms: Sequence[Quantity]) -> list[Quantity]:
        read = {j: table.read(f"{name}.{key}.{j}", terms[j], length) for j in QUARTERS}
        table.add(key, heading, list(read.values()), length)
        return [read.get(j, term) for j, term in enumerate(terms)]

    shares: list[Sequence[Quantity]] = []

    def plot(key: str, terms: Sequence[Sequence[Quantity]], named: bool = True) -> None:
        part = plate.part("bcde"[len(plate.parts) - 2], say(f"shares.{key}"), *scales)
        steps = {(j, ""): [term[j] for term in terms] for j in job.joints}
        ordinates = plot_line(job, part, figure.down, steps)
        if named:
            read_line(
                job,
                part,
                f"{name}.{key}",
                ordinates,
                1.0,
                length,
                "$δ$" if key == "delta" else None,
                lettered=False,
            )
        shares.append(job.line(f"{name}.{key}"))
        for j in QUARTERS:
            if not named:
                part.draw(Role.ORDINATE, *ordinates[j, ""].points, name=f"ordinate.{j}")
            part.ordinate_value(*ordinates[j, ""].points, value=shares[-1][j], name=f"quarter.{j}")
        table.add(key, say(f"shares.{key}"), [shares[-1][j] for j in QUARTERS], length)

    if case.loaded:
        plate.step(say("shares.step-bending"))
        plot("bending", [job.line(f"{name}.bending")], named=False)
    if case.loaded and parabola.area:
        plate.step(say("shares.step-shortening"))
        thrust = job[f"{name}.Hp"]
        pull = table.read_result(
            f"{name}.dH", "$ΔH = H·ν/(1 + ν)$", thrust * nu / (nu + 1), force, "$ΔH$"
        )
        by_pull = listed("by_pull", say("shares.by-pull"), [pull * each for each in pulled])
        by_normal = listed(
            "by_normal", "$(H − ΔH)·y/(E·F)$", [(thrust - pull) * each for each in squeezed]
        )
        plot("shortening", [by_pull, by_normal])
    if case.moved:
        plate.step(say("shares.step-temperature"))
        free = modulus * parabola.inertia * case.strain * parabola.span
        formula = r"$H_t = E·J·ε·l/(\I + ν·\I)$"
        heat = table.read_result(
            f"{name}.Ht", formula, free / (job["parabola.I"] * (nu + 1)), force, "$H_t$"
        )
        terms = [
            listed("by_growth", "$−ε·y$", [-y * case.strain for y in ys]),
            listed("by_heat_thrust", say("shares.by-heat"), [-heat * each for each in pulled]),
            listed("by_heat_normal", "$H_t·y/(E·F)$", [heat * each for each in squeezed]),
        ]
        plot("temperature", terms)
    plate.step(say("shares.step-sum"))
    plot("delta", list(shares))
    names = [key for key in plate.parts if key != "table"]
    plate.flow(*names, "table")
