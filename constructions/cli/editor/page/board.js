// The plate on the stage, and where the problem's coordinates lie on the screen.
// Each new plate has its own layout and scales, so the view is set to keep one part of it still.

/** @import { Point } from "../../../../graphics/export/html/script/live/operations.js" */
/** @import { Placement } from "../../../../graphics/export/html/script/live/scene.js" */
/** @import { OnScreen, Sight } from "../../../../graphics/export/html/script/view.js" */
/** @import { Plate } from "./server.js" */

import { byId, one } from "../../../../graphics/export/html/script/dom.js";
import { boundsOf } from "../../../../graphics/export/html/script/live/plane.js";
import { around, clamp, View } from "../../../../graphics/export/html/script/view.js";
import { parsed, withJoinedLabels } from "./drawing.js";

const BLANK = { width: 297, height: 210, filled: 0.7 }; // millimetres, and the share that a structure takes
const FIRST_FIELD = [
  { x: 0, y: 0 },
  { x: 12, y: 5 },
];
const ROOM_FOR_LOADS = 22; // millimetres round the structure

/** A structure may grow beyond its sheet, so this view may leave it. */
class FreeView extends View {
  leastZoom = 0.02;
  onDraw = () => {};

  /** @param {Sight} wish */
  bounded(wish) {
    return { ...wish, zoom: clamp(wish.zoom, this.leastZoom, this.mostZoom) };
  }

  /** @param {Sight} sight */
  draw(sight) {
    super.draw(sight);
    this.onDraw();
  }
}

export class Board {
  constructor() {
    this.stage = byId("stage");
    this.view = new FreeView(this.stage, one("#sheet"), () => {});
    this.view.glides = true;
    /** @type {Plate | null} */
    this.plate = null;
    /** The structure's. @type {Placement} */
    this.placement = blankPlacement([]);
    /** The part that stays still, where that is not the structure. @type {string | null} */
    this.held = null;
    /** Until the user zooms or pans, the view goes back to the whole plate. */
    this.whole = true;
    this.isReplayed = false;
    new ResizeObserver(() => this.view.resize()).observe(this.stage);
  }

  /** @type {(plate: Plate | null, points: Point[]) => void} */
  show(plate, points) {
    const { view, held } = this;
    const [old, { x, y }, scale] = [this.plate, view.shown, view.scale];
    const part = held ?? plate?.plan?.part ?? "";
    const from = held ? old?.placements[part] : this.placement;
    const to = plate?.placements[part];
    this.plate = plate;
    this.placement = plate?.placements[plate.plan?.part ?? ""] ?? blankPlacement(points);
    this.lay(plate ? withJoinedLabels(plate.drawing) : parsed(`<svg viewBox="0 0 ${BLANK.width} ${BLANK.height}"/>`));
    if (from && to && (!old || old.name === plate?.name)) {
      const share = from.across / to.across;
      view.go({ x: to.x + (x - from.x) * share, y: to.y + (y - from.y) * share, zoom: scale / share / view.fitScale });
    } else if (plate && plate.name === old?.name && !this.whole) view.go(view.shown);
    else {
      this.whole = true;
      view.go({ x: view.sheet.width / 2, y: view.sheet.height / 2, zoom: 1 });
    }
  }

  /** A drag may have left it in a shape that was never constructed. */
  restore() {
    if (this.plate && this.isReplayed) this.lay(withJoinedLabels(this.plate.drawing));
  }

  /** @param {SVGSVGElement} svg */
  lay(svg) {
    const { view } = this;
    svg.querySelector("title")?.remove(); // it would pop up over whatever is pointed at
    svg.id = "sheet";
    this.isReplayed = false;
    svg.style.setProperty("--pixel", view.svg.style.getPropertyValue("--pixel"));
    const { width, height } = svg.viewBox.baseVal;
    view.sheet = { x: 0, y: 0, width, height };
    view.measure(); // before the new plate is there to be laid out for it
    view.svg.replaceWith(svg);
    view.svg = svg;
    view.draw(view.shown);
  }

  /** @param {Point[]} points Of the structure, which may reach beyond the last good plate. */
  showWhole(points) {
    this.whole = true;
    if (!this.plate) this.placement = blankPlacement(points);
    const boxes = points.length && this.plate?.plan ? [this.boxOf(points, 4)] : [];
    this.view.frame(around([this.view.sheet, ...boxes]), Infinity);
  }

  /** @param {Point[]} points */
  showStructure(points) {
    if (isSpread(points)) this.view.frame(this.boxOf(points, ROOM_FOR_LOADS));
  }

  /** @type {(points: Point[], margin: number) => import("../../../../graphics/export/html/script/view.js").Box} */
  boxOf(points, margin) {
    const { left, top, right, bottom } = boundsOf(points.map((point) => this.onSheet(point)));
    return { x: left - margin, y: top - margin, width: right - left + 2 * margin, height: bottom - top + 2 * margin };
  }

  /** Pixels to a unit of the problem's lengths. */
  get magnification() {
    return this.view.scale / this.placement.across;
  }

  /** @param {Point} point In the problem's coordinates. */
  onSheet(point) {
    return placed(this.placement, point);
  }

  /** @param {Point} point On the sheet. */
  inPixels({ x, y }) {
    const box = this.view.boxOf(this.view.shown);
    return { x: (x - box.x) * this.view.scale, y: (y - box.y) * this.view.scale };
  }

  /** @param {Point} point In the problem's coordinates. */
  onStage(point) {
    return this.inPixels(this.onSheet(point));
  }

  /** @param {OnScreen} place */
  inProblem(place) {
    return unplaced(this.placement, this.view.onSheet(place));
  }
}

/** @type {(placement: Placement, point: Point) => Point} */
export const placed = ({ x, y, across, upright }, point) => ({ x: x + point.x / across, y: y - point.y / upright });

/** @type {(placement: Placement, point: Point) => Point} */
export const unplaced = ({ x, y, across, upright }, point) => ({
  x: (point.x - x) * across,
  y: (y - point.y) * upright,
});

/** @param {Point[]} points */
const isSpread = (points) => points.some(({ x, y }) => x !== points[0].x || y !== points[0].y);

/**
 * Where a structure lies while no plate has placed it.
 * @type {(points: Point[]) => Placement}
 */
function blankPlacement(points) {
  const { left, top, right, bottom } = boundsOf(isSpread(points) ? points : [...points, ...FIRST_FIELD]);
  const across = Math.max((right - left) / BLANK.width, (bottom - top) / BLANK.height) / BLANK.filled;
  const [x, y] = [(BLANK.width - (left + right) / across) / 2, (BLANK.height + (top + bottom) / across) / 2];
  return { x, y, across, upright: across };
}
