// The problem file: its keys as the page got them, other values put in, and written as TOML.

/** @typedef {number | string | boolean | Keyed[] | {pairs: [string, Keyed][]}} Keyed */
/** @typedef {{pairs: [string, Keyed][]}} KeyTable */
/** @typedef {(string | number)[]} Key */

/** @type {(value: Keyed) => value is KeyTable} */
const isTable = (value) => typeof value === "object" && "pairs" in value;

/**
 * A copy with `value` under `key`. Tables on the way are made where they are missing.
 * @param {Keyed | undefined} within
 * @param {Key} key
 * @param {number} value
 * @returns {Keyed}
 */
function withValue(within, [step, ...rest], value) {
  if (step === undefined) return value;
  if (Array.isArray(within)) return within.map((entry, k) => (k === step ? withValue(entry, rest, value) : entry));
  const table = new Map(within && isTable(within) ? within.pairs : []);
  return { pairs: [...table.set(String(step), withValue(table.get(String(step)), rest, value))] };
}

/** @param {string} text */
const quoted = (text) => JSON.stringify(text).replaceAll("\x7f", "\\u007f");

/** @param {string} key */
const keyText = (key) => (/^[\w-]+$/.test(key) ? key : quoted(key));

/** @type {(value: Keyed) => string} */
function inlineValue(value) {
  if (typeof value === "string") return quoted(value);
  if (Array.isArray(value)) return `[${value.map(inlineValue).join(", ")}]`;
  if (isTable(value)) return `{ ${value.pairs.map(([k, v]) => `${keyText(k)} = ${inlineValue(v)}`).join(", ")} }`;
  return typeof value === "number" && Math.abs(value) >= 1e15 ? value.toExponential() : String(value);
}

/** @type {(table: KeyTable, way: string[]) => string} */
function tableText({ pairs }, way) {
  let [own, further] = [way.length ? `\n[${way.join(".")}]\n` : "", ""];
  for (const [key, value] of pairs) {
    if (isTable(value)) further += tableText(value, [...way, keyText(key)]);
    else if (Array.isArray(value) && value.some((entry) => typeof entry === "object")) {
      own += `${keyText(key)} = [\n${value.map((entry) => `  ${inlineValue(entry)},\n`).join("")}]\n`;
    } else own += `${keyText(key)} = ${inlineValue(value)}\n`;
  }
  return own + further;
}

/**
 * Null for a board that was drawn without a problem file.
 * @param {KeyTable | null} problem
 * @param {[Key, number][]} changes
 */
export function problemText(problem, changes = []) {
  let changed = problem;
  for (const [key, value] of changes) changed &&= /** @type {KeyTable} */ (withValue(changed, key, value));
  return changed && tableText(changed, []);
}
