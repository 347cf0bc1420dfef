"""From an edit to the new plate in `culmann edit`, in a real browser: python -m benchmarks.editor

The clock runs in the page, from the key or the click until the frame with the new plate has been
painted. Each edit moves the geometry, and gives a problem that has not been drawn before.
"""

import statistics
import sys
import tempfile

from benchmarks.timing import prepare
from tests.browser import chromium
from tests.support.editor import EditorPage, running_editor

TARGET_MS, DIGITS = 100, "123456789"
# The key replaces the last digit: that of a load, a stress, a strain or a corner.
CHANGED = {
    "forces": "[0, -30",
    "ring": "angle = -20",
    "beam": "down = 20",
    "gerber": "down = 40",
    "cable": "down = 20",
    "thrust-line": "down = 30",
    "truss": "C = [0, -20",
    "canopy": "size = 10",
    "williot": "C = [0, -90",
    "frame": "size = 30",
    "section": "[35, 30",
    "shapes": "[0, 0, 30, 60",
    "stress": "sx = 80",
    "shaft": "sx = 90",
    "strain": "[270",
    "strength": "[50, 230",
}
LOADED_AT = {"forces": (5, 5), "beam": (1, 0), "cable": (5, 0), "truss": (6, 0), "frame": (10, 4)}

_STOPWATCH = """(type) => {
  window.elapsed = new Promise((done) => {
    addEventListener(type, ({ timeStamp }) => {
      const watch = new MutationObserver(() => {
        watch.disconnect();
        requestAnimationFrame(() => setTimeout(() => done(performance.now() - timeStamp)));
      });
      watch.observe(document.querySelector("#stage"), { childList: true });
    }, { capture: true, once: true });
  });
}"""


def typed(page: EditorPage, at: int, digit: str) -> float:
    page.tab.wait_for_selector("[data-handle]", state="attached")
    select = "(field, at) => { field.focus(); field.setSelectionRange(at, at + 1); }"
    page.tab.eval_on_selector("#text", select, at)
    page.tab.evaluate(_STOPWATCH, "keydown")
    page.keys.press(digit)
    return page.tab.evaluate("elapsed")


def clicked(page: EditorPage, text: str, point: tuple[float, float]) -> float:
    page.paste(text)
    page.mouse.move(*page.place(*point))
    page.mouse.down()
    page.tab.wait_for_timeout(100)  # about as long as a finger stays down
    page.tab.evaluate(_STOPWATCH, "pointerup")
    page.mouse.up()
    return page.tab.evaluate("elapsed")


def report(name: str, times: list[float]) -> float:
    median = statistics.median(times)
    spread = f"({min(times):.0f} to {max(times):.0f}; the first {times[0]:.0f})"
    print(f"{name:28}{median:5.0f} ms   {spread}", flush=True)
    return median


def main(names: list[str]) -> int:
    prepare()
    medians = []
    with (
        tempfile.TemporaryDirectory() as folder,
        running_editor(folder, "ring") as editor,
        chromium() as browser,
    ):
        page = EditorPage(browser, editor)
        for name in names:
            page.begin("examples", name)
            text = page.text
            at = text.index(CHANGED[name]) + len(CHANGED[name]) - 1
            medians.append(report(f"{name}, a key", [typed(page, at, digit) for digit in DIGITS]))
            if name in LOADED_AT:
                page.take("load")
                texts = (text[:at] + digit + text[at + 1 :] for digit in DIGITS)
                times = [clicked(page, before, LOADED_AT[name]) for before in texts]
                medians.append(report(f"{name}, a new load", times))
    print(f"The slowest median is {max(medians):.0f} ms; the target is {TARGET_MS} ms.")
    return int(max(medians) >= TARGET_MS)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:] or [*CHANGED]))
