"""The player in Chromium, driven by mouse, keys and touch. Positions are taken from the page."""

import re
from dataclasses import replace

import pytest

from constructions import construct, load
from constructions.cli.main import main
from graphics.export.html.markup import bundle
from graphics.export.svg import gaps_path
from graphics.layout.style import RECEDED
from graphics.text.words import plain

PHONE = {"has_touch": True, "is_mobile": True}
RAY = "a.ray.II"
WIDER_THAN = "width => document.querySelector('.paper').getBoundingClientRect().width > width"

# The point `aside` pixels off a line, `share` of the way along it.
BESIDE = """(line, [share, aside]) => {
  const [a, b] = [0, line.getTotalLength()].map(
    (length) => line.getPointAtLength(length).matrixTransform(line.getScreenCTM()));
  const [dx, dy] = [b.x - a.x, b.y - a.y], off = aside / Math.hypot(dx, dy);
  return [a.x + share * dx - off * dy, a.y + share * dy + off * dx];
}"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("players")
    draw = ["draw", "burgdorfer", "--format", "html", "--plate", "7", "--plate", "9"]
    assert main([*draw, "--part", "9b", "-o", str(folder)]) == 0
    assert main([*draw, "--lang", "de", "-o", str(folder / "de")]) == 0
    return folder


@pytest.fixture(scope="module")
def plate():
    return construct(load("burgdorfer")).plates["abb-09"].with_handles()


@pytest.fixture(scope="module")
def tabs():
    """One for each kind of device, since opening a tab takes longer than most of these tests."""
    return {}


@pytest.fixture
def visit(browser, tabs, folder):
    """Opens a page offline. A script error or a request for anything but a page fails the test."""

    def visit(address="abb-09.html", size=None, own_tab=False, motion="reduce", **device):
        kind = (own_tab and object(), *device.items())
        if kind not in tabs:
            page, faults = tabs[kind] = browser.new_page(offline=True, **device), []
            page.set_default_timeout(60_000)  # a busy machine is no failure
            page.on("pageerror", lambda error: faults.append(error))
            page.on("console", lambda said: said.type == "error" and faults.append(said.text))
            page.on("request", lambda r: r.is_navigation_request() or faults.append(r.url))
        page, _ = tabs[kind]
        width, height = size or (1200, 800)
        page.goto("about:blank")  # or a change of step alone would not load the page afresh
        page.mouse.move(0, 0)
        page.set_viewport_size({"width": width, "height": height})
        page.emulate_media(reduced_motion=motion)
        page.goto(f"{folder.as_uri()}/{address}")
        return page

    yield visit
    assert not [faults.pop() for _, faults in tabs.values() for _ in faults.copy()]


def step_of(page):
    """The step on show, or None for the finished plate."""
    found = re.fullmatch(r"#step-(\d+)", page.get_attribute("#step-link", "href"))
    return found and int(found[1])


def opacities(page):
    return page.eval_on_selector_all(
        "[data-step]", "layers => layers.map((layer) => Number(getComputedStyle(layer).opacity))"
    )


def strength(page, name):
    script = "node => Number(getComputedStyle(node).opacity)"
    return page.locator(f'[data-name="{name}"]').first.evaluate(script)


def attributes(page, selector, name):
    script = "(nodes, name) => nodes.map((node) => node.getAttribute(name))"
    return set(page.eval_on_selector_all(selector, script, name))


def lit(page):
    return attributes(page, "[data-copy-of]", "data-copy-of")


def belonging_to(page, key):
    return attributes(page, f'[data-link="{key}"], [data-reading="{key}"]', "data-name")


def beside(page, selector, share=0.5, aside=0):
    return page.locator(selector).first.evaluate(BESIDE, [share, aside])


def paper(page):
    return page.locator(".paper").bounding_box()


def within(inner, outer):
    return all(
        outer[start] - 1 <= inner[start]
        and inner[start] + inner[size] <= outer[start] + outer[size] + 1
        for start, size in (("x", "width"), ("y", "height"))
    )


def in_sight(page, selector):
    return within(page.locator(selector).bounding_box(), page.locator("#stage").bounding_box())


def test_it_opens_on_the_finished_plate_and_steps_by_button(visit, plate):
    page = visit()
    count = len(plate.steps)
    assert opacities(page) == [1] * count
    assert in_sight(page, ".paper")
    for _ in range(4):
        page.click("#next")
    page.click("#previous")
    assert opacities(page) == [1, 1, 1] + [0] * (count - 3)
    assert page.text_content("#step-link") == f"Step 3 of {count}"
    page.click("#finished")
    assert opacities(page) == [1] * count
    page.click("#finished")
    assert step_of(page) == 3


def test_the_rays_stay_in_full_ink_while_their_sides_are_drawn(visit):
    page = visit("abb-09.html#step-3")
    assert [strength(page, name) for name in (RAY, "b.side.II", "a.distance")] == [1, 1, RECEDED]
    page.click("#next")
    assert strength(page, RAY) == RECEDED
    page.click("#finished")
    assert [strength(page, name) for name in (RAY, "a.distance")] == [1, 1]


def test_keys_and_slider_move_one_step_and_stop_at_the_ends(visit, plate):
    page = visit()
    last = len(plate.steps)
    for key, step in [
        *(("Home", 1), ("ArrowLeft", 1), ("ArrowRight", 2), ("PageDown", 3), ("PageUp", 2)),
        *(("Control+ArrowRight", 2), ("End", None), ("ArrowLeft", last)),
    ]:
        page.keyboard.press(key)
        assert step_of(page) == step, key
    for _ in range(3):
        page.keyboard.down("ArrowRight")  # held, so it repeats
    page.keyboard.up("ArrowRight")
    assert step_of(page) is None
    page.fill("#slider", "4")
    page.press("#slider", "ArrowRight")
    assert step_of(page) == 6
    assert page.get_attribute("#slider", "aria-valuetext") == f"Step 6 of {last}"


def test_each_step_shows_its_caption_its_readings_and_only_its_own_gaps(visit, plate):
    def rings(path):
        return sorted(path.split("M"))

    page, sheet = visit(), plate.sheet()
    clips = set()
    for step in plate.steps:
        page.keyboard.press("ArrowRight")
        caption = re.sub(r"\s", " ", page.text_content("#caption"))
        assert caption == plain(step.caption)
        listed = attributes(page, "#readings li:not([hidden]) button", "data-points-at")
        assert listed == attributes(page, "[data-step]:not(.later) [data-reading]", "data-reading")
        drawn = [element for element in sheet.elements if element.place.step <= step.number]
        clip = page.get_attribute("clipPath path", "d")
        assert rings(clip) == rings(gaps_path(replace(sheet, elements=drawn)))
        clips.add(clip)
    assert len(clips) > len(plate.steps) / 2
    page.keyboard.press("Home")
    page.keyboard.press("End")
    assert page.get_attribute("clipPath path", "d") == gaps_path(sheet)


def test_play_advances_pauses_and_ends_on_the_finished_plate(visit):
    page = visit(own_tab=True)  # its clock cannot be put right again
    page.clock.install(time=0)
    page.clock.pause_at(3600)
    page.click("#play")
    assert (step_of(page), page.get_attribute("#play", "aria-label")) == (1, "Pause")
    page.clock.fast_forward(60_000)  # fires a due timer once
    assert step_of(page) == 2
    page.keyboard.press("Space")  # on the focused button, which must not count twice
    page.clock.run_for(600_000)
    assert step_of(page) == 2
    page.press("#stage", "Space")
    page.clock.run_for(600_000)
    assert (step_of(page), page.get_attribute("#play", "aria-label")) == (None, "Play")


def test_links_lead_to_steps_and_back_undoes_links_but_not_steps(visit, plate):
    page = visit("index.html")
    step = plate.readings["Jy"].step.number
    page.click(f'a[href="abb-09.html#step-{step}"]')
    page.wait_for_selector("html.ready")
    assert step_of(page) == step
    assert page.eval_on_selector("#notes", "notes => notes.scrollTop") == 0
    page.click("#next")
    assert page.url.endswith(f"#step-{step + 1}")
    page.click("#steps summary")
    page.click('#steps a[href="#step-1"]')
    page.wait_for_selector('#step-link[href="#step-1"]')
    page.go_back()
    page.wait_for_selector(f'#step-link[href="#step-{step + 1}"]')
    page.go_back()
    assert page.url.endswith("index.html")


def test_a_link_to_no_step_shows_the_finished_plate(visit):
    assert set(opacities(visit("abb-09.html#step-999"))) == {1}


def test_a_part_plays_only_the_steps_that_draw_in_it(visit):
    page = visit("abb-09b.html")
    drawing = sorted(map(int, attributes(page, "[data-step]:has(*)", "data-step")))
    for step in [*drawing, None]:
        page.keyboard.press("ArrowRight")
        assert step_of(page) == step


def test_a_ray_and_its_side_light_each_other_from_near_by(visit):
    page = visit()
    together = belonging_to(page, RAY)
    assert any(".side." in name for name in together)
    for role, aside in (("ray", 5), ("funicular", 0)):
        page.mouse.move(*beside(page, f'line.{role}[data-link="{RAY}"]', 0.7, aside))
        assert lit(page) == together
        assert page.text_content("#readout").endswith(": II")
        page.mouse.move(2, 2)
        assert not lit(page)


def test_what_is_not_yet_drawn_is_neither_lit_nor_found(visit):
    page = visit()
    ray, side = (f'line.{role}[data-link="{RAY}"]' for role in ("ray", "funicular"))
    page.mouse.click(*beside(page, ray, 0.7))
    page.mouse.move(2, 2)
    assert lit(page) == belonging_to(page, RAY)
    first = page.eval_on_selector(ray, "ray => Number(ray.closest('[data-step]').dataset.step)")
    page.fill("#slider", f"{first - 1}")
    assert page.get_attribute(ray, "data-name") in lit(page)
    assert page.get_attribute(side, "data-name") not in lit(page)
    page.keyboard.press("Escape")
    page.mouse.move(*beside(page, side))
    assert not lit(page)


@pytest.mark.parametrize(
    ("address", "name"),
    [("abb-09.html", "Jy"), ("abb-07.html", "Jy.check")],
    ids=["length", "area"],
)
def test_a_reading_lights_what_it_was_measured_on_and_the_reverse(visit, address, name):
    page = visit(address)
    button = f'[data-points-at="{name}"]'
    page.hover(button)
    assert page.get_attribute(f'[data-reading="{name}"]', "data-name") in lit(page)
    assert lit(page) == belonging_to(page, name)
    assert page.locator(f'[data-reading="{name}"]').count() == 1
    page.mouse.move(2, 2)
    assert not lit(page)
    box = page.locator(f'.label[data-link="{name}"]').first.bounding_box()
    page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    assert "lit" in page.get_attribute(button, "class")
    assert page.text_content("#readout") == "Jy = 62\u202f060\u00a0m−1"


def test_an_area_is_found_from_inside(visit):
    page = visit("abb-07.html")
    found = page.eval_on_selector(
        '[data-reading="Jy.check"]',
        f"(area) => {{ {bundle('targets.js')}"
        + """const targets = new Targets(area.ownerSVGElement);
          const { x, y, width, height } = area.getBBox();
          const grid = Array.from({ length: 900 }, (_, k) => (
            { x: x + (width * (k % 30)) / 30, y: y + (height * Math.floor(k / 30)) / 30 }));
          const found = (point) => targets.keyAt(point, 0.01) === "Jy.check";
          return [true, false].map((inside) => {
            const points = grid.filter((point) => area.isPointInFill(point) === inside);
            return points.filter(found).length / points.length;
          });
        }""",
    )
    assert found[0] > 0.8
    assert found[1] < 0.05


def test_zoom_and_pan_by_button_key_wheel_and_drag(visit):
    page = visit()
    whole = paper(page)
    page.click("#zoom-in")
    page.keyboard.press("+")
    assert paper(page)["width"] == pytest.approx(2.25 * whole["width"], rel=1e-3)
    before = paper(page)
    page.keyboard.press("Shift+ArrowDown")
    assert paper(page)["y"] == pytest.approx(before["y"] - 80, abs=0.5)

    before = paper(page)
    page.mouse.move(400, 400)
    page.mouse.wheel(0, -200)
    page.wait_for_function(WIDER_THAN, arg=before["width"] + 1)
    after = paper(page)
    for axis in "xy":  # the spot under the pointer has stayed there
        share = (400 - before[axis]) / before["width"]
        assert after[axis] + share * after["width"] == pytest.approx(400, abs=0.5)

    page.mouse.down()
    page.mouse.move(450, 370, steps=3)
    page.mouse.up()
    assert (paper(page)["x"], paper(page)["y"]) == pytest.approx(
        (after["x"] + 50, after["y"] - 30), abs=0.5
    )
    assert not page.locator('[data-points-at][aria-pressed="true"]').count()
    page.keyboard.press("0")
    page.keyboard.press("Shift+ArrowLeft")
    assert paper(page) == pytest.approx(whole, abs=0.5)


def test_the_keyboard_alone_reaches_every_control_and_lights_a_ray(visit):
    page = visit()
    describe = """() => {
      const node = document.activeElement;
      const reach = node.dataset.handle && getComputedStyle(node.querySelector(".reach"));
      const ring = reach ? (reach.stroke === "none" ? "none" : "solid")
        : node.id === "stage" ? getComputedStyle(node, "::after").borderTopStyle
        : getComputedStyle(node).outlineStyle;
      const id = node.dataset.pointsAt ?? (node.matches("summary") ? node.parentNode : node).id;
      return [id, node.getAttribute("aria-label") ?? node.textContent.trim(), ring];
    }"""
    for _ in range(6):
        page.keyboard.press("+")
    reached = []
    while RAY not in reached and len(reached) < 60:
        page.keyboard.press("Tab")
        name, label, ring = page.evaluate(describe)
        assert label and ring == "solid", name
        reached.append(name)
        if name == "rays":
            page.keyboard.press("Enter")
    assert attributes(page, ".bar > *", "id") | {"stage", "Jy"} <= set(reached)
    assert lit(page) == belonging_to(page, RAY)
    assert in_sight(page, "g.lit")
    page.keyboard.press("Enter")
    page.keyboard.press("Home")  # the focused button goes with its ray
    assert page.evaluate(describe)[0] == "stage"


@pytest.mark.parametrize("size", [(320, 568), (740, 360)], ids=["upright", "on its side"])
def test_a_phone_shows_plate_controls_and_caption_at_once(visit, size):
    screen = {"x": 0, "y": 0, "width": size[0], "height": size[1]}
    options = PHONE | {"size": size}
    page = visit("de/abb-09.html#step-2", **options)
    assert page.text_content("#step-link").startswith("Schritt 2 von ")
    boxes = "nodes => nodes.map((node) => node.getBoundingClientRect().toJSON())"
    for box in page.eval_on_selector_all("#stage, .bar > *, #now h2", boxes):
        assert within(box, screen)
    for box in page.eval_on_selector_all(".bar > *", boxes):
        assert min(box["width"], box["height"]) >= 36
    assert in_sight(page, '[data-step="2"]')
    overflows = "nodes => nodes.some((node) => node.scrollWidth > node.clientWidth)"
    assert not page.eval_on_selector_all("html, #notes", overflows)
    assert not visit("de/index.html", **options).eval_on_selector_all("html", overflows)


def test_a_phone_zooms_to_the_step_and_answers_taps_and_pinches(visit):
    page = visit(size=(360, 680), **PHONE)
    whole = paper(page)["width"]
    page.tap("#next")
    assert paper(page)["width"] > 1.3 * whole
    page.tap("#finished")
    page.touchscreen.tap(*beside(page, f'line.ray[data-link="{RAY}"]', 0.8))
    assert lit(page) == belonging_to(page, RAY)

    touch = page.context.new_cdp_session(page)
    for kind, reach in (("touchStart", 30), ("touchMove", 60), ("touchMove", 90), ("touchEnd", 0)):
        fingers = [{"x": 180 + side * reach, "y": 250} for side in (-1, 1) if reach]
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    page.tap("#next")  # a view chosen by hand is kept
    assert paper(page)["width"] == pytest.approx(3 * whole, rel=0.02)


@pytest.mark.parametrize(("wish", "moves"), [("reduce", False), ("no-preference", True)])
def test_nothing_is_animated_for_those_who_ask_for_less_motion(visit, wish, moves):
    page = visit(motion=wish)
    page.wait_for_selector("html.ready")
    whole = paper(page)["width"]
    fades, width = page.evaluate("""() => {
      for (const id of ["next", "zoom-in"]) document.getElementById(id).click();
      const { width } = document.querySelector(".paper").getBoundingClientRect();
      return [document.getAnimations().length, width];
    }""")
    assert (fades > 0) == moves
    assert (width < 1.499 * whole) == moves
    page.wait_for_function(WIDER_THAN, arg=1.499 * whole)


def test_without_the_script_there_is_the_plate_with_its_captions_and_readings(visit, plate):
    page = visit(java_script_enabled=False)
    assert paper(page)["width"] > 600
    assert page.locator("[data-step]:visible").count() == len(plate.steps)
    assert page.locator("#steps li:visible").count() == len(plate.steps)
    assert page.is_visible('[data-points-at="Jy"]')
    assert not page.locator(".bar:visible").count()
