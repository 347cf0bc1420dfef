// The pointer and the keys on the plate: choosing, dragging, adding and erasing.

/** @import { Point } from "../../../../graphics/export/html/script/live/operations.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Item, Sketch } from "./server.js" */

import { byId, one } from "../../../../graphics/export/html/script/dom.js";
import { minus, plus, size } from "../../../../graphics/export/html/script/live/plane.js";
import { watchGestures } from "../../../../graphics/export/html/script/view.js";
import { Board } from "./board.js";
import { Card } from "./card.js";
import { dismiss, element, icon } from "./elements.js";
import { numeral, Overlay } from "./overlay.js";
import { gridStep, snapped } from "./snapping.js";
import { TOOLS } from "./tools.js";

const DRAG_PIXELS = 5;
const LEGIBLE_SCALE = 1.5; // pixels per millimetre
const STRUCTURE_REACH_PIXELS = 20;
const LATE_MS = 200;

/** @param {Sketch | null | undefined} sketch */
const look = (sketch) => JSON.stringify(sketch?.items.map(({ line, ...drawn }) => drawn));

export class Sketching {
  /**
   * @param {Draft} draft
   * @param {() => void} onChange Of the tool, or of what is chosen or dragged.
   */
  constructor(draft, onChange) {
    this.draft = draft;
    this.onChange = onChange;
    this.board = new Board();
    this.overlay = new Overlay(this.board);
    this.card = new Card((edit) => draft.apply(edit));
    this.tool = "select";
    this.offered = "";
    /** @type {Promise<void> | null} */
    this.drawing = null;
    this.lateTimer = 0;
    this.isLate = false;
    /** The line of the text that the caret is in, whose items light up. */
    this.caret = 0;
    /** @type {PointerEvent | null} */
    this.pointer = null;
    /** The first of a tool's two points. @type {Point | null} */
    this.from = null;
    /** @type {{event: PointerEvent, at: Point, item: Item | null, grip: number} | null} */
    this.press = null;
    /** The items as they were when the drag began, and where it has landed. @type {{items: Item[], at?: Point} | null} */
    this.drag = null;
    const { stage, view } = this.board;
    view.onDraw = () => this.draw();
    // Before the handles, which keep their events to themselves.
    for (const type of /** @type {const} */ (["pointerdown", "pointermove"]))
      stage.addEventListener(type, (event) => this.track(event), true);
    stage.addEventListener("pointerdown", (event) => this.begin(event));
    stage.addEventListener("pointermove", (event) => this.follow(event));
    stage.addEventListener("pointerup", () => this.lift());
    stage.addEventListener("pointercancel", () => this.escape());
    stage.addEventListener("pointerleave", () => this.track(null));
    stage.addEventListener("contextmenu", (event) => {
      if (this.from) event.preventDefault();
      this.from = null;
    });
    const onMove = () => {
      this.board.whole = false;
    };
    watchGestures(view, { onMove, onHover: () => {}, onTap: () => this.tap() });
    document.addEventListener("keydown", (event) => this.key(event));
  }

  get items() {
    return this.draft.sketch?.items ?? [];
  }

  get points() {
    return this.items.flatMap(({ points }) => points);
  }

  get chosen() {
    return this.items.find(({ id }) => id === this.draft.chosen) ?? null;
  }

  get adds() {
    return this.tool !== "select" && this.tool !== "erase";
  }

  get snaps() {
    return /** @type {HTMLInputElement} */ (one("#snap")).checked && !this.pointer?.altKey;
  }

  /** Whether the plate shows the structure as it now stands. */
  get isDrawn() {
    const { plate, sketch } = this.draft;
    return plate !== null && (!sketch || sketch === plate.sketch || look(sketch) === look(plate.sketch));
  }

  /** The sketch stands in for a plate that cannot be had. */
  get isBare() {
    const { plate, sketch, fault } = this.draft;
    return sketch !== null && (!plate || (fault !== null && !this.isDrawn) || (this.tool !== "select" && !plate.plan));
  }

  /** @param {string} tool */
  take(tool) {
    const { board } = this;
    const comesCloser = this.tool === "select" && tool !== "select" && board.whole && board.plate?.plan;
    if (comesCloser) board.showStructure(this.points);
    [this.tool, this.from, this.draft.chosen] = [tool, null, null];
    const { plate } = this.draft;
    if (tool !== "select" && plate && plate.name !== plate.plates[0][0]) {
      this.draft.plateName = "";
      this.draft.construct();
    }
    this.settle();
    this.onChange();
  }

  /** The structure stays put under a tool or a drag. Afterwards the whole plate comes back. */
  settle() {
    if (this.board.whole && this.tool === "select" && !this.drag && !this.press) this.board.showWhole(this.points);
  }

  showTools() {
    const { sketch, fault } = this.draft;
    if (sketch || (!fault && !this.draft.working)) {
      const names = sketch ? ["select", ...sketch.tools, "erase"] : [];
      if (!names.includes(this.tool)) this.tool = "select";
      if (names.join() !== this.offered) byId("tools").replaceChildren(...names.map((name) => this.button(name)));
      this.offered = names.join();
    }
    for (const button of byId("tools").querySelectorAll("button")) {
      button.setAttribute("aria-pressed", `${button.value === this.tool}`);
      button.disabled = !sketch;
    }
    byId("to-structure").hidden = !this.offered;
    const without = fault
      ? "Mend the text, or undo."
      : "Change the text, or drag a ring if there is one. The wheel zooms.";
    byId("hint").textContent = sketch ? TOOLS[this.tool].hint : without;
  }

  /** @param {string} value */
  button(value) {
    const { name, picture, hint } = TOOLS[value];
    return element(
      "button",
      { type: "button", value, title: hint, onclick: () => this.take(value) },
      icon(picture),
      name,
    );
  }

  /** Once for all that changes together: each drawing makes the browser lay the plate out. */
  draw() {
    this.drawing ??= Promise.resolve().then(() => {
      this.drawing = null;
      this.drawNow();
    });
  }

  drawNow() {
    const { board, overlay, card, isBare, isDrawn, drag, adds } = this;
    const isPlaced = isBare || Boolean(board.plate?.plan);
    const isLegible = isDrawn && !isBare && !(adds && board.view.scale < LEGIBLE_SCALE);
    const isAwaited = !isBare && !isDrawn && !drag;
    this.timePlate(isAwaited);
    overlay.ink(isPlaced ? this.items : [], isLegible);
    const pointed = drag || adds ? null : this.pointed();
    const at = adds && this.pointer && isPlaced ? this.landing(this.pointer) : drag?.at;
    const from = this.from ?? (adds ? (this.press?.at ?? null) : null);
    overlay.draw({
      grid: isPlaced && (isBare || adds || Boolean(drag?.at)),
      structure: isAwaited ? this.isLate : !isLegible,
      halo: (item) => {
        if (item === pointed && this.tool === "erase") return "doomed";
        if (item.line === this.caret || (item.id === this.draft.chosen && !drag)) return "chosen";
        return item === pointed ? "pointed" : "";
      },
      cursor: at ? { at, from, words: this.isAlongX ? numeral(at.x) : `${numeral(at.x)}, ${numeral(at.y)}` } : null,
    });
    board.stage.classList.toggle("bare", isBare);
    board.stage.classList.toggle("late", this.isLate);
    board.stage.classList.toggle("drawing", adds);
    board.stage.classList.toggle("pointing", pointed !== null);
    const step = numeral(gridStep(board.magnification));
    byId("step").textContent = isPlaced && this.draft.sketch ? `${step} ${this.draft.sketch.unit}` : "";
    card.show(drag || this.tool === "bar" || !isPlaced ? null : this.chosen);
    card.place(
      overlay.pointsOf(adds ? [] : this.items.filter((item) => item === card.item)),
      overlay.pointsOf(this.items),
    );
  }

  /**
   * The sketch stands in for a plate that is late. With a delay in CSS, the browser would paint
   * the old plate again while Python needs the processor.
   * @param {boolean} isAwaited
   */
  timePlate(isAwaited) {
    if (isAwaited) {
      this.lateTimer ||= setTimeout(() => {
        this.isLate = true;
        this.draw();
      }, LATE_MS);
    } else {
      clearTimeout(this.lateTimer);
      [this.lateTimer, this.isLate] = [0, false];
    }
  }

  get isAlongX() {
    const kind = this.draft.sketch?.kind;
    return kind === "beam" || (kind === "cable" && this.adds && this.tool !== "point");
  }

  pointed() {
    if (!this.pointer) return null;
    const { board } = this;
    return this.overlay.itemAt(board.inPixels(board.view.onSheet(this.pointer)));
  }

  /**
   * Where the tool in hand would act.
   * @param {PointerEvent} event
   */
  landing(event) {
    const { board, snaps } = this;
    const reach = TOOLS[this.tool].onStructure ? STRUCTURE_REACH_PIXELS : undefined;
    const at = snapped(board.inProblem(event), this.items, { magnification: board.magnification, snaps, reach });
    return this.draft.sketch?.kind === "beam" ? { x: at.x, y: 0 } : at;
  }

  /**
   * Where a dragged point lands. Only what the structure carries is drawn to its joints and bars.
   * @param {Point} at
   */
  land(at, isCarried = false) {
    const { board, drag, snaps } = this;
    const { magnification } = board;
    const items = (drag?.items ?? []).map((item) => (isCarried ? item : { ...item, shape: "" }));
    const landed = snapped(at, items, { magnification, snaps, reach: STRUCTURE_REACH_PIXELS });
    if (drag) drag.at = this.isAlongX ? { x: landed.x, y: 0 } : landed;
    this.draw();
    return landed;
  }

  /** @param {PointerEvent | null} event */
  track(event) {
    this.pointer = event;
    if (event?.type === "pointerdown") dismiss();
    if (!this.drag) this.draw();
  }

  /** @param {PointerEvent} event */
  begin(event) {
    if (event.button || !event.isPrimary || !this.draft.sketch) return;
    const { board } = this;
    const item = this.tool === "select" ? this.pointed() : null;
    if (item?.grips) {
      const at = board.inProblem(event);
      const [first, second = Infinity] = item.points.map((point) => size(minus(point, at)));
      const grip = second < first ? 1 : 0;
      // Of a long item, only the ends can be dragged.
      if (grip >= item.grips || (item.shape === "beam" && first * board.magnification > STRUCTURE_REACH_PIXELS)) return;
      this.press = { event, at, item, grip };
    } else if (TOOLS[this.tool].twoPoints) this.press = { event, at: this.landing(event), item, grip: 0 };
    else return;
    event.stopImmediatePropagation(); // or the sheet would move
    board.stage.setPointerCapture(event.pointerId);
  }

  /** @param {PointerEvent} event */
  follow(event) {
    const { press, board } = this;
    if (!press?.item || !(this.drag || this.hasMoved(press.event))) return;
    const { item, grip } = press;
    if (!this.drag) this.beginDrag(null);
    const isCarried = this.draft.sketch?.tools.includes("joint") && !["joint", "hinge"].includes(item.shape);
    const { x, y } = this.land(plus(item.points[grip], minus(board.inProblem(event), press.at)), isCarried);
    this.draft.drag({ action: "move", item: item.id, grip, to: [x, y] }, true);
  }

  lift() {
    const { press, pointer } = this;
    this.press = null;
    if (!press || !pointer) return;
    if (this.drag) this.endDrag(false);
    else if (!press.item && !this.from && this.hasMoved(press.event)) this.add(press.at, this.landing(pointer));
    else this.tap();
  }

  /** @param {PointerEvent} since */
  hasMoved(since) {
    const { clientX, clientY } = this.pointer ?? since;
    return Math.hypot(clientX - since.clientX, clientY - since.clientY) >= DRAG_PIXELS;
  }

  tap() {
    const { draft, pointer, from } = this;
    if (!pointer || !draft.sketch) return;
    const item = this.pointed();
    if (this.tool === "select") draft.chosen = item?.id ?? null;
    else if (this.tool === "erase") item && draft.apply({ action: "remove", item: item.id });
    else {
      const at = this.landing(pointer);
      if (!TOOLS[this.tool].twoPoints) this.add(at);
      else if (!from) this.from = at;
      else if (size(minus(at, from))) {
        this.add(from, at);
        this.from = this.tool === "bar" ? at : null;
      } else this.from = null;
    }
    this.onChange();
  }

  /** @param {Point[]} points */
  add(...points) {
    this.draft.apply({ action: "add", tool: this.tool, points: points.map(({ x, y }) => [x, y]) });
  }

  /** @param {string | null} part The one that stays still, if not the structure. */
  beginDrag(part) {
    this.drag = { items: this.items };
    this.board.held = part;
    this.draw();
  }

  /** @param {boolean} cancelled */
  async endDrag(cancelled) {
    this.drag = this.board.held = null;
    await this.draft.drop(cancelled);
    this.onChange();
  }

  /** Each press of Esc lets go of one thing. */
  escape() {
    if (this.press) {
      this.press = null;
      if (this.drag) this.endDrag(true);
    } else if (this.drag) return;
    else if (this.from) this.from = null;
    else if (this.tool !== "select") this.take("select");
    else this.draft.chosen = null;
    this.onChange();
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const typed = event.target instanceof Element && event.target.closest("input:not([type]), textarea, select");
    if (typed || event.ctrlKey || event.metaKey || byId("editor").hidden) return;
    const { chosen } = this;
    if (event.key === "Escape") this.escape();
    else if (chosen && ["Delete", "Backspace"].includes(event.key))
      this.draft.apply({ action: "remove", item: chosen.id });
    else if (/^[-\d.,]$/.test(event.key)) this.card.beginTyping();
  }
}
