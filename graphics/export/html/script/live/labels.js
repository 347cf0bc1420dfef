// Placing labels while their lines move. Each has the spots of graphics/layout/labels.py to choose
// from, and keeps the one that it has on the printed plate for as long as that is free.

/** @import { Wish } from "./inking.js" */
/** @import { Point } from "./operations.js" */
/** @import { Bounds } from "./plane.js" */
/** @import { Setting } from "./setting.js" */

/** @typedef {{id: string, centre: Point, anchor: Point, cost: number, leader?: boolean}} Spot */
/** @typedef {{bounds: Bounds, edges: Point[][], light: boolean}} Obstacle */

/**
 * Where a label stands on the printed plate: the `id` of its spot, or its `shares` of an area's box.
 * @typedef {{id: string, toward?: Point, shares: Point, leader: boolean}} Home
 */

/** @typedef {{wish: Wish, text: Setting, home?: Home, spot?: Spot}} Label */

import { distanceToEdge } from "../targets.js";
import { clamp } from "../view.js";
import {
  between,
  boundsOf,
  cross,
  dot,
  facing,
  grown,
  minus,
  overlap,
  plus,
  size,
  times,
  turned,
  unit,
} from "./plane.js";

// A label leaves its home at a smaller clearance than another spot needs.
const CLEARANCE = { line: 0.45, label: 0.75, atHome: 0.2 };
const AROUND = Array.from({ length: 16 }, (_, k) => turned({ x: 1, y: 0 }, 22.5 * k));
const [NEAR, FAR] = [
  [0.75, 1.3, 2.1],
  [3.5, 5, 7, 9.5, 12.5, 16, 21, 27],
];
const ALONG = [0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2, 0.88, 0.12];
const LIGHT_LINE_COST = 0.7;

/** @type {(label: Label) => Point} */
function halfOf({ wish, text }) {
  const [along, across] = [text.width / 2, (text.bottom - text.top) / 2];
  return wish.upward ? { x: across, y: along } : { x: along, y: across };
}

/** @type {(label: Label, centre: Point) => Bounds} */
export function boxAt(label, { x, y }) {
  const half = halfOf(label);
  return { left: x - half.x, top: y - half.y, right: x + half.x, bottom: y + half.y };
}

/** @type {(label: Label, id: string, anchor: Point, ways: Point[], gaps: number[], cost?: number) => Spot[]} */
function beside(label, id, anchor, ways, gaps, cost = 0) {
  const [half, { toward }] = [halfOf(label), label.wish];
  return ways.flatMap((way, k) => {
    const lean = { x: half.x * clamp(1.5 * way.x, -1, 1), y: half.y * clamp(1.5 * way.y, -1, 1) };
    const turn = toward ? 1.1 * Math.abs(Math.atan2(cross(toward, way), dot(toward, way))) : 0.15 * (1 + way.y);
    return gaps.map((gap) => {
      const centre = plus(plus(anchor, times(way, gap)), lean);
      return { id: `${id} ${k} ${gap}`, centre, anchor, cost: cost + 0.8 * gap + turn };
    });
  });
}

/**
 * How far a point is within an outline; negative outside it.
 * @type {(point: Point, outline: Point[]) => number}
 */
function depthIn(point, outline) {
  let [inside, least] = [false, Infinity];
  outline.forEach((a, k) => {
    const b = outline[(k + 1) % outline.length];
    if (a.y > point.y !== b.y > point.y && point.x < a.x + ((point.y - a.y) * (b.x - a.x)) / (b.y - a.y))
      inside = !inside;
    least = Math.min(least, distanceToEdge(point, a, b));
  });
  return inside ? least : -least;
}

/** @type {(bounds: Bounds, shares: Point) => Point} */
const pointIn = ({ left, top, right, bottom }, { x, y }) => ({
  x: left + x * (right - left),
  y: top + y * (bottom - top),
});

/**
 * Points of an area, the roomiest first, each with its depth as a negative cost.
 * @type {(outline: Point[]) => Spot[]}
 */
function within(outline) {
  const bounds = boundsOf(outline);
  const spots = Array.from({ length: 12 * 8 }, (_, k) => {
    const centre = pointIn(bounds, { x: ((k % 12) + 1) / 13, y: (Math.floor(k / 12) + 1) / 9 });
    return { id: "within", centre, anchor: centre, cost: -depthIn(centre, outline) };
  });
  return spots.sort((a, b) => a.cost - b.cost);
}

/**
 * @param {Label} label
 * @param {string} only The id of the one spot that is looked for; most others are then not made.
 * @returns {Spot[]}
 */
function nearSpots(label, only = "") {
  const { points, toward, inline, upward, room } = label.wish;
  const [start, end] = [points[0], points[points.length - 1]];
  if (room) return within(points).filter((spot) => -spot.cost >= room);
  if (upward && toward) {
    return [0, 0.8, -0.8, 1.7, -1.7, 2.2, -2.2].flatMap((aside) =>
      [0.9, 1.5].map((ahead) => {
        const centre = plus({ x: start.x + aside, y: start.y }, times(toward, ahead + halfOf(label).y));
        return { id: `upward ${aside} ${ahead}`, centre, anchor: start, cost: 3 * Math.abs(aside) + ahead };
      }),
    );
  }
  if (size(minus(end, start)) < 1.5 && !inline) return beside(label, "at", between(start, end), AROUND, NEAR);
  return ALONG.filter((share) => !only || only.split(" ")[1] === `${share}`).flatMap((share) => {
    const [anchor, cost] = [between(start, end, share), 2 * Math.abs(share - 0.5)];
    if (inline) return { id: `on ${share}`, centre: anchor, anchor, cost };
    const normals = [1, -1].map((side) => facing(unit(minus(end, start)), 0, side));
    return beside(label, `along ${share}`, anchor, normals, NEAR, cost);
  });
}

/** @type {(label: Label) => Spot[]} */
function farSpots(label) {
  const { points, room } = label.wish;
  const middle = room ? within(points)[0].centre : between(points[0], points[points.length - 1]);
  return beside(label, "far", middle, AROUND, FAR).map((spot) => ({ ...spot, cost: 0.6 * spot.cost, leader: true }));
}

/**
 * @param {Label} label As it is on the printed plate.
 * @param {Point} centre
 * @param {boolean} leader
 * @returns {Home}
 */
export function homeOf(label, centre, leader) {
  const { points, toward, room } = label.wish;
  const { left, top, right, bottom } = boundsOf(points);
  const shares = { x: (centre.x - left) / (right - left), y: (centre.y - top) / (bottom - top) };
  const off = (/** @type {Spot} */ spot) => size(minus(spot.centre, centre));
  const spots = room && !leader ? [] : (leader ? farSpots : nearSpots)(label);
  return { id: spots.sort((a, b) => off(a) - off(b))[0]?.id, toward, shares, leader };
}

/** @type {(label: Label) => Spot | undefined} */
function homeSpot(label) {
  const { home, wish } = label;
  if (!home || (home.toward && wish.toward && dot(home.toward, wish.toward) < 0.9)) return undefined;
  if (!wish.room || home.leader)
    return (home.leader ? farSpots(label) : nearSpots(label, home.id)).find(({ id }) => id === home.id);
  const centre = pointIn(boundsOf(wish.points), home.shares);
  return depthIn(centre, wish.points) >= 0.9 * wish.room
    ? { id: "within", centre, anchor: centre, cost: 0 }
    : undefined;
}

/** @type {(box: Bounds, edge: Point[]) => boolean} */
function cuts({ left, top, right, bottom }, [a, b]) {
  if (Math.max(a.x, b.x) < left || Math.min(a.x, b.x) > right) return false;
  if (Math.max(a.y, b.y) < top || Math.min(a.y, b.y) > bottom) return false;
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const aside = dx * (top + bottom - 2 * a.y) - dy * (left + right - 2 * a.x);
  return Math.abs(aside) <= Math.abs(dx) * (bottom - top) + Math.abs(dy) * (right - left);
}

/** @type {(box: Bounds, obstacle: Obstacle) => boolean} */
const crossedBy = (box, { bounds, edges }) => overlap(box, bounds) && edges.some((edge) => cuts(box, edge));

/** @type {(label: Label, spots: Spot[], lines: Obstacle[], taken: Bounds[]) => Spot | undefined} */
function cheapest(label, spots, lines, taken) {
  const half = halfOf(label);
  const reach = grown(boundsOf(spots.map((spot) => spot.centre)), half.x + 1, half.y + 1);
  const linesNear = lines.filter(({ bounds }) => overlap(reach, bounds));
  const takenNear = taken.filter((box) => overlap(reach, box));
  let [best, least] = [-1, Infinity];
  spots.forEach((spot, k) => {
    if (spot.cost >= least) return;
    const box = boxAt(label, spot.centre);
    const [wide, close] = [grown(box, CLEARANCE.label), grown(box, CLEARANCE.line)];
    if (takenNear.some((other) => overlap(wide, other))) return;
    let { cost } = spot;
    for (const line of linesNear)
      if (cost < least && crossedBy(close, line)) cost += line.light ? LIGHT_LINE_COST : Infinity;
    if (cost < least) [best, least] = [k, cost];
  });
  return spots[best];
}

/** @type {WeakMap<Label, Spot | undefined>} */
const homeSpots = new WeakMap();

/**
 * Gives each label its `spot`. An optional one with no free spot gets none.
 * @param {Label[]} labels
 * @param {Obstacle[]} lines
 * @param {Bounds[]} lettered
 */
export function placeLabels(labels, lines, lettered) {
  const [taken, heavy] = [[...lettered], lines.filter((line) => !line.light)];
  for (const label of labels) {
    if (!homeSpots.has(label)) homeSpots.set(label, homeSpot(label));
    label.spot = homeSpots.get(label);
    if (!label.spot) continue;
    const box = boxAt(label, label.spot.centre);
    const close = grown(box, CLEARANCE.atHome);
    if (taken.some((other) => overlap(close, other)) || heavy.some((line) => crossedBy(close, line)))
      label.spot = undefined;
    else taken.push(box);
  }
  const homeless = labels.filter((label) => !label.spot);
  for (const label of homeless.sort((a, b) => Number(a.wish.optional ?? 0) - Number(b.wish.optional ?? 0))) {
    label.spot = cheapest(label, nearSpots(label), lines, taken);
    if (!label.spot && !label.wish.optional) {
      const far = farSpots(label);
      label.spot = cheapest(label, far, lines, taken) ?? cheapest(label, far, [], taken) ?? far[0];
    }
    if (label.spot) taken.push(boxAt(label, label.spot.centre));
  }
}
