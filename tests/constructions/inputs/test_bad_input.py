import pytest

from constructions import load
from tests.support.arches import EXAMPLE, arch_text

GOOD = {"axis": [[0, 0], [3, 2], [6, 3], [9, 0]], "hinge": 2, "depth": 0.5}
LAW = {"span": 20, "rise": 4, "segments": 8, "crown_inertia": 0.1}


def changed(base=GOOD, top="", **keys):
    return arch_text(top, **{k: v for k, v in (base | keys).items() if v is not None})


REFUSED = [
    (changed(dept=1), "arch.dept", "Did you mean depth?"),
    (changed(top="titel = 'x'"), "titel", "Did you mean title?"),
    (changed(top="title = 3"), "title", "double quotes"),
    (changed(top="units = 'm'"), "units", "not a table"),
    (changed(depth=[1, 1]), "arch.depth", "2 values, but there are 3 segments"),
    (changed(depth=[1, 0, 1]), "arch.depth", "segment 2 is 0, which is not positive"),
    (changed(depth=-1), "arch.depth", "above zero"),
    (changed(depth="0.5"), "arch.depth", "without quotes"),
    (changed(depth=True), "arch.depth", "not a number"),
    (changed(depth=1e200), "arch.depth", "larger unit"),
    (changed(depth=10**400), "arch.depth", "larger unit"),
    (changed(depth=1e-200), "arch.depth", "smaller unit"),
    (changed().replace("0.5", "nan"), "arch.depth", "finite"),
    (changed().replace("[9, 0]", "[inf, 0]"), "arch.axis", "joint 3"),
    (changed(depth=None), "arch.depth", "or give inertia"),
    (changed(depth=None, inertia=1, width=2), "arch.width", "Give depth"),
    (changed(axis=[[0, 0], [3, 2], [2, 3], [9, 0]]), "arch.axis", "doubles back at joint 2"),
    (changed(axis=[[0, 0], [3, 2], [3, 3], [9, 0]]), "arch.axis", "each x larger"),
    (changed(axis=[[0, 0], [1, 0.1], [2, 0.2], [3, 0.3]]), "arch.axis", "straight"),
    (changed(axis=[[0, 0], [9, 0]]), "arch.axis", "has 2 joints"),
    (changed(axis=[[0, 0], [1], [9, 0]]), "arch.axis", "pair [x, y]"),
    (changed(axis="lost.csv"), "arch.axis", "beside the problem file"),
    (changed(axis=None), "arch.axis", "span, rise and segments"),
    (changed(hinge=0), "arch.hinge", "from 1 to 2"),
    (changed(hinge=3), "arch.hinge", "not an inner joint"),
    (changed(hinge=1.5), "arch.hinge", "whole number"),
    (changed(hinge=None), "arch.hinge", "Add it"),
    (changed(sections=[0, 4]), "arch.sections", "no joint 4"),
    (changed(sections=[]), "arch.sections", "from 0 to 3"),
    (changed(axial="no"), "arch.axial", "true or false"),
    (changed(system="one-hinge"), "arch.system", "Did you mean one-hinged?"),
    (changed(span=3), "arch.span", "either axis"),
    (changed(LAW, segments=7), "arch.segments", "even"),
    (changed(LAW, segments=10**9), "arch.segments", "from 2 to"),
    (changed(LAW, rise=0), "arch.rise", "above zero"),
    (changed(LAW, rise=1e-9), "arch.rise", "straight"),
    (changed(LAW, inertia=1), "arch.crown_inertia", "one of the two"),
    (changed() + "[drawing]\npaper = 'B5'", "drawing.paper", "A4"),
    (changed() + "[drawing]\npole_distance = { hy = 0 }", "drawing.pole_distance.hy", "above zero"),
    (
        changed(top="units = { length = 'ell' }") + "[drawing]\nscale = 50",
        "drawing.scale",
        "units.length",
    ),
    (EXAMPLE + "[drawing]\nscale = 20", "drawing.scale", "would fit"),
    ('kind = "arc"', "kind", "Did you mean arch?"),
    ('kind = "arch"', "arch", "culmann examples"),
    ("", "kind", 'kind = "arch"'),
    ('kind = "arch"\naxis = [1,', "is not valid TOML", "culmann examples"),
]


@pytest.mark.parametrize(
    ("text", "key", "advice"), REFUSED, ids=[f"{k}: {a}" for _, k, a in REFUSED]
)
def test_refusal_names_file_key_and_cure(culmann, tmp_path, text, key, advice):
    path = tmp_path / "mine.toml"
    path.write_text(text, encoding="utf-8")
    status, out, err = culmann("draw", path, "-o", tmp_path / "out")
    assert (status, out) == (2, "")
    assert err.startswith(f"culmann: {path}: {key}")
    assert advice in err
    assert list(tmp_path.iterdir()) == [path]


def test_the_suggested_scale_fits_every_plate(culmann, tmp_path):
    path = tmp_path / "mine.toml"
    path.write_text(EXAMPLE + "[drawing]\npaper = 'A4'\nscale = 100", encoding="utf-8")
    assert "scale = 300 would fit" in culmann("draw", path, "-o", tmp_path)[2]
    path.write_text(EXAMPLE + "[drawing]\npaper = 'A4'\nscale = 300", encoding="utf-8")
    assert culmann("draw", path, "-o", tmp_path)[0] == 0


def test_a_missing_file_suggests_an_example(culmann):
    status, _, err = culmann("read", "burgdorf")
    assert status == 2
    assert "Did you mean burgdorfer?" in err


def test_an_axis_can_come_from_a_csv_file(tmp_path):
    (tmp_path / "axis.csv").write_text("y,x\n0,0\n2,3\n3,6\n0,9\n")
    (tmp_path / "a.toml").write_text(changed(axis="axis.csv"))
    (tmp_path / "b.toml").write_text(changed())
    assert load(tmp_path / "a.toml").arch == load(tmp_path / "b.toml").arch


@pytest.mark.parametrize(("kind", "table"), [("Beam", "beam"), ("BEAM ", "beam"), ("Beam", "Beam")])
def test_capitals_in_the_kind_do_not_count(culmann, saved, tmp_path, kind, table):
    text = culmann("examples", "beam")[1]
    typed = text.replace('kind = "beam"', f'kind = "{kind}"').replace("[beam]", f"[{table}]")
    assert typed != text
    assert culmann("read", saved(typed, "a.toml"), "--json") == culmann("read", "beam", "--json")
