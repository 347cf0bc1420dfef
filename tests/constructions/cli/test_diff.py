import json
import subprocess
import sys

import pytest

from constructions import construct, load
from constructions.cli.main import main
from constructions.loading import examples
from tests.graphics.diff.samples import fan, line, plate, reading, step

FAN = plate(step(1, a=fan("a")))


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def write(tmp_path):
    def write(files):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text, encoding="utf-8")

    return write


@pytest.fixture
def run(capsys):
    return lambda *words: (main(["diff", *words]), *capsys.readouterr())


def test_folders_give_added_removed_and_changed_plates(write, run):
    write({f"old/{name}.svg": FAN for name in ("kept", "gone", "sub/edited")})
    write({"new/kept.svg": FAN, "new/fresh.svg": FAN, "new/readings.json": "{}"})
    write({"new/sub/edited.svg": FAN.replace("0.25", "0.3"), "new/.cache/x.svg": ""})
    status, out, _ = run("old", "new")
    assert status == 1
    assert "fresh.svg: added" in out and "gone.svg: removed" in out
    assert "sub/edited.svg: 6 restyled" in out
    assert "4 plates: 1 changed, 1 added, 1 removed, 1 same" in out
    assert "No reading changed" not in out
    assert run("old/kept.svg", "new")[:2] == (0, "No difference in 1 plate (tolerance 0.02 mm).\n")


def test_linked_files_are_compared_if_they_lie_in_the_folders(write, run):
    figure = plate('<image href="../my%20site.jpg"/><image href="../../outside.jpg"/>')
    write({"old/sub/a.svg": figure, "new/sub/a.svg": figure, "outside.jpg": "0"})
    write({"old/my site.jpg": "1", "new/my site.jpg": "1", "old/a.pdf": "1", "new/a.pdf": "2"})
    status, out, _ = run("old", "new")
    assert status == 0
    assert out.splitlines()[1:] == [
        "Not compared: the linked file ../../outside.jpg (in sub/a.svg).",
        "Not compared: a.pdf.",
    ]
    write({"new/my site.jpg": "2"})
    status, out, _ = run("old", "new")
    assert status == 1
    assert "edited     the linked file ../my%20site.jpg" in out


def test_json_and_report_together(write, run, tmp_path):
    for name, y, value in (("a.svg", 1, 2000), ("b.svg", 1.5, 2100)):
        write({name: plate(step(1, a=line("a.x", 1, y, 9, y)), step(2, a=reading("H", value)))})
    status, out, err = run("a.svg", "b.svg", "--json", "--report", "out")
    document = json.loads(out)
    assert (status, document["format"], document["same"]) == (1, 1, False)
    assert document["first_step"] == {"plate": "b.svg", "step": 1, "caption": "Draw."}
    found = document["plates"]["b.svg"]
    assert found["changes"] == [
        {
            "kind": "moved",
            "name": "a.x",
            "step": 1,
            "part": "a",
            "mm": 0.5,
            "dx": 0,
            "dy": 0.5,
            "box": [1, 1, 9, 1.5],
        }
    ]
    assert found["readings"] == {"H": {"old": 2000, "new": 2100, "unit": "kN", "step": 2}}
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["index.html"]
    assert "index.html" in err


def test_the_tolerance_is_a_flag(write, run):
    write({"a.svg": FAN, "b.svg": plate(step(1, a=fan("a", 10.3)))})
    assert run("a.svg", "b.svg")[0] == 1
    assert run("a.svg", "b.svg", "--tolerance", "0.5")[0] == 0


@pytest.mark.parametrize("value", ["-1", "nan", "wide"])
def test_a_tolerance_must_be_a_length(value, run, capsys):
    with pytest.raises(SystemExit, match="2"):
        run("a.svg", "b.svg", "--tolerance", value)
    assert "give millimetres" in capsys.readouterr().err


def test_the_first_step_follows_the_construction_and_not_the_file_names(write, run):
    for folder, x in (("old", 10), ("new", 11)):
        write({f"{folder}/a.svg": plate(step(1, order=7, a=line("a.x", 1, 1, x, 9)))})
        write({f"{folder}/b.svg": plate(step(4, order=3, a=line("a.x", 1, 1, x, 9)))})
    assert "First difference: b.svg, step 4.\nNo reading changed." in run("old", "new")[1]


def test_a_changed_problem_is_traced_to_the_first_reading_that_it_changes(write, run, tmp_path):
    write({"arch.toml": examples()["burgdorfer"].read_text("utf-8") + "\nwidth = 1.1\n"})
    before, after = construct(load("burgdorfer")), construct(load("arch.toml"))
    changed = [
        r
        for name, r in after.readings.items()
        if r.value != pytest.approx(before.readings[name].value)
    ]
    first = changed[0]
    # The plate of that reading, and the one whose name sorts first.
    for name in {first.plate, min(after.plates)}:
        before.plates[name].save(f"old/{name}.svg")
        after.plates[name].save(f"new/{name}.svg")
    document = json.loads(run("old", "new", "--json")[1])
    file = f"{first.plate}.svg"
    assert document["first_step"]["plate"] == document["first_reading"]["plate"] == file
    found = document["plates"][file]["readings"]
    assert found.keys() == {r.name for r in changed if r.plate == first.plate}
    assert found[first.name]["new"] == pytest.approx(first.value)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("a.svg none.svg", "none.svg: there is no such file"),
        ("a.svg bad/x.svg", "x.svg: is not a readable SVG"),
        ("bad bad", "x.svg: is not a readable SVG"),
        ("notes bad --report out", "x.svg: is not a readable SVG"),
        ("notes notes", "has no SVG or PNG file"),
        ("a.svg notes", "has no a.svg"),
        ("a.svg a.svg --report a.svg", "the report cannot be written"),
    ],
)
def test_unusable_input_exits_2_and_leaves_nothing(words, message, write, run, tmp_path):
    write({"a.svg": FAN, "bad/x.svg": "<svg", "notes/a.txt": ""})
    status, out, err = run(*words.split())
    assert (status, out) == (2, "")
    assert message in err
    assert not (tmp_path / "out").exists()


def test_a_label_cannot_steer_the_terminal(write, run):
    write({"a.svg": FAN, "b.svg": FAN.replace("a.ray.0", "a&#x9b;2J")})
    assert "a?2J" in run("a.svg", "b.svg")[1]


def test_unchanged_plates_need_no_heavy_import(write):
    write({"old/a.svg": FAN, "new/a.svg": FAN, "old/b.svg": FAN})
    write({"new/b.svg": FAN.replace("0.25", ".250")})
    script = (
        "import sys; from constructions.cli.main import main;"
        "status = main(['diff', 'old', 'new']);"
        "print(status, sorted({'numpy', 'shapely', 'PIL', 'matplotlib'} & set(sys.modules)))"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.stdout.endswith("0 []\n"), done.stderr


def test_problem_files_are_to_be_drawn_first(culmann):
    status, _, err = culmann("diff", examples()["tied"], examples()["viaduct"])
    assert (status, "compare the folders" in err) == (2, True)
