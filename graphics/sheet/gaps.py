"""Where light lines break off: at labels, in hinges, and under the headline readings."""

import numpy as np
import shapely
from shapely.geometry.polygon import orient

from graphics.record.marks import Role
from graphics.sheet.elements import Lettering, Sheet


def light_line_region(sheet: Sheet) -> list[list[complex]]:
    """The sheet less its gaps, as rings. Holes run the other way round, to suit any fill rule."""
    boxes, others = [], []
    for element in sheet.elements:
        if isinstance(element, Lettering):
            if element.gap:
                boxes.append(element.box.grown(element.gap.real, element.gap.imag))
        elif element.role is Role.STRUCTURE and element.fill == "paper":
            others.append(shapely.Polygon([(p.real, p.imag) for p, _ in element.edges()]))
        elif element.role is Role.READING and element.form == "line":
            line = shapely.LineString([(p.real, p.imag) for p in element.points])
            others.append(line.buffer(0.4 * element.pen.width, cap_style="flat"))
    gaps = shapely.union_all([*shapely.box(*np.array(boxes).reshape(-1, 4).T), *others])
    region = shapely.box(0, 0, sheet.width, sheet.height).difference(gaps)
    polygons = [orient(polygon) for polygon in shapely.get_parts(shapely.normalize(region))]
    return [
        [complex(x, y) for x, y in ring.coords[:-1]]
        for polygon in polygons
        for ring in (polygon.exterior, *polygon.interiors)
    ]
