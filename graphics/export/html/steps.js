// The step that is shown. Positions count the steps from 0; after the last comes the finished plate.

const FINISHED_HASH = "#plate";
const PAUSE_MS = { least: 1500, perLetter: 35 }; // time to read the caption

const byId = (id) => document.getElementById(id);

/** For a button with two meanings. */
function relabel(button, other) {
  button.title = other ? button.dataset.other : button.dataset.usual;
  button.setAttribute("aria-label", button.title);
}

class Steps {
  constructor(svg, onShow) {
    this.onShow = onShow;
    this.layers = [...svg.querySelectorAll("[data-step]")];
    this.clip = svg.querySelector("clipPath path");
    this.rings = Object.entries(JSON.parse(byId("gaps").textContent));
    this.elements = [...svg.querySelectorAll("[data-step] [data-name]")];
    this.sources = JSON.parse(byId("sources").textContent);
    this.stops = Array.from(byId("steps").querySelectorAll("li"), (item) => {
      item.removeAttribute("id"); // or a link to the step would scroll to the list
      const link = item.querySelector("a");
      const name = link.getAttribute("aria-label");
      return { number: Number(item.dataset.number), hash: link.hash, name, link, caption: item.querySelector("p") };
    });
    this.end = this.stops.length;
    this.stops.push({
      number: Infinity,
      hash: FINISHED_HASH,
      name: byId("step-link").textContent,
      caption: byId("caption").cloneNode(true),
    });
    this.wholeClip = this.clip.getAttribute("d");
    this.lastStep = 0;
    this.timer = null;
    byId("steps").open = false;
    byId("slider").max = this.end;
    byId("slider").style.setProperty("--ticks", Math.max(1, this.end));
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
    const position = this.stops.findIndex((stop) => stop.hash === location.hash);
    this.pause();
    this.show(position < 0 ? this.end : position);
  }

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

  playFrom(position) {
    this.visit(position);
    if (this.finished) {
      this.pause();
      return;
    }
    const letters = this.stops[position].caption.textContent.length;
    const wait = PAUSE_MS.least + PAUSE_MS.perLetter * letters;
    this.setTimer(setTimeout(() => this.playFrom(position + 1), wait));
  }

  pause() {
    clearTimeout(this.timer);
    this.setTimer(null);
  }

  setTimer(timer) {
    this.timer = timer;
    byId("play").classList.toggle("playing", timer !== null);
    relabel(byId("play"), timer !== null);
  }

  /** Stepping replaces the address, so that Back leaves the plate and does not rewind it. */
  visit(position) {
    this.show(position);
    try {
      history.replaceState(null, "", this.stops[position].hash);
    } catch {
      // Some frames have no address to change, and browsers limit how often; the step still shows.
    }
  }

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
    const sources = new Set(this.sources[number]);
    for (const element of this.elements) element.classList.toggle("source", sources.has(element.dataset.name));
    const rings = this.rings.filter(([, [first, last]]) => first <= number && number <= last);
    this.clip.setAttribute("d", finished ? this.wholeClip : rings.map(([ring]) => ring).join(""));
  }

  showControls() {
    const stop = this.stops[this.position];
    byId("slider").value = this.position;
    byId("slider").setAttribute("aria-valuetext", stop.name);
    byId("previous").setAttribute("aria-disabled", this.position === 0);
    byId("finished").setAttribute("aria-pressed", this.finished);
    relabel(byId("next"), this.finished);
    Object.assign(byId("step-link"), { href: stop.hash, textContent: stop.name });
    byId("caption").replaceChildren(...stop.caption.cloneNode(true).childNodes);
    for (const { link } of this.stops) link?.removeAttribute("aria-current");
    stop.link?.setAttribute("aria-current", "step");
  }

  showLists() {
    const focused = document.activeElement;
    for (const item of byId("notes").querySelectorAll("[data-from]")) {
      item.hidden = Number(item.dataset.from) > this.number;
      item.classList.toggle("new", Number(item.dataset.from) === this.number);
    }
    const count = (id) => byId(id).querySelectorAll("li:not([hidden])").length;
    byId("no-readings").hidden = count("readings") > 0;
    byId("other-readings").hidden = !count("other-readings");
    byId("other-count").textContent = `(${count("other-readings")})`;
    byId("rays").hidden = !count("rays");
    if (focused?.closest("[hidden]")) byId("stage").focus();
  }
}
