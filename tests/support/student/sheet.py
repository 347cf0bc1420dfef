"""What a student is handed: the given numbers, the questions and the printed sheet.

Points are complex numbers in mm with y upward, so that angles run anticlockwise. The sheet's own
y runs downward: its point (x, y) is x − y·i here.
"""

import csv
import json
import re
import tomllib
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

NUMBER = r"-?\d+(?:\.\d+)?"


class Extent(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def of(cls, points):
        xs, ys = [p.real for p in points], [p.imag for p in points]
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def centre(self):
        return complex(self.left + self.right, self.bottom + self.top) / 2

    def holds(self, p):
        return self.left <= p.real <= self.right and self.bottom <= p.imag <= self.top

    def inset(self, mm):
        return Extent(self.left + mm, self.bottom + mm, self.right - mm, self.top - mm)


class PrintedPart(NamedTuple):
    """The scales of a part, in units per mm, and its origin."""

    across: float
    upright: float
    origin: complex

    def at(self, p):
        return self.origin + complex(p.real / self.across, p.imag / self.upright)


class PrintedSheet:
    def __init__(self, folder, plate):
        folder = Path(folder)
        self.plate = plate
        self.problem = tomllib.loads((folder / "problem.toml").read_text("utf-8"))
        with (folder / "answers.csv").open(encoding="utf-8-sig", newline="") as rows:
            self.asked = [row["reading"] for row in csv.DictReader(rows) if row["plate"] == plate]
        self.svg = (folder / f"{plate}.sheet.svg").read_text("utf-8")
        root = ElementTree.fromstring(self.svg)
        self.parts = {
            name: PrintedPart(across, upright, complex(x, -y))
            for name, (across, upright, x, y) in json.loads(root.get("data-parts")).items()
        }
        self.shapes, self.labels = {}, {}
        for element in root.iter():
            name = element.get("data-name", "")
            if element.get("aria-label") and element.get("transform"):
                self.labels[name] = (
                    element.get("aria-label"),
                    points_in(element.get("transform"))[0],
                )
            elif name and (corners := corners_of(element)):
                self.shapes[name] = corners
        self.frame = Extent.of(self.shapes["frame.border"])
        # The field lies between the task and the title block.
        self.field = self.frame._replace(
            bottom=self.shapes.get("frame.title-block", [1j * self.frame.bottom])[0].imag,
            top=self.shapes.get("brief.rule", [1j * self.frame.top])[0].imag,
        )
        self.lettering = [
            p + step for text, p in self.labels.values() for step in range(0, len(text) + 1, 6)
        ]

    def title(self, part):
        """The middle of the top of a part's title, or None."""
        for text, p in self.labels.values():
            if text.startswith(f"{part}) "):
                return p + 0.67 * len(text) + 3j
        return None

    def place(self, part, height):
        """Where the middle of a figure of this height belongs: above its title."""
        title = self.title(part)
        return self.parts[part].origin if title is None else title + 1j * (height / 2 + 3)

    def headroom(self, part):
        """The free height between a part's title and the lettering above it."""
        foot = self.place(part, 0)
        above = [p.imag for p in self.lettering if abs(p.real - foot.real) < 25]
        return min([y for y in above if y > foot.imag + 8] + [self.field.top]) - foot.imag - 3

    def pole_distance(self, part):
        """The pole distance stated under a part, in mm, or None."""
        for name, (text, _) in self.labels.items():
            found = re.search(r"\bH\S? = (?:\S*[^\d\s.,]\S* = )?(\d[\d\s]*(?:[.,]\d+)?)", text)
            if name.startswith(f"{part}.") and found:
                mm = float(re.sub(r"\s", "", found[1]).replace(",", ".")) / self.parts[part].across
                return mm if 3 < mm < 300 else None
        return None

    def number(self, name):
        """The number that a label shows, or 0 if there is no such label."""
        text, _ = self.labels.get(name, ("0", None))
        return float(re.sub(r"\s", "", text).replace("−", "-").replace(",", "."))

    def printed_lines(self, part):
        return [
            ends
            for name, corners in self.shapes.items()
            if name.startswith(f"{part}.")
            for ends in pairwise(corners)
        ]


def points_in(text):
    numbers = [float(number) for number in re.findall(NUMBER, text)]
    return [complex(x, -y) for x, y in zip(numbers[::2], numbers[1::2], strict=False)]


def corners_of(element):
    tag = element.tag.rpartition("}")[2]
    if tag == "line":
        return points_in(" ".join(element.get(key) for key in ("x1", "y1", "x2", "y2")))
    corners = points_in(element.get("points", ""))
    return corners + corners[:1] if tag == "polygon" else corners
