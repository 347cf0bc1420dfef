"""Rebuild the gallery: the plates of every bundled example, and the page that shows them."""

import tomllib
from pathlib import Path

from constructions import construct, load
from constructions.loading import examples
from graphics.export.files import write_whole
from graphics.text.words import amount, plain

GALLERY = Path(__file__).parent
INTRODUCTION = """\
# Gallery

The plates of the bundled examples, as `culmann draw` writes them. `make gallery` rebuilds them
and this page, whose sentences are in `sentences/`.
"""


def files() -> dict[Path, bytes]:
    texts = {
        example: entries
        for file in GALLERY.glob("sentences/*.toml")
        for example, entries in tomllib.loads(file.read_text(encoding="utf-8")).items()
    }
    found, page = {}, [INTRODUCTION]
    for example in sorted(
        examples(installed=False),
        key=lambda name: (texts[name].get("extends", name), "extends" in texts[name]),
    ):
        solution = construct(load(example))
        page.append(f"## `{example}`\n\n{texts[example]['about']}\n")
        shown_elsewhere = texts.get(texts[example].get("extends"), {})
        for name, plate in solution.plates.items():
            if name in shown_elsewhere or (
                texts[example].get("only") and name not in texts[example]
            ):
                continue
            found[GALLERY / example / f"{name}.svg"] = plate.svg().encode()
            key, sentence = texts[example][name]
            reading = plate.readings[key]
            title = ". ".join(filter(None, (plain(plate.number), plain(plate.title))))
            page.append(
                f"### {title}\n\n{sentence}\n"
                f"Main reading: `{key}` = {plain(amount(reading, reading.unit))}.\n\n"
                f"![{title}]({example}/{name}.svg)\n"
            )
    return found | {GALLERY / "README.md": "\n".join(page).encode()}


if __name__ == "__main__":
    write_whole(files())
