"""Size a one-hinged bridge by the rules of 1924, and check it by the full method."""

import argparse
import json
import os
import sys
from pathlib import Path

from constructions.cli.output import write_folder
from constructions.cli.read import add_problem
from constructions.errors import ProblemError
from constructions.inputs.limits import LARGEST_PROBLEM_FILE
from constructions.inputs.text import read_bytes
from constructions.loading import load

EXAMPLES = """\
  culmann size mosel                    writes mosel-arch.toml, for `culmann draw`
  culmann examples mosel > bridge.toml  a commented file to start from
  culmann size bridge.toml -o arch.toml --json

This is a historical method, and no code check."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_problem(parser)
    parser.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        type=Path,
        default=Path(),
        help="the arch problem file to write, or its folder (default: PROBLEM-arch.toml)",
    )
    parser.add_argument(
        "--force", action="store_true", help="replace that file even if it was edited"
    )
    parser.add_argument("--json", action="store_true", help="print all results as JSON")


def run(arguments: argparse.Namespace) -> int:
    from constructions.kinds.arch.problem import ArchProblem
    from constructions.kinds.sizing import report
    from constructions.kinds.sizing.from_arch import requirements_of
    from constructions.kinds.sizing.problem import SizingProblem
    from constructions.kinds.sizing.verdict import judge

    problem = load(arguments.problem)
    if isinstance(problem, SizingProblem):
        verdict = judge(problem.needs, problem.settings)
    elif isinstance(problem, ArchProblem) and (problem.form or problem.given.check):
        verdict = judge(requirements_of(problem), problem.settings, "arch")
    else:
        fault = 'size needs kind = "sizing", or an arch with [arch.form] and [design]'
        raise ProblemError(
            arguments.problem, "kind", fault, "`culmann examples mosel` prints one to start from"
        )
    target, found = _target(arguments), report.document(verdict)
    write_folder(target.parent, {target.name: verdict.text.encode()})
    text = (
        json.dumps(found, indent=1, allow_nan=False)
        if arguments.json
        else report.as_text(verdict, found)
    )
    print(text, flush=True)
    for warning in found["warnings"]:
        print(f"culmann: warning: {warning}", file=sys.stderr)
    print(f"Wrote {target}; `culmann draw` gives its plates.", file=sys.stderr)
    return 0


def _target(arguments: argparse.Namespace) -> Path:
    from constructions.kinds.sizing.write import is_untouched

    target: Path = arguments.output
    if target.suffix.lower() != ".toml":
        target /= f"{Path(arguments.problem).stem}-arch.toml"
    if not os.path.isfile(target):  # noqa: PTH113 (it never raises)
        return target
    if os.path.realpath(target) == os.path.realpath(arguments.problem):
        raise ProblemError(str(target), "-o", "is the problem file itself", "Choose another name")
    if not arguments.force and not is_untouched(
        read_bytes(target, str(target), LARGEST_PROBLEM_FILE)
    ):
        fault = "is there already, and is not as `size` wrote it"
        raise ProblemError(
            str(target), "-o", fault, "Choose another name, or replace it with --force"
        )
    return target
