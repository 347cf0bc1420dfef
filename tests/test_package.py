"""The package as users get it: installed elsewhere, and imported beside their own files."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


def run(command, folder, **environment):
    return subprocess.run(
        command, cwd=folder, env=os.environ | environment, capture_output=True, text=True
    )


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_installed_command_draws_the_example(tmp_path, source):
    if source == "wheel":
        subprocess.run([*PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path, ROOT], check=True)
        (package,) = tmp_path.glob("culmann-*.whl")
    elif (ROOT / ".git").exists():
        package = f"git+{ROOT.as_uri()}"
    else:
        pytest.skip("not a git checkout")
    site = tmp_path / "site"
    subprocess.run([*PIP, "install", *OFFLINE, "--target", site, package], check=True)
    where = run(
        [sys.executable, "-c", "import constructions as c; print(c.__file__)"],
        tmp_path,
        PYTHONPATH=str(site),
    )
    assert Path(where.stdout.strip()).is_relative_to(site)
    command = [
        sys.executable,
        site / "bin" / "culmann",
        "draw",
        "burgdorfer",
        "--plate",
        "11",
        "--lang",
        "de",
    ]
    done = run(command, tmp_path, PYTHONPATH=str(site))
    assert done.returncode == 0, done.stderr
    assert "Schlusslinie" in (tmp_path / "plates" / "abb-11.svg").read_text("utf-8")


def test_a_users_graphics_module_is_named_as_the_obstacle(tmp_path):
    (tmp_path / "graphics.py").write_text("")
    done = run([sys.executable, "-c", "import constructions"], tmp_path)
    assert f"{tmp_path / 'graphics.py'} hides culmann's package" in done.stderr


def loaded(script, folder):
    done = run([sys.executable, "-c", f"{script}\nimport sys; print(*sys.modules)"], folder)
    assert done.returncode == 0, done.stderr
    return {name.partition(".")[0] for name in done.stdout.splitlines()[-1].split()}


def test_heavy_libraries_are_imported_only_when_needed(tmp_path):
    start = "from constructions.cli.main import main\n"
    reading = loaded(start + "main(['read', 'burgdorfer'])", tmp_path)
    assert not reading & {"numpy", "shapely", "svgwrite", "fontTools", "matplotlib"}
    assert "matplotlib" not in loaded(
        start + "main(['draw', 'burgdorfer', '--plate', '11'])", tmp_path
    )


def test_without_the_extra_worksheets_are_printed_and_a_picture_says_what_to_install(tmp_path):
    script = """
import sys
sys.modules["cv2"] = sys.modules["pypdfium2"] = None
from constructions.cli.main import main
assert main(["worksheet", "forces", "-o", "."]) == 0
sys.exit(main(["check", ".", "forces.solution.pdf", "forces.solution.svg"]))
"""
    done = run([sys.executable, "-c", script], tmp_path)
    assert (done.returncode, "forces.solution.svg: passed" in done.stdout) == (2, True)
    assert "forces.solution.pdf: is a picture" in done.stderr
    assert 'pip install "culmann[scan]"' in done.stderr
