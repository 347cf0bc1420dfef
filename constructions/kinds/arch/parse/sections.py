"""Reading and checking the keys of `[arch]` that describe its cross sections."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from constructions.inputs.fields import Fields
from constructions.inputs.variation import significant
from constructions.kinds.arch.laws import LawError, Sections

_LISTS = ("depth", "width", "inertia", "area")
_NUMBERS = (
    *("crown_inertia", "n", "r", "crown_area"),
    *("crown_depth", "quarter_depth", "springing_depth", "springing_width"),
)
SECTION_KEYS = (*_LISTS, *_NUMBERS, "law")

LAWS = {"strassner": 1.0, "ritter": 2.0, "vieser": 0.125}
"""The power r. Vieser's law admits any; this is that of his box girder."""

_RIVALS = (
    *(("crown_inertia", "inertia"), ("crown_area", "area"), ("springing_depth", "n")),
    *(("crown_depth", other) for other in ("depth", "inertia", "crown_inertia")),
    ("quarter_depth", "r"),
)
_NEEDS = {
    **dict.fromkeys(("n", "r", "law"), ("crown_inertia", "crown_depth")),
    **dict.fromkeys(("width", "springing_width"), ("depth", "crown_depth")),
    **dict.fromkeys(("quarter_depth", "springing_depth"), ("crown_depth",)),
}


def read_sections(table: Fields, count: int, by_law: bool) -> Sections:
    values: dict[str, Any] = {key: table.sizes(key, count, "segment") for key in _LISTS}
    for key, other in _RIVALS:
        if key in table and other in table:
            raise table.error(key, f"{other} is given too", "Keep one of the two")
    for key, needs in _NEEDS.items():
        if key in table and not any(needed in table for needed in needs):
            needed = " or ".join(needs)
            raise table.error(
                key, f"has no effect without {needed}", f"Give {needed}, or leave it out"
            )
    if not any(key in table for key in ("depth", "inertia", "crown_inertia", "crown_depth")):
        # A depth, since weights, stresses and shortening need more than an inertia.
        key = "crown_depth" if by_law else "depth"
        others = "crown_inertia, depth or inertia" if by_law else "inertia"
        depth = significant(max([25, *table.peek("span")]) / 50, 1)
        raise table.error(key, "is missing", f"Add it, as in {key} = {depth:g}, or give {others}")
    if "springing_width" in table and isinstance(table.values.get("width"), list):
        cure = "Give width as one number, that of the crown, or leave springing_width out"
        raise table.error("springing_width", "width lists every segment", cure)
    values |= {key: table.size(key, 1) for key in _NUMBERS if key in table}
    if "law" in table:
        law = table.choice("law", LAWS)
        for key in ("r", "quarter_depth") if law != "vieser" else ():
            if key in table:
                fault = f"the law {law!r} has r = {LAWS[law]:g} whatever is given"
                raise table.error(key, fault, 'Leave it out, or write law = "vieser"')
        values.setdefault("r", LAWS[law])
    return Sections(**values)


@contextmanager
def lawful(table: Fields) -> Iterator[None]:
    """Whether a law fits shows only once the sections are put on an axis."""
    try:
        yield
    except LawError:
        fault = (
            "no law passes through it: J·cos φ there must lie between those of crown and springing"
        )
        cure = "Choose another depth, and give springing_depth or n too"
        raise table.error("quarter_depth", fault, cure) from None
