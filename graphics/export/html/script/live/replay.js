// The interpreter: it runs the record again with other inputs, as Record.run does in Python.

import { OPERATIONS } from "./operations.js";

/**
 * An entry of the record: a number as it is, or an operation and the entries that it works on.
 * The operation without a name pairs two entries, for a line or a circle that never moves.
 * @typedef {number | [operation: number, ...entries: number[]]} Entry
 */

/** @typedef {{operations: string[], entries: Entry[]}} Program */

/** @param {any} value A number, a point, a line or a circle. @returns {boolean} */
function isFiniteValue(value) {
  if (typeof value === "number") return Number.isFinite(value);
  return Array.isArray(value) ? value.every(isFiniteValue) : Number.isFinite(value.x + value.y);
}

/**
 * The value of every entry; null where lines no longer meet, or a number is divided by zero.
 * An entry whose own entries are as `before` keeps its value, the very same object.
 * @param {Program} program
 * @param {Map<number, number>} substitutes Other values for some of the plain numbers.
 * @param {any[]} before
 * @param {number} count How many entries are wanted.
 * @returns {any[] | null}
 */
export function replay({ operations, entries }, substitutes, before = [], count = entries.length) {
  const twins = /** @type {Record<string, (...values: any[]) => any>} */ (OPERATIONS);
  const verbs = operations.map((name) => (name ? twins[name] : Array.of));
  /** @type {any[]} */
  const values = [];
  for (let place = 0; place < count; place++) {
    const entry = entries[place];
    if (typeof entry === "number") values.push(substitutes.get(place) ?? entry);
    else if (place < before.length && entry.every((index, k) => !k || values[index] === before[index])) {
      values.push(before[place]);
    } else {
      values.push(verbs[entry[0]](...entry.slice(1).map((index) => values[index])));
      if (!isFiniteValue(values[place])) return null;
    }
  }
  return values;
}
