"""The readings of a frame by arithmetic: the equations of equilibrium of all its pieces."""

from collections.abc import Iterator
from itertools import pairwise

from constructions.kinds.frame.model import (
    Bar,
    Bond,
    FrameCouple,
    FrameForce,
    FramePlace,
    FrameSpread,
    PlaneFrame,
    groups,
)

_SINGULAR = 1e-7

Found = dict[Bond, tuple[complex, float]]


def closed_forms(frame: PlaneFrame) -> dict[str, float]:
    rows, _ = _eliminate(_equations(frame))
    found: Found = dict.fromkeys(frame.bonds, (0j, 0.0))
    for (bond, force, moment), row in zip(_unknowns(frame), rows, strict=True):
        found[bond] = found[bond][0] - row[-1] * force, found[bond][1] - row[-1] * moment
    values: dict[str, float] = {}
    for bond, (force, moment) in found.items():
        name = bond.name
        if bond.kind == "support":
            values |= {f"Rx.{name}": force.real, f"Ry.{name}": force.imag, f"R.{name}": abs(force)}
        elif bond.kind == "link":
            values[f"S.{name}"] = (force / (bond.far - bond.at)).real * abs(bond.far - bond.at)
        elif bond in frame.openings:
            values |= {f"Fx.{name}": force.real, f"Fy.{name}": force.imag}
        if bond.clamps:
            values[f"MR.{name}"] = moment
    if frame.diagrams:
        moments = [moment for bar in frame.bars for moment in _moments(frame, found, bar)]
        values |= {"Mmax": max(moments), "Mmin": min(moments)}
    return values


def freedom(frame: PlaneFrame) -> tuple[int, int]:
    """In how many ways it can move, and how many of its unknowns are redundant."""
    rows, rank = _eliminate(_equations(frame))
    return len(rows) - rank, len(_unknowns(frame)) - rank


def _unknowns(frame: PlaneFrame) -> list[tuple[Bond, complex, float]]:
    """Each with its unit force and moment."""
    unknowns: list[tuple[Bond, complex, float]] = []
    for bond in frame.bonds:
        forces = (1, 1j) if bond.angle is None else (1j ** (bond.angle / 90),)
        unknowns += [(bond, force, 0.0) for force in forces]
        unknowns += [(bond, 0j, frame.size)] * bond.clamps
    return unknowns


def _cross(arm: complex, force: complex) -> float:
    return (arm.conjugate() * force).imag


def _equations(frame: PlaneFrame) -> list[list[float]]:
    """Three for a body and two for a pin. The last column holds the loads."""
    origin, rows = next(iter(frame.joints.values())), []

    def terms(at: complex, force: complex, moment: float = 0.0) -> list[float]:
        return [force.real, force.imag, (_cross(at - origin, force) + moment) / frame.size]

    for piece in frame.pieces:
        columns = []
        for bond, force, moment in _unknowns(frame):
            sense = (bond.on == piece) - (bond.by == piece)
            columns.append(terms(bond.at, sense * force, sense * moment))
        loads = [terms(0j, 0j)]
        for load in (load for load in frame.loads if frame.bearer(load) == piece):
            if isinstance(load, FrameSpread):
                loads.append(terms((load.start.point + load.end.point) / 2, load.force))
            elif isinstance(load, FrameForce):
                loads.append(terms(load.at.point, load.force))
            else:
                loads.append(terms(0j, 0j, load.moment))
        columns.append([sum(row) for row in zip(*loads, strict=True)])
        rows += [[column[k] for column in columns] for k in range(2 if piece in frame.pins else 3)]
    return rows


def _eliminate(rows: list[list[float]]) -> tuple[list[list[float]], int]:
    """Gauss and Jordan's elimination, and the rank. Importing numpy would take far longer."""
    rank = 0
    for column in range(len(rows[0]) - 1):
        sizes = [abs(row[column]) for row in rows[rank:]]
        if max(sizes, default=0) > _SINGULAR:
            best = rows.pop(rank + sizes.index(max(sizes)))
            pivot = [value / best[column] for value in best]
            rows = [[a - row[column] * b for a, b in zip(row, pivot, strict=True)] for row in rows]
            rows.insert(rank, pivot)
            rank += 1
    return rows, rank


def _moments(frame: PlaneFrame, found: Found, bar: Bar) -> Iterator[float]:
    """At both ends of each stretch of a bar, and at the vertex of its parabola."""
    a, b = (frame.joints[joint] for joint in bar)
    body = frame.bodies[bar]
    others = [other for other in frame.bars if other != bar and frame.bodies[other] == body]
    behind = next(group for group in groups([*others, bar[:1]]) if bar[0] in group)

    def share(station: FramePlace) -> float:
        return ((station.point - a) / (b - a)).real

    def moment(t: float, inside: float) -> float:
        """Of all that acts on the side of the first joint. `inside` names the stretch."""
        cut, total = a + t * (b - a), 0.0
        for bond, (force, couple) in found.items():
            if bond.on == body and bond.ends[0] in behind:
                total += _cross(bond.at - cut, force) + couple
            if bond.by == body and bond.ends[1] in behind:
                total -= _cross(bond.far - cut, force)
        for load in (load for load in frame.loads if frame.bearer(load) == body):
            if isinstance(load, FrameSpread):
                low, high = sorted((share(load.start), share(load.end)))
                if load.bar == bar and low < inside:
                    end = min(t, high)
                    force = load.force * (end - low) / (high - low)
                    total += _cross(((low + end) / 2 - t) * (b - a), force)
                elif load.bar != bar and load.bar[0] in behind:
                    total += _cross((load.start.point + load.end.point) / 2 - cut, load.force)
            elif (
                share(load.at) < inside
                if load.at.bar == bar
                else (load.at.joint or load.at.bar[0]) in behind
            ):
                if isinstance(load, FrameCouple):
                    total += load.moment
                else:
                    total += _cross(load.at.point - cut, load.force)
        return -total

    stations = (at for load in frame.loads for at in load if isinstance(at, FramePlace))
    for low, high in pairwise(sorted({0.0, 1.0, *(share(s) for s in stations if s.bar == bar)})):
        inside = (low + high) / 2
        first, middle, last = (moment(t, inside) for t in (low, inside, high))
        yield from (first, last)
        bend = first - 2 * middle + last
        if abs(first - last) < 2 * abs(bend):
            yield moment(inside + (high - low) * (first - last) / (4 * bend), inside)
