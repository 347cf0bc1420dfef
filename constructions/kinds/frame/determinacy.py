"""Refusing a frame that equilibrium alone does not settle, or that cannot be taken apart."""

from constructions.inputs.fields import Fields
from constructions.inputs.limits import MOST_PIECES
from constructions.kinds.frame.model import Bar, PlaneFrame, groups
from constructions.kinds.frame.order import order_of_work
from constructions.kinds.frame.theory import freedom


def refuse_unsolvable(fields: Fields, frame: PlaneFrame) -> None:
    if len(frame.pieces) > MOST_PIECES:
        fault = f"make {len(frame.pieces)} rigid bodies and pins, and the limit is {MOST_PIECES}"
        cure = 'Draw it in parts, or as kind = "truss" if all its joints are pins'
        raise fields.error("hinges" if frame.hinges else "links", fault, cure)
    _refuse_rings(fields, frame)
    moves, spare = freedom(frame)
    if moves and spare:
        fault = "the frame is a mechanism: it can move one way, though it is held twice in another"
        cure = "See that no three reactions are parallel or meet, and no three hinges are in line"
        raise fields.error("supports", fault, cure)
    if moves:
        fault = f"the frame is a mechanism: it lacks {_restraints(moves)}"
        raise fields.error("supports", fault, "Add a support or a link, or take out a hinge")
    if spare:
        fault = f"the frame is redundant: it has {_restraints(spare)} more than statics can find"
        cure = "Add a hinge, make a pin a roller, or take out a support or a link"
        raise fields.error("supports", fault, cure)
    if order_of_work(frame) is None:
        fault = (
            "the frame is determinate, but no part of it can be freed with three unknowns "
            "or on three hinges, so culmann has no construction for it"
        )
        raise fields.error("supports", fault, "Give one link's force as a load, in its place")


def _restraints(count: int) -> str:
    return "one restraint" if count == 1 else f"{count} restraints"


def _refuse_rings(fields: Fields, frame: PlaneFrame) -> None:
    for body in dict.fromkeys(frame.bodies.values()):
        earlier: list[Bar] = []
        for bar in (bar for bar in frame.bars if frame.bodies[bar] == body):
            if any(set(bar) <= group for group in groups(earlier)):
                fault = f"{'-'.join(bar)} closes a rigid ring, so the frame is redundant"
                raise fields.error("bars", fault, "Leave it out, or give the ring three hinges")
            earlier.append(bar)
