"""The geometry of a saved plate, found with a plain XML parser and none of the product's code."""

import math
import re
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from xml.etree import ElementTree

import shapely

NUMBER = r"-?\d+\.?\d*(?:e-?\d+)?"
HREF = "{http://www.w3.org/1999/xlink}href"


def pairs(text):
    numbers = [float(n) for n in re.findall(NUMBER, text)]
    return [complex(x, y) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]


def subpaths(d, pieces=24):
    paths = []
    for verb, arguments in re.findall(r"([MLQZ])([^MLQZ]*)", d):
        points = pairs(arguments)
        if verb == "M":
            paths.append(points)
        elif verb == "L":
            paths[-1] += points
        elif verb == "Q":
            a, (c, b) = paths[-1][-1], points
            shares = [k / pieces for k in range(1, pieces + 1)]
            paths[-1] += [(1 - t) ** 2 * a + 2 * t * (1 - t) * c + t * t * b for t in shares]
        else:
            paths[-1].append(paths[-1][0])
    return paths


def transformed(point, transform):
    for verb, arguments in reversed(re.findall(r"(\w+)\(([^)]*)\)", transform)):
        if verb == "translate":
            point += pairs(arguments)[0]
        elif verb == "scale":
            point *= float(arguments)
        else:
            assert verb == "rotate"
            point *= 1j ** (float(arguments) / 90)
    return point


@dataclass
class Drawn:
    node: ElementTree.Element
    part: str
    step: int
    glyphs: dict

    def get(self, attribute):
        return self.node.get(attribute)

    @property
    def name(self):
        return self.get("data-name")

    @property
    def tag(self):
        return self.node.tag.rpartition("}")[2]

    @property
    def is_label(self):
        return self.get("class") == "label"

    @cached_property
    def paths(self):
        number = lambda key: float(self.get(key))  # noqa: E731
        if self.tag == "line":
            return [[complex(number("x1"), number("y1")), complex(number("x2"), number("y2"))]]
        if self.tag == "circle":
            centre = complex(number("cx"), number("cy"))
            return [[centre + number("r") * 1j ** (k / 16) for k in range(65)]]
        if self.tag == "path":
            return subpaths(self.get("d"))
        points = pairs(self.get("points"))
        return [points + points[:1] * (self.tag == "polygon")]

    @cached_property
    def geometry(self):
        """For a label, the box round its glyph outlines."""
        if not self.is_label:
            return shapely.MultiLineString(
                [[(p.real, p.imag) for p in path] for path in self.paths]
            )
        points = [
            transformed(
                transformed(
                    corner + complex(float(use.get("x", 0)), float(use.get("y", 0))),
                    use.get("transform", ""),
                ),
                self.get("transform"),
            )
            for use in self.node
            for corner in self.glyphs[use.get(HREF)[1:]]
        ]
        return shapely.MultiPoint([(p.real, p.imag) for p in points]).envelope

    def measure(self):
        """The length, area or angle of a reading's element, in mm, mm² or degrees."""
        (points,) = self.paths
        if self.get("data-measure") == "length":
            assert self.tag == "line"
            return abs(points[1] - points[0])
        if self.get("data-measure") == "area":
            return abs(sum((a.conjugate() * b).imag for a, b in pairwise(points))) / 2
        first, vertex, second = points
        turn = (second - vertex) / (first - vertex)
        return abs(math.degrees(math.atan2(turn.imag, turn.real)))


class SavedPlate:
    def __init__(self, text):
        self.root = ElementTree.fromstring(text)
        self.width, self.height = (float(n) for n in self.root.get("viewBox").split()[2:])
        self.glyphs = {}
        for node in self.root.iterfind("{*}defs/{*}path"):
            points = [point for path in subpaths(node.get("d"), 3) for point in path]
            xs, ys = [p.real for p in points], [p.imag for p in points]
            self.glyphs[node.get("id")] = complex(min(xs), min(ys)), complex(max(xs), max(ys))
        self.elements = list(self._walk(self.root, None, 0))
        self.named = {element.name: element for element in self.elements}
        self.labels = [element for element in self.elements if element.is_label]
        self.shapes = [element for element in self.elements if not element.is_label]
        self.readings = {e.get("data-reading"): e for e in self.elements if e.get("data-reading")}

    def texts(self, part=None):
        return [label.get("aria-label") for label in self.labels if part in (None, label.part)]

    def _walk(self, node, part, step):
        part, step = node.get("data-part", part), int(node.get("data-step", step))
        if node.get("data-name"):
            yield Drawn(node, part, step, self.glyphs)
        else:
            for child in node:
                yield from self._walk(child, part, step)
