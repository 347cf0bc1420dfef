// Lighting up all that shares a key: in the drawing, in the lists, and in the readout.

/** @import { Target, Targets } from "./targets.js" */

import { one, svgNode } from "./dom.js";

const MARKER_PIXELS = { line: 9, label: 5 };
const LEAST_LIT_WIDTH = 0.35; // millimetres

/**
 * A copy that cannot be mistaken for the element that a reading was measured on.
 * @param {SVGElement} node
 */
export function anonymousCopy(node) {
  const copy = /** @type {SVGElement} */ (node.cloneNode(true));
  for (const key of Object.keys(copy.dataset)) delete copy.dataset[key];
  copy.dataset.copyOf = node.dataset.name;
  return copy;
}

/** @param {Target} target */
function markerStroke({ node, box, isLabel, isArea }) {
  if (isLabel) return svgNode("rect", { ...box, "stroke-width": MARKER_PIXELS.label });
  const stroke = svgNode(node.localName, { "stroke-width": MARKER_PIXELS.line });
  for (const name of ["x1", "y1", "x2", "y2", "points", "d", "cx", "cy", "r"]) {
    const value = node.getAttribute(name);
    if (value !== null) stroke.setAttribute(name, value);
  }
  stroke.classList.toggle("area", isArea);
  return stroke;
}

/** @param {Target} target */
function inFullInk({ node, isArea }) {
  const copy = anonymousCopy(node);
  if (isArea) {
    // The marker fills it; a second tint over that would only muddy it.
    copy.setAttribute("stroke", node.getAttribute("fill") ?? "");
    copy.setAttribute("fill", "none");
  }
  if (copy.hasAttribute("stroke")) {
    copy.removeAttribute("stroke-opacity");
    copy.setAttribute("stroke-width", `${Math.max(LEAST_LIT_WIDTH, Number(copy.getAttribute("stroke-width")))}`);
  }
  const gaps = node.closest("[clip-path]")?.getAttribute("clip-path");
  if (gaps) copy.setAttribute("clip-path", gaps);
  return copy;
}

/** A `held` key stays lit; a `passing` one takes its place while it is hovered or focused. */
export class Highlight {
  /**
   * @param {SVGSVGElement} svg
   * @param {Targets} targets
   * @param {HTMLElement[]} buttons
   * @param {HTMLElement} readout
   */
  constructor(svg, targets, buttons, readout) {
    this.targets = targets;
    this.buttons = buttons;
    this.readout = readout;
    /** @type {string | null} */
    this.held = null;
    /** @type {string | null} */
    this.passing = null;
    /** @type {string | null} */
    this.lit = null;
    // A marker goes under the drawing, and copies in full ink go over it.
    this.marker = svgNode("g", { class: "marker", "aria-hidden": true });
    this.ink = svgNode("g", { class: "lit", "aria-hidden": true });
    one(".paper", svg).after(this.marker);
    svg.append(this.ink);
  }

  /** @param {string | null} key */
  pass(key) {
    this.passing = key;
    if ((key ?? this.held) !== this.lit) this.draw();
  }

  /**
   * Holding the held key again lets it go.
   * @param {string | null} key
   */
  hold(key) {
    this.held = key === this.held ? null : key;
    this.passing = null;
    this.draw();
  }

  draw() {
    for (const kind of /** @type {const} */ (["held", "passing"])) {
      if (!this.targets.withKey(this[kind]).length) this[kind] = null;
    }
    this.lit = this.passing ?? this.held;
    const lit = this.targets.withKey(this.lit);
    this.marker.replaceChildren(...lit.map(markerStroke));
    this.ink.replaceChildren(...lit.map(inFullInk));
    this.readout.replaceChildren();
    for (const button of this.buttons) {
      const key = button.dataset.pointsAt;
      button.classList.toggle("lit", key === this.lit);
      button.setAttribute("aria-pressed", `${key === this.held}`);
      if (key === this.lit) this.name(button);
    }
  }

  /** @param {HTMLElement} button */
  name(button) {
    const part = button.closest("[role=group]")?.querySelector("h3");
    if (part) this.readout.append(...part.cloneNode(true).childNodes, ": ");
    this.readout.append(one(".says", button).cloneNode(true));
  }
}
