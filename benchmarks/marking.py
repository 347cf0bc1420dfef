"""Measure the rates of docs/marking.md on simulated work: python -m benchmarks.marking"""

from tests.support import simulated_marking as simulated

SEED = 10_000  # not the seeds that the tests use
RUNS = {
    "answers to all nine plates": (simulated.answers_to_the_whole_course, 2000),
    "answers to Abb. 7, 8 or 9": (simulated.answers_from_the_draughtsman, 3000),
    "drawings of Abb. 7, 8 or 9": (simulated.drawings_from_the_draughtsman, 300),
}

if __name__ == "__main__":
    for name, (run, count) in RUNS.items():
        tally = run(count, SEED)
        print(
            f"{name}: {tally['passed']} of {tally['honest']} honest sheets pass; "
            f"of {tally['gross']} gross slips, {tally['caught']} fail "
            f"and {tally['placed']} are put at the right step",
            flush=True,
        )
