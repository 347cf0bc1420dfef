"""Stresses, forces, trusses and sections with other inputs: readings, ink, and the stops."""

import re
from unittest.mock import patch

import pytest

from constructions import ForcePolygon, Funicular, LoadLine, construct
from constructions.polygons.conditions import Stresses
from graphics import Part
from graphics.errors import DecisionError
from graphics.record.nodes import Node
from graphics.text.words import plain
from tests.support.course import CASES, forces, rectangle, solve, solved, truss
from tests.support.dragging import assert_replays_as_constructed, changed_problem, replayed_nodes
from tests.support.ink import ink_of, unmatched

CHANNEL = [[0, 0], [9, 0], [9, 6], [7, 6], [7, 2], [2, 2], [2, 6], [0, 6]]
UNUSUAL = {
    "stress": {},
    "forces": {
        "own pole": forces((1, 1, 3, -9), (5, 2, -2, -6), pole=[9, -7]),
        "level": forces((0, 1, 5, 0), (1, 3, -2, 0), (2, 4, 6, 0)),
        "slanting parallels": forces((0, 1, 3, -4), (4, 1, 6, -8)),
    },
    "section": {"square": {"outline": rectangle(0, 0, 4, 4)}, "channel": {"outline": CHANNEL}},
    "truss": {
        "idle support": truss("AC CB AB", {"C": (0, -9)}, A=(0, 0), B=(6, 0), C=(6, 3)),
        "two bars": truss("AC CB", {"C": (2, -9)}, ("pin", "pin"), A=(0, 0), B=(6, 0), C=(2, 3)),
    },
}
PROBLEMS = [
    (kind, case)
    for kind in UNUSUAL
    for case in ("example", *CASES[kind], *UNUSUAL[kind])
    if not case.startswith("many")
]

# Lines whose length, and labels whose place, go by the size of the first figure.
LOOSE = {
    "stress": r"b\.(normal-axis|shear-axis|.*\.projection|.*\.zero|.*from-datum)",
    "forces": r"a\.([xy]-axis|side|resultant\.action|parallel|force)",
    "section": r"a\.([xy]-axis|axis|centroid\.axis|zero)|c\.axis\.projection|[bd]\.distance",
    "truss": r"a\.height",
}
# What the draughtsman may put elsewhere, or do by way of other lines.
FREE = {
    "stress": r"b\.reading\.s",
    "forces": r"a\.(culmann|.*produced)|c\.(culmann|reading|share|F)",
    "section": r"a\.(reading\.c|c[xy]\.from|tangent\.produced|normal|swung|parallel|right-angle)",
    "truss": r"a\.(section|parallel|sense)|b\.R[xy]|d\.(parallel|trial|gap|note)",
}


def solution_of(kind, case):
    return solve(kind, UNUSUAL[kind][case]) if case in UNUSUAL[kind] else solved(kind, case)


def built(solution, kind):
    return [one for one in solution.board.record.constructs if isinstance(one, kind)]


def constructed_alike(solution, problem, values):
    """The changed problem with the same poles, and the value of each of its nodes."""
    poles = [values[polygon.pole] for polygon in built(solution, ForcePolygon)]

    def free_pole(*_, **__):
        return poles[0], values[built(solution, Funicular)[0].sides[0].inputs[-1]]

    with (
        patch("constructions.kinds.forces.plates.free_pole", free_pole),
        patch("constructions.kinds.truss.reactions.free_pole", free_pole),
    ):
        fresh = construct(problem)
    record, ours = fresh.board.record, solution.board.record.inputs
    found = dict(zip((polygon.pole for polygon in built(fresh, ForcePolygon)), poles, strict=True))
    distances = (name for name in record.inputs.keys() & ours.keys() if "distance" in name)
    found |= {record.inputs[name]: values[ours[name]] for name in distances}
    for node in record.nodes:
        operation, inputs = node.rule
        found.setdefault(node, operation(*(found[i] if isinstance(i, Node) else i for i in inputs)))
    return fresh, found


def route(solution):
    """The choices that change a whole plate: its steps, numbering, origins and limits."""
    yield [plain(step.caption)[:20] for step in solution.board.record.steps]
    yield getattr(solution.problem.model, "guide", None)
    yield [rule.datum for rule in built(solution, Stresses)]
    for plate in solution.plates.values():
        for part in plate.parts.values():
            if isinstance(part, Part):
                notes = (plain(note.words) for note in part.notes)
                yield [note for note in notes if re.match("The axes|Up to", note)]
            else:
                yield [s.cells for s in part.series if s.name in ("spaces", "weights")]
    yield [tag.name for line in built(solution, LoadLine) for tag in line.numbering.loads]


def inks_alike(kind, solution, problem, values):
    """Whether the ink could be compared. If it could, it is the same."""
    fresh, found = constructed_alike(solution, problem, values)
    if list(route(fresh)) != list(route(solution)):
        return False
    for name, plate in solution.plates.items():
        ours, theirs = list(ink_of(plate, values)), list(ink_of(fresh.plates[name], found))
        if any(".whole" in item.name for item in ours):  # a counted chain gave way to its sum
            ours, theirs = ([i for i in ink if "Dimension" not in i.look] for ink in (ours, theirs))
        for pair in ((ours, theirs), (theirs, ours)):
            odd = unmatched(*pair, re.compile(LOOSE[kind]).match)
            assert [mark for mark in odd if not re.match(FREE[kind], mark)] == [], (name, odd)
    return True


@pytest.mark.parametrize(("kind", "case"), PROBLEMS)
@pytest.mark.sampled(3)
def test_a_replay_reads_and_inks_as_the_changed_problem(kind, case):
    solution = solution_of(kind, case)

    def check(problem, values):
        inks_alike(kind, solution, problem, values)

    drags = 2 if kind == "section" else 4
    assert assert_replays_as_constructed(solution, 1, drags, check) > 0


def changes(kind, text):
    return {f"{kind}.{name}": float(value) for name, value in re.findall(r"(\S+)=(\S+)", text)}


@pytest.mark.parametrize(
    ("kind", "case", "text"),
    [
        ("stress", "example", "sx=-90 sy=70 txy=-60 turn=-130"),
        ("stress", "example", "sx=-90 txy=0 turn=0"),
        ("stress", "example", "sx=0 sy=0 turn=270"),
        ("stress", "shear axis up", "sx=-90 txy=-0.001"),
        ("stress", "along y", "sx=90 txy=25"),
        ("forces", "example", "forces[2].force[1]=-9 forces[3].at[1]=3 resolve[1][1][1]=13"),
        ("forces", "example", "forces[1].force[1]=-30"),
        ("forces", "parallel", "forces[2].force[2]=-10 forces[1].at[1]=6"),
        ("forces", "couple", "forces[1].at[1]=8"),
        ("section", "example", "outline[2][1]=120 outline[4][1]=20 outline[1][2]=-20"),
        ("section", "square", "outline[2][1]=7"),
        ("section", "square", "outline[3][2]=7"),
        ("section", "channel", "outline[4][1]=4 outline[5][2]=5"),
        ("truss", "example", "loads.C[2]=70 loads.E[2]=30 loads.F[2]=-5"),
        ("truss", "example", "joints.H[2]=-1.5 joints.F[1]=4 joints.D[2]=2 joints.B[2]=1"),
        ("truss", "wind", "loads.C[1]=3 loads.D[1]=-2 joints.E[2]=1"),
        ("truss", "idle support", "joints.C[1]=3"),
    ],
)
def test_signs_change_and_coincidences_part_without_a_stop(kind, case, text):
    solution, values = solution_of(kind, case), changes(kind, text)
    problem = changed_problem(solution, values)
    assert inks_alike(kind, solution, problem, replayed_nodes(solution, values))
    computed = construct(problem).computed
    assert solution.board.replay(values) == pytest.approx(computed, rel=1e-9, abs=1e-9)


@pytest.mark.parametrize(
    ("kind", "case", "text", "why"),
    [
        ("stress", "example", "sx=-20 txy=0", "shrink to a point"),
        ("stress", "example", "turn=361", "full turn"),
        ("forces", "example", "forces[2].force[2]=0", "A force cannot vanish"),
        ("forces", "parallel", "forces[2].force[2]=75", "resultant cannot vanish"),
        ("forces", "couple", "forces[1].at[1]=5", "couple cannot vanish"),
        ("forces", "example", "resolve[1][2][1]=2 resolve[1][2][2]=-1", "meet in one point"),
        ("forces", "example", "resolve[1][2][1]=11 resolve[1][2][2]=3", "fall together"),
        ("forces", "own pole", "pole[1]=0.5 pole[2]=-11", "line of the resultant"),
        ("forces", "along two lines", "forces[1].force[1]=25", "would meet the lines"),
        ("section", "example", "outline[4][1]=10", "pass the cut"),
        ("section", "example", "outline[4][1]=70 outline[4][2]=60", "convex hull"),
        ("section", "thin wedge", "outline[3][2]=-1", "pass the cut"),
        ("truss", "example", "joints.C[2]=-1", "Panel 1 cannot lie flat"),
        ("truss", "example", "loads.F[2]=0", "load cannot vanish"),
        ("truss", "two bars", "joints.C[2]=-1", "become parallel"),
        ("truss", "three hinges", "joints.G[1]=2 joints.G[2]=1.5", "cross"),
        ("truss", "idle support", "joints.A[1]=7 joints.A[2]=9 joints.C[1]=9", "fold"),
    ],
)
def test_a_drag_stops_with_its_reason(kind, case, text, why):
    with pytest.raises(DecisionError, match=why):
        solution_of(kind, case).board.replay(changes(kind, text))


def test_a_hole_stops_at_a_slanting_edge():
    table = {"outline": [[0, 0], [10, 0], [0, 10]], "holes": [rectangle(1, 1, 3, 3)]}
    board = solve("section", table).board
    right = next(name for name, given in board.record.inputs.items() if given.value == 3)
    assert board.replay({right: 6})["A"] == pytest.approx(40)
    with pytest.raises(DecisionError, match="touch or cross"):
        board.replay({right: 8})


@pytest.mark.parametrize(("kind", "case"), PROBLEMS)
def test_every_plate_has_handles_and_none_is_stuck(kind, case):
    solution, moved = solution_of(kind, case), {}
    for plate in solution.plates.values():
        handles = [h for part in plate.parts.values() for h in getattr(part, "handles", ())]
        assert len({handle.name for handle in handles}) == len(handles)
        assert handles
        for handle in handles:
            for given in handle.inputs:
                if given not in moved:
                    moved[given] = replayed_nodes(solution, {given.name: given.value + 1e-3})
            assert any(moved[given][handle.point] != handle.point.value for given in handle.inputs)
    assert set(moved) == set(solution.board.record.inputs.values())
