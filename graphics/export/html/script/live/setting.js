// Setting text: the stretches that Python has set, and between them the numbers, glyph by glyph.

/** @import { Numerals } from "./numbers.js" */
/** @import { Lines, Stretch } from "./scene.js" */

/**
 * In millimetres from the left end of the first baseline. `whole` is the width before a decimal sign.
 * @typedef {object} Setting
 * @property {string} text
 * @property {number} size
 * @property {number} width
 * @property {number} whole
 * @property {number} top
 * @property {number} bottom
 * @property {[stretch: Stretch, x: number, y: number][]} placed
 */

export const EM = 1000;
const LEADING = 1.25 * EM;

/** @type {WeakMap<Lines, {numbers: string, setting: Setting}>} */
const lastSet = new WeakMap();

/** @type {(lines: Lines, size: number, numerals: Numerals) => Setting} */
export function typeset(lines, size, numerals) {
  let numbers = `${size}`;
  for (const line of lines)
    for (const piece of line) if (!("glyphs" in piece)) numbers += ` ${numerals.lettered(piece)}`;
  const last = lastSet.get(lines);
  const setting = last?.numbers === numbers ? last.setting : setAnew(lines, size, numerals);
  lastSet.set(lines, { numbers, setting });
  return setting;
}

/** @type {(lines: Lines, size: number, numerals: Numerals) => Setting} */
function setAnew(lines, size, numerals) {
  const { characters, decimalSign } = numerals.figure.scene;
  const rows = lines.map((line) =>
    line.flatMap((piece) => ("glyphs" in piece ? piece : [...numerals.lettered(piece)].map((c) => characters[c]))),
  );
  const widths = rows.map((row) => row.reduce((width, { box }) => width + box[0], 0));
  const widest = Math.max(...widths);
  let [top, bottom, whole] = [0, 0, widest];
  /** @type {Setting["placed"]} */
  const placed = [];
  rows.forEach((row, k) => {
    let x = (widest - widths[k]) / 2;
    for (const stretch of row) {
      if (stretch.text === decimalSign) whole = x;
      placed.push([stretch, x, k * LEADING]);
      top = Math.min(top, k * LEADING + stretch.box[1]);
      bottom = Math.max(bottom, k * LEADING + stretch.box[2]);
      x += stretch.box[0];
    }
  });
  const text = rows.map((row) => row.map((stretch) => stretch.text).join("")).join(" ");
  const mm = size / EM;
  return { text, size, width: widest * mm, whole: whole * mm, top: top * mm, bottom: bottom * mm, placed };
}
