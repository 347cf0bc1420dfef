// Wires the controls, the keys and the pointer to the view, the steps and the highlight.

import { byId, every, one } from "./dom.js";
import { Highlight } from "./highlight.js";
import { Steps } from "./steps.js";
import { Targets } from "./targets.js";
import { around, View, watchGestures } from "./view.js";

const ZOOM_STEP = 1.5;
const PAN_PIXELS = 80;
const REACH_PIXELS = { touch: 22, other: 10 };
const LEGIBLE_SCALE = 2; // pixels per millimetre; below it, the view follows the step from the start

/** @typedef {ReturnType<typeof startPlayer>} Player */

/** @param {() => void} onStep Called whenever another step is shown. */
export function startPlayer(onStep = () => {}) {
  const stage = byId("stage");
  /** @type {SVGSVGElement} */
  const svg = one("svg", stage);
  /** @type {HTMLButtonElement[]} */
  const pointers = every("[data-points-at]");

  const view = new View(stage, svg, showZoom);
  const targets = new Targets(svg);
  const highlight = new Highlight(svg, targets, pointers, byId("readout"));
  const steps = new Steps(svg, () => {
    targets.step = steps.number;
    onStep();
    highlight.draw();
    frameStep();
    // Bring the new caption into sight, unless the keyboard is at work further down.
    if (!byId("notes").querySelector(":focus-visible")) byId("notes").scrollTop = 0;
  });
  let following = false;

  function showZoom() {
    const whole = view.goal.zoom < 1.001;
    stage.classList.toggle("zoomed", !whole);
    byId("zoom-out").setAttribute("aria-disabled", `${whole}`);
    byId("fit").setAttribute("aria-disabled", `${whole}`);
    byId("zoom-in").setAttribute("aria-disabled", `${view.goal.zoom >= view.mostZoom}`);
  }

  /** @param {boolean} on */
  function follow(on) {
    following = on;
    byId("follow").setAttribute("aria-pressed", `${on}`);
  }

  /** New lines mean little on their own: frame the parts that they are in, and those of their rays. */
  function frameStep() {
    if (!following) return;
    const parts = new Set(Array.from(steps.layer?.children ?? [], (group) => group.getAttribute("data-part")));
    const lines = targets.drawn.filter((target) => !target.isLabel);
    const drawnNow = new Set(lines.filter((line) => line.step === steps.number).map((line) => line.key));
    for (const line of lines) if (drawnNow.has(line.key)) parts.add(line.part ?? null);
    /** @type {SVGGElement[]} */
    const groups = every("[data-step]:not(.later) > [data-part]", svg);
    const boxes = groups.filter((group) => parts.has(group.getAttribute("data-part"))).map((group) => group.getBBox());
    if (boxes.length) view.frame(around(boxes));
    else view.fit();
  }

  /** @param {string | null} key */
  function reveal(key) {
    const found = targets.withKey(key);
    if (found.length) view.reveal(around(found.map((target) => target.box)));
  }

  /** @param {string | null} key */
  function hold(key) {
    highlight.hold(key);
    reveal(highlight.held);
  }

  /** @param {PointerEvent} event */
  function keyUnder(event) {
    const pixels = event.pointerType === "touch" ? REACH_PIXELS.touch : REACH_PIXELS.other;
    return targets.keyAt(view.onSheet(event), pixels / view.scale);
  }

  /**
   * A view that the user has chosen is not taken away at the next step.
   * @param {() => void} move
   */
  const byHand = (move) => () => {
    follow(false);
    move();
  };

  const actions = {
    previous: () => steps.previous(),
    next: () => steps.next(),
    play: () => steps.togglePlay(),
    finished: () => steps.toggleFinished(),
    "zoom-in": byHand(() => view.zoomBy(ZOOM_STEP)),
    "zoom-out": byHand(() => view.zoomBy(1 / ZOOM_STEP)),
    fit: byHand(() => view.fit()),
    follow: () => {
      follow(!following);
      if (following) frameStep();
      else view.fit();
    },
  };

  /**
   * A key that is held down stops at the finished plate.
   * @param {KeyboardEvent} event
   */
  const forward = (event) => (event.repeat && steps.finished) || steps.next();

  /** @type {Record<string, (event: KeyboardEvent) => unknown>} */
  const keys = {
    ArrowLeft: actions.previous,
    ArrowRight: forward,
    PageUp: actions.previous, // what a presenter's remote control sends
    PageDown: forward,
    Home: () => steps.go(0),
    End: () => steps.go(steps.end),
    " ": actions.play,
    "+": actions["zoom-in"],
    "=": actions["zoom-in"],
    "-": actions["zoom-out"],
    0: actions.fit,
    Escape: () => highlight.hold(null),
  };

  /** @type {Record<string, () => void>} */
  const shiftedKeys = {
    ArrowLeft: byHand(() => view.pan(-PAN_PIXELS, 0)),
    ArrowRight: byHand(() => view.pan(PAN_PIXELS, 0)),
    ArrowUp: byHand(() => view.pan(0, -PAN_PIXELS)),
    ArrowDown: byHand(() => view.pan(0, PAN_PIXELS)),
  };

  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === " " && event.target instanceof Element && event.target.closest("button, summary")) return;
    const action = (event.shiftKey && shiftedKeys[event.key]) || keys[event.key];
    if (!action) return;
    event.preventDefault();
    action(event);
  });

  for (const [id, action] of Object.entries(actions)) {
    const button = byId(id);
    button.addEventListener("click", () => button.getAttribute("aria-disabled") === "true" || action());
  }
  steps.slider.addEventListener("input", () => steps.go(steps.slider.valueAsNumber));

  for (const button of pointers) {
    const key = button.dataset.pointsAt ?? null;
    button.disabled = false;
    button.addEventListener("pointerenter", (event) => event.pointerType === "touch" || highlight.pass(key));
    button.addEventListener("pointerleave", () => highlight.pass(null));
    button.addEventListener("blur", () => highlight.pass(null));
    button.addEventListener("focus", () => {
      if (!button.matches(":focus-visible")) return;
      highlight.pass(key);
      reveal(key);
    });
    button.addEventListener("click", () => hold(key));
  }

  watchGestures(view, {
    onMove: () => follow(false),
    onTap: (event) => hold(keyUnder(event)),
    onHover: (event) => {
      const key = event && keyUnder(event);
      stage.classList.toggle("pointing", key !== null);
      highlight.pass(key);
    },
  });

  addEventListener("hashchange", () => steps.followAddress());

  svg.querySelector("title")?.remove(); // it would pop up over whatever is pointed at
  stage.tabIndex = 0;
  follow(view.fitScale < LEGIBLE_SCALE);
  view.resize();
  steps.followAddress();
  new ResizeObserver(() => {
    view.resize();
    frameStep();
  }).observe(stage);

  // Only now, so that a link to a step opens on it and not on a transition from the finished plate.
  requestAnimationFrame(() => {
    requestAnimationFrame(() => {
      view.glides = true;
      document.documentElement.classList.add("ready");
    });
  });

  return { stage, svg, view, steps, targets, highlight };
}
