"""What `[design]` asks for, as checked input."""

from dataclasses import dataclass

from constructions.kinds.arch.laws import Face
from constructions.kinds.arch.model import Arch

EDGES = {"o": ("Mku", -1), "u": ("Mko", 1)}
"""For the upper edge and the lower: the kern moment that decides it, and the sign of M/W."""


@dataclass(frozen=True)
class StressCheck:
    """`warming` is E·α·t. `dead` names the case of the dead load; None is that of `[arch.form]`.

    `rival` has the name of another section law, and its faces.
    """

    allowable: float
    temperature: float
    warming: float
    dead: str | None
    faces: tuple[Face, ...]
    rival: tuple[str, tuple[Face, ...]] | None


def share(arch: Arch, joint: int) -> float:
    """ξ: 0 at the hinge, and 1 at either springing."""
    return abs(arch.joints[joint][0] / arch.joints[0 if joint < arch.hinge else -1][0])


def nearest(arch: Arch, joints: range | list[int], xi: float) -> int:
    return min(joints, key=lambda joint: round(abs(share(arch, joint) - xi), 9))


def quarters(arch: Arch) -> list[int]:
    """On each half, the section from which eq. 42 takes the shift of the axis, if there is one."""
    inner = [s for s in arch.sections if 0.2 < share(arch, s) < 0.9]
    halves = [s for s in inner if s < arch.hinge], [s for s in inner if s > arch.hinge]
    return [nearest(arch, half, 0.5) for half in halves if half]


def shift_shape(arch: Arch, joint: int) -> float:
    """Eq. 42: η over its value at the quarter."""
    xi = share(arch, joint)
    return 16 / 3 * xi**2 * (1 - xi**2)
