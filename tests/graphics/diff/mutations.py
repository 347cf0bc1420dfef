"""Seeded changes to a plate, and rewritings that change nothing. The benchmark uses them too.

They edit the XML directly and share no code with the comparison that they test.
"""

import copy
import math
import random
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

GALLERY = Path(__file__).parents[3] / "gallery"
SEED, PER_KIND, MOVE_MM = 1924, 45, 0.1
FINDS = {
    "delete": "removed",
    "add": "added",
    "move": "moved",
    "restyle": "restyled",
    "relabel": "relabelled",
}

_NUMBER = re.compile(r"-?\d+(?:\.\d+)?(?:e[-+]?\d+)?")
_COORDINATES = ("x", "y", "x1", "y1", "x2", "y2", "cx", "cy", "r", "points", "d", "transform")
_HREF = "{http://www.w3.org/1999/xlink}href"


class Mutation(NamedTuple):
    plate: Path
    kind: str
    name: str
    step: int
    content: bytes


def plates() -> list[Path]:
    return sorted(GALLERY.glob("*/*.svg"))


def mutations(kind: str, seed: int = SEED) -> Iterator[Mutation]:
    """`PER_KIND` of them, dealt round the gallery, each to one element of some step."""
    chance = random.Random(f"{seed} {kind}")
    deck = plates()
    chance.shuffle(deck)
    for plate in sorted(deck[turn % len(deck)] for turn in range(PER_KIND)):
        root = ElementTree.parse(plate).getroot()
        step, parent, node = chance.choice(
            [
                (int(group.get("data-step")), parent, node)
                for group in root.iterfind(".//*[@data-step]")
                for parent in group.iter()
                for node in parent
                if "data-name" in node.attrib and (kind != "relabel" or _is_label(node))
            ]
        )
        if kind == "delete":
            parent.remove(node)
        elif kind == "add":
            node = _stray_copy(node, chance)
            parent.append(node)
        elif kind == "move":
            _move(node, MOVE_MM, chance)
        elif kind == "restyle":
            _restyle(node, chance)
        else:
            _relabel(node, root, chance)
        yield Mutation(plate, kind, node.get("data-name"), step, ElementTree.tostring(root))


def _is_label(node):
    return node.get("class") == "label"


def _move(node, mm, chance):
    angle = chance.uniform(0, math.tau)
    dx, dy = mm * math.cos(angle), mm * math.sin(angle)
    if "x1" in node.attrib:
        for end in chance.choice(["1", "2", "12"]):
            node.set(f"x{end}", str(float(node.get(f"x{end}")) + dx))
            node.set(f"y{end}", str(float(node.get(f"y{end}")) + dy))
    else:
        node.set("transform", f"translate({dx},{dy}) {node.get('transform', '')}")


def _stray_copy(node, chance):
    twin = copy.deepcopy(node)
    twin.attrib = {key: value for key, value in twin.items() if not key.startswith("data-")}
    twin.set("data-name", node.get("data-name") + ".stray")
    _move(twin, 3, chance)
    return twin


def _restyle(node, chance):
    if "stroke" not in node.attrib:
        node.set("fill", "#7a1fa2")
        return
    wider = f"{1.4 * float(node.get('stroke-width')):.3f}"
    node.set(
        *chance.choice(
            [("stroke", "#7a1fa2"), ("stroke-width", wider), ("stroke-dasharray", "1.1 0.7")]
        )
    )


def _relabel(node, root, chance):
    """Both the text and one of its letters, so that a pixel comparison has its chance."""
    node.set("aria-label", node.get("aria-label")[:-1] + "¤")
    letters = sorted({use.get(_HREF) for use in root.iter() if _HREF in use.attrib})
    node[-1].set(_HREF, chance.choice([name for name in letters if name != node[-1].get(_HREF)]))


def _indent(root):
    ElementTree.indent(root, "\t")


def _one_line(root):
    for node in root.iter():
        node.tail = None
        node.text = None if len(node) else node.text


def _reverse_attributes(root):
    for node in root.iter():
        node.attrib = dict(reversed(node.items()))


def _respell_numbers(root):
    for index, node in enumerate(root.iter()):
        spell = ("{:.10f}", "{:+.14e}")[index % 2].format
        for key, value in node.items():
            if key in (*_COORDINATES, "stroke-width", "stroke-dasharray", "viewBox"):
                respelled = _NUMBER.sub(lambda n, spell=spell: spell(float(n[0])), value)
                node.set(key, respelled.replace(",", " , "))
            elif key in ("data-value", "data-scale"):
                node.set(key, f"{float(value):.15E}")


def _round_coordinates(root):
    for node in root.iter():
        for key in set(_COORDINATES) & set(node.keys()) - {"transform"}:
            node.set(key, _NUMBER.sub(lambda n: f"{float(n[0]):.2f}", node.get(key)))


REWRITINGS = {
    "indented": _indent,
    "on one line": _one_line,
    "attributes reversed": _reverse_attributes,
    "numbers respelled": _respell_numbers,
    "rounded to 0.01 mm": _round_coordinates,
}


def rewritten(plate: Path, how: str) -> bytes:
    root = ElementTree.parse(plate).getroot()
    REWRITINGS[how](root)
    return ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
