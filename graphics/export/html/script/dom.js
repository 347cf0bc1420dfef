// Finding and making elements.

/**
 * An element that the page always has.
 * @template {Element} [Found=HTMLElement]
 * @param {string} selector
 * @param {ParentNode} [within]
 * @returns {Found}
 */
export const one = (selector, within = document) => /** @type {Found} */ (within.querySelector(selector));

/**
 * @template {Element} [Found=HTMLElement]
 * @param {string} selector
 * @param {ParentNode} [within]
 * @returns {Found[]}
 */
export const every = (selector, within = document) => /** @type {Found[]} */ ([...within.querySelectorAll(selector)]);

/** @param {string} id */
export const byId = (id) => one(`#${id}`);

/** @param {string} id Of a script element that holds JSON. */
export const dataOf = (id) => JSON.parse(byId(id).textContent);

/** @typedef {Record<string, string | number | boolean>} Attributes */

/** @type {(node: Element, attributes: Attributes) => void} */
export function setAll(node, attributes) {
  for (const key in attributes) {
    const value = String(attributes[key]);
    if (node.getAttribute(key) !== value) node.setAttribute(key, value); // or it would be painted anew
  }
}

/** @type {(name: string, attributes: Attributes, ...children: Node[]) => SVGGraphicsElement} */
export function svgNode(name, attributes, ...children) {
  const node = /** @type {SVGGraphicsElement} */ (document.createElementNS("http://www.w3.org/2000/svg", name));
  setAll(node, attributes);
  node.append(...children);
  return node;
}
