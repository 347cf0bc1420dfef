// The step that is shown. Positions count the steps from 0; after the last comes the finished plate.

import { hasAddress, readAddress, writeAddress } from "./address.js";
import { byId, dataOf, every, one } from "./dom.js";
import { clamp } from "./view.js";

/** @typedef {{number: number, hash: string, name: string, caption: Node, link?: HTMLAnchorElement}} Stop */

const FINISHED_HASH = "#plate";
const PAUSE_MS = { least: 1500, perLetter: 35 }; // time to read the caption

/**
 * For a button with two meanings.
 * @param {HTMLElement} button
 * @param {boolean} other
 */
function relabel(button, other) {
  button.title = (other ? button.dataset.other : button.dataset.usual) ?? "";
  button.setAttribute("aria-label", button.title);
}

export class Steps {
  /**
   * @param {SVGSVGElement} svg
   * @param {() => void} onShow
   */
  constructor(svg, onShow) {
    this.onShow = onShow;
    this.svg = svg;
    this.layers = every("[data-step]", svg);
    this.clip = one("clipPath path", svg);
    /** @type {[string, [first: number, last: number]][]} */
    this.rings = Object.entries(dataOf("gaps"));
    /** @type {Record<number, string[]>} */
    this.sources = dataOf("sources");
    /** @type {HTMLInputElement} */
    this.slider = one("#slider");
    /** @type {Stop[]} */
    this.stops = every("#steps li").map((item, position) => {
      item.removeAttribute("id"); // or a link to the step would scroll to the list
      /** @type {HTMLAnchorElement} */
      const link = one("a", item);
      const name = link.getAttribute("aria-label") ?? "";
      if (!hasAddress) link.addEventListener("click", () => this.go(position));
      return { number: Number(item.dataset.number), hash: link.hash, name, link, caption: one("p", item) };
    });
    this.end = this.stops.length;
    this.stops.push({
      number: Infinity,
      hash: FINISHED_HASH,
      name: byId("step-link").textContent,
      caption: byId("caption").cloneNode(true),
    });
    this.wholeClip = this.clip.getAttribute("d") ?? "";
    this.position = -1;
    this.lastStep = 0;
    /** @type {number | null} */
    this.timer = null;
    this.dragged = ""; // what every address holds after its step
    byId("steps").removeAttribute("open");
    this.slider.max = `${this.end}`;
    this.slider.style.setProperty("--ticks", `${Math.max(1, this.end)}`);
    if (!hasAddress) {
      for (const link of every("#steps a, #step-link"))
        link.addEventListener("click", (event) => event.preventDefault());
    }
    this.pause();
  }

  get finished() {
    return this.position === this.end;
  }

  get number() {
    return this.stops[this.position].number;
  }

  /** The group that the step at hand draws; none on the finished plate. */
  get layer() {
    return this.layers.find((layer) => Number(layer.dataset.step) === this.number);
  }

  followAddress() {
    const position = this.stops.findIndex((stop) => stop.hash === readAddress().step);
    this.pause();
    this.show(position < 0 ? this.end : position);
  }

  /** @param {number} position */
  go(position) {
    this.pause();
    this.visit(clamp(position, 0, this.end));
  }

  previous() {
    this.go(this.position - 1);
  }

  next() {
    this.go(this.finished ? 0 : this.position + 1);
  }

  toggleFinished() {
    this.go(this.finished ? this.lastStep : this.end);
  }

  togglePlay() {
    if (this.timer === null) this.playFrom(this.finished ? 0 : this.position + 1);
    else this.pause();
  }

  /** @param {number} position */
  playFrom(position) {
    this.visit(position);
    if (this.finished) {
      this.pause();
      return;
    }
    const letters = this.stops[position].caption.textContent?.length ?? 0;
    const wait = PAUSE_MS.least + PAUSE_MS.perLetter * letters;
    this.setTimer(setTimeout(() => this.playFrom(position + 1), wait));
  }

  pause() {
    clearTimeout(this.timer ?? undefined);
    this.setTimer(null);
  }

  /** @param {number | null} timer */
  setTimer(timer) {
    this.timer = timer;
    byId("play").classList.toggle("playing", timer !== null);
    relabel(byId("play"), timer !== null);
  }

  /** @param {number} position */
  visit(position) {
    this.show(position);
    writeAddress(this.address);
  }

  get address() {
    return this.stops[this.position].hash + this.dragged;
  }

  /** @param {string} values What has been dragged, for the address and every link to a step. */
  keep(values) {
    this.dragged = values && `&${values}`;
    for (const { link, hash } of this.stops) link?.setAttribute("href", hash + this.dragged);
    byId("step-link").setAttribute("href", this.address);
    writeAddress(this.address);
  }

  /** @param {number} position */
  show(position) {
    if (position === this.position) return;
    this.position = position;
    if (!this.finished) this.lastStep = position;
    this.showDrawing();
    this.showControls();
    this.showLists();
    this.onShow();
  }

  showDrawing() {
    const { number, finished } = this;
    for (const layer of this.layers) {
      layer.classList.toggle("earlier", !finished && Number(layer.dataset.step) < number);
      layer.classList.toggle("current", Number(layer.dataset.step) === number);
      layer.classList.toggle("later", Number(layer.dataset.step) > number);
    }
    this.showSources();
    const rings = this.rings.filter(([, [first, last]]) => first <= number && number <= last);
    this.clip.setAttribute("d", finished ? this.wholeClip : rings.map(([ring]) => ring).join(""));
  }

  showSources() {
    const sources = new Set(this.sources[this.number]);
    for (const element of every("[data-step] [data-name]", this.svg)) {
      element.classList.toggle("source", sources.has(element.dataset.name ?? ""));
    }
  }

  showControls() {
    const stop = this.stops[this.position];
    this.slider.value = `${this.position}`;
    this.slider.setAttribute("aria-valuetext", stop.name);
    byId("previous").setAttribute("aria-disabled", `${this.position === 0}`);
    byId("finished").setAttribute("aria-pressed", `${this.finished}`);
    relabel(byId("next"), this.finished);
    Object.assign(byId("step-link"), { href: this.address, textContent: stop.name });
    byId("caption").replaceChildren(...stop.caption.cloneNode(true).childNodes);
    for (const { link } of this.stops) link?.removeAttribute("aria-current");
    stop.link?.setAttribute("aria-current", "step");
  }

  showLists() {
    const focused = document.activeElement;
    for (const item of every("#notes [data-from]")) {
      item.hidden = Number(item.dataset.from) > this.number;
      item.classList.toggle("new", Number(item.dataset.from) === this.number);
    }
    /** @param {string} id */
    const count = (id) => byId(id).querySelectorAll("li:not([hidden])").length;
    byId("no-readings").hidden = count("readings") > 0;
    byId("other-readings").hidden = !count("other-readings");
    byId("other-count").textContent = `(${count("other-readings")})`;
    byId("rays").hidden = !count("rays");
    if (focused?.closest("[hidden]")) byId("stage").focus();
  }
}
