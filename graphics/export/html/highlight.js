// Lighting up all that shares a key: in the drawing, in the lists, and in the readout.

const MARKER_PIXELS = { line: 9, label: 5 };
const LEAST_LIT_WIDTH = 0.35; // millimetres

function svgNode(name, attributes) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  return node;
}

/** A copy that cannot be mistaken for the element that a reading was measured on. */
function anonymousCopy(node) {
  const copy = node.cloneNode(true);
  for (const key of Object.keys(copy.dataset)) delete copy.dataset[key];
  copy.dataset.copyOf = node.dataset.name;
  return copy;
}

function markerStroke({ node, box, isLabel, isArea }) {
  if (isLabel) return svgNode("rect", { ...box, "stroke-width": MARKER_PIXELS.label });
  const stroke = svgNode(node.localName, { "stroke-width": MARKER_PIXELS.line });
  for (const name of ["x1", "y1", "x2", "y2", "points", "d", "cx", "cy", "r"]) {
    if (node.hasAttribute(name)) stroke.setAttribute(name, node.getAttribute(name));
  }
  stroke.classList.toggle("area", isArea);
  return stroke;
}

function inFullInk({ node, isArea }) {
  const copy = anonymousCopy(node);
  if (isArea) {
    // The marker fills it; a second tint over that would only muddy it.
    copy.setAttribute("stroke", node.getAttribute("fill"));
    copy.setAttribute("fill", "none");
  }
  if (copy.hasAttribute("stroke")) {
    copy.removeAttribute("stroke-opacity");
    copy.setAttribute("stroke-width", Math.max(LEAST_LIT_WIDTH, copy.getAttribute("stroke-width")));
  }
  const gaps = node.closest("[clip-path]");
  if (gaps) copy.setAttribute("clip-path", gaps.getAttribute("clip-path"));
  return copy;
}

/** A `held` key stays lit; a `passing` one takes its place while it is hovered or focused. */
class Highlight {
  constructor(svg, targets, buttons, readout) {
    Object.assign(this, { targets, buttons, readout, held: null, passing: null, lit: null });
    // A marker goes under the drawing, and copies in full ink go over it.
    this.marker = svgNode("g", { class: "marker", "aria-hidden": true });
    this.ink = svgNode("g", { class: "lit", "aria-hidden": true });
    svg.querySelector(".paper").after(this.marker);
    svg.append(this.ink);
  }

  pass(key) {
    this.passing = key;
    if ((key ?? this.held) !== this.lit) this.draw();
  }

  /** Holding the held key again lets it go. */
  hold(key) {
    this.held = key === this.held ? null : key;
    this.passing = null;
    this.draw();
  }

  draw() {
    for (const kind of ["held", "passing"]) {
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
      button.setAttribute("aria-pressed", key === this.held);
      if (key === this.lit) this.name(button);
    }
  }

  name(button) {
    const part = button.closest("[role=group]")?.querySelector("h3");
    if (part) this.readout.append(...part.cloneNode(true).childNodes, ": ");
    this.readout.append(button.querySelector(".says").cloneNode(true));
  }
}
