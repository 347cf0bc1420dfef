// Where light lines break off: at labels, in hinges, and under the headline readings.

/** @import { Bounds } from "./plane.js" */
/** @import { Point } from "./operations.js" */
/** @import { Shape } from "./symbols.js" */

import { edgesOf } from "./inking.js";
import { pointsText } from "./paper.js";
import { minus, overlap, size, unit } from "./plane.js";
import { tick } from "./symbols.js";

const UNDER_READING = 0.28; // to either side

/** @type {(box: Bounds, hole: Bounds) => Bounds[]} */
function without(box, hole) {
  if (!overlap(box, hole)) return [box];
  const [top, bottom] = [Math.max(box.top, hole.top), Math.min(box.bottom, hole.bottom)];
  const pieces = [
    { ...box, bottom: top },
    { ...box, top: bottom },
    { ...box, top, bottom, right: hole.left },
    { ...box, top, bottom, left: hole.right },
  ];
  return pieces.filter((piece) => piece.left < piece.right && piece.top < piece.bottom);
}

/** @type {(box: Bounds) => Point[]} */
const cornersOf = ({ left, top, right, bottom }) => [
  { x: left, y: top },
  { x: right, y: top },
  { x: right, y: bottom },
  { x: left, y: bottom },
];

/** @type {(shape: Shape) => Point[][]} */
function gapRings(shape) {
  if (shape.role === "structure" && shape.fill === "paper") return [edgesOf(shape).map(([start]) => start)];
  const [a, b] = shape.points;
  if (shape.role !== "reading" || shape.form !== "line" || !size(minus(b, a))) return [];
  const along = unit(minus(b, a));
  return [[...tick(a, along, UNDER_READING), ...tick(b, along, -UNDER_READING)]];
}

/**
 * The clip path. It is filled by the even-odd rule, so boxes that overlap are cut apart first.
 * @type {(room: Bounds, boxes: Bounds[], shapes: Shape[]) => string}
 */
export function gapsPath(room, boxes, shapes) {
  const apart = boxes.flatMap((box, k) => {
    let pieces = [box];
    for (let n = 0; n < k; n++)
      if (overlap(box, boxes[n])) pieces = pieces.flatMap((piece) => without(piece, boxes[n]));
    return pieces;
  });
  const rings = [...[room, ...apart].map(cornersOf), ...shapes.flatMap(gapRings)];
  return rings.map((ring) => `M${pointsText(ring)}Z`).join("");
}
