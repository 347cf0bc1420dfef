"""Measure the figures of docs/marking.md on simulated work: python -m benchmarks.marking"""

import argparse
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import product
from pathlib import Path

from tests.support import simulated_marking as simulated
from tests.support.class_work import attempt, kind_of, mark_text, outcome, said, sheets_of
from tests.support.student import MISTAKES

SEED = 430_000  # not the seeds of the tests, nor those that the rules were developed on
PROBLEMS, ROUTES = 12, 6
"""Random problems of each kind, and honest sheets for each of their plates."""
RUNS = {
    "answers to all nine plates": (simulated.answers_to_the_whole_course, 2000),
    "answers to Abb. 7, 8 or 9": (simulated.answers_from_the_draughtsman, 3000),
    "drawings of Abb. 7, 8 or 9": (simulated.drawings_from_the_draughtsman, 30),
}


def measure_arches() -> bool:
    for name, (run, count) in RUNS.items():
        tally = run(count, SEED)
        print(
            f"{name}: {tally['passed']} of {tally['honest']} honest sheets pass; "
            f"of {tally['gross']} gross slips, {tally['caught']} do not "
            f"and {tally['placed']} are put at the right step",
            flush=True,
        )
    return True


def random_sheets() -> Iterator[tuple[int, str, Path]]:
    for problem, plate in product(range(SEED, SEED + PROBLEMS), MISTAKES):
        yield problem, plate, sheets_of(kind_of(plate), None if plate == "abb-07" else problem)


def stored_sheets(folders: Sequence[Path]) -> Iterator[tuple[int, str, Path]]:
    for (number, folder), plate in product(enumerate(folders, SEED), MISTAKES):
        if (folder / f"{plate}.sheet.svg").exists():
            yield number, plate, folder


def measure_student(folders: Sequence[Path]) -> bool:
    tallies, seconds = defaultdict(Counter), []
    for problem, plate, folder in stored_sheets(folders) if folders else random_sheets():
        for form in ("solution", "sheet"):
            text = (folder / f"{plate}.{form}.svg").read_text("utf-8")
            result = mark_text(folder, text)
            tallies[form][outcome(result)] += 1
            if result.passed != (form == "solution"):
                print(f"{plate} {problem} {form}: {said(result)}", flush=True)
        for route, mistake in enumerate([None] * ROUTES + list(MISTAKES[plate])):
            seed = 100 * problem + route
            if work := attempt(folder, plate, seed, "ordinary" if route else "exact", mistake):
                begun = time.process_time()
                result = mark_text(folder, work.svg)
                seconds.append(time.process_time() - begun)
                tallies["gross mistake" if mistake else "honest"][outcome(result)] += 1
                if result.passed == bool(mistake):
                    print(f"{plate} {problem} {route}, {work.mistake}: {said(result)}", flush=True)
    for name, tally in tallies.items():
        print(f"{name}: {tally.total()} sheets, {dict(tally)}")
    seconds.sort()
    median, most = (seconds[int(share * len(seconds))] for share in (0.5, 0.95))
    print(f"seconds for a sheet: median {median:.2f}, 95 % {most:.2f}, worst {seconds[-1]:.2f}")
    honest = tallies["honest"]
    fair = honest["passed"] >= 0.98 * honest.total() > 98 * honest["failed"]
    sound = not (tallies["gross mistake"]["passed"] or tallies["sheet"]["passed"])
    return fair and sound and set(tallies["solution"]) == {"passed"} and seconds[-1] < 1


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=("student", "arches"))
    parser.add_argument("folders", nargs="*", type=Path, help="worksheets of any release")
    only, folders = vars(parser.parse_args()).values()
    parts = {"student": lambda: measure_student(folders), "arches": measure_arches}
    missed = [name for name, measure in parts.items() if only in (None, name) and not measure()]
    sys.exit(f"Targets missed: {', '.join(missed)}" if missed else 0)
