// A live plate: it joins the handles, the construction and the drawing to the player.

/** @import { Player } from "../player.js" */
/** @import { Point } from "./operations.js" */
/** @import { Handle, LiveRecord } from "./scene.js" */

import { hasAddress, readAddress } from "../address.js";
import { byId, every, one, setAll } from "../dom.js";
import { Comparison } from "./comparison.js";
import { Construction } from "./construction.js";
import { Drawing } from "./drawing.js";
import { Handles } from "./handles.js";
import { Numerals } from "./numbers.js";
import { grown } from "./plane.js";
import { reach } from "./reaching.js";

const ROOM_MARGIN = 4; // millimetres round what has left the sheet
const MOST_LISTED = 6;

/** @type {(className: string, ...content: (Node | string)[]) => HTMLElement} */
function paragraph(className, ...content) {
  const node = Object.assign(document.createElement("p"), { className });
  node.append(...content);
  return node;
}

export class LivePlate {
  /**
   * @param {Player} player
   * @param {LiveRecord} record
   */
  constructor(player, record) {
    const { width, height } = player.view.sheet;
    this.player = player;
    this.words = record.scene.words;
    this.sheet = this.room = { left: 0, top: 0, right: width, bottom: height };
    this.construction = new Construction(record, this.sheet);
    this.drawing = new Drawing(player.svg, this.construction.figure);
    this.comparison = new Comparison(player.svg, this.drawing);
    this.handles = new Handles(player, this.construction, this);
    this.gripped = this.shown = this.construction.inputs;
    this.redrawn = false;
    /** @type {Handle | null} */
    this.compared = null;
    this.wireButtons(record);
    this.handles.show();
    this.followAddress();
  }

  /** @param {LiveRecord} record */
  wireButtons({ name, problem }) {
    byId("reset").addEventListener("click", () => {
      this.construction.take(this.construction.printed);
      this.point(null);
      this.settle();
    });
    byId("copy-link").hidden = !hasAddress;
    byId("copy-link").addEventListener("click", async () => {
      try {
        await navigator.clipboard.writeText(new URL(this.player.steps.address, location.href).href);
        this.advise(paragraph("", this.words["link-copied"]));
      } catch {
        this.advise(paragraph("", this.words["link-in-address"]));
      }
    });
    byId("save").hidden = !problem;
    byId("save").addEventListener("click", () => {
      const href = URL.createObjectURL(new Blob([this.construction.problemFile() ?? ""], { type: "application/toml" }));
      Object.assign(document.createElement("a"), { href, download: `${name}.toml` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    });
  }

  followAddress() {
    const { construction } = this;
    const { values } = readAddress();
    byId("reset").setAttribute("aria-disabled", `${!construction.query}`);
    if (values === construction.query) return;
    this.point(null);
    if (!construction.takeQuery(values)) {
      construction.take(construction.printed);
      this.advise(paragraph("why", this.words["link-refused"]));
    }
    this.settle();
  }

  /** The player shows another step. */
  followStep() {
    this.comparison.end();
    this.compared = null;
    this.advise();
    this.handles.show();
    if (!this.redrawn) return;
    this.showNumbers();
    this.drawing.showGaps(this.room, this.player.steps.number);
  }

  /** @param {Handle | null} handle */
  point(handle) {
    this.comparison.end();
    this.compared = null;
    this.handles.single("stopped", null);
    this.advise(...(handle ? [this.nameOf(handle)] : []));
  }

  /** @param {Handle} handle */
  grip(handle) {
    this.gripped = this.construction.inputs;
    // Key after key is one move, and is compared with where it began.
    if (handle !== this.compared || this.handles.drag)
      this.comparison.begin(this.construction.figure, this.player.steps.number);
    this.compared = handle;
  }

  /** @type {(handle: Handle, target: Point, grain: number, pointer?: Point) => void} */
  move(handle, target, grain, pointer) {
    const stop = reach(this.construction, handle, target, grain);
    const { figure } = this.construction;
    this.show();
    if (pointer) this.player.view.backAway(this.roomBox, pointer);
    this.handles.single("stopped", stop && handle);
    const same = this.comparison.show(figure, this.player.steps.number);
    const listed = same.length > MOST_LISTED ? [...same.slice(0, MOST_LISTED), " …"] : same;
    this.advise(
      this.nameOf(handle),
      ...(stop ? [paragraph("why", new Numerals(figure).spelled(stop.why))] : []),
      ...(same.length ? [paragraph("same", this.words.unchanged, ...listed)] : []),
    );
  }

  /** @param {boolean} cancelled */
  release(cancelled) {
    if (cancelled) {
      this.construction.take(this.gripped);
      this.point(null);
    }
    this.settle();
  }

  settle() {
    const { query } = this.construction;
    this.show();
    this.player.view.makeRoom(this.roomBox);
    this.player.steps.keep(query);
    byId("reset").setAttribute("aria-disabled", `${!query}`);
  }

  get roomBox() {
    const { left, top, right, bottom } = this.room;
    return { x: left, y: top, width: right - left, height: bottom - top };
  }

  show() {
    const { player, drawing, construction, sheet } = this;
    if (construction.inputs.every((value, k) => value === this.shown[k])) return;
    [this.shown, this.redrawn] = [construction.inputs, true];
    drawing.show(construction.figure);
    const { extent } = drawing;
    const wide = grown(extent, ROOM_MARGIN);
    this.room = {
      left: extent.left < sheet.left ? wide.left : sheet.left,
      top: extent.top < sheet.top ? wide.top : sheet.top,
      right: extent.right > sheet.right ? wide.right : sheet.right,
      bottom: extent.bottom > sheet.bottom ? wide.bottom : sheet.bottom,
    };
    setAll(one(".paper", player.svg), this.roomBox);
    drawing.showGaps(this.room, player.steps.number);
    if (drawing.paper.hasNewNodes && !player.steps.finished) player.steps.showSources();
    drawing.paper.hasNewNodes = false;
    this.showNumbers();
    this.handles.show();
    player.targets.forget();
    if (player.highlight.lit) player.highlight.draw();
  }

  /** Those in the captions and in the lists of readings. */
  showNumbers() {
    const numerals = new Numerals(this.construction.figure);
    for (const node of every("#notes [data-entry]")) {
      const text = numerals.lettered({ entry: Number(node.dataset.entry) });
      if (node.textContent !== text) node.textContent = text;
    }
  }

  /** @param {Handle} handle */
  nameOf(handle) {
    // The advice lies over the title block, unless that is where the work is.
    const { y, height } = this.player.view.boxOf(this.player.view.shown);
    byId("advice").classList.toggle("aloft", this.construction.figure.at(handle.point).y > y + 0.7 * height);
    return paragraph("", new Numerals(this.construction.figure).spelled(handle.words));
  }

  /** @param {HTMLElement[]} paragraphs */
  advise(...paragraphs) {
    const advice = byId("advice");
    // Or a screen reader would say it again at every frame.
    if (advice.textContent !== paragraphs.map((node) => node.textContent).join(""))
      advice.replaceChildren(...paragraphs);
  }
}
