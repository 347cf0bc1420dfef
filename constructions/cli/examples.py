"""List the bundled examples, or print one as a starting point."""

import argparse
import sys

from constructions.errors import ProblemError
from constructions.inputs.fields import suggestion
from constructions.inputs.files import read_toml
from constructions.loading import examples

EXAMPLES = """\
  culmann examples
  culmann examples burgdorfer > arch.toml"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", metavar="NAME", nargs="?", help="the example to print")


def run(arguments: argparse.Namespace) -> int:
    known = examples()
    if arguments.name is None:
        width = max(map(len, known))
        for name, path in known.items():
            print(f"{name:{width}}  {read_toml(path, name)['title']}")
    elif arguments.name in known:
        # As bytes: a problem file is UTF-8 whatever the console speaks.
        sys.stdout.buffer.write(known[arguments.name].read_bytes())
    else:
        cure = suggestion(arguments.name, known, "The bundled examples are")
        raise ProblemError(arguments.name, "", "there is no such example", cure)
    return 0
