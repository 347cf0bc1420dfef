"""The entry point: parses the command line, and turns every failure into a message and a status."""

import argparse
import io
import os
import sys
import warnings
from collections.abc import Sequence
from typing import Any

from constructions.cli import check, diff, draw, examples, read, worksheet
from constructions.errors import ProblemError
from graphics import DrawingError

COMMANDS = (examples, draw, read, diff, worksheet, check)
UNUSABLE, INTERRUPTED, PIPE_CLOSED = 2, 130, 141


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    parser = _parser()
    arguments = parser.parse_args(argv)
    if arguments.run is None:
        parser.print_help()
        return 0
    try:
        with warnings.catch_warnings():
            warnings.showwarning = _show_warning
            status: int = arguments.run(arguments)
        sys.stdout.flush()
        return status
    except (ProblemError, DrawingError) as error:
        print(f"culmann: {error}", file=sys.stderr)
    except KeyboardInterrupt:
        print("culmann: interrupted", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        # Python flushes once more on exit; give it somewhere to write.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return PIPE_CLOSED
    except Exception as error:
        if os.environ.get("CULMANN_DEBUG"):
            raise
        print(
            f"culmann: could not finish ({type(error).__name__}: {error}). "
            "If you report this, run it again with CULMANN_DEBUG=1 for the details.",
            file=sys.stderr,
        )
    return UNUSABLE


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="culmann",
        description="Graphic statics: true-to-scale plates, with the results read off the drawing.",
        epilog="To begin:\n"
        "  culmann draw burgdorfer -o plates         draw the bundled example\n"
        "  culmann examples burgdorfer > arch.toml   copy it, to edit for your own arch\n\n"
        "Exit status: 0 done or same, 1 different, 2 the input can't be used.",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="print the version and exit")
    parser.set_defaults(run=None)
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for command in COMMANDS:
        summary = command.__doc__ or ""
        subparser = commands.add_parser(
            command.__name__.rpartition(".")[2],
            help=summary[0].lower() + summary[1:].rstrip("."),
            description=summary,
            epilog=f"Examples:\n{command.EXAMPLES}",
            formatter_class=argparse.RawDescriptionHelpFormatter,
        )
        command.add_arguments(subparser)
        subparser.set_defaults(run=command.run)
    return parser


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        from importlib.metadata import version  # slow to import, and rarely wanted

        print(f"culmann {version('culmann')}")
        parser.exit()


def _show_warning(message: Warning | str, *_: Any, **__: Any) -> None:
    print(f"culmann: warning: {message}", file=sys.stderr)
