"""Measure the figures of docs/scans.md on simulated pictures: python -m benchmarks.scans"""

import argparse
import random
import sys
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from itertools import product
from pathlib import Path

from benchmarks.timing import CULMANN, command, prepare, race

SEED = 410_000  # not the seeds of the tests, nor those that the reader was tuned on
TIMED_SEED = 10_000
ROUNDS = 2
"""Each round has a random problem of every kind, honest and with a mistake, at 100 % and 96 %."""
DECODE = "import sys, PIL.Image; PIL.Image.open(sys.argv[1]).load()"


def measure_marking() -> bool:
    from tests.support.class_work import outcome, said
    from tests.support.simulated_pictures import trial, work
    from tests.support.student import MISTAKES

    tallies, offs, factors = {"honest": Counter(), "mistaken": Counter()}, [], []
    cases = product(range(ROUNDS), MISTAKES, tallies, (1.0, 0.96))
    for seed, (number, plate, sort, printed_at) in enumerate(cases, SEED):
        mistake = None if sort == "honest" else random.Random(seed).choice(MISTAKES[plate])
        drawn = work(plate, seed, mistake, printed_at, None if plate == "abb-07" else SEED + number)
        if drawn is None:
            continue
        result, off = trial(drawn, seed)
        tallies[sort].update(["sheets", outcome(result)])
        if result.passed != (sort == "honest"):
            print(f"{plate}, seed {seed}, {mistake}: {result.error or said(result)}", flush=True)
        offs += [] if result.error else [off]
        # In Abb. 7 the loads are measured on the page, and shrink with it.
        if result.passed and plate != "abb-07":
            factors.append(abs(result.drawing.printed_at - printed_at))
    honest, mistaken = tallies.values()
    print(f"honest: {dict(honest)}\nwith a gross mistake: {dict(mistaken)}")
    for name, errors in (("registration, mm", offs), ("size of the print", factors)):
        print(f"{name}: median {sorted(errors)[len(errors) // 2]:.3f}, worst {max(errors):.3f}")
    fair = honest["passed"] >= 0.98 * honest["sheets"] > 98 * honest["failed"]
    return max(offs) <= 0.3 and fair and not mistaken["passed"]


def photograph(plate: str, path: Path) -> None:
    from tests.support.simulated_pictures import picture_of, work

    drawn = work(plate, TIMED_SEED, printed_at=0.96)
    path.write_bytes(picture_of(drawn, TIMED_SEED, megapixels=12)[0])


def within_one_process(problem: str, path: Path) -> float:
    """Without the start of Python and the construction of the problem, as for a whole class."""
    from PIL import Image

    from constructions.teaching.marking.scans.scanned_sheets import mark_pictures
    from constructions.teaching.marking.strokes.ink import Precision
    from constructions.teaching.worksheets.assignment import Assignment

    course = Assignment(problem)
    runs = {
        "  decode, in process": lambda: Image.open(path).load(),
        "  mark, in process": lambda: list(mark_pictures(course, str(path), Precision(0.1, 0.1))),
    }
    decode, mark = race(runs).values()
    return mark.seconds / decode.seconds


def measure_speed() -> bool:
    prepare()
    met = True
    # A child's peak memory starts from its parent's, so this process stays small.
    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(1) as apart:
        for problem, plate in (("beam", "beam"), ("burgdorfer", "abb-07")):
            path = Path(folder, f"{plate}.jpg")
            apart.submit(photograph, plate, path).result()
            print(f"{plate}: 12 megapixels, {path.stat().st_size / 1e6:.1f} MB", flush=True)
            runs = {
                "  python, decoding only": command(sys.executable, "-c", DECODE, path),
                "  culmann check": command(CULMANN, "check", problem, path),
            }
            decode, check = race(runs).values()
            in_process = apart.submit(within_one_process, problem, path).result()
            ratios = check.seconds / decode.seconds, in_process
            print(f"  {ratios[0]:.1f} times as a command, {ratios[1]:.1f} times in process")
            met &= max(ratios) < 20 and check.mib < 1024
    return met


if __name__ == "__main__":
    parts = {"speed": measure_speed, "marking": measure_marking}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=parts)
    only = parser.parse_args().only
    missed = [name for name, measure in parts.items() if only in (None, name) and not measure()]
    sys.exit(f"Targets missed: {', '.join(missed)}" if missed else 0)
