// The elements of the drawing, kept as graphics/export/svg.py writes them.

/** @import { Attributes } from "../dom.js" */
/** @import { Point } from "./operations.js" */
/** @import { Scene } from "./scene.js" */
/** @import { Setting } from "./setting.js" */
/** @import { Shape } from "./symbols.js" */

import { every, one, setAll, svgNode } from "../dom.js";
import { Glyphs } from "./glyphs.js";
import { minus, size } from "./plane.js";
import { EM } from "./setting.js";

/** @typedef {{part: string, step: number}} Place */

/** @param {number} value */
const short = (value) => Math.round(value * 1000) / 1000;

/** @param {Point[]} points */
export const pointsText = (points) => points.map(({ x, y }) => `${short(x)},${short(y)}`).join(" ");

/**
 * The name of its element, and the attributes that place it.
 * @type {(shape: Shape) => [string, Attributes]}
 */
export function geometryOf({ form, points }) {
  const [a, b] = points;
  if (form === "line") return [form, { x1: short(a.x), y1: short(a.y), x2: short(b.x), y2: short(b.y) }];
  if (form === "circle") return [form, { cx: short(a.x), cy: short(a.y), r: short(size(minus(b, a))) }];
  if (form === "polyline" || form === "polygon") return [form, { points: pointsText(points) }];
  let d = form === "strokes" ? "" : `M${pointsText([a])}`;
  for (let k = 0; k + 1 < points.length; k += 2) {
    if (form === "strokes") d += `M${pointsText(points.slice(k, k + 2))}`;
    else if (size(minus(points[k + 1], points[k]))) d += `Q${pointsText(points.slice(k + 1, k + 3))}`;
    else d += `L${pointsText([points[k + 2]])}`;
  }
  return ["path", { d: form === "loop" ? `${d}Z` : d }];
}

/**
 * Tints lie lowest; then come light lines, lines, filled symbols and lettering.
 * @param {Element} node
 */
function depthOf(node) {
  if (node.matches(".label")) return 4;
  if (node.hasAttribute("fill-opacity")) return 0;
  if (node.hasAttribute("clip-path")) return 1;
  return node.hasAttribute("fill") ? 3 : 2;
}

/** @type {(holder: Element, node: Element) => void} */
function insertByDepth(holder, node) {
  holder.insertBefore(node, [...holder.children].find((other) => depthOf(other) > depthOf(node)) ?? null);
}

export class Paper {
  /**
   * @param {SVGSVGElement} svg
   * @param {Scene} scene
   */
  constructor(svg, scene) {
    this.svg = svg;
    this.scene = scene;
    /** @type {SVGGraphicsElement[]} */
    const named = every("[data-name]", svg);
    this.nodes = new Map(named.map((node) => [node.dataset.name, node]));
    this.gaps = `url(#${one("clipPath", svg).id})`;
    this.hasNewNodes = false;
    this.glyphs = new Glyphs(svg);
    for (const label of every(".label", svg)) this.glyphs.join(label);
  }

  /** @type {(attributes: Attributes, shape: Shape, place: Place) => void} */
  drawShape(attributes, shape, place) {
    const node = this.nodes.get(shape.name) ?? this.newShape(shape, place);
    setAll(node, attributes);
    if (shape.reading) this.tag(node, shape.reading);
  }

  /** @type {(shape: Shape, place: Place) => Element} */
  newShape(shape, place) {
    const { name, role, fill, link, reading } = shape;
    const pen = this.scene.pens[role];
    const node = svgNode(geometryOf(shape)[0], { class: role, "data-name": name });
    if (link) node.dataset.link = link;
    if (reading)
      setAll(node, { "data-reading": reading.name, "data-measure": reading.kind, "data-unit": reading.unit });
    if (fill) node.setAttribute("fill", fill === "paper" ? this.scene.paper : pen.colour);
    if (fill === "shade" || fill === "tint") setAll(node, { "fill-opacity": this.scene.tint });
    if (fill !== "tint") setAll(node, { stroke: pen.colour, "stroke-width": pen.width, "stroke-opacity": pen.opacity });
    if (pen.dashes.length) node.setAttribute("stroke-dasharray", pen.dashes.join(" "));
    return this.add(node, place, pen.light);
  }

  /** @type {(name: string, role: string, link: string | undefined, place: Place) => void} */
  needLabel(name, role, link, place) {
    if (this.nodes.has(name)) return;
    const node = svgNode("g", { class: "label", role: "img", fill: this.scene.pens[role].colour, "data-name": name });
    if (link) node.dataset.link = link;
    node.append(svgNode("path", {}));
    this.add(node, place, false);
  }

  /** @type {(name: string, text: Setting, at: Point, upward?: boolean) => SVGElement} */
  letter(name, text, at, upward) {
    const node = /** @type {SVGElement} */ (this.nodes.get(name));
    const transform = `translate(${pointsText([at])})${upward ? " rotate(-90)" : ""} scale(${short(text.size) / EM})`;
    setAll(node, { transform });
    if (node.getAttribute("aria-label") === text.text) return node;
    const outlines = text.placed.flatMap(([{ glyphs }, left, baseline]) =>
      glyphs.map(([key, x, y = 0, scale = 1]) =>
        this.glyphs.outline(`#${this.scene.prefix}-${key}`, left + x, baseline + y, scale),
      ),
    );
    node.setAttribute("aria-label", text.text);
    node.firstElementChild?.setAttribute("d", outlines.join(""));
    return node;
  }

  /** @type {(node: Element, reading: {value: number, scale: number}) => void} */
  tag(node, { value, scale }) {
    setAll(node, { "data-value": Number(value.toPrecision(12)), "data-scale": Number(scale.toPrecision(12)) });
  }

  /** @param {string} name */
  erase(name) {
    this.nodes.get(name)?.remove();
    this.nodes.delete(name);
  }

  /** @type {(node: SVGGraphicsElement, place: Place, light: boolean) => Element} */
  add(node, { part, step }, light) {
    const layer = one(`[data-step="${step}"]`, this.svg);
    const found = [...layer.children].find((group) => group.getAttribute("data-part") === part);
    const group = found ?? layer.appendChild(svgNode("g", { "data-part": part }));
    const clipped = light && group.querySelector("[clip-path]");
    if (clipped) clipped.append(node);
    else insertByDepth(group, light ? svgNode("g", { "clip-path": this.gaps }, node) : node);
    this.nodes.set(node.dataset.name, node);
    this.hasNewNodes = true;
    return node;
  }
}
