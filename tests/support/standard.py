"""What a draughtsman would object to on a saved plate, as far as geometry can tell."""

import re
from itertools import combinations

import shapely

from tests.support.svg_geometry import SavedPlate

FURNITURE = ("frame", "notes")
HEAVY = 0.2


def objections(text):
    plate = SavedPlate(text)
    return [*_labels(plate), *_parts(plate)]


def figures(plate):
    """The box round each part. Lines that join it to another part don't count."""
    members = {}
    for element in plate.elements:
        if element.part not in FURNITURE and element.get("class") != "projection":
            members.setdefault(element.part, []).append(element.geometry)
    return {part: shapely.box(*shapely.total_bounds(found)) for part, found in members.items()}


def drawing_area(plate):
    left, top, right, _ = plate.named["frame.border"].geometry.bounds
    return shapely.box(left, top, right, plate.named["frame.title-block"].geometry.bounds[1])


def filled_share(text):
    plate = SavedPlate(text)
    return shapely.union_all(list(figures(plate).values())).area / drawing_area(plate).area


def _labels(plate):
    labels, boxes = plate.labels, [label.geometry for label in plate.labels]
    frame = plate.named["frame.border"].geometry.envelope
    for label in labels:
        if not frame.contains(label.geometry):
            yield f"{label.name} leaves the frame"
        if float(re.search(r"scale\((.*)\)", label.get("transform"))[1]) < 0.0024:
            yield f"{label.name} is too small"
    tree = shapely.STRtree(boxes)
    for a, b in tree.query(boxes, predicate="intersects").T:
        if a < b:
            yield f"{labels[a].name} overlaps {labels[b].name}"
    heavy = [shape for shape in plate.shapes if float(shape.get("stroke-width") or 0) >= HEAVY]
    inked = [
        shape.geometry.buffer(float(shape.get("stroke-width")) / 2, cap_style="flat")
        for shape in heavy
    ]
    for line, label in tree.query(inked, predicate="intersects").T:
        yield f"{heavy[line].name} strikes {labels[label].name}"


def _parts(plate):
    boxes = figures(plate)
    for part, box in boxes.items():
        if not drawing_area(plate).contains(box):
            yield f"part {part} leaves the drawing area"
    for (a, first), (b, second) in combinations(boxes.items(), 2):
        if first.intersects(second):
            yield f"parts {a} and {b} collide"
