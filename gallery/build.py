"""Rebuild the gallery: the plates of every bundled example, and the page that shows them."""

from pathlib import Path

from constructions import construct, load
from constructions.problems.loading import examples
from graphics.backends.files import write_whole

GALLERY = Path(__file__).parent


def files() -> dict[Path, bytes]:
    found = {}
    for example in examples():
        for name, plate in construct(load(example)).plates.items():
            found[GALLERY / example / f"{name}.svg"] = plate.svg().encode()
    return found


if __name__ == "__main__":
    write_whole(files())
