// A label as one path. A browser paints that several times faster than a <use> for each glyph.

import { every, svgNode } from "../dom.js";

export class Glyphs {
  /** @param {SVGSVGElement} svg */
  constructor(svg) {
    this.defined = new Map(every("defs > path", svg).map((path) => [`#${path.id}`, path.getAttribute("d") ?? ""]));
    /** @type {Map<string, string>} */
    this.relative = new Map();
  }

  /**
   * Path data for the glyph at `href`, placed and scaled.
   * @type {(href: string, x: number, y: number, scale: number) => string}
   */
  outline(href, x, y, scale) {
    const key = href + scale;
    if (!this.relative.has(key)) this.relative.set(key, inRelativeSteps(this.defined.get(href) ?? "", scale));
    return `M${Math.round(x)},${Math.round(y)}${this.relative.get(key)}`;
  }

  /** @param {Element} label As the SVG file has it. */
  join(label) {
    const outlines = [...label.children].map((use) => {
      const transform = use.getAttribute("transform")?.match(/-?[\d.]+/g);
      const [x, y, scale = 1] = (transform ?? [use.getAttribute("x"), use.getAttribute("y")]).map(Number);
      return this.outline(use.getAttribute("xlink:href") ?? "", x, y, scale);
    });
    label.replaceChildren(svgNode("path", { d: outlines.join("") }));
  }
}

/** @type {(path: string, scale: number) => string} */
function inRelativeSteps(path, scale) {
  let [at, start] = [
    [0, 0],
    [0, 0],
  ];
  return path.replace(/([MLQZ])([^MLQZ]*)/g, (_, verb, coordinates) => {
    /** @type {number[]} */
    const numbers =
      verb === "Z" ? [] : coordinates.split(/[ ,]/).map((/** @type {string} */ n) => Math.round(Number(n) * scale));
    const steps = numbers.map((number, k) => number - at[k % 2]);
    at = verb === "Z" ? start : numbers.slice(-2);
    if (verb === "M") start = at;
    return verb.toLowerCase() + steps.join(",");
  });
}
