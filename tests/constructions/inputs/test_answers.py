import pytest

from constructions.errors import InputWarning, ProblemError
from constructions.inputs.answers import Answer, AnswerFile, read_answers
from tests.support.workbooks import workbook

pytestmark = pytest.mark.filterwarnings("error::constructions.errors.InputWarning")

BLANK_HEADER = "reading,value,unit,plate,variant,sheet\n"


def values(path):
    return [answer.value for answer in read_answers(path).answers]


def test_a_filled_in_blank_gives_answers_places_and_extras(saved):
    text = BLANK_HEADER + " Jy ,62060,m^-1,abb-09,,A3\n\nM.0.2,,1/m,abb-13,7,A4\n"
    assert read_answers(saved(text)) == AnswerFile(
        [Answer("Jy", 62060, "line 2"), Answer("M.0.2", None, "line 4")],
        {"sheet": "A3", "variant": "7"},
    )


def test_a_workbook_counts_rows_and_keeps_a_variant_whole(saved):
    rows = [[], ["Student", "Wert", "Größe", "Variante"], ["Zoë", 1.054, "w1.3", 7.0]]
    assert read_answers(saved(workbook(rows))) == AnswerFile(
        [Answer("w1.3", 1.054, "row 3")], {"student": "Zoë", "variant": "7"}
    )


FORMS = {
    "no header": "Jy,62060\nY.4.left,-0.497\npsi,\n",
    "no header, semicolons": "Jy;62 060\nY.4.left;-0,497\npsi;\n",
    "no header, a title": "My own answers\nJy\t62060\nY.4.left\t-0,497\npsi\n",
    "no header, spaces": "Jy 62060\nY.4.left -0,497\npsi\n",
    "German": "Größe;Wert\r\nJy;62'060\r\nY.4.left;–0,497\r\npsi;\r\n".encode("cp1252"),
    "name is the student's": "Name,Reading,Value\nA,Jy,62060\nA,Y.4.left,-.497\nA,psi,\n",
    "row of units": "reading;value\n-;-\nJy;62060\nY.4.left;-0.497\npsi;\n",
    "short rows": BLANK_HEADER + "Jy,62060\nY.4.left,-0.497\npsi\n",
    "fenced": "```csv\nreading,value\nJy,62060\nY.4.left,-0.497\npsi,\n```\n",
    "note of two lines": 'reading,value,n\nJy,62060,"see\npage 2"\nY.4.left,-0.497,\npsi,,\n',
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_answers(saved, form):
    found = [answer[:2] for answer in read_answers(saved(FORMS[form])).answers]
    assert found == [("Jy", 62060), ("Y.4.left", -0.497), ("psi", None)]


@pytest.mark.parametrize("content", ["", "\n\n", BLANK_HEADER, workbook([])], ids=range(4))
def test_a_file_may_hold_no_answers(saved, content):
    assert read_answers(saved(content)) == AnswerFile([], {})


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        *((f"62060{u}", 62060) for u in (" m^-1", "m⁻¹", " 1/m", " [m-1]", " kN·m", " kN/m²")),
        *((f"6{s}2{e}", 62000) for s in ".," for e in ("e4", "E+04", "·10^4", " × 10⁴", "*10**4")),
        ("13.1°", 13.1),
        ("13,1 Grad", 13.1),
        ("−6,2·10^(−4)", -0.00062),
        ("1,054e3", 1054),
        ("1\u202f054,125", 1054.125),
        ("1’054.5", 1054.5),
        ("1.234.567", 1234567),
        ("1,054.5", 1054.5),
        ("1054,125", 1054.125),
        ("\u200e'- 3", -3),
        ("1.054", 1.054),
        ("0,497", 0.497),
    ],
)
def test_a_value_as_students_write_it(saved, cell, value):
    assert values(saved(f"reading\tvalue\nJy\t{cell}\n")) == [value]


@pytest.mark.parametrize(
    "cell",
    [
        *("62k", "5 Mio", "1O", "3e", "12-", "(12)", "1 1/2", "13°30'", "0.2 rad", "50%"),
        *("6.2·104", "10^4", "3 4", "1,2,3", "12'34", "1_000", "nan", "inf", "?", "-"),
        *("3 or 4", "3±0.1", "=1+1", "#DIV/0!", "3.8.2024", "²"),
    ],
)
def test_what_is_not_plainly_a_number_is_refused_by_cell(saved, cell):
    with pytest.raises(ProblemError, match="is not a number") as caught:
        read_answers(saved(f"reading;value\nJx;1\nJy;{cell}\n"))
    assert caught.value.key == "line 3, column value"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a\t1,054\nb\t0,497", [1.054, 0.497]),
        ("a;1,054\nb;2", [1.054, 2]),
        ("a;1.054\nb;2", [1.054, 2]),
        ('a,"1,054"\nb,"3,8"', [1.054, 3.8]),
        ("reading\tvalue\terror\na\t1,054\t0,01", [1.054]),
    ],
)
def test_the_file_settles_a_decimal_sign(saved, text, expected):
    assert values(saved(text)) == expected


@pytest.mark.parametrize("text", ["a;62.060\nb;0,5", 'a,"62,060"\nb,0.5'])
def test_a_sign_is_taken_for_thousands_only_with_a_warning(saved, text):
    with pytest.warns(InputWarning, match="line 1.* read as 62060.* line 2 has a decimal"):
        assert values(saved(text)) == [62060, 0.5]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("a\t1,054", "line 1, column value: '1,054' may mean 1.054 or 1054, and no other cell"),
        ('a,"1,054"', "Write 1,0540 or 1054"),
        ("a;1,054\nb;2.125", "may mean"),
        ("a;1,054\nb;0.5", "line 2 has a decimal point but the semicolons"),
        ("a;1.054\nb;0.5\nc;0,5", "line 2 has a decimal point but line 3 has a decimal comma"),
        ("reading\tvalue\tsheet\na\t1,054\t2.1", "may mean"),
        (workbook([["a", "1,054"], ["b", 0.5]]), "row 1, column value: '1,054' may mean"),
        ("reading,value\nw,0,497", "line 2: has 3 cells"),
        ("w,0,497", "more than two columns"),
        (BLANK_HEADER + "psi,13,1,abb-08,,", "'13,1' may be one number or two cells"),
        ("reading,value,plate,sheet\na,0.5,7,A\nw,0,497", "'0,497' may be one number"),
        ("reading,value,unit;\nJy,,m;62060", "both commas and semicolons"),
        ("reading\tvalue\nJy\t\t62060", "is empty, but '62060' is beside it"),
        ("reading;value;unit\nM;620 cm;m", "not in the row's unit 'm'"),
        ("reading;value\n;5", "column reading: is empty"),
        ("reading;value\nJy;1e999", "is beyond"),
        ("reading;value;value\nJy;1;2", "2 columns are named value"),
        ("thing;amount\nJy;1", "no header that names reading and value"),
        ('reading,value,n\na,1,"x\nb,2,', "line 2: a quotation mark is not closed"),
        ('reading,value,unit\na,1,"\nb,2,"\nc,3,m', "line 2: a quotation mark is not closed"),
    ],
    ids=lambda value: "xlsx" if isinstance(value, bytes) else None,
)
def test_what_could_be_misread_is_refused(saved, content, message):
    with pytest.raises(ProblemError) as caught:
        read_answers(saved(content))
    assert message in str(caught.value)


def test_a_first_answer_without_its_separator_is_not_dropped_as_a_title(saved):
    assert read_answers(saved("Jy 62060\nJx;5,5\nDx;2")).answers[0].name == "Jy 62060"


def test_an_answer_above_the_header_is_not_dropped_in_silence(saved):
    with pytest.warns(InputWarning, match="line 1 is left out"):
        assert values(saved("Jy,1\nreading,value\nw.1,2\n")) == [2]


@pytest.mark.parametrize(
    ("text", "status", "words"),
    [
        ("Zxpy;14.477", 2, "'14.477' may mean 14.477 or 14477"),
        ("Zxpy\t14.477", 2, "Write 14.4770 or 14477"),
        ("Zxpy;14477", 0, "passed"),
        ("Zxpy;14.4770", 1, "wrong"),
        ("Zxpy,14.477", 1, "wrong"),
        ("psi;13.100", 0, "passed"),
    ],
)
def test_german_thousands_are_never_marked_wrong_in_silence(culmann, saved, text, status, words):
    done = culmann("check", "burgdorfer", saved(text))
    assert (done[0], words in done[1] + done[2]) == (status, True)
