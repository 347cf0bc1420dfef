// Drawing the plate again for other values: marks, then fixed lettering, then labels.

/** @import { Label, Home, Obstacle } from "./labels.js" */
/** @import { Bounds } from "./plane.js" */
/** @import { Figure, Mark, Row } from "./scene.js" */
/** @import { Shape } from "./symbols.js" */

import { one, setAll } from "../dom.js";
import { clamp } from "../view.js";
import { gapsPath } from "./gaps.js";
import { edgesOf, ink } from "./inking.js";
import { boxAt, homeOf, placeLabels } from "./labels.js";
import { Numerals } from "./numbers.js";
import { geometryOf, Paper } from "./paper.js";
import { boundsOf, grown, overlap } from "./plane.js";
import { typeset } from "./setting.js";
import { shape } from "./symbols.js";

/** @typedef {{step: number, box: Bounds, gap: number[]}} Lettered */

/**
 * A mark as it is on show. It is inked again only if one of the values that it `rests` on is new.
 * @typedef {{mark: Mark, rests: any[], shapes: Shape[], lines: Obstacle[], label?: Label, home?: Home,
 *   leftOut?: boolean}} Drawn
 */

const LABEL_GAP = [0.3, 0.3];
const ENTRY_GAP = 4;

/** @type {(mark: Mark, figure: Figure) => any[]} */
function restsOf(mark, figure) {
  const { values } = figure;
  const rests = mark.points.map(([entry]) => values[entry]);
  for (const entry of [mark.shown_if ?? [], mark.shares ?? [], mark.aim, mark.circle, mark.value].flat()) {
    if (entry !== undefined) rests.push(values[entry]);
  }
  const reading = figure.readings.get(mark.reading ?? "");
  if (reading?.measure)
    rests.push(values[reading.entry], values[reading.measure.factor], values[reading.measure.along ?? 0]);
  return rests;
}

export class Drawing {
  /**
   * @param {SVGSVGElement} svg The printed plate.
   * @param {Figure} figure With the values that it was printed for.
   */
  constructor(svg, figure) {
    const { scene } = figure;
    this.paper = new Paper(svg, scene);
    this.clip = one("clipPath path", svg);
    /** @type {Lettered[]} */
    this.fixed = scene.lettering.map(([step, left, top, right, bottom, ...gap]) => ({
      step,
      box: { left, top, right, bottom },
      gap,
    }));
    this.lettered = this.fixed;
    /** @type {Drawn[]} */
    this.drawn = scene.marks.map((mark) => ({ mark, rests: [], shapes: [], lines: [] }));
    const numerals = new Numerals(figure);
    for (const drawn of this.drawn) {
      this.update(drawn, numerals);
      this.findHome(drawn);
    }
  }

  /** @param {Drawn} drawn */
  findHome(drawn) {
    const { mark, label } = drawn;
    const node = this.paper.nodes.get(mark.label);
    drawn.leftOut = label?.wish.optional && !node;
    if (!label || !node) return;
    const { e, f } = node.transform.baseVal.getItem(0).matrix;
    const [along, across] = [label.text.width / 2, (label.text.top + label.text.bottom) / 2];
    const centre = label.wish.upward ? { x: e + across, y: f - along } : { x: e + along, y: f + across };
    drawn.home = label.home = homeOf(label, centre, this.paper.nodes.has(`${mark.label}.leader`));
  }

  /**
   * Whether anything has changed.
   * @type {(drawn: Drawn, numerals: Numerals) => boolean}
   */
  update(drawn, numerals) {
    const [{ mark }, { figure }] = [drawn, numerals];
    const text = mark.lines && typeset(mark.lines, mark.size ?? 0, numerals);
    const rests = [text?.text, ...restsOf(mark, figure)];
    if (drawn.rests.length && rests.every((value, k) => value === drawn.rests[k])) return false;
    const { shapes, wish } = ink(mark, figure, text);
    const lines = shapes
      .filter(({ role, fill }) => role !== "hatch" && fill !== "tint")
      .map((line) => {
        const edges = edgesOf(line);
        return { edges, bounds: grown(boundsOf(edges.flat()), 0.01), light: figure.scene.pens[line.role].light };
      });
    Object.assign(drawn, { rests, shapes, lines, label: wish && text && { wish, text, home: drawn.home } });
    return true;
  }

  /** @param {Figure} figure */
  show(figure) {
    const numerals = new Numerals(figure);
    for (const drawn of this.drawn) {
      const before = drawn.shapes;
      if (!this.update(drawn, numerals)) continue;
      const names = new Set(drawn.shapes.map(({ name }) => name));
      for (const { name } of before) if (!names.has(name)) this.paper.erase(name);
      for (const line of drawn.shapes) this.paper.drawShape(geometryOf(line)[1], line, drawn.mark);
    }
    this.lettered = [...this.fixed];
    for (const row of figure.scene.rows) this.showRow(row, numerals);
    this.showLabels();
  }

  /** @type {(row: Row, numerals: Numerals) => void} */
  showRow({ align, x, items, under, column }, numerals) {
    const { figure } = numerals;
    let texts = items.map(({ lines, size }) => typeset(lines, size, numerals));
    if (column && texts[0].width > column[1] - column[0] - 1) {
      texts = [typeset(items[0].lines, (items[0].size * (column[1] - column[0] - 1)) / texts[0].width, numerals)];
    }
    const width = texts.reduce((sum, text) => sum + text.width + ENTRY_GAP, -ENTRY_GAP);
    let left = (under ? figure.at(under).x : x) - { centre: width / 2, right: width, decimal: texts[0].whole }[align];
    if (column) left = clamp(left, column[0] + 0.5, column[1] - 0.5 - width);
    items.forEach(({ name, step, y, gap, reading }, k) => {
      const text = texts[k];
      const box = { left, top: y + text.top, right: left + text.width, bottom: y + text.bottom };
      const node = this.paper.letter(name, text, { x: left, y });
      if (reading) this.paper.tag(node, figure.measured(reading));
      // Of two values that come too close under their points, the later one gives way.
      const crowded = under && this.lettered.some((other) => overlap(grown(box, 0.3, 0), other.box));
      if (under) setAll(node, { display: crowded ? "none" : "inline" });
      if (!crowded) this.lettered.push({ step, box, gap });
      left += text.width + ENTRY_GAP;
    });
  }

  showLabels() {
    const wanted = this.drawn.flatMap(({ label, leftOut }) => (label && !leftOut ? label : []));
    const taken = this.lettered.map(({ box }) => box);
    placeLabels(
      wanted,
      this.drawn.flatMap(({ lines }) => lines),
      taken,
    );
    for (const { mark, label } of this.drawn) {
      if (mark.label === undefined) continue;
      const leader = `${mark.label}.leader`;
      if (!label?.spot?.leader) this.paper.erase(leader);
      if (!label?.spot) {
        this.paper.erase(mark.label);
        continue;
      }
      const { wish, text, spot } = label;
      const box = boxAt(label, spot.centre);
      const at = wish.upward ? { x: box.left - text.top, y: box.bottom } : { x: box.left, y: box.top - text.top };
      this.paper.needLabel(mark.label, mark.role, wish.link, mark);
      this.paper.letter(mark.label, text, at, wish.upward);
      this.lettered.push({ step: mark.step, box, gap: LABEL_GAP });
      if (!spot.leader) continue;
      const { left, top, right, bottom } = grown(box, 0.3);
      const end = { x: clamp(spot.anchor.x, left, right), y: clamp(spot.anchor.y, top, bottom) };
      const line = shape(leader, "dimension", "line", [spot.anchor, end]);
      this.paper.drawShape(geometryOf(line)[1], line, mark);
    }
  }

  /** The box round all lines and lettering. */
  get extent() {
    const all = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
    /** @param {Bounds} box */
    const include = (box) => {
      all.left = Math.min(all.left, box.left);
      all.top = Math.min(all.top, box.top);
      all.right = Math.max(all.right, box.right);
      all.bottom = Math.max(all.bottom, box.bottom);
    };
    for (const { lines } of this.drawn) for (const { bounds } of lines) include(bounds);
    for (const { box } of this.lettered) include(box);
    return all;
  }

  /** @type {(room: Bounds, step: number) => void} */
  showGaps(room, step) {
    const boxes = this.lettered
      .filter((it) => it.step <= step && it.gap[0])
      .map(({ box, gap }) => grown(box, gap[0], gap[1]));
    const shapes = this.drawn.flatMap((drawn) => (drawn.mark.step <= step ? drawn.shapes : []));
    this.clip.setAttribute("d", gapsPath(room, boxes, shapes));
  }
}
