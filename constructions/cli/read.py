"""Print the readings of a problem; write nothing."""

import argparse
import sys

from constructions import construct, load
from constructions.cli import reports

EXAMPLES = """\
  culmann read burgdorfer
  culmann read arch.toml --csv > readings.csv"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_problem(parser)
    form = parser.add_mutually_exclusive_group()
    form.add_argument("--all", action="store_true", help="every reading, not only the main ones")
    form.add_argument("--json", action="store_true", help="every reading, as in readings.json")
    form.add_argument("--csv", action="store_true", help="every reading, as CSV")


def add_problem(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "problem", metavar="PROBLEM", help="a problem file, or a bundled example's name"
    )


def run(arguments: argparse.Namespace) -> int:
    solution = construct(load(arguments.problem))
    if arguments.json:
        sys.stdout.write(reports.as_json(solution))
    elif arguments.csv:
        sys.stdout.write(reports.as_csv(solution))
    else:
        shown = [r for r in solution.readings.values() if arguments.all or r.symbol is not None]
        print(reports.as_table(solution, shown), flush=True)
        if not arguments.all:
            count = len(solution.readings)
            print(
                f"These are the main readings; --all, --csv or --json gives all {count}.",
                file=sys.stderr,
            )
    return 0
