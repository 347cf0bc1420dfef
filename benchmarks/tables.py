"""The design tables against drawing the first example: python -m benchmarks.tables"""

import tempfile

from benchmarks.timing import CULMANN, command, prepare, race

if __name__ == "__main__":
    prepare()
    with tempfile.TemporaryDirectory() as folder:
        medians = race(
            {
                "draw burgdorfer": command(CULMANN, "draw", "burgdorfer", "-o", folder),
                "tables": command(CULMANN, "tables"),
                "tables --csv --axis book": command(CULMANN, "tables", "--csv", "--axis", "book"),
                "size mosel": command(CULMANN, "size", "mosel", "-o", folder),
            }
        )
    drawing, *tables, _ = (median.seconds for median in medians.values())
    if max(tables) > drawing:
        raise SystemExit("The tables take longer than the drawing.")
