"""Measure every figure of docs/diff.md. Run it from the checkout: python -m benchmarks.diff"""

import argparse
import shutil
import sys
import tempfile
from collections import Counter
from functools import cache
from pathlib import Path

from benchmarks.timing import CULMANN, ROUNDS, command, prepare, race
from graphics.diff import TOLERANCE
from graphics.diff.compare import compare_figures, compare_paths
from graphics.diff.figure import FigureFile
from graphics.diff.pixels import compare_pixels
from graphics.diff.raster import rasterise
from graphics.diff.sanitising import drawable, serialised
from graphics.diff.strict import strict_changes
from tests.browser import chromium, differing_pixels
from tests.graphics.diff import mutations, pairs

EXAMPLE = "burgdorfer"
PYTEST_MPL_TOLERANCE, MATPLOTLIB_DPI = 2, 100


def speed(folder: Path) -> None:
    from constructions import construct, load

    old, new, rewritten = folder / "old", folder / "new", folder / "rewritten"
    draw = command(CULMANN, "draw", EXAMPLE, "-o", new)
    draw()
    shutil.copytree(new, old)
    rewritten.mkdir()
    plates = sorted(old.glob("*.svg"))
    for plate in plates:
        (rewritten / plate.name).write_bytes(mutations.rewritten(plate, "indented"))
    print(f"{len(plates)} plates; median of {ROUNDS} runs taken in turn")
    runs = {
        "culmann draw": draw,
        "culmann diff, same bytes": command(CULMANN, "diff", old, new),
        "culmann diff, re-indented": command(CULMANN, "diff", old, rewritten),
        "culmann --help (start-up)": command(CULMANN, "--help"),
    }
    race(runs)
    race(
        {
            "in process: draw": lambda: [p.svg() for p in construct(load(EXAMPLE)).plates.values()],
            "in process: diff, same bytes": lambda: compare_paths(old, new),
        }
    )


def plugin(folder: Path) -> None:
    (folder / "test_other.py").write_text("def test_other():\n    pass\n")
    pytest = (sys.executable, "-m", "pytest", "-q", "--rootdir", folder, folder / "test_other.py")
    race(
        {
            "pytest without the plugin": command(*pytest, "-p", "no:culmann", cwd=folder),
            "pytest with the plugin": command(*pytest, cwd=folder),
        }
    )


def detection(folder: Path) -> None:
    import resvg_py
    from matplotlib.testing.compare import compare_images

    def as_png(figure: FigureFile, name: str) -> str:
        assert figure.svg is not None
        width, height = (round(mm * MATPLOTLIB_DPI / 25.4) for mm in figure.svg.page[:2])
        svg = serialised(drawable(figure.svg), (width, height)).decode()
        (folder / name).write_bytes(resvg_py.svg_to_bytes(svg, skip_system_fonts=True))
        return str(folder / name)

    @cache
    def original(plate: Path) -> tuple:
        figure = FigureFile(plate.read_bytes(), plate.name)
        return figure, as_png(figure, f"{plate.parent.name}-{plate.stem}.png"), *rasterise([figure])

    columns = ("mutations", "caught", "right step", "pixels alone", "compare_images")
    print(f"seed {mutations.SEED}\n{'':10}" + "".join(f"{c:>16}" for c in columns))
    total, largest = Counter(), 0.0
    for kind in mutations.FINDS:
        row = Counter()
        for mutation in mutations.mutations(kind):
            old, old_png, old_picture = original(mutation.plate)
            new = FigureFile(mutation.content, "mutated")
            diff = compare_figures("plate", old, new)
            first = diff.first_step()
            # At a tolerance of 0 it gives the RMS, which is all that its verdict rests on.
            result = compare_images(old_png, as_png(new, "new.png"), 0, in_decorator=True)
            rms = result["rms"] if result else 0.0
            largest = max(largest, rms)
            row["mutations"] += 1
            row["caught"] += diff.status == "changed"
            row["right step"] += first is not None and first.number == mutation.step
            row["pixels alone"] += bool(compare_pixels(old_picture, *rasterise([new]), 1, "px"))
            row["compare_images"] += bool(rms > PYTEST_MPL_TOLERANCE)
        print(f"{kind:10}" + "".join(f"{row[c]:16}" for c in columns), flush=True)
        total += row
    print(f"{'all':10}" + "".join(f"{total[c]:16}" for c in columns))
    print(f"largest RMS: {largest:.2f}")
    verdicts = [
        compare_figures(
            "plate", original(plate)[0], FigureFile(mutations.rewritten(plate, how), how)
        )
        for plate in mutations.plates()
        for how in mutations.REWRITINGS
    ]
    alarms = sum(diff.status != "same" for diff in verdicts)
    print(f"false alarms: {alarms} in {len(verdicts)} rewritten plates")


def browser(_folder: Path) -> None:
    """Whether what is harmless on its own is still passed only where it is harmless."""
    lines = pairs.in_surroundings()
    figures = [[FigureFile(s.encode(), "pair") for s in pairs.pair(line)] for line in lines]
    passed = [
        line
        for line, (old, new) in zip(lines, figures, strict=True)
        if not strict_changes(old, new, TOLERANCE)
    ]
    with chromium() as launched:
        counts = differing_pixels(launched, map(pairs.pair, passed), pairs.LEVELS)
    print(f"{len(pairs.DIFFERENT)} different and {len(pairs.SAME)} harmless pairs in the tests")
    print(f"{len(lines)} pairs in surroundings, {len(passed)} passed; Chromium differs in these:")
    for count, line in zip(counts, passed, strict=True):
        if count:
            print(f"{count:5} pixels: {line}")


def main() -> None:
    parts = {part.__name__: part for part in (speed, plugin, detection, browser)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=parts, help="one part; detection takes minutes")
    only = parser.parse_args().only
    prepare()
    for name in [only] if only else parts:
        print(f"\n{name}")
        with tempfile.TemporaryDirectory() as folder:
            parts[name](Path(folder))


if __name__ == "__main__":
    main()
