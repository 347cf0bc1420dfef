// From a plate's SVG text to its elements. Python wrote that text, with the user's words escaped.

import { every, svgNode } from "../../../../graphics/export/html/script/dom.js";
import { Glyphs } from "../../../../graphics/export/html/script/live/glyphs.js";

const DEFINED_GLYPH = /<path d="([^"]*)" id="([^"]*)" \/>/g;
const LABEL = /<g (aria-label=[^>]*)>(.*)<\/g>/g;
const GLYPH =
  /<use(?: x="(.*?)")?(?: y="(.*?)")?(?: transform="translate\((.*?),(.*?)\) scale\((.*?)\)")? xlink:href="#(.*?)"/g;

/** A glyph's id stands for its shape, so its outline is worked out once for all plates. */
const glyphs = new Glyphs(/** @type {SVGSVGElement} */ (svgNode("svg", {})), "");
/** The last plate's labels as path data, by their markup. @type {Map<string, string>} */
let outlines = new Map();

/** @param {string} drawing */
export const parsed = (drawing) =>
  /** @type {SVGSVGElement} */ (document.createRange().createContextualFragment(drawing).firstElementChild);

/**
 * With each label as one path, as a live page has it. Done on the text, the glyphs never become
 * elements, and the plate is on the screen in less than half the time.
 * @param {string} drawing
 */
export function withJoinedLabels(drawing) {
  /** @type {string[]} */
  const labels = [];
  const lean = drawing
    .replace(DEFINED_GLYPH, (_, path, id) => {
      glyphs.defined.set(glyphs.keyOf(id), path);
      return "";
    })
    .replace(LABEL, (_, attributes, uses) => {
      labels.push(uses);
      return `<path ${attributes}/>`;
    });
  const svg = parsed(lean.replaceAll(">\n", ">"));
  outlines = new Map(labels.map((uses) => [uses, outlines.get(uses) ?? joined(uses)]));
  for (const [k, label] of every(".label", svg).entries()) label.setAttribute("d", outlines.get(labels[k]) ?? "");
  return svg;
}

/** @param {string} uses */
function joined(uses) {
  let path = "";
  for (const [, x, y, scaledX, scaledY, scale, id] of uses.matchAll(GLYPH))
    path += glyphs.outline(glyphs.keyOf(id), Number(x ?? scaledX ?? 0), Number(y ?? scaledY ?? 0), Number(scale ?? 1));
  return path;
}
