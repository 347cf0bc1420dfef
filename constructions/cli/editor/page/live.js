// The handles of a live page, on the editor's plate. While the record holds, it is replayed here.
// Where a drag changes a decision, the text goes to Python, whose new plate takes this one's place.

/** @import { Point } from "../../../../graphics/export/html/script/live/operations.js" */
/** @import { Handle, LiveRecord } from "../../../../graphics/export/html/script/live/scene.js" */
/** @import { Item } from "./server.js" */
/** @import { Sketching } from "./sketching.js" */

import { Advice } from "../../../../graphics/export/html/script/live/advice.js";
import { Construction } from "../../../../graphics/export/html/script/live/construction.js";
import { Drawing } from "../../../../graphics/export/html/script/live/drawing.js";
import { Handles } from "../../../../graphics/export/html/script/live/handles.js";
import { Numerals } from "../../../../graphics/export/html/script/live/numbers.js";
import { minus, size, union } from "../../../../graphics/export/html/script/live/plane.js";
import { reach } from "../../../../graphics/export/html/script/live/reaching.js";
import { View } from "../../../../graphics/export/html/script/view.js";
import { placed, unplaced } from "./board.js";
import { parsed } from "./drawing.js";
import { notify } from "./elements.js";
import { nearest } from "./snapping.js";

const GRAIN_PIXELS = 6; // between the round values of what is no place on the structure
const EXACT_MM = 1e-4;
const DRAG_PIXELS = 4;
const KEY_PAUSE_MS = 500; // arrow keys that follow each other sooner are one drag

export class Live {
  /**
   * @param {Sketching} sketching
   * @param {{record: LiveRecord, drawing: string}} plate
   */
  constructor(sketching, { record, drawing }) {
    const { board, draft } = sketching;
    board.lay(parsed(drawing));
    const { stage, view } = board;
    this.sketching = sketching;
    this.draft = draft;
    this.planPart = draft.sketch && board.plate?.plan?.part;
    this.sheet = { left: 0, top: 0, right: view.sheet.width, bottom: view.sheet.height };
    this.construction = new Construction(record, this.sheet);
    this.drawing = new Drawing(view.svg, this.construction.figure);
    this.advice = new Advice("");
    this.ending = new AbortController();
    const [steps, highlight] = [{ number: Infinity, pause() {} }, { pass() {} }];
    this.host = { stage, svg: view.svg, view: /** @type {View} */ (view), steps, highlight };
    this.handles = new Handles(this.host, this.construction, this, this.ending.signal);
    /** @type {{from: Point, inputs: number[], moved: boolean, anew: boolean, why: string} | null} */
    this.inHand = null;
    this.byKeys = false;
    this.keyTimer = 0;
    this.handles.show();
  }

  /** Its text has changed. A drag in hand goes on. */
  retire() {
    if (this.inHand) return;
    this.ending.abort();
    this.host.svg.querySelector(".handles")?.remove();
    this.host.stage.classList.remove("at-handle");
    this.advice.node.replaceChildren();
  }

  /** @param {Handle | null} handle */
  point(handle) {
    this.advice.show(handle ? { note: this.words(handle.words) } : {});
  }

  /** @param {Handle} handle */
  grip(handle) {
    const { construction, host } = this;
    clearTimeout(this.keyTimer);
    this.byKeys = !this.handles.drag;
    if (this.inHand) return;
    const from = construction.figure.at(handle.point);
    this.inHand = { from, inputs: construction.inputs, moved: false, anew: false, why: "" };
    // The pointer is followed on this sheet as it lies now, even when another has taken its place.
    host.view = Object.assign(Object.create(View.prototype), this.sketching.board.view);
  }

  /** @type {(handle: Handle, target: Point, grain: number, pointer?: Point) => void} */
  move(handle, target, grain, pointer) {
    const { construction, inHand, sketching } = this;
    if (!inHand || (pointer && !inHand.moved && size(minus(target, inHand.from)) * this.host.view.scale < DRAG_PIXELS))
      return;
    const part = handle.point[1];
    if (!inHand.moved) sketching.beginDrag(part === this.planPart ? null : part);
    inHand.moved = true;
    if (pointer && part === this.planPart && this.isSaved(handle)) {
      const placement = construction.scene.placements[part];
      const at = sketching.land(unplaced(placement, target));
      const joint = this.tiedJoint(handle, unplaced(placement, inHand.from));
      if (joint) {
        this.draft.drag({ action: "move", item: joint.id, grip: 0, to: [at.x, at.y] }, true);
        return;
      }
      [target, grain] = [placed(placement, at), EXACT_MM];
    } else if (pointer && sketching.snaps) grain = GRAIN_PIXELS / this.host.view.scale;
    const stop = reach(construction, handle, target, grain);
    inHand.why = stop ? this.words(stop.why) : "";
    inHand.anew ||= stop !== null && this.isSaved(handle);
    if (this.host.svg.isConnected) this.redraw();
    if (this.isSaved(handle)) this.write(stop?.wanted ?? construction.inputs, inHand.anew);
    this.handles.single("stopped", stop && !inHand.anew ? handle : null);
    const unsaved = this.isSaved(handle) ? "" : " (a free choice, which the file does not keep)";
    this.advice.show({ note: this.words(handle.words) + unsaved, why: inHand.anew ? "" : inHand.why });
  }

  /** @param {boolean} cancelled */
  release(cancelled) {
    if (this.byKeys) this.keyTimer = setTimeout(() => this.letGo(false), KEY_PAUSE_MS);
    else this.letGo(cancelled);
  }

  /** @param {boolean} cancelled */
  async letGo(cancelled) {
    const { construction, draft, inHand, sketching } = this;
    if (!inHand) return;
    // A truss or a frame may pass through a mechanism. All else stays where it could be drawn.
    if (inHand.why && inHand.anew && !cancelled && !draft.sketch?.tools.includes("joint") && !(await draft.isSound())) {
      this.write(construction.inputs, true);
      notify(inHand.why);
    }
    if (cancelled) {
      construction.take(inHand.inputs);
      if (this.host.svg.isConnected) this.redraw();
    }
    this.inHand = null;
    this.host.view = sketching.board.view;
    if (inHand.moved) sketching.endDrag(cancelled);
    else if (!cancelled) sketching.tap();
  }

  /** @type {(inputs: number[], anew: boolean) => void} */
  write(inputs, anew) {
    const { construction } = this;
    const [before, after] = [construction.printed, inputs].map((own) => construction.problemFile(own));
    this.draft.drag({ action: "drag", before, after }, anew);
  }

  redraw() {
    const { drawing } = this;
    this.sketching.board.isReplayed = true;
    drawing.show(this.construction.figure);
    drawing.showGaps(union([this.sheet, drawing.extent]), Infinity);
    this.handles.show();
  }

  /**
   * A live page may hold a joint to a line, or to another joint, to keep its record. Here it goes anywhere.
   * @type {(handle: Handle, at: Point) => Item | undefined}
   */
  tiedJoint({ inputs, point }, at) {
    const { scene } = this.construction;
    if (inputs.length === 2 && inputs.every((index) => scene.inputs[index].keys.length === 1)) return undefined;
    const joints = this.sketching.drag?.items.filter(({ shape }) => shape === "joint") ?? [];
    return nearest(joints, ({ points }) => size(minus(points[0], at)), EXACT_MM * scene.placements[point[1]].across);
  }

  /** @param {Handle} handle */
  isSaved(handle) {
    return handle.inputs.some((index) => this.construction.scene.inputs[index].keys.length);
  }

  /** @param {Handle["words"]} phrase */
  words(phrase) {
    return new Numerals(this.construction.figure).spelled(phrase);
  }
}
