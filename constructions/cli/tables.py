"""Print the design tables of the one-hinged arch, for any m, n and r."""

import argparse
import math
import sys
from collections.abc import Sequence
from functools import partial

from constructions.cli.reports import csv_text
from constructions.kinds.design_charts.formulas import RANGES
from constructions.kinds.design_charts.tables import TABLES, Block, Parameters, TableEntry

EXAMPLES = """\
  culmann tables                          all of them, for the book's m, n and r
  culmann tables H Y --m 3.2 --n 0.25     the influence lines of one arch
  culmann tables VI --n 0.05 --r 1/4      a box girder
  culmann tables --axis book --csv > tables.csv"""

_MOST_ARCHES = 2000
_MEANINGS = {
    "m": "dead load at the springing over that at the crown",
    "n": "Js/(Jk cos phi_k)",
    "r": "the power of the section law: 1 is Strassner's, 2 Ritter's",
}
_ROW_NAMES = {
    "N": "N*E*Js/(l*f^2)",
    "max": "max M/(p*l^2)",
    "min": "min M/(p*l^2)",
    "H_at_max": "  its H*f/(p*l^2)",
    "H_at_min": "  its H*f/(p*l^2)",
    "Hg": "Hg*f/(gs*l^2)",
    "Vg": "Vg/(gs*l)",
    "tan_phi_k": "l/f * tan(phi_k)",
}
_KEY = """\
Design tables after E. Burgdorfer, Der Eingelenkbogen (1924). {axis}
Point 0 is the crown and 12 a springing; negative points lie on the far half."""
_AXES = {
    "cosh": "All values are those of the cosh axis.",
    "book": "As there, H is that of a quartic axis.",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("tables", metavar="TABLE", nargs="*", type=_table, help=f"any of {', '.join(TABLES)}")
    for name, meaning in _MEANINGS.items():
        add(
            f"--{name}",
            metavar="LIST",
            type=partial(_numbers, name),
            action="extend",
            default=[],
            help=f"{meaning} (default: the book's values)",
        )
    add(
        "--axis",
        choices=_AXES,
        default="cosh",
        help="cosh: the true thrust line (default); book: H from its quartic substitute",
    )
    add("--csv", action="store_true", help="one row for each cell, with all digits")
    parser.set_defaults(refuse=parser.error)


def run(arguments: argparse.Namespace) -> int:
    lists = [list(dict.fromkeys(getattr(arguments, name))) for name in _MEANINGS]
    if math.prod(len(values) or 1 for values in lists) > _MOST_ARCHES:
        arguments.refuse(f"--m, --n and --r make more than {_MOST_ARCHES} arches: list fewer")
    choice = Parameters(lists[0], lists[1], lists[2], arguments.axis == "book")
    # With one r for all, V would repeat IV, and VI would repeat H and Y.
    every = [name for name in TABLES if not (choice.r and name in ("V", "VI"))]
    names = dict.fromkeys(arguments.tables or every)
    blocks = [block for name in names for block in TABLES[name](choice)]
    if arguments.csv:
        cells = dict.fromkeys(cell for block in blocks for cell in block.cells)
        sys.stdout.write(csv_text([("table", *TableEntry._fields[1:]), *map(_row, cells)]))
    else:
        print(_KEY.format(axis=_AXES[arguments.axis]), *map(_text, blocks), sep="\n\n")
    return 0


def _table(text: str) -> str:
    for name in TABLES:
        if text.lower().replace("-", "_") == name.lower():
            return name
    raise argparse.ArgumentTypeError(f"there is no table {text!r}: choose from {', '.join(TABLES)}")


def _numbers(name: str, text: str) -> list[float]:
    low, high = RANGES[name]
    values = []
    for word in text.split(","):
        numerator, slash, denominator = word.partition("/")
        try:
            values.append(float(numerator) / (float(denominator) if slash else 1))
        except (ValueError, ZeroDivisionError):
            values.append(math.nan)
        if not low <= values[-1] <= high:
            raise argparse.ArgumentTypeError(
                f"{word!r} is not a number from {low:g} to {high:g}. "
                "Write decimals with a point and part them with commas, as in 0.5,1/8"
            )
    return values


def _row(cell: TableEntry) -> Sequence[object]:
    parameters = ("" if value is None else f"{value:.12g}" for value in (cell.m, cell.n, cell.r))
    return cell.quantity, *parameters, cell.point, round(cell.value, 12) + 0.0


def _text(block: Block) -> str:
    columns: dict[object, str] = {}
    rows: dict[tuple[int | str, str], dict[object, str]] = {}
    notes = []
    for cell in block.cells:
        column = getattr(cell, block.across)
        decimals = {"III": 3, "volume": 3}.get(cell.quantity, 5 if "_env" in cell.quantity else 4)
        figure = f"{round(cell.value, decimals) + 0.0:.{decimals}f}"
        key = cell.quantity if cell.point == "" else cell.point
        name = _ROW_NAMES.get(f"{key}", f"{key}")
        if cell.quantity == "H_head":
            notes.append(f"{name} = {figure}")
            continue
        columns[column] = "y/f" if column is None else f"{block.across}={column:.6g}"
        rows.setdefault((key, name), {})[column] = figure
    lines = [["f/l" if block.cells[0].quantity == "volume" else "point", *columns.values()]]
    lines += [[name, *(row.get(c, "") for c in columns)] for (_, name), row in rows.items()]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    table = [
        "  ".join([name.ljust(widths[0]), *map(str.rjust, figures, widths[1:])])
        for name, *figures in lines
    ]
    return "\n".join([block.title, *filter(None, ["   ".join(notes)]), *table])
