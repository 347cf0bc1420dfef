"""Where light lines break off: at labels, in hinges, and under the headline readings."""

from itertools import accumulate, pairwise

import numpy as np
import shapely

from graphics.layout.elements import Box, Lettering, Sheet
from graphics.record.marks import Role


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
    gaps = np.array([*shapely.box(*np.array(boxes).reshape(-1, 4).T), *others], dtype=object)
    # Most gaps stand alone, and only the others need the cost of a union.
    meetings = np.bincount(shapely.STRtree(gaps).query(gaps)[0], minlength=len(gaps))
    merged = shapely.get_parts(shapely.union_all(gaps[meetings > 1]))
    polygons = shapely.normalize([*gaps[meetings == 1], *merged])  # outer rings clockwise
    points, ring = shapely.get_coordinates(shapely.get_rings(polygons), return_index=True)
    corners = points.view(np.complex128).ravel().tolist()
    ends = pairwise(accumulate(np.bincount(ring).tolist(), initial=0))
    page = Box(0, 0, sheet.width, sheet.height).corners
    return [list(page), *(corners[start : end - 1] for start, end in ends if end > start)]
