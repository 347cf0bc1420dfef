import tomllib

import pytest

from constructions.errors import ProblemError
from constructions.inputs.files import read_toml
from tests.support.arches import EXAMPLE, arch_text, read


@pytest.fixture
def parsed(saved):
    return lambda content: read_toml(saved(content, "a.toml"), "a.toml")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252"])
@pytest.mark.parametrize("end", ["\r\n", "\r"])
def test_encodings_and_line_ends_change_nothing(parsed, encoding, end):
    assert parsed(EXAMPLE.replace("\n", end).encode(encoding)) == tomllib.loads(EXAMPLE)


def test_a_stray_byte_spoils_no_other_letter(parsed):
    assert parsed('a = "Süd −"\n'.encode() + 'b = "„Fuß“"'.encode("cp1252")) == {
        "a": "Süd −",
        "b": "„Fuß“",
    }


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("[−3, –0.5, 1e−3]", [-3, -0.5, 0.001]),
        ("“Anna’s “big” arch – no. 1” # “a”", "Anna’s “big” arch – no. 1"),
        ("{ l = „m“, f = ‘kN’, n = «x» }", {"l": "m", "f": "kN", "n": "x"}),
        ('"arch”', "arch"),
        ("“data\\new.csv”", "data\\new.csv"),
        ("\xa0[1,\xa02]", [1, 2]),
        ("0,79 # m", 0.79),
        ("−2,5e3", -2500),
        ("{ hy = 5 000, hx = 1'250,5, n = 3,m = 4 }", {"hy": 5000, "hx": 1250.5, "n": 3, "m": 4}),
        ("[5'000, 1\u202f250.5]", [5000, 1250.5]),
        ("[−1, \"−1 “a” = 0,5\", '''\n= 1,5 ’''']", [-1, "−1 “a” = 0,5", "= 1,5 ’"]),
    ],
)
def test_what_has_one_meaning_is_mended(parsed, typed, value):
    assert parsed(f"# it’s “typed\na = {typed}\n") == {"a": value}


@pytest.mark.parametrize(
    "text",
    [
        "axis = [[0,0], [3,4], [6,0]]",
        "axis = [[0,0],[3,3.8],\n [6, 0]]",
        "depth = [1,2,3,\n  4,5]",
        "depth = [0.5,0.6, 0.7]",
        "down = [4,5, ]",
        "sections = [0,2, 8]",
        'title = "[1,5, 2,5]" # [1,5, 2,5]',
    ],
)
def test_compact_lists_stay_as_they_are(parsed, text):
    assert parsed(text) == tomllib.loads(text)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("depth = [0,79, 0,64]", "0,79 may be one number or two"),
        ("depth = [1,5, 2]", "Write 1.5"),
        ("depth = [1,5,\n 2,5]", "1,5 may be one number or two"),
        ("axis = [[3, 3,8]]", "3,8 may be one number or two"),
        ("axis = [[-3,5, 4]]", "3,5 may be one number or two"),
        ("inertia = [1,250.5, 900]", "no commas between thousands"),
        ("span = 1,234", "1,234 may mean 1.234 or 1234"),
        ("depth = [0,05, 0,06]", "Write decimals with a point"),
        ("depth = [0,79; 0,64]", "Write decimals with a point"),
        ("depth = [100 250]", "Put a comma between"),
        ("depth = .5", "digit before the point"),
        ("span = 24 m", "without their units"),
        ("axial = False", "small letters"),
        ("title = Bridge", "double quotes"),
        ('axis = "C:\\data\\a.csv"', "with / in place of"),
        ("kind = 2", "only once"),
        ("title = “open", "not valid TOML"),
        ("axis = [1,", "not valid TOML"),
    ],
)
def test_a_refusal_gives_the_line_and_its_text(parsed, line, message):
    with pytest.raises(ProblemError) as caught:
        parsed(f"kind = 1\n\n{line}\n")
    assert f"line 3: `{line.splitlines()[0]}`" in str(caught.value)
    assert message in str(caught.value)


def test_decimal_commas_are_refused_even_where_the_count_comes_out_right():
    with pytest.raises(ProblemError, match="1,5 may be"):
        read(arch_text(span=9, rise=2, segments=4) + "depth = [1,5, 2,5]")


def test_a_list_too_long_by_its_decimal_commas_says_so():
    with pytest.raises(ProblemError, match=r"4 values.*decimals with a point"):
        read(arch_text(span=9, rise=2, segments=2) + "depth = [0,79,0,64]")


def test_a_message_is_short_and_carries_no_control_codes():
    for text in ('kind = "arch"\n"\\u001b[2J" = 1', "a = [" + "1, " * 5000 + "\x1b]"):
        with pytest.raises(ProblemError) as caught:
            read(text)
        assert str(caught.value).isprintable()
        assert len(caught.value.fault) < 200
