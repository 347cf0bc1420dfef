// What Python tells a live page (export/html/live/scene.py). An `entry` is a place in the program.
// Lengths on the sheet are millimetres from its top left corner, with y downward.

/** @import { Key, KeyTable } from "../problem.js" */
/** @import { Point } from "./operations.js" */
/** @import { Program } from "./replay.js" */

/** @typedef {[entry: number, part: string]} PointOf */

/**
 * How a number is found and lettered: that of an `entry`, one of a table's `family`, the `scale` of
 * a reading or its size as `drawn`, or the = or ≈ between `factors` and their `product`.
 * @typedef {{entry: number, times?: number, unsigned?: boolean, row?: number}
 *   | {family: number, place: number} | {scale: string, times: number} | {drawn: string}
 *   | {factors: Rule[], product: Rule}} Rule
 */

/**
 * Set text, in thousandths of the em.
 * @typedef {object} Stretch
 * @property {string} text
 * @property {[width: number, top: number, bottom: number]} box
 * @property {[key: string, x: number, y?: number, size?: number][]} glyphs
 */

/** @typedef {(Stretch | Rule)[][]} Lines */
/** @typedef {(string | Rule)[]} Phrase */

/**
 * As in graphics/record/marks.py. What is false, zero or empty is left out.
 * @typedef {{type: string, name: string, part: string, step: number, role: string, points: PointOf[]} & Partial<{
 *   shown_if: number[], aim: number, circle: number, value: number, shares: number[], reading: string,
 *   closed: boolean, arrow: boolean, lane: number, link: string, kind: string, pulls: boolean,
 *   past_support: boolean, tier: number, anticlockwise: boolean, inline: boolean, optional: boolean,
 *   aside: number, label: string, size: number, lines: Lines}>} Mark
 */

/**
 * Lettering that keeps its alignment at `x`, or stands `under` a point. A cell stays in its `column`.
 * @typedef {object} Row
 * @property {"centre" | "right" | "decimal"} align
 * @property {number} x
 * @property {{name: string, step: number, y: number, size: number, gap: number[], lines: Lines, reading?: string}[]} items
 * @property {PointOf} [under]
 * @property {number[]} [column]
 */

/**
 * @typedef {object} Reading
 * @property {string} name
 * @property {number} entry
 * @property {string} unit
 * @property {{kind: string, factor: number, ends: PointOf[], along: number | null}} [measure]
 */

/** @typedef {{name: string, step: number, point: PointOf, inputs: number[], words: Phrase}} Handle */
/** @typedef {{colour: string, width: number, light: boolean, opacity: number, dashes: number[]}} Pen */

/**
 * @typedef {object} Scene
 * @property {Program} program
 * @property {{name: string, entry: number, keys: Key[]}[]} inputs A free choice has no keys in the file.
 * @property {Handle[]} handles
 * @property {[entry: number, sign: number, why: Phrase][]} guards
 * @property {Reading[]} readings
 * @property {[part: string, originAndUnitsPerMm: number[]][]} placements
 * @property {Mark[]} marks
 * @property {Row[]} rows
 * @property {[entry: number, negligible: number][][]} families
 * @property {number[][]} lettering Step, box and gap of all that is never set again.
 * @property {Record<string, Pen>} pens
 * @property {string} paper
 * @property {number} tint
 * @property {string} prefix Of the glyphs' ids.
 * @property {Record<string, Stretch>} characters Those that a number may need.
 * @property {string} decimalSign
 * @property {Record<string, string>} words
 */

/** @typedef {{name: string, problem: KeyTable | null, scene: Scene}} LiveRecord */

import { minus, size, turned, unit } from "./plane.js";

/** The scene with one set of values, as it lies on the sheet. */
export class Figure {
  /**
   * @param {Scene} scene
   * @param {any[]} values
   */
  constructor(scene, values) {
    this.scene = scene;
    this.values = values;
    this.placements = new Map(scene.placements);
    this.readings = new Map(scene.readings.map((reading) => [reading.name, reading]));
  }

  /** @type {(vector: Point, part: string) => Point} */
  onPaper({ x, y }, part) {
    const [, , across, upright] = this.placements.get(part) ?? [];
    return { x: x / across, y: -y / upright };
  }

  /** @type {(point: Point, part: string) => Point} */
  placed(point, part) {
    const [x, y, across, upright] = this.placements.get(part) ?? [];
    return { x: x + point.x / across, y: y - point.y / upright };
  }

  /** @param {PointOf} point */
  at([entry, part]) {
    return this.placed(this.values[entry], part);
  }

  /**
   * In its part's coordinates.
   * @param {number} entry A line, or degrees.
   * @returns {Point}
   */
  direction(entry) {
    const value = this.values[entry];
    return typeof value === "number" ? turned({ x: 1, y: 0 }, value) : value[1];
  }

  /**
   * A reading as it is tagged: with what one mm, mm² or degree stands for, and a length's direction.
   * @param {string} name
   */
  measured(name) {
    const { entry, unit: itsUnit, measure } = /** @type {Reading} */ (this.readings.get(name));
    const tag = { name, value: this.values[entry], unit: itsUnit, kind: "table", scale: 1, along: { x: 1, y: 0 } };
    if (!measure) return tag;
    const [[start, part], [end]] = measure.ends;
    const [, , across, upright] = this.placements.get(part) ?? [];
    Object.assign(tag, { kind: measure.kind, scale: Math.abs(this.values[measure.factor]) });
    if (measure.kind === "area") tag.scale *= across * upright;
    if (measure.kind !== "length") return tag;
    const span = minus(this.values[end], this.values[start]);
    if (tag.value && size(span)) tag.along = unit(span);
    else if (measure.along !== null) tag.along = this.direction(measure.along);
    const drawn = this.onPaper(tag.along, part);
    return { ...tag, scale: tag.scale / size(drawn), along: unit(drawn) };
  }
}
