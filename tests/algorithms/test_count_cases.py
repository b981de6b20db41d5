import csv
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

from support import shared
from support.layers import make_layer, points, square
from support.running import MEMORY, refusal

TABLES = {"OUTPUT_TABLE": MEMORY, "OUTPUT_UNMATCHED": MEMORY}


def areas():
    return make_layer(
        [square(500_000 + x, 3_900_000, 1000) for x in (0, 1000, 2000)], name=["A", "B", "C"]
    )


def listed(**columns):
    keys = {"INPUT": areas(), "INPUT_KEY": "name", "TABLE_KEY": "area"}
    return {**keys, "TABLE": make_layer(None, **columns), **TABLES}


def rows(outcome, *fields):
    return list(zip(*(outcome.cells(field, "OUTPUT_TABLE") for field in fields)))


@pytest.mark.parametrize(
    ("length", "calendar", "labels", "count"),
    [
        (0, 0, [2020, 2021, 2021], 2),
        (1, 0, ["2020-12", "2021-01", "2021-03"], 4),
        (2, 0, ["2020-W53", "2020-W53", "2021-W11"], 12),
        (3, 0, ["2020-12-31", "2021-01-03", "2021-03-21"], 81),
        (0, 2, [1399, 1399, 1400], 2),
        (1, 2, ["1399-10", "1399-10", "1400-01"], 4),
    ],
)
def test_periods_with_no_case_get_zeros(run, length, calendar, labels, count):
    given = listed(area=["A", "B", "B"], day=["2020-12-31", "3 Jan 2021", "21/03/2021"])
    outcome = run("countcases", given, DATE="day", PERIOD_LENGTH=length, CALENDAR=calendar)
    table = rows(outcome, "name", "period", "cases")
    assert len(table) == 3 * count and outcome.cells("cases") == [1, 2, 0]
    assert [row[:2] for row in table for _ in range(row[2])] == list(zip("ABB", labels))


def test_every_row_is_counted_or_listed(run, tmp_path):
    keys, days = (
        ["A", "Z", "", "B", "C", "Total"],
        ["1400/01/05"] * 3 + ["", "1398/12/29", "1400/01/05"],
    )
    given = listed(area=keys, day=days)
    outcome = run(
        "countcases",
        given,
        DATE="day",
        FIRST_DATE="1399/01/01",
        LAST_DATE="1401",
        REPORT=tmp_path / "r.html",
    )
    assert outcome.cells("reason", "OUTPUT_UNMATCHED") == [
        "no_match",
        "no_key",
        "no_date",
        "other_date",
        "total",
    ]
    assert (outcome["COUNTED"], outcome["UNMATCHED_ROWS"]) == (1, 5)
    assert rows(outcome, "period", "cases")[:3] == [(1399, 0), (1400, 1), (1401, 0)]
    assert "1400 has the most cases" in outcome.report


def test_ages_are_grouped_and_an_unknown_stratum_loses_no_case(run):
    given = listed(area=["A"] * 4, age=["<1", "14", "", "90"], sex=["m", "M ", "f", ""])
    outcome = run("countcases", given, STRATA=["age", "sex"], AGE_GROUPS="15, 65")
    assert [row for row in rows(outcome, "age", "sex", "cases") if row[2]] == [
        ("0-14", "m", 2),
        ("65+", "unknown", 1),
        ("unknown", "f", 1),
    ]
    assert len(rows(run("countcases", given, STRATA=["age"]), "age")) == 3 * 19
    assert "999" in refusal("countcases", listed(area=["A"], age=[999]), STRATA=["age"])


def test_a_point_on_a_border_counts_once_and_one_outside_is_listed(run):
    places = points(
        np.array([[500, 500], [1000, 500], [2000, 1000], [9000, 0]])
        + np.array([500_000, 3_900_000])
    )
    table = make_layer([*places, None], id=range(5))
    outcome = run("countcases", TABLES, INPUT=areas(), TABLE=table)
    assert outcome.cells("cases") == [2, 1, 0] and outcome.cells("area_id") == [1, 2, 3]
    assert outcome.cells("reason", "OUTPUT_UNMATCHED") == ["outside", "no_point"]


def test_a_spreadsheets_degrees_find_their_areas(run, tmp_path):
    (tmp_path / "cases.csv").write_text("lon;lat\n51,005;35,247\n51,027;35,247\n51,028;35,247\n")
    given = {"INPUT": areas(), "TABLE": tmp_path / "cases.csv"}
    outcome = run("countcases", given, LONGITUDE="lon", LATITUDE="lat", DECIMAL_SEPARATOR=2)
    assert outcome.cells("cases") == [1, 0, 2]
    assert "has no points" in refusal("countcases", given)


def test_small_counts_are_blanked_in_the_layer_and_the_table(run):
    outcome = run("countcases", listed(area=["A", "A", "A", "B"]), MINIMUM_COUNT=3)
    assert outcome.cells("cases") == outcome.cells("cases", "OUTPUT_TABLE") == [3, None, None]


def test_a_year_cannot_be_counted_by_month(plugin):
    given = listed(area=["A"], year=[2020])
    assert "“2020” (feature 1)" in refusal("countcases", given, DATE="year", PERIOD_LENGTH=1)


@pytest.mark.parametrize("counted_first", [True, False])
def test_new_mexicos_cases_and_censuses_give_satscans_expected_counts(run, counted_first):
    counties = shared("nm_brain/nm_brain.gpkg", "counties")
    given = {"INPUT": counties, "INPUT_KEY": "county", "TABLE_KEY": "county", "CASES": "cases"}
    given |= {
        "STRATA": ["age_group", "sex"],
        "TABLE": shared("nm_brain/cases.csv"),
        "PERIOD": "year",
    }
    if counted_first:
        table = run("countcases", given, DATE="year", CASES=None, **TABLES)["OUTPUT_TABLE"]
        given |= {"TABLE": table, "PERIOD": "period"}
    census = {"POPULATION_TABLE": shared("nm_brain/population.csv"), "POPULATION": "population"}
    outcome = run("standardize", given, **census, OUTPUT_TABLE=MEMORY)
    with Path(shared("nm_brain/county_year.csv")).open() as file:
        known = {(row["county"], int(row["year"])): row for row in csv.DictReader(file)}
    found = rows(outcome, "county", "period", "observed", "expected")
    assert len(found) == len(known) == 608
    theirs = [[float(known[row[:2]][field]) for field in ("cases", "expected")] for row in found]
    assert_allclose([row[2:] for row in found], theirs, rtol=1e-3)


def test_counted_ages_are_pooled_to_those_of_the_census(run):
    cases = listed(area=["A", "A", "B", "B"], age=[3, 70, 90, 20], year=[2005] * 4)
    counted = run("countcases", cases, STRATA=["age"], DATE="year")["OUTPUT_TABLE"]
    census = make_layer(
        None,
        name=["A", "B"] * 6,
        age=["<1", "<1", "1-64", "1-64", "65+", "65+"] * 2,
        year=[2000] * 6 + [2010] * 6,
        people=[10, 10, 90, 290, 100, 100, 10, 10, 290, 290, 100, 100],
    )
    given = {**cases, "TABLE": counted, "TABLE_KEY": "name", "STRATA": ["age"], "CASES": "cases"}
    given |= {"POPULATION_TABLE": census, "POPULATION_FIELD": "people"}
    outcome = run("standardize", given, PERIOD="period")
    assert_allclose(
        outcome.column("expected"), [2 * 200 / 500 + 1, 2 * 300 / 500 + 1, np.nan], rtol=1e-3
    )
    assert_allclose(outcome.column("person_years", "OUTPUT_TABLE")[:2], [300, 400], rtol=1e-3)
    assert "several years" in refusal("standardize", given)


def test_a_table_with_its_own_people_is_standardised_by_period(run):
    given = listed(
        area=["A", "B"] * 2,
        age=["0+"] * 4,
        month=["2021-02"] * 2 + ["2021-01"] * 2,
        n=[2, 4, 6, 8],
        people=[1000] * 4,
    )
    outcome = run(
        "standardize", given, STRATA=["age"], PERIOD="month", CASES="n", POPULATION="people"
    )
    assert rows(outcome, "name", "period", "observed")[:2] == [
        ("A", "2021-01", 6),
        ("A", "2021-02", 2),
    ]
    assert_allclose(outcome.column("expected", "OUTPUT_TABLE")[:2], [10 * 31 / 59, 10 * 28 / 59])
    assert outcome.cells("observed") == [8, 12, None]
