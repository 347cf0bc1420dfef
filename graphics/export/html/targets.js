// What can be pointed at. The nearest target within reach wins: wide invisible strokes would
// overlap where rays converge, and give whichever was drawn last.

const OUTLINE_SAMPLES = 64;

function distanceToEdge(point, a, b) {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const along = ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1);
  const share = clamp(along, 0, 1);
  return Math.hypot(a.x + share * dx - point.x, a.y + share * dy - point.y);
}

function outlineOf(node) {
  if (node.matches(".label")) {
    const { x, y, width, height } = node.getBBox();
    const matrix = node.ownerSVGElement.getScreenCTM().inverse().multiply(node.getScreenCTM());
    const corners = [{ x, y }, { x: x + width, y: y + height }];
    return corners.map((corner) => DOMPoint.fromPoint(corner).matrixTransform(matrix));
  }
  if (node.points) {
    const points = Array.from(node.points);
    return node.matches("polygon") ? [...points, points[0]] : points;
  }
  const pieces = node.matches("line") ? 1 : OUTLINE_SAMPLES;
  const piece = node.getTotalLength() / pieces;
  return Array.from({ length: pieces + 1 }, (_, k) => node.getPointAtLength(k * piece));
}

/** An element of the drawing. Those with the same `key` light up together. */
class Target {
  constructor(node) {
    this.node = node;
    this.key = node.dataset.reading ?? node.dataset.link;
    this.step = Number(node.closest("[data-step]")?.dataset.step ?? 0);
    this.part = node.closest("[data-part]").dataset.part;
    this.isLabel = node.matches(".label");
    this.isArea = node.dataset.measure === "area";
  }

  // Measured on first use: a large plate has thousands, and most visits point at none.
  get outline() {
    return (this.measuredOutline ??= outlineOf(this.node));
  }

  get box() {
    return (this.measuredBox ??= around(this.outline.map(({ x, y }) => ({ x, y, width: 0, height: 0 }))));
  }

  distance(point, reach) {
    if (this.isLabel) {
      const { x, y, width, height } = this.box;
      const outside = (value, from, size) => value - clamp(value, from, from + size);
      return Math.hypot(outside(point.x, x, width), outside(point.y, y, height));
    }
    const { outline } = this;
    const edge = Math.min(...outline.slice(1).map((end, k) => distanceToEdge(point, outline[k], end)));
    if (!this.isArea) return edge;
    // An area gives way to every line in reach, since its edges are sides of a funicular.
    const inner = Object.assign(this.node.ownerSVGElement.createSVGPoint(), point);
    return edge <= reach || this.node.isPointInFill(inner) ? reach : Infinity;
  }
}

class Targets {
  constructor(svg) {
    this.all = Array.from(svg.querySelectorAll("[data-link], [data-reading]"), (node) => new Target(node));
    this.drawn = this.all;
  }

  showUpTo(step) {
    this.drawn = this.all.filter((target) => target.step <= step);
  }

  withKey(key) {
    return this.drawn.filter((target) => target.key === key);
  }

  /** The key of the nearest target, or null. Of lines that coincide, the one drawn last. */
  keyAt(point, reach) {
    let [key, least] = [null, reach];
    for (const target of this.drawn) {
      const distance = target.distance(point, reach);
      if (distance <= least + 1e-3) [key, least] = [target.key, Math.min(distance, least)];
    }
    return key;
  }
}
