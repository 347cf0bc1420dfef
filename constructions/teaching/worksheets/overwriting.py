"""What `culmann worksheet` must not overwrite when it writes into a folder again."""

from collections.abc import Mapping
from pathlib import Path

from constructions.errors import ProblemError
from constructions.inputs.answers import read_answers
from constructions.teaching.worksheets.assignment import PROBLEM_FILE
from constructions.teaching.worksheets.printed import PrintedSheet
from constructions.teaching.worksheets.variants import is_generated


def spare_work(files: Mapping[Path, bytes]) -> None:
    for path, content in files.items():
        if not path.is_file() or path.read_bytes() == content:
            continue
        if path.name.endswith(".sheet.svg") and _strands_prints(path, files):
            fault = "has another layout than today's, and its prints are marked by it"
            raise ProblemError(str(path), "-o", fault, "Choose another folder, or delete this one")
        answers = read_answers(path).answers if path.suffix == ".csv" else ()
        own_problem = path.suffix == ".toml" and not is_generated(path)
        if own_problem or any(answer.value is not None for answer in answers):
            fault = "has someone's work in it and would be overwritten"
            raise ProblemError(str(path), "-o", fault, "Choose another folder")


def _strands_prints(path: Path, files: Mapping[Path, bytes]) -> bool:
    """Whether the same problem file, in the same language, gave other scales or places."""
    problem = path.with_name(PROBLEM_FILE)
    try:
        same_problem = problem.read_bytes() == files[problem]
        old, new = (PrintedSheet(text, "", "") for text in (path.read_bytes(), files[path]))
    except (OSError, ProblemError):
        return False
    return same_problem and old.lang == new.lang and old.placements != new.placements
