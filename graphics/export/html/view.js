// Zooming and panning. Boxes are {x, y, width, height} in the sheet's millimetres.

const CLOSEST = 40; // pixels per millimetre
const CLOSEST_UNASKED = 7; // so that a step of one short line keeps its surroundings
const MARGIN = 10; // pixels round the sheet
const GLIDE_MS = 350;
const DRAG_PIXELS = 6; // a press that moves less is a tap

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

function around(boxes) {
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) - y;
  return { x, y, width, height };
}

/** What the stage shows: the point {x, y} of the sheet at its centre, `zoom` times the fit. */
class View {
  constructor(stage, svg, onChange) {
    const { width, height } = svg.viewBox.baseVal;
    Object.assign(this, { stage, svg, onChange, sheet: { x: 0, y: 0, width, height } });
    this.shown = this.goal = { x: width / 2, y: height / 2, zoom: 1 };
    this.measure();
  }

  measure() {
    this.width = Math.max(this.stage.clientWidth, 4 * MARGIN);
    this.height = Math.max(this.stage.clientHeight, 4 * MARGIN);
    this.fitScale = this.scaleFor(this.sheet, MARGIN);
    this.mostZoom = Math.max(2, CLOSEST / this.fitScale);
  }

  resize() {
    this.measure();
    this.go(this.goal);
  }

  /** Pixels per millimetre. */
  get scale() {
    return this.fitScale * this.shown.zoom;
  }

  scaleFor(box, margin) {
    return Math.min((this.width - 2 * margin) / box.width, (this.height - 2 * margin) / box.height);
  }

  boxOf({ x, y, zoom }) {
    const width = this.width / (this.fitScale * zoom);
    const height = this.height / (this.fitScale * zoom);
    return { x: x - width / 2, y: y - height / 2, width, height };
  }

  onSheet({ clientX, clientY }) {
    const { left, top } = this.stage.getBoundingClientRect();
    const { x, y } = this.boxOf(this.shown);
    return { x: x + (clientX - left) / this.scale, y: y + (clientY - top) / this.scale };
  }

  fit() {
    this.glide({ ...this.goal, zoom: 1 });
  }

  zoomBy(factor) {
    this.glide({ ...this.goal, zoom: this.goal.zoom * factor });
  }

  /** Zoom so that `point` stays where it is. */
  zoomAt(point, factor) {
    const { x, y, zoom: before } = this.shown;
    const zoom = clamp(before * factor, 1, this.mostZoom);
    const share = before / zoom;
    this.go({ x: point.x + (x - point.x) * share, y: point.y + (y - point.y) * share, zoom });
  }

  pan(right, down) {
    const { x, y, zoom } = this.shown;
    this.go({ x: x + right / this.scale, y: y + down / this.scale, zoom });
  }

  frame(box, closest = CLOSEST_UNASKED) {
    const zoom = Math.min(this.scaleFor(box, 1.5 * MARGIN), closest) / this.fitScale;
    this.glide({ x: box.x + box.width / 2, y: box.y + box.height / 2, zoom });
  }

  /** Bring a box into sight if it is not, and come no closer for that. */
  reveal(box) {
    const seen = this.boxOf(this.goal);
    const both = around([seen, box]);
    if (both.width + both.height > seen.width + seen.height + 0.01) {
      this.frame(box, this.fitScale * this.goal.zoom);
    }
  }

  /** The nearest view that does not stray off the sheet. */
  bounded(wish) {
    const zoom = clamp(wish.zoom, 1, this.mostZoom);
    const seen = this.boxOf({ ...wish, zoom });
    const within = (axis, size) => {
      const middle = this.sheet[size] / 2;
      const play = Math.max(0, middle + MARGIN / (this.fitScale * zoom) - seen[size] / 2);
      return clamp(wish[axis], middle - play, middle + play);
    };
    return { x: within("x", "width"), y: within("y", "height"), zoom };
  }

  go(wish) {
    this.aim(wish);
    this.draw(this.goal);
  }

  glide(wish) {
    if (!this.glides || matchMedia("(prefers-reduced-motion: reduce)").matches) {
      this.go(wish);
      return;
    }
    this.aim(wish);
    const [from, to, start] = [this.shown, this.goal, performance.now()];
    const advance = () => {
      const time = Math.min(1, (performance.now() - start) / GLIDE_MS);
      const mix = (a, b) => b + (a - b) * (1 - time) ** 3;
      const zoom = 1 / mix(1 / from.zoom, 1 / to.zoom); // so that the edges move evenly
      this.draw({ x: mix(from.x, to.x), y: mix(from.y, to.y), zoom });
      if (time < 1) this.animation = requestAnimationFrame(advance);
    };
    advance();
  }

  aim(wish) {
    cancelAnimationFrame(this.animation);
    this.goal = this.bounded(wish);
    this.svg.style.setProperty("--pixel", 1 / (this.fitScale * this.goal.zoom));
    this.onChange();
  }

  draw(view) {
    this.shown = view;
    const { x, y, width, height } = this.boxOf(view);
    this.svg.setAttribute("viewBox", `${x} ${y} ${width} ${height}`);
  }
}

/** Drag, pinch and wheel move the view. What is neither is passed on as a hover or a tap. */
function watchGestures(view, { onMove, onHover, onTap }) {
  const { stage } = view;
  const pressed = new Map();
  let start = null; // of a press that may still become a tap

  const grip = () => {
    const [a, b = a] = pressed.values();
    return {
      clientX: (a.clientX + b.clientX) / 2,
      clientY: (a.clientY + b.clientY) / 2,
      spread: Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY),
    };
  };

  stage.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    stage.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, event);
    start = pressed.size === 1 ? event : null;
  });

  stage.addEventListener("pointermove", (event) => {
    if (!pressed.has(event.pointerId)) {
      onHover(event);
      return;
    }
    if (start) {
      const moved = Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY);
      if (moved < DRAG_PIXELS) return;
      start = null;
    }
    const before = grip();
    pressed.set(event.pointerId, event);
    const after = grip();
    stage.classList.add("dragging");
    onMove();
    if (before.spread && after.spread) view.zoomAt(view.onSheet(before), after.spread / before.spread);
    view.pan(before.clientX - after.clientX, before.clientY - after.clientY);
  });

  const release = (event) => {
    if (!pressed.delete(event.pointerId)) return;
    if (start && event.type === "pointerup") onTap(event);
    start = null;
    stage.classList.remove("dragging");
  };
  stage.addEventListener("pointerup", release);
  stage.addEventListener("pointercancel", release);
  stage.addEventListener("pointerleave", () => onHover(null));

  const wheel = (event) => {
    event.preventDefault();
    // A pinch on a touchpad arrives as a wheel with Ctrl, in much smaller amounts.
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 5 : 1);
    onMove();
    view.zoomAt(view.onSheet(event), Math.exp(-clamp(pixels, -200, 200) / 400));
  };
  stage.addEventListener("wheel", wheel, { passive: false });
}
