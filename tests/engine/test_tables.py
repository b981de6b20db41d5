"""Files, headers, labels, periods and subtotals."""

import zipfile
from datetime import date

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from pahneh.engine import InputError, match_keys, parse_dates, parse_numbers
from pahneh.engine.tables.ages import age_span, nested_ages
from pahneh.engine.tables.dates import day_number, solar_date
from pahneh.engine.tables.files import Format, read_headings, read_sheet
from pahneh.engine.tables.periods import LENGTHS, Calendar, parse_periods
from pahneh.engine.tables.stacking import stacked_names
from pahneh.engine.tables.subtotals import counted_twice
from support import ROOT

FOLDER = ROOT / "tests" / "tables"


def sheet_of(tmp_path, content, key="name", **given):
    (tmp_path / "t").write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_sheet(tmp_path / "t", key, Format(**given))


def test_an_old_workbook_keeps_its_types_merges_and_long_text():
    frame = read_sheet(FOLDER / "old_workbook.xls", "name", Format()).frame
    assert list(frame) == ["name", "Deaths Male", "Deaths Female", "share", "text", "day", "remark"]
    for row, cells in zip(range(2, 402), frame.to_numpy().tolist()):
        remark = f"{'یادداشت ' * (row % 3)}{'long remark ' * 3}{row}"
        assert cells == [
            f"ناحیه {row // 2}",
            row,
            -row,
            row + 0.125,
            f"1.{row:03}",
            "2021-03-25",
            remark,
        ]
    assert len(frame) == 400


@pytest.mark.parametrize("name", ["old_workbook.xls", "old_excel.xls", "merged_keys.xlsx"])
def test_a_damaged_workbook_is_read_or_refused(tmp_path, name):
    data, rng, refused = (FOLDER / name).read_bytes(), np.random.default_rng(1), 0
    for _ in range(25):
        damaged = bytearray(data[: rng.integers(len(data) // 2, 2 * len(data))])
        for at in rng.integers(8, min(len(damaged), 2000), 3):
            damaged[at] = rng.integers(256)
        try:
            sheet_of(tmp_path, bytes(damaged))
        except InputError:
            refused += 1
    assert refused


def test_an_open_document_has_merges_repeats_and_numbers(tmp_path):
    def cell(text, more=""):
        return f"<t:table-cell {more}><t:p>{text}</t:p></t:table-cell>"

    rows = [
        cell("name") + cell("a") + cell("b"),
        cell("Qom", 't:number-rows-spanned="2"')
        + cell("1,1", 't:value="1.125" t:number-columns-repeated="2"'),
        "<t:covered-table-cell/>" + cell("x", 't:date-value="2021-03-25"') + cell("1.204"),
    ]
    body = "".join(f"<t:table-row>{row}</t:table-row>" for row in rows)
    with zipfile.ZipFile(tmp_path / "t.ods", "w") as archive:
        archive.writestr("content.xml", f'<t:table xmlns:t="t" t:name="one">{body}</t:table>')
    frame = read_sheet(tmp_path / "t.ods", "name", Format()).frame
    assert frame.to_numpy().tolist() == [["Qom", 1.125, 1.125], ["Qom", "2021-03-25", "1.204"]]


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("name,Deaths,,Pop,\n,M,F,M,F\nQom,1,2,3,4", ["Deaths M", "Deaths F", "Pop M", "Pop F"]),
        (
            "Title\n,Deaths,,Pop,\nname,M,F,M,F\nQom,1,2,3,4",
            ["Deaths M", "Deaths F", "Pop M", "Pop F"],
        ),
        ("name,Deaths,,note\n,2020,2021,\nQom,1,2,x", ["Deaths 2020", "Deaths 2021", "note"]),
        ("name,a,b\n,n,%\nQom,1,2", ["a", "b"]),
        ("name,a,b\n,30,12\nQom,1,2", ["a", "b"]),
    ],
)
def test_a_header_of_two_rows_is_joined_and_no_other(tmp_path, text, names):
    assert list(sheet_of(tmp_path, text).frame) == ["name", *names]
    assert read_headings(tmp_path / "t", Format()) == ["name", *names]


def test_any_encoding_can_be_named(tmp_path):
    assert (
        sheet_of(tmp_path, "name,n\nМосква,1".encode("koi8-r"), encoding="koi8-r").frame["name"][2]
        == "Москва"
    )
    with pytest.raises(InputError, match="not the name of an encoding"):
        sheet_of(tmp_path, "name,n\nA,1", encoding="klingon")


def test_agencies_marks_flags_and_percentages():
    marks = "3 or fewer|Unreliable|Not Applicable|Not Available|data not available"
    marks += "|:|[c]|[x]|x|#DIV/0!|: c|.."
    assert np.isnan(parse_numbers(marks.split("|"))[0]).all()
    flagged = ["27.1 (Unreliable)", "214 p", "214.8 #", "12.5%", "۱۲٪", "7*"]
    assert parse_numbers(flagged)[0].tolist() == [27.1, 214, 214.8, 12.5, 12, 7]
    for cells in (["5 k", "3"], ["12%", "0.14"]):
        with pytest.raises(InputError):
            parse_numbers(cells)


@pytest.mark.parametrize(
    ("span", "labels"),
    [
        (
            (0, 0),
            "<1|Y_LT1|Menor 1 ano|moins d'un an|Menores de 1 año|كمتر از يك ساله|أقل من سنة|under "
            "one year",
        ),
        (
            (5, 9),
            "Y5-9|T_05_09|5 a 9 anos|de 5 à 9 ans|De 5 a 9 años|من 5 إلى 9 سنوات|5 to 9 "
            "years|5-9yrs|۵ تا ۹ سال",
        ),
        (
            (85, np.inf),
            "Y_GE85|T_85plus|[85,Inf)|85 anos e mais|85 ans ou plus|85 ans et +|85 y más|85 años y "
            "más|85 سنة فأكثر|85ساله و بيشتر|85 years and over",
        ),
        (None, "05-Sep|male|2018 - 20|1-11 months|Y_UNK"),
    ],
)
def test_ages_in_the_common_codes_and_languages(span, labels):
    assert {label: age_span(label) for label in labels.split("|")} == dict.fromkeys(
        labels.split("|"), span
    )


def test_nested_ages_are_settled_by_their_ranges_or_refused():
    assert nested_ages(["0-5", "5-10", "0-10", "10+"], "age") == [2]
    assert nested_ages(["0-4", "<1", "5-84", ">84"], "age") == [1]
    with pytest.raises(InputError, match="“0-14” and “10-19”"):
        nested_ages(["0-14", "10-19", "20+"], "age")


@pytest.mark.parametrize(
    "text",
    [
        "11-Jul-2020",
        "11Jul2020",
        "July 11, 2020",
        "11 juillet 2020",
        "11 de julio de 2020",
        "11JUL2020:00:00",
        "۲۱ تیر ۱۳۹۹",
    ],
)
def test_a_month_may_be_named(text):
    assert parse_dates([text]).tolist() == [date(2020, 7, 11).toordinal()]


@given(
    st.integers(date(1900, 1, 1).toordinal(), date(2090, 1, 1).toordinal()),
    st.sampled_from(list(LENGTHS)),
    st.booleans(),
)
def test_a_day_lies_in_its_period_whose_label_reads_back(day, length, solar):
    calendar = Calendar(length, solar and length != "week")
    number = calendar.number(day)
    assert calendar.start(number) <= day < calendar.start(number + 1)
    assert day_number(*solar_date(day)) == day
    read = parse_periods([calendar.label(number)], "period")
    assert (read.calendar, read.numbers.tolist()) == (calendar, [number])


def test_a_rule_does_not_join_parts_or_coincidences():
    assert match_keys(["21001", "21002"], ["210011", "210012", "210021"], "code").areas.max() == -1
    assert (
        match_keys([9, 10, 11, 12], ["12 de Octubre", "Colón", "Pilar"], "code").areas.max() == -1
    )
    assert match_keys(["Qom", "Yazd"], ["Qom", "Qom (2)"], "name").areas.tolist() == [0, -1]
    assert match_keys(["São Paulo"], ["SAO PAULO"], "name").areas.tolist() == [0]


def test_only_ages_and_years_are_taken_to_lie_across():
    assert stacked_names(["id", "pop_0_4", "pop_5_9", "0-4 deaths", "5-9 deaths"], "age") == [
        "age",
        "pop",
        "deaths",
    ]
    assert stacked_names(["SID74", "SID79", "q1", "q2"], "age") == []
    assert stacked_names(["deaths_1399", "deaths_1400", "pop"], "year") == ["year", "deaths"]


def kept(labels, *columns, needed=()):
    areas = np.repeat(np.arange(len(columns[0]) // len(labels)), len(labels))
    frame = pd.DataFrame(
        {"group": np.resize(np.array(labels, dtype=object), len(areas))}, dtype=object
    )
    found = counted_twice(areas, frame, [np.array(one, dtype=float) for one in columns], needed)
    return (
        sorted(set(frame["group"][~np.any([one.rows for one in found], axis=0) & (areas >= 0)]))
        if found
        else labels
    )


@given(st.integers(0, 10**6), st.integers(3, 8))
def test_an_unlabelled_total_is_found_and_plain_groups_are_left(seed, count):
    rng = np.random.default_rng(seed)
    people = rng.integers(1000, 50_000, (12, count))
    cases, labels = rng.poisson(people / 500), list("abcdefgh"[:count])
    assert kept(labels, cases.ravel(), people.ravel()) == labels
    with_totals = (np.c_[one, one.sum(axis=1)].ravel() for one in (cases, people))
    assert kept([*labels, "T"], *with_totals) == labels


def test_a_total_that_its_parts_fall_short_of_is_used_unless_they_are_needed():
    labels, cases = ["All races", "White", "Black"], [50, 20, 10, 70, 30, 15]
    assert kept(labels, cases) == ["All races"]
    assert kept(labels, cases, needed=["group"]) == ["Black", "White"]
    assert kept(["ALL", "AML", "CLL"], [5, 20, 10, 7, 30, 15]) == ["ALL", "AML", "CLL"]


def test_what_cannot_be_settled_is_an_error_that_names_the_rows():
    with pytest.raises(InputError, match=r"“Total” \(row 0, row 3\)"):
        kept(["Total", "Cancer", "Lung cancer"], [30, 25, 15, 40, 35, 20])
    with pytest.raises(InputError, match=r"“T” \(row 2, row 5\)"):
        kept(["m", "f", "T"], [20, 20, 46, 30, 30, 69], [900, 800, 1700, 500, 600, 1100])
