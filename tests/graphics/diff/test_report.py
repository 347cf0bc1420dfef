import base64
import hashlib
import io
import re
from html.parser import HTMLParser

from PIL import Image

from graphics.diff.report.page import render_report
from graphics.diff.results import Comparison
from tests.graphics.diff.samples import diff, fan, label, line, plate, reading, step


class Page(HTMLParser):
    def __init__(self, *plates, old="old"):
        super().__init__()
        self.tags, self.texts = [], []
        self.source = render_report(Comparison(old, "new", 0.02, plates))
        self.feed(self.source)

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.texts.append(data)

    def all(self, name):
        return [attrs for tag, attrs in self.tags if tag == name]

    def picture(self, view):
        (image,) = [a for a in self.all("image") if a["id"].endswith(view)]
        return Image.open(io.BytesIO(base64.b64decode(image["href"].partition(",")[2])))


def test_the_page_shows_old_new_overlay_slider_and_readings():
    old = plate(step(1, a=reading("H", 2000) + line("a.x", 10, 10, 30, 10)))
    new = plate(step(1, a=reading("H", 2100) + line("a.x", 10, 20, 30, 20)))
    page = Page(diff(old, new))

    def at(view, y):
        picture = page.picture(view)
        return picture.getpixel((picture.width // 4, round(y * picture.height / 60)))

    assert (at("old", 10), at("new", 10)) == ((0, 0, 0), (255, 255, 255))
    went, came, stayed = (at("overlay", y) for y in (10, 20, 40))
    assert went[0] > 200 > went[2] and came[2] > 180 > came[0]
    assert len(set(stayed)) == 1 and stayed[0] < 255
    assert [a["type"] for a in page.all("input")] == ["range"]
    assert "H|2000|2100|+5 %|kN|1" in "|".join(page.texts)
    assert "10.00 10.00 30.00 20.00" in [a.get("data-box") for a in page.all("button")]


def test_nothing_in_a_plate_can_act_in_the_page():
    markup = "&lt;img src=x onerror=&quot;alert(1)&quot;&gt;"
    body = label(markup, markup, 9, 9) + reading(markup, 1) + '<g onload="smuggled()"/>'
    new = plate(
        "<script>smuggled()</script><foreignObject><p>smuggled</p></foreignObject>",
        step(1, caption=markup, a=f'{body}<a href="javascript:smuggled()">{fan("a")}</a>'),
    )
    page = Page(diff(plate(step(1, a=fan("a"))), new)._replace(name='"><img>.svg'), old="<img>")
    assert "smuggled" not in page.source
    assert not page.all("img")
    assert len(page.all("script")) == 1
    assert '<img src=x onerror="alert(1)">' in page.texts
    addresses = [a[key] for _, a in page.tags for key in ("href", "src") if key in a]
    assert addresses and all(a.startswith(("#", "data:image/png;")) for a in addresses)


def test_the_policy_admits_the_one_script():
    source = Page().source
    script = re.search(r"<script>(.*)</script>", source, re.DOTALL)[1]
    assert (
        f"'sha256-{base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()}'" in source
    )


def test_added_and_removed_plates_are_shown_and_same_ones_only_named():
    same = diff(*[plate(step(1, a=fan("a")))] * 2)
    page = Page(same, same._replace(name="a.svg", old=None), same._replace(name="r.svg", new=None))
    assert len(page.all("image")) == 2
    assert {"added", "removed", "Same: plate.svg"} <= set(page.texts)
