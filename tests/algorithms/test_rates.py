import csv
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

from support import SIDS, reference, shared
from support.examples import BY_AGE, REGISTRY
from support.layers import changed, counties, make_layer
from support.running import MEMORY, refusal

R = reference("rates")


@pytest.mark.parametrize(("method", "name"), [(1, "global"), (2, "local")])
def test_empirical_bayes_and_morans_i_equal_spdep(run, tmp_path, method, name):
    outcome = run("rates", SIDS, PER=1000, METHOD=method, REPORT=tmp_path / "r.html")
    assert_allclose(outcome.column(), R[name], atol=1e-8)
    assert (outcome.column("low95") <= outcome.column()).all() and (
        outcome.column() < outcome.column("high95")
    ).all()
    assert outcome["MORAN_I"] == pytest.approx(R["moran"]) and outcome["MORAN_P"] < 0.01
    assert "Funnel plot" in outcome.report


def test_exact_intervals_equal_epitools(run):
    outcome = run("rates", SIDS, PER=1000)
    for field, expected in R["exact"].items():
        # epitools finds them by a root search, to about four decimals.
        assert_allclose(outcome.column(field), expected, atol=2e-4)


@pytest.mark.parametrize("method", [0, 1, 2])
def test_a_missing_count_is_never_a_zero(run, method):
    outcome = run("rates", counties(cases=changed("cases", {7: "<5"}, str)), METHOD=method)
    assert outcome.cells("flag")[7] == "no_data"
    assert outcome.column()[7] > 50 if method else np.isnan(outcome.column()[7])


def test_directly_standardised_rates_equal_epitools(run):
    outcome = run("standardize", REGISTRY, **BY_AGE)
    for field, expected in R["direct"].items():
        assert_allclose(outcome.column(field), expected, rtol=1e-7)
    assert outcome["OBSERVED"] == pytest.approx(outcome["EXPECTED"]) and not outcome.warnings


def test_pennsylvania_gives_its_expected_counts(run):
    given = {"INPUT": shared("penn_lung/penn_lung.gpkg"), "TABLE": shared("penn_lung/strata.csv")}
    given |= {
        **BY_AGE,
        "INPUT_KEY": "county",
        "TABLE_KEY": "county",
        "STRATA": ["race", "sex", "age"],
    }
    outcome = run("standardize", given)
    assert_allclose(outcome.column("expected_2"), outcome.column("expected"), rtol=1e-9)
    assert_allclose(outcome.column("observed"), outcome.column("cases"))
    assert np.isfinite(outcome.column("asr")).all()


def two_counties(**changes):
    columns = {"area": ["County 0"] * 2 + ["County 1"] * 2, "age": ["۰ تا ۴۹", "50+"] * 2}
    columns |= {"cases": ["1", "8", "3", "4"], "population": [100, 100, 300, 50], **changes}
    return {
        **counties(),
        **BY_AGE,
        "INPUT_KEY": "name",
        "TABLE": make_layer(None, **columns),
        "TABLE_KEY": "area",
        "PER": 100,
    }


def test_supplied_reference_rates_serve_when_only_totals_are_known(run):
    rates = make_layer(None, age=["50+", "0 تا 49"], rate=[10.0, 1.0])
    outcome = run(
        "standardize",
        two_counties(),
        CASES=None,
        TOTAL_CASES="cases",
        REFERENCE=rates,
        REFERENCE_RATE="rate",
        YEARS=2,
    )
    assert outcome.cells("expected")[:3] == [22, 16, None]
    assert outcome.column("smr")[0] == outcome.column("cases")[0] / 22
    lacking = make_layer(None, age=["50+"], rate=[10.0])
    assert "no rate for “۰ تا ۴۹”" in refusal(
        "standardize", two_counties(), REFERENCE=lacking, REFERENCE_RATE="rate"
    )


def test_a_supplied_standard_is_pooled_to_the_tables_groups(run):
    standard = make_layer(None, ages=["<20", "20-49", "50+"], people=[1, 2, 1])
    outcome = run(
        "standardize",
        two_counties(),
        STANDARD_TABLE=standard,
        STANDARD_AGE="ages",
        STANDARD_WEIGHT="people",
    )
    assert outcome.column("asr")[0] == pytest.approx(0.75 * 1 + 0.25 * 8)


def test_a_suppressed_cell_leaves_the_area_without_a_ratio(run):
    outcome = run("standardize", two_counties(cases=["<5", "8", "3", "4"]))
    assert [outcome.cells(field)[0] for field in ("observed", "smr", "asr", "flag")] == [
        None,
        None,
        None,
        "no_data",
    ]
    assert outcome.cells("expected")[:2] == [9, 7]


def test_a_table_past_the_limit_is_refused(plugin, monkeypatch):
    from pahneh.algorithms.reading.tables import Table

    monkeypatch.setattr(Table, "most_rows", 3)
    assert "more than 3 rows" in refusal("standardize", two_counties())


def test_irans_deaths_go_from_a_persian_spreadsheet_to_a_smoothed_map(run, tmp_path):
    from qgis.core import QgsVectorLayer

    provinces = shared("iran/iran_2016.gpkg", "provinces")
    names = {
        row["province_code"]: row["province_fa"] for row in QgsVectorLayer(provinces).getFeatures()
    }
    with Path(shared("iran/province_deaths_1399_by_age.csv")).open() as file:
        rows = [
            (names[code], age.replace("-", " تا "), deaths, f"{int(people):,}")
            for code, age, deaths, _, people in list(csv.reader(file))[1:]
        ]
    lines = ["فوت‌های سال 1399", "", "استان;سن;فوت;جمعیت", *map(";".join, rows), "جمع کل;;507511;"]
    (tmp_path / "فوت.csv").write_bytes("\r\n".join(lines).replace("ی", "ي").encode("cp1256"))
    keys = {"INPUT": provinces, "INPUT_KEY": "province_fa", "TABLE_KEY": "استان"}
    table = run("jointable", keys, TABLE=tmp_path / "فوت.csv", OUTPUT=None, OUTPUT_TABLE=MEMORY)[
        "OUTPUT_TABLE"
    ]
    ratios = run("standardize", keys, TABLE=table, STRATA=["سن"], CASES="فوت", POPULATION="جمعيت")
    assert_allclose(ratios.column("observed"), ratios.column("deaths_1399"))
    assert np.isfinite(ratios.column("asr")).all()
    for name in ("poissonkriging", "bym"):
        smoothed = run(name, INPUT=ratios.layer(), CASES="observed", POPULATION="expected", PER=1)
        assert_allclose(smoothed.column(), ratios.column("smr"), rtol=0.02)


@pytest.mark.parametrize("name", ["poissonkriging", "poissonsurface", "bym", "sglmm", "rates"])
def test_small_counts_are_blanked_and_the_estimates_stay(run, tmp_path, name):
    layer = counties(cases=changed("cases", {0: 3}), people=changed("people", {0: 43_210}))
    given = {**layer, "MODEL": 2, "NUGGET": 0, "METHOD": int(name == "rates")}
    plain, outcome = run(name, given), run(name, given, MINIMUM_COUNT=4, REPORT=tmp_path / "r.html")
    assert (outcome.cells("cases")[0], outcome.cells("crude")[0], outcome.cells("flag")[0]) == (
        None,
        None,
        "small_count",
    )
    assert_allclose(outcome.column(), plain.column())
    assert (
        "<td>–</td><td>–</td><td>43,210</td>" in outcome.report
        and "cases in all" not in outcome.report
    )
    assert next(layer["INPUT"].getFeatures())["cases"] == 3


def test_an_unsmoothed_rate_is_blanked_with_its_count(run):
    assert (
        run("rates", counties(cases=changed("cases", {0: 3})), MINIMUM_COUNT=4).cells("high95")[0]
        is None
    )
    outcome = run("standardize", two_counties(), MINIMUM_COUNT=8)
    assert [outcome.cells(field)[1] for field in ("observed", "smr_low", "asr")] == [None] * 3


@pytest.mark.parametrize(("both", "left_out"), [([9, 30], True), ([9, 31], True), ([4, 12], False)])
def test_a_stratum_that_is_the_sum_of_the_others_is_not_counted_twice(run, both, left_out):
    table = make_layer(
        None,
        key=["a"] * 3 + ["b"] * 3,
        sex=["m", "f", "m+f"] * 2,
        cases=[4, 5, both[0], 10, 20, both[1]],
        people=[1000, 1200, 2201, 3000, 2500, 5500],
    )
    given = {"INPUT": make_layer(None, key=["a", "b"]), "INPUT_KEY": "key", "TABLE_KEY": "key"}
    outcome = run(
        "standardize", given, TABLE=table, STRATA=["sex"], CASES="cases", POPULATION="people"
    )
    assert outcome.cells("observed") == ([9, 30] if left_out else [13, 42])
    assert any("“m+f”" in warning for warning in outcome.warnings) == left_out
