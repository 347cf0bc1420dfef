"""The main commands at the lowest versions that pyproject.toml allows; `make lowest` calls this.

`pins` prints those versions for pip. `run` fails if a command ends wrongly or prints a warning.
"""

import re
import subprocess
import sys
import tempfile
import tomllib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
RELEASE = ROOT / "tests" / "promises" / "91123f5"
FILES = ROOT / "tests" / "constructions" / "inputs" / "files"
SCANS = ROOT / "tests" / "constructions" / "teaching" / "marking" / "scans"
OWN_REMARK = re.compile(
    r"Wrote |The editor works in |.*no corner marks were found"
    r"|culmann: warning: the (rule of thumb|full method) "
)

# With the status that each should end in. Those of one list share a folder.
DRAWING = [
    (0, "read burgdorfer --json"),
    (0, "draw burgdorfer"),
    (0, "draw section -o section"),
    (0, "draw beam --format svg,pdf,png,html -o english"),
    (0, "draw beam --lang de --format svg,png -o german"),
    (0, "diff english english"),
    (1, "diff english german --report changes"),
    (1, "diff english/beam.png german/beam.png"),
]
TEACHING = [
    (0, "size mosel"),
    (0, "worksheet truss --variants 2 -o class"),
    (0, "check class class/variant-01/truss.solution.svg class/variant-02/truss.solution.pdf"),
    (0, "check {release}/class {release}/work/answers.csv {release}/work/drawn-on.svg"),
    (0, "check {release}/class {release}/work/scan.jpg --report marked"),
    (0, "worksheet stress --roster {files}/class-list.csv -o named"),
    (2, "check beam {scans}/ramp.heic"),
    (0, "check beam {files}/deleted-row.xlsx {files}/deleted-row.ods"),
]


def pins() -> list[str]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = project["optional-dependencies"]
    needs = [*project["dependencies"], *extras["scan"], *extras["edit"]]
    for need in needs:
        if not re.fullmatch(r"[\w-]+>=[\d.]+", need):
            sys.exit(f"pyproject.toml: write {need!r} as NAME>=VERSION")
    return [need.replace(">=", "==") for need in needs]


def failures(commands: list[tuple[int, str]]) -> list[str]:
    found = []
    with tempfile.TemporaryDirectory() as folder:
        for status, line in commands:
            words = [
                word.format(release=RELEASE, files=FILES, scans=SCANS) for word in line.split()
            ]
            command = [sys.executable, "-m", "culmann", *words]
            done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
            if done.returncode != status or not all(
                map(OWN_REMARK.match, done.stderr.splitlines())
            ):
                found.append(f"culmann {line}: status {done.returncode}\n{done.stderr}")
    return found


def editor_failures() -> list[str]:
    """The editor serves its page, puts a load into the text, and draws that."""
    sys.path.insert(0, str(ROOT))
    from tests.support.editor import running_editor

    with tempfile.TemporaryDirectory() as folder, running_editor(folder, "beam") as editor:
        order = {key: editor.ask("start")["first"][key] for key in ("name", "text")}
        edit = {"action": "add", "tool": "load", "points": [[1, 0]]}
        works = (
            editor.request(editor.parts.path)[0] == 200
            and "{ x = 1, down" in editor.ask("edit", **order, edit=edit).get("text", "")
            and "drawing" in editor.ask("plate", **order, edit=edit)
        )
        editor.process.terminate()
        said = editor.process.stderr.read()
    quiet = all(map(OWN_REMARK.match, said.splitlines()))
    return [] if works and quiet else [f"culmann edit beam: {works=}\n{said}"]


if __name__ == "__main__":
    if sys.argv[1:] == ["pins"]:
        print(*pins(), sep="\n")
    else:
        with ThreadPoolExecutor() as pool:
            failed = [text for found in pool.map(failures, (DRAWING, TEACHING)) for text in found]
        failed += editor_failures()
        print(*failed, f"lowest: {len(failed)} of {len(DRAWING + TEACHING) + 1} failed", sep="\n")
        sys.exit(1 if failed else 0)
