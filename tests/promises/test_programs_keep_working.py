"""Whatever a release offered, every later one offers too."""

import json
import re
import tomllib
from pathlib import Path
from pkgutil import resolve_name

import pytest
import tomli_w

from constructions import construct, load
from constructions.teaching.worksheets.exercise import Exercise
from tests.promises.offered import arguments

RELEASE = Path(__file__).with_name("91123f5")


def offered(name):
    return json.loads((RELEASE / f"{name}.json").read_text("utf-8")).items()


def takes_the_same_calls(now, then):
    """Further arguments are allowed, if they have defaults and displace none."""

    def split(listed):
        star = next((k for k, name in enumerate(listed) if name[0] == "*"), len(listed))
        return listed[:star], {name for name in listed[star:] if name != "*"}

    (places, keywords), (old_places, old_keywords) = split(now), split(then)
    kept = len(places) >= len(old_places) and all(
        new in (old, f"{old}=") for new, old in zip(places, old_places, strict=False)
    )
    added = {*places[len(old_places) :], *keywords} - old_keywords
    return (
        kept
        and all({old, f"{old}="} & {*places, *keywords} for old in old_keywords)
        and all(name.endswith("=") or name[0] == "*" for name in added)
    )


@pytest.mark.parametrize(
    ("now", "same"),
    [
        (["a", "b=", "c=", "*", "k=", "m="], True),
        (["a=", "b=", "k="], True),
        (["b=", "a", "*", "k="], False),
        (["a", "b", "*", "k="], False),
        (["a", "b="], False),
        (["a", "b=", "*", "k=", "m"], False),
    ],
)
def test_the_guard_tells_a_break_from_an_addition(now, same):
    assert takes_the_same_calls(now, ["a", "b=", "*", "k="]) == same


def test_public_names_take_their_arguments():
    for name, then in offered("names"):
        package, public, *member = name.split(".")
        assert public in resolve_name(package).__all__
        thing = resolve_name(f"{package}:{'.'.join([public, *member])}")
        assert takes_the_same_calls(arguments(thing), then), name


@pytest.mark.parametrize(("command", "flags"), offered("flags"))
def test_commands_have_their_flags(culmann, command, flags):
    status, out, _ = culmann(command, "--help")
    assert status == 0
    assert set(flags) <= set(re.findall(r"(?<![\w-])--?[a-z][\w-]*", out.partition("Examples:")[0]))


@pytest.mark.parametrize(("place", "keys"), offered("keys"))
def test_tables_have_their_keys(culmann, tmp_path, place, keys):
    """The refusal of an unknown key lists the known ones."""
    problem, _, path = place.partition(":")
    table = document = tomllib.loads((RELEASE / "problems" / f"{problem}.toml").read_text("utf-8"))
    for key in filter(None, path.split(".")):
        table = table[int(key)] if key.isdigit() else table.setdefault(key, {})
    table["zzz"] = 1
    (tmp_path / "problem.toml").write_text(tomli_w.dumps(document), encoding="utf-8")
    _, _, err = culmann("read", tmp_path / "problem.toml")
    assert set(keys.split()) <= set(re.findall(r"\w+", err.partition("The keys here are")[2]))


@pytest.mark.parametrize("problem", [name for name, _ in offered("plates")])
def test_a_problem_keeps_its_plates_parts_readings_and_fingerprint(problem):
    then = dict(offered("plates"))[problem]
    solution = construct(load(RELEASE / "problems" / f"{problem}.toml"))
    # Sheets and answer files that are already handed out are known by it.
    assert Exercise(solution).fingerprint == then["fingerprint"]
    for name, plate in then["plates"].items():
        assert set(plate["parts"].split()) <= solution.plates[name].parts.keys(), name
        assert set(plate["readings"].split()) <= solution.plates[name].readings.keys(), name


def test_a_part_that_a_plate_now_does_without_can_still_be_drawn(culmann, tmp_path):
    (tmp_path / "tip.toml").write_text(
        'kind = "truss"\n[truss]\njoints = { A = [0, 0], B = [0, 3], C = [4, 0] }\n'
        'bars = [["A", "B"], ["A", "C"], ["B", "C"]]\n'
        'supports = { B = "pin", A = "wall-roller" }\nloads = { C = [0, -10] }\n'
    )
    assert "c" not in construct(load(tmp_path / "tip.toml")).plates["truss"].parts
    assert culmann("draw", tmp_path / "tip.toml", "--part", "truss:c", "-o", tmp_path)[0] == 0
    assert 'data-part="c"' in (tmp_path / "truss-c.svg").read_text("utf-8")
