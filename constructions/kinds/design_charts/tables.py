"""The design tables: Tabelle I–VI, those of chapter III §9, and the volumes of chapter IV."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import product
from typing import NamedTuple

from constructions.kinds.design_charts.formulas import SIXTH, SPRINGING, Axis, LawArch, SectionLaw

_ALL_M = (1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9, 10)
_ALL_N = (1, 0.5, 0.4, 0.3, 0.25, 0.2, 0.15, 0.1)
_FROM_SPRINGING, _FROM_CROWN, _WHOLE_SPAN = range(12, -1, -1), range(13), range(12, -13, -1)
_SPAN_RATIOS = (3, 4, 5, 6, 7, 8, 9, 10, float("inf"))


class Parameters(NamedTuple):
    """The parameters that are asked for. For one that is empty, each table takes the book's."""

    m: Sequence[float] = ()
    n: Sequence[float] = ()
    r: Sequence[float] = ()
    quartic: bool = False


class TableEntry(NamedTuple):
    """A parameter on which the value does not depend is None."""

    quantity: str
    m: float | None
    n: float | None
    r: float | None
    point: int | str
    value: float


class Block(NamedTuple):
    """Cells that are printed together, with a column for each value of the parameter `across`."""

    title: str
    across: str
    cells: list[TableEntry]


def _line(
    quantity: str,
    parameters: tuple[float | None, float | None, float | None],
    points: Iterable[int],
    function: Callable[[float], float],
) -> Iterator[TableEntry]:
    return (TableEntry(quantity, *parameters, point, function(point / 12)) for point in points)


def _of_axis(
    name: str, title: str, function: Callable[[Axis, float], float], choice: Parameters
) -> Iterator[Block]:
    lines = (
        _line(name, (m, None, None), _FROM_SPRINGING, partial(function, Axis(m)))
        for m in choice.m or _ALL_M
    )
    yield Block(f"Tabelle {name}. {title}", "m", [cell for line in lines for cell in line])


def _depths(name: str, ns: Sequence[float], usual: float, choice: Parameters) -> Iterator[Block]:
    for r in choice.r or (usual,):
        lines = (
            _line(name, (None, n, r), _FROM_SPRINGING, SectionLaw(n, r).depth_factor)
            for n in choice.n or ns
        )
        title = f"Tabelle {name}. Depth factor c = d/ds * (cos(phi) * b/bs)^(1/3), for r = {r:g}"
        yield Block(title, "n", [cell for line in lines for cell in line])


def _families(
    choice: Parameters, ms: Sequence[float], ns: Sequence[float] = _ALL_N, usual: float = 1
) -> Iterator[tuple[float, float, list[LawArch]]]:
    """For each m and r, the arches of every n."""
    for r, m in product(choice.r or (usual,), choice.m or ms):
        axis = Axis(m)
        yield m, r, [LawArch(axis, SectionLaw(n, r), choice.quartic) for n in choice.n or ns]


def _keys(arch: LawArch) -> tuple[float, float, float]:
    return arch.axis.m, arch.section.n, arch.section.r


def _shear_lines(quantity: str, arches: Sequence[LawArch]) -> list[TableEntry]:
    lines = (_line(quantity, (None, *_keys(a)[1:]), _FROM_CROWN, a.shear) for a in arches)
    return [cell for line in lines for cell in line]


def _box_girder(choice: Parameters) -> Iterator[Block]:
    done = set()
    for m, r, arches in _families(choice, (1,), (0.01,), 0.125):
        cells = [c for a in arches for c in _line("VI_H", _keys(a), _FROM_CROWN, a.thrust)]
        yield Block(f"Tabelle VI. Thrust H*(1+mu)*f/l, for m = {m:g}, r = {r:g}", "n", cells)
        if r not in done:
            done.add(r)
            title = f"Tabelle VI. Shear Y in the hinge, for r = {r:g}"
            yield Block(title, "n", _shear_lines("VI_Y", arches))


def _thrusts(choice: Parameters) -> Iterator[Block]:
    for m, r, arches in _families(choice, _ALL_M):
        axis = arches[0].axis
        slope = axis.slope(SPRINGING)
        dead = {"Hg": axis.thrust, "Vg": axis.thrust * slope, "tan_phi_k": slope}
        cells = [TableEntry("H_head", m, None, None, name, value) for name, value in dead.items()]
        cells += _line("H_axis", (m, None, None), _FROM_CROWN, axis.drop)
        for arch in arches:
            cells += _line("H", _keys(arch), _FROM_CROWN, arch.thrust)
            cells.append(TableEntry("N", *_keys(arch), "", arch.denominator))
        yield Block(f"Thrust H*(1+mu)*f/l of a unit load, for m = {m:g}, r = {r:g}", "n", cells)


def _shears(choice: Parameters) -> Iterator[Block]:
    for _, r, arches in _families(choice._replace(m=()), (1,)):
        title = f"Shear Y in the hinge under a unit load, for any m and r = {r:g}"
        yield Block(title, "n", _shear_lines("Y", arches))


def _moments(place: str, section: float, choice: Parameters) -> Iterator[Block]:
    name = f"M_{place}"
    for m, r, arches in _families(choice, (1, 3.5, 7)):
        cells: list[TableEntry] = []
        for arch in arches:
            cells += _line(name, _keys(arch), _WHOLE_SPAN, partial(arch.moment, section))
            for which, extreme in zip(("max", "min"), arch.extremes(section), strict=True):
                cells.append(TableEntry(f"{name}_env", *_keys(arch), which, extreme.moment))
                cells.append(
                    TableEntry(f"{name}_envH", *_keys(arch), f"H_at_{which}", extreme.thrust)
                )
        title = f"Moment M/l at the {place} under a unit load, for m = {m:g}, r = {r:g}"
        yield Block(title, "n", cells)


def _volumes(choice: Parameters) -> Iterator[Block]:
    for m, r, arches in _families(choice, (3.5,), (0.2, 0.3)):
        cells = [
            TableEntry("volume", *_keys(arch), f"1/{ratio}", arch.volume(1 / ratio))
            for arch in arches
            for ratio in _SPAN_RATIOS
        ]
        yield Block(f"Volume V/(b*l*ds) by f/l, for m = {m:g}, r = {r:g}", "n", cells)


TABLES: dict[str, Callable[[Parameters], Iterator[Block]]] = {
    "I": partial(_of_axis, "I", "Drop of the axis below the crown, y/f", Axis.drop),
    "II": partial(_of_axis, "II", "Lift of the axis under a rising deck, U*2gs/(f*dg)", Axis.lift),
    "III": partial(_of_axis, "III", "Slope, (l/f * tan(phi))^2", lambda a, xi: a.slope(xi) ** 2),
    "IV": partial(_depths, "IV", _ALL_N, 1),
    "V": partial(_depths, "V", (1, 0.8, 0.6, *_ALL_N[1:]), 2),
    "VI": _box_girder,
    "H": _thrusts,
    "Y": _shears,
    "M_springing": partial(_moments, "springing", SPRINGING),
    "M_sixth": partial(_moments, "sixth", SIXTH),
    "volume": _volumes,
}
