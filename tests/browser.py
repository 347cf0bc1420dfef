"""Chromium, for the tests that ask a real browser."""

import base64
import os
import shutil
from contextlib import contextmanager

import pytest

BROWSERS = ("chromium", "chromium-browser", "google-chrome")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]

_COUNT = """async ([pairs, levels]) => {
  const pixels = async (address) => {
    const image = new Image();
    image.src = address;
    await image.decode();
    const canvas = new OffscreenCanvas(image.width, image.height);
    const pen = canvas.getContext("2d", {willReadFrequently: true});
    pen.fillStyle = "white";
    pen.fillRect(0, 0, image.width, image.height);
    pen.drawImage(image, 0, 0);
    return pen.getImageData(0, 0, image.width, image.height).data;
  };
  const counts = [];
  for (const pair of pairs) {
    const [a, b] = await Promise.all(pair.map(pixels));
    let count = Math.abs(a.length - b.length) / 4;
    const apart = (i) => Math.abs(a[i] - b[i]) > levels;
    for (let i = 0; i < a.length; i += 4) count += apart(i) || apart(i + 1) || apart(i + 2);
    counts.push(count);
  }
  return counts;
}"""


@contextmanager
def chromium():
    path = next(filter(None, map(shutil.which, BROWSERS)), None)
    if path is None:
        stop = pytest.fail if os.environ.get("CULMANN_REQUIRE_BROWSER") else pytest.skip
        stop("no Chromium on PATH: install it to run the tests that need a browser")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


def differing_pixels(browser, pairs, levels):
    """For each pair of SVG texts or PNG bytes, the pixels more than `levels` of 255 apart."""

    def address(figure):
        kind, content = ("svg+xml", figure.encode()) if isinstance(figure, str) else ("png", figure)
        return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"

    with browser.new_page(offline=True) as page:
        return page.evaluate(_COUNT, [[list(map(address, pair)) for pair in pairs], levels])
