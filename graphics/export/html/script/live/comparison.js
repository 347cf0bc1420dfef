// While a handle is held: the lines as they were, and the readings that have stayed the same.

/** @import { Drawing } from "./drawing.js" */
/** @import { Figure } from "./scene.js" */
/** @import { Shape } from "./symbols.js" */

import { every, one, svgNode } from "../dom.js";
import { geometryOf } from "./paper.js";

const FIGURE_ROLES = ["funicular", "structure", "tension", "compression", "fan"];

export class Comparison {
  /**
   * @param {SVGSVGElement} svg
   * @param {Drawing} drawing
   */
  constructor(svg, drawing) {
    this.drawing = drawing;
    this.before = svgNode("g", { class: "before", "aria-hidden": true });
    this.unchanged = svgNode("g", { class: "unchanged", "aria-hidden": true });
    one(".paper", svg).after(this.unchanged, this.before);
    this.buttons = every("#readings [data-points-at]");
    this.headlines = every("#main-readings [data-points-at]").map((button) => button.dataset.pointsAt ?? "");
    /** @type {Figure | null} */
    this.first = null;
  }

  /** @type {(step: number) => Shape[]} */
  shapesUpTo(step) {
    return this.drawing.drawn.flatMap(({ mark, shapes }) => (mark.step <= step ? shapes : []));
  }

  /** @type {(figure: Figure, step: number) => void} */
  begin(figure, step) {
    this.end();
    this.first = figure;
    for (const line of this.shapesUpTo(step).filter(({ role, fill }) => FIGURE_ROLES.includes(role) && !fill)) {
      const [name, geometry] = geometryOf(line);
      const { colour, width } = figure.scene.pens[line.role];
      this.before.append(svgNode(name, { ...geometry, stroke: colour, "stroke-width": width }));
    }
  }

  /**
   * Marks the readings that are as they were, and gives the words of the headlines among them.
   * @type {(figure: Figure, step: number) => Node[]}
   */
  show(figure, step) {
    const { first } = this;
    if (!first) return [];
    /** @param {{entry: number}} reading */
    const isSame = ({ entry }) =>
      Math.abs(figure.values[entry] - first.values[entry]) <= 1e-9 * Math.abs(first.values[entry]);
    const moved = figure.scene.inputs.some(({ entry }) => figure.values[entry] !== first.values[entry]);
    const same = new Set(moved ? figure.scene.readings.filter(isSame).map(({ name }) => name) : []);
    const marked = new Set(this.headlines.filter((name) => same.has(name)));
    const lines = this.shapesUpTo(step).filter(({ reading }) => marked.has(reading?.name ?? ""));
    this.unchanged.replaceChildren(...lines.map((line) => svgNode(...geometryOf(line))));
    for (const button of this.buttons)
      button.parentElement?.classList.toggle("same", same.has(button.dataset.pointsAt ?? ""));
    return every("#main-readings .same:not([hidden]) .says").map((says) => says.cloneNode(true));
  }

  end() {
    this.first = null;
    this.before.replaceChildren();
    this.unchanged.replaceChildren();
    for (const item of every("#readings .same")) item.classList.remove("same");
  }
}
