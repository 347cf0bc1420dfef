"""Make the slides of every plate of every bundled example, and list what is wrong with them.

Run from the project's root: python -m benchmarks.slides
"""

import sys
from collections import Counter
from pathlib import Path

import constructions
from constructions.captions import LANGUAGES
from graphics.layout.slides.deck import slides
from tests.support.slides import objections


def main() -> int:
    counts = Counter[str]()
    for file in sorted((Path(constructions.__file__).parent / "examples").glob("*.toml")):
        for plate in constructions.construct(constructions.load(file.stem)).plates.values():
            for lang in LANGUAGES:
                deck = slides(plate, lang)
                faults = list(objections(plate, deck, lang))
                for fault in faults:
                    print(f"{file.stem}, {plate.name}, {lang}: {fault}", flush=True)
                counts.update(decks=1, steps=len(plate.steps), slides=len(deck), faults=len(faults))
                counts["decks with one slide a step"] += len(deck) == len(plate.steps)
    print(", ".join(f"{name}: {count}" for name, count in counts.items()))
    return 1 if counts["faults"] else 0


if __name__ == "__main__":
    sys.exit(main())
