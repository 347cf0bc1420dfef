// Points and directions in the plane, which Python writes as complex numbers.

/** @import { Point } from "./operations.js" */

/** @type {(a: Point, b: Point) => Point} */
export const plus = (a, b) => ({ x: a.x + b.x, y: a.y + b.y });

/** @type {(a: Point, b: Point) => Point} */
export const minus = (a, b) => ({ x: a.x - b.x, y: a.y - b.y });

/** @type {(a: Point, factor: number) => Point} */
export const times = (a, factor) => ({ x: a.x * factor, y: a.y * factor });

/** @type {(a: Point, b: Point) => number} */
export const dot = (a, b) => a.x * b.x + a.y * b.y;

/** @type {(a: Point, b: Point) => number} */
export const cross = (a, b) => a.x * b.y - a.y * b.x;

/** @type {(a: Point) => number} */
export const size = (a) => Math.hypot(a.x, a.y);

/** @param {Point} a */
export function unit(a) {
  const length = size(a);
  return { x: a.x / length, y: a.y / length };
}

/**
 * The point `along` and `across` a direction: their product as complex numbers.
 * @type {(direction: Point, along: number, across: number) => Point}
 */
export const facing = ({ x, y }, along, across) => ({ x: x * along - y * across, y: x * across + y * along });

/**
 * From x towards y. Exact for whole quarter turns.
 * @param {Point} a
 * @param {number} degrees
 */
export function turned(a, degrees) {
  const quarters = degrees / 90;
  const [cos, sin] = [Math.cos((quarters * Math.PI) / 2), Math.sin((quarters * Math.PI) / 2)];
  return Number.isInteger(quarters) ? facing(a, Math.round(cos), Math.round(sin)) : facing(a, cos, sin);
}
