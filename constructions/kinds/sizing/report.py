"""What `size` prints: one document, as JSON or as text."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from constructions.kinds.sizing.economy import HINGES, hinge_thrust, volume
from constructions.kinds.sizing.rules import TrialArch
from constructions.kinds.sizing.verdict import POINT_NAMES, Verdict

NOTICE = "This is a historical method (Burgdorfer 1924, chapter IV), and no code check."
_LISTED_PASSES = 8
_PASS_HEADINGS = {
    **{"assumed": "ds", "gs": "gs", "m": "m", "f": "f", "Hg": "Hg", "c1": "c1", "c2": "c2"},
    **{"c3": "c3", "sigma_0": "sigma_0", "d_sixth": "needs d", "ds": "so ds"},
}


def pass_values(trial: TrialArch, depth: float) -> dict[str, float]:
    terms = trial.terms(trial.system.decisive)
    return {
        **{"assumed": trial.crown, "gs": trial.crown_load, "m": trial.axis.m, "f": trial.rise},
        **{"k_H": trial.axis.thrust, "Hg": trial.thrust, "sigma_s": trial.crown_stress},
        **{"c1": terms.c1, "c2": terms.c2, "c3": terms.c3, "sigma_0": trial.spare_stress()},
        **{"d_sixth": depth, "ds": depth * trial.system.crown},
    }


def document(verdict: Verdict) -> dict[str, Any]:
    sized, economy = verdict.sized, verdict.economy
    final, other, system = sized.final, economy.hingeless, sized.final.system
    return {
        "format": 1,
        "notice": NOTICE,
        "units": {"length": verdict.settings.length, "force": verdict.settings.force},
        "passes": [pass_values(*one) for one in sized.passes],
        "depths": {"sixth": final.depth, "crown": final.crown, "springing": sized.springing},
        "arch": {
            **{"span": final.span, "rise": final.rise, "m": final.axis.m, "n": sized.law.section.n},
            **{"Hg": final.thrust, "allowable": final.allowable},
            **{"volume_factor": sized.volume_factor, "volume": volume(sized)},
        },
        "no_tension": {
            "sixth": final.tensionless_depth(system.decisive),
            "springing": final.tensionless_depth(system.springing),
        },
        "spans": verdict.spans,
        "hinge": {
            **{"kind": final.needs.hinge, "thrust": hinge_thrust(final), "kg": economy.weights},
            "as_crown_depth": economy.hinge_depth,
        },
        "hingeless": other
        and {"crown": other.final.crown, "springing": other.springing, "volume": volume(other)}
        | economy.savings(),
        "stresses": [stress._asdict() for stress in verdict.stresses],
        "warnings": list(verdict.warnings()),
    }


def as_text(verdict: Verdict, found: Mapping[str, Any]) -> str:
    title = "".join(sign if sign.isprintable() else " " for sign in verdict.settings.title)
    force = found["units"]["force"]
    head = [title, NOTICE, f"All is for a strip 1 m wide, in {force} and m."]
    parts = (_passes(found), _depths(found), _spans(found), _cost(verdict, found), _stresses(found))
    return "\n\n".join("\n".join(lines) for lines in (filter(None, head), *parts))


def _columns(rows: Sequence[Sequence[str | float]]) -> Iterator[str]:
    texts = [[cell if isinstance(cell, str) else _figure(cell) for cell in row] for row in rows]
    first, *widths = (max(map(len, column)) for column in zip(*texts, strict=True))
    for name, *cells in texts:
        yield "  ".join(["", name.ljust(first), *map(str.rjust, cells, widths)]).rstrip()


def _figure(value: float) -> str:
    return f"{value:.0f}" if 1e3 <= abs(value) < 1e9 else f"{value:#.4g}"


def _passes(found: Mapping[str, Any]) -> Iterator[str]:
    yield "Each pass assumes a crown depth ds and finds the depth d at the sixth (eq. 51):"
    passes = list(enumerate(found["passes"], 1))
    listed = [*passes[:-1][: _LISTED_PASSES - 1], passes[-1]]
    rows = [[f"{k}", *(one[key] for key in _PASS_HEADINGS)] for k, one in listed]
    yield from _columns([["pass", *_PASS_HEADINGS.values()], *rows])


def _depths(found: Mapping[str, Any]) -> Iterator[str]:
    arch, limits = found["arch"], found["no_tension"]
    yield f"Depths, which give m = {arch['m']:.3g} and n = {arch['n']:.3g}:"
    rows = [
        [place, f"{depth:#.3g}", f"{limits[place]:#.3g}" if place in limits else ""]
        for place, depth in found["depths"].items()
    ]
    yield from _columns([["at the", "depth", "least without tension"], *rows])


def _spans(found: Mapping[str, Any]) -> Iterator[str]:
    yield "Spans at this rise, from no tension at the sixth to the allowable stress (eq. 58, 59):"
    for key, which in (("", "with any depth"), ("_at_depth", "with this depth")):
        shortest, longest = (found["spans"][name + key] for name in ("shortest", "longest"))
        if shortest is None:
            yield f"  {which}: up to {longest:.1f} m, but the sixth then always has tension"
        else:
            yield f"  {which}: {shortest:.1f} to {longest:.1f} m"


def _change(per_cent: float) -> str:
    return f"{abs(per_cent):.1f} % {'less' if per_cent < 0 else 'more'}"


def _cost(verdict: Verdict, found: Mapping[str, Any]) -> Iterator[str]:
    hinge, other, needs = found["hinge"], found["hingeless"], verdict.sized.final.needs
    yield f"The hinge bears {_figure(hinge['thrust'])} {found['units']['force']} (eq. 61-65):"
    yield "  " + ", ".join(f"{HINGES[kind]} {kg:.0f} kg" for kind, kg in hinge["kg"].items())
    yield (
        f"  At a price ratio of 1/{1 / needs.price_ratio:.4g}, the {HINGES[hinge['kind']]} costs "
        f"as much as {hinge['as_crown_depth']:.3f} m of crown depth."
    )
    yield ""
    if not other:
        limit = " without tension" if needs.no_tension else ""
        yield f"By Strassner's rules, no hingeless arch can have this span{limit}."
        return
    which = "that is given" if needs.hingeless else "of Strassner's rules"
    yield f"Against the hingeless arch {which} (eq. 60):"
    own = found["depths"] | found["arch"]
    keys = "crown", "springing", "volume"
    rows = [
        [name, *(arch[key] for key in keys)]
        for name, arch in (("one hinge", own), ("hingeless", other))
    ]
    yield from _columns([["", *keys], *rows])
    winner = "One hinge" if other["saving_net"] > 0 else "The hingeless arch"
    yield (
        f"  Without the hinge it takes {_change(other['saving_concrete'])} concrete, and costs "
        f"{_change(other['saving_net'])}. {winner} is cheaper."
    )
    yield (
        f"  The book's short cut, 3 parts crown to 1 part springing, gives "
        f"{_change(other['rough_concrete'])} and {_change(other['rough_net'])}."
    )


def _stresses(found: Mapping[str, Any]) -> Iterator[str]:
    allowable = found["arch"]["allowable"]
    yield f"Both edges by the full method. Tension is positive; {-allowable:.10g} is allowed:"
    by_point: dict[int, list[dict[str, Any]]] = {}
    for stress in found["stresses"]:
        by_point.setdefault(stress["point"], []).append(stress)
    rows = []
    for point, edges in by_point.items():
        notes = ["too much"] if any(-edge["min"] > allowable for edge in edges) else []
        notes += ["tension"] if any(edge["max"] > 0 for edge in edges) else []
        values = (edge[key] for edge in edges for key in ("min", "max"))
        rows.append([f"{point} {POINT_NAMES.get(point, '')}", *values, ", ".join(notes)])
    yield from _columns([["point", "upper min", "max", "lower min", "max", ""], *rows])
