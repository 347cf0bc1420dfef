const CLOSEST = 1 / 6; // of the plate's width; any closer shows only pixels

function enliven(section) {
  const all = (selector) => [...section.querySelectorAll(selector)];
  const pictures = all("figure svg");
  const [, , width, height] = pictures[0].getAttribute("viewBox").split(" ").map(Number);
  const zoomOut = section.querySelector(".whole");
  let share = 1;

  function show(view) {
    section.dataset.view = view;
    for (const button of all(".tools [data-view]")) {
      button.setAttribute("aria-pressed", button.dataset.view === view);
    }
  }

  // All views share one window on the plate, so that switching between them moves nothing.
  function look(x, y, wanted) {
    share = Math.min(1, Math.max(CLOSEST, wanted));
    const start = (centre, size) => Math.min(Math.max(centre - (size * share) / 2, 0), size * (1 - share));
    const box = [start(x, width), start(y, height), width * share, height * share].join(" ");
    for (const picture of pictures) picture.setAttribute("viewBox", box);
    section.classList.toggle("zoomed", share < 1);
    zoomOut.disabled = share === 1;
  }

  function choose(row, [left, top, right, bottom]) {
    const margin = row ? width / 200 : 0;
    const frame = {
      x: left - margin,
      y: top - margin,
      width: right - left + 2 * margin,
      height: bottom - top + 2 * margin,
    };
    for (const rect of all(".chosen")) {
      for (const [key, value] of Object.entries(frame)) rect.setAttribute(key, value);
    }
    for (const other of all("tr[aria-current]")) other.removeAttribute("aria-current");
    row?.setAttribute("aria-current", "true");
    const needed = 1.5 * Math.max(frame.width / width, frame.height / height, 1 / 6);
    look((left + right) / 2, (top + bottom) / 2, row ? needed : 1);
  }

  for (const button of all(".tools [data-view]")) {
    button.addEventListener("click", () => show(button.dataset.view));
  }
  zoomOut.addEventListener("click", () => choose(null, [0, 0, 0, 0]));
  for (const button of all("[data-box]")) {
    const row = button.closest("tr");
    row.addEventListener("click", () => {
      choose(row, button.dataset.box.split(" ").map(Number));
      section.querySelector(".viewer").scrollIntoView({ block: "nearest" });
    });
  }
  for (const picture of all("figure > svg")) {
    picture.addEventListener("click", (event) => {
      const spot = new DOMPoint(event.clientX, event.clientY);
      const { x, y } = spot.matrixTransform(picture.getScreenCTM().inverse());
      look(x, y, share / 2.5);
    });
  }

  const slider = section.querySelector("input[type=range]");
  const stack = section.querySelector(".stack");
  const cut = () => stack.style.setProperty("--cut", `${slider.value}%`);
  function drag(event) {
    if (!event.buttons) return;
    const box = stack.getBoundingClientRect();
    slider.value = (100 * (event.clientX - box.left)) / box.width;
    cut();
  }
  slider.addEventListener("input", cut);
  stack.addEventListener("pointerdown", drag);
  stack.addEventListener("pointermove", drag);

  cut();
  show("overlay");
}

document.querySelectorAll("section.changed").forEach(enliven);
