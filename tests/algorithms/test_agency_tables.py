"""Tables in the forms that agencies publish give the right number, and say what was done."""

import shutil
from datetime import datetime

import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis import processing
from qgis.core import QgsProject, QgsVectorLayer

from support import ROOT
from support.layers import make_layer, points, square
from support.running import MEMORY, Feedback, Outcome, new_context, refusal

FOLDER = ROOT / "tests" / "tables"
KEYS = {"INPUT": str(FOLDER / "areas.geojson"), "INPUT_KEY": "name", "TABLE_KEY": "name"}
STANDARDISED = {**KEYS, "STRATA": ["age"], "CASES": "deaths", "POPULATION": "population"}
SURVEYED = {**KEYS, "VALUE": "value", "WEIGHT": "weight", "CLUSTER": "village"}


@pytest.fixture
def join(run):
    return lambda name, **more: run("jointable", KEYS, TABLE=FOLDER / name, **more)


@pytest.fixture
def standardise(run):
    return lambda name, **more: run("standardize", STANDARDISED, TABLE=FOLDER / name, **more)


def test_persons_that_are_nearly_the_sum_of_the_sexes_are_left_out(standardise, qgis_new_project):
    outcome = standardise("persons_one_unknown_sex.csv", STRATA=["sex", "age"])
    assert (outcome["OBSERVED"], outcome.cells("observed")[0]) == (792, 63)
    assert_allclose(
        [outcome.cells(end)[0] for end in ("smr_low", "smr_high")], [0.73, 1.22], atol=0.006
    )
    assert outcome.warned("“Persons”")
    given = {
        **STANDARDISED,
        "TABLE": str(FOLDER / "persons_one_unknown_sex.csv"),
        "STRATA": "sex;age",
    }
    results = processing.run(
        "pahneh:spreadsheettomap", {**given, "poissonkriging:OUTPUT": MEMORY}, context=new_context()
    )
    assert Outcome(results, []).column("observed", "poissonkriging:OUTPUT").sum() == 792


@pytest.mark.parametrize(
    ("name", "observed"),
    [
        ("all_ages_row.csv", 396),
        ("nested_ages_fa.csv", 480),
        ("strata_tabs.txt", 396),
        ("strata_utf16.csv", 396),
        ("strata_title.csv", 396),
        ("age_not_stated.csv", 396),
        ("age_unknown_empty.csv", 396),
    ],
)
def test_each_death_counts_once_and_has_its_age(standardise, name, observed):
    outcome = standardise(name)
    assert outcome["OBSERVED"] == observed and np.isfinite(outcome.column("asr")).all()
    assert_allclose(outcome.column("smr"), 1)
    assert outcome.warned("is unknown") == name.startswith("age_")


def test_rows_marked_total_in_another_column_are_left_out(run, join, standardise):
    name, key = "subtotals_in_notes.txt", {"TABLE_KEY": "County"}
    fields = {**key, "STRATA": ["Sex", "Age"], "CASES": "Deaths", "POPULATION": "Population"}
    table = join(name, **key, OUTPUT=None, OUTPUT_TABLE=MEMORY)["OUTPUT_TABLE"]
    assert run("standardize", STANDARDISED, **fields, TABLE=table)["OBSERVED"] == 1584
    assert standardise(name, **fields)["OBSERVED"] == 1584
    assert join(name, **key, SUM_DUPLICATES=True).cells("Deaths")[0] == 126


def test_a_sum_leaves_out_persons_and_keeps_what_repeats_once(run, join):
    summed = join(
        "persons_rows_summed.csv", INPUT_KEY="code", TABLE_KEY="Area Code", SUM_DUPLICATES=True
    )
    assert (summed.cells("Count")[0], summed.cells("Denominator")[0]) == (30, 20_000)
    causes = join("sum_repeats_population.csv", SUM_DUPLICATES=True)
    assert causes.cells("year")[0] == 2021 and causes.warned("“year”", "“population”", "once")
    rates = run("rates", INPUT=causes.layer(), CASES="deaths", POPULATION="population")
    assert rates["MEAN"] == pytest.approx(180)
    added = join("sum_repeats_population.csv", SUM_DUPLICATES=True, REPEATED=1)
    assert added.cells("population")[0] == 60_000


def test_a_numeric_cell_is_never_parsed_and_the_sheet_proves_its_decimal_mark(join):
    comma = join("numeric_cells_comma.xlsx", DECIMAL_SEPARATOR=2)
    assert (comma.cells("weight")[0], comma.cells("rate")[0]) == (1.125, 23.6)
    grouped = join("thousands_points.xlsx")
    assert (grouped.cells("population")[0], grouped.cells("deaths")[1]) == (50_845, 1204)


def test_a_covariate_with_signs_or_marks_is_one_slope(run, join):
    fields = {"DIRECT": "prevalence", "STANDARD_ERROR": "se", "COVARIATES": ["smokers"]}
    fields |= {"EFFECTS": 2, "OUTPUT_PARAMETERS": MEMORY}
    for areas in (join("covariate_percent.csv").layer(), str(FOLDER / "covariate_percent.csv")):
        assert run("fayherriot", fields, INPUT=areas).terms()["smokers"] == pytest.approx(
            0.399, abs=1e-3
        )
    marked = join("covariate_marks.csv")
    assert marked.cells("smokers").count(None) == 2
    assert "no value for Behabad, Meybod" in refusal("fayherriot", fields, INPUT=marked.layer())


def test_a_covariate_of_mostly_numbers_is_never_a_category_unsaid(run):
    def layer(cells):
        return make_layer(None, y=[1.0, 4, 2, 5, 3, 7, 2, 9, 4, 1, 8, 6.0], v=[1.0] * 12, x=cells)

    fields = {"DIRECT": "y", "SAMPLING_VARIANCE": "v", "COVARIATES": ["x"], "EFFECTS": 2}
    assert "“about 3”" in refusal(
        "fayherriot", fields, INPUT=layer([*map(str, range(9)), *["about 3"] * 3])
    )
    assert run("fayherriot", fields, INPUT=layer(["1", "2", "3+"] * 4)).warned("“3+”", "categories")


def test_merged_cells_name_their_columns_and_fill_their_rows(join):
    for row in (None, 1, 2):
        both = join("merged_header.xlsx", HEADER_ROW=row)
        assert [both.cells(f"{what} Both")[0] for what in ("Deaths", "Population")] == [50, 20_000]
    assert join("merged_keys.xlsx", SUM_DUPLICATES=True).cells("deaths") == [33] * 12


def test_a_dash_or_a_blank_can_mean_zero_and_a_total_suggests_it(run, join):
    dashes = {"TABLE_KEY": "Município"}
    assert join("dash_is_zero.csv", **dashes).warned("“Óbitos”", "7 dashes", "What means zero")
    zeros = join("dash_is_zero.csv", **dashes, ZEROS=1)
    assert run("rates", INPUT=zeros.layer(), CASES="Óbitos", POPULATION="pop")[
        "MEAN"
    ] == pytest.approx(3.75)
    assert join("weekly_blanks.csv", SUM_DUPLICATES=True).warned("In 10 areas", "What means zero")
    assert (
        join("weekly_blanks.csv", SUM_DUPLICATES=True, ZEROS=2).cells("cases")
        == [10] * 10 + [15] * 2
    )


@pytest.mark.parametrize("as_layer", [False, True])
def test_windows_1256_labels_stay_apart(run, tmp_path, as_layer):
    def table(name):
        copy = str(shutil.copy(FOLDER / name, tmp_path))
        return QgsVectorLayer(copy) if as_layer else copy

    survey = run("directestimates", SURVEYED, TABLE=table("survey_cp1256.csv"))
    plain = run("directestimates", SURVEYED, TABLE=table("survey_blank_rows.csv"))
    assert_allclose([one.column("mean_var")[0] for one in (survey, plain)], 5.11, atol=0.005)
    strata = run(
        "standardize", STANDARDISED, TABLE=table("strata_cp1256.csv"), STRATA=["sex", "age"]
    )
    assert strata.column("expected")[0] == pytest.approx(18.75, abs=0.005)


def test_a_filtered_layer_is_honoured_but_not_if_it_is_garbled(run, qgis_new_project):
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(FOLDER / "strata_cp1256.csv")))
    layer.setSubsetString("name = 'Abarkuh'")
    assert run("standardize", STANDARDISED, TABLE=layer)["OBSERVED"] == 92
    assert "encoding" in refusal("standardize", STANDARDISED, TABLE=layer, STRATA=["sex", "age"])


def test_old_excel_is_read_and_a_web_page_is_named(join):
    assert join("old_excel.xls").cells("deaths") == list(range(10, 22))
    assert "web page" in refusal("jointable", KEYS, TABLE=FOLDER / "web_table.xls")


def test_marks_are_missing_and_flags_are_dropped(join):
    outcome = join("missing_marks.csv")
    assert outcome.cells("deaths") == [14, None, 22, None, None, 17, None, None, 31, 214, 27, 19]
    assert outcome.warned("“214 p” is 214")


@pytest.mark.parametrize("field", ["eurostat", "datasus", "hdx", "sci", "R", "excel"])
def test_agencies_age_labels_are_read_or_quoted(standardise, field):
    outcome = standardise("age_labels.csv", STRATA=[field])
    assert np.isfinite(outcome.column("asr")).all() == (field != "excel")
    assert outcome.warned("“05-Sep”") == (field == "excel")


@pytest.mark.parametrize(
    ("name", "keys", "field", "first", "cause"),
    [
        ("code_and_name.csv", ("code", "Município"), "Óbitos", 2, "joined to a name"),
        ("code_and_name.csv", ("name", "Município"), "Óbitos", 2, "joined to a name"),
        ("footnoted_names.csv", ("name", "County"), "Count", 20, "footnote"),
        ("six_digit_codes.csv", ("code7", "code"), "deaths", 2, "check digit"),
        ("packed_key.tsv", ("code", "geo"), "2021", 210, "flags"),
    ],
)
def test_keys_match_by_a_rule_that_is_named(join, name, keys, field, first, cause):
    outcome = join(name, INPUT_KEY=keys[0], TABLE_KEY=keys[1])
    assert outcome.cells(field) == list(range(first, first + 12)) and outcome.warned(cause)


def test_a_failed_match_names_its_cause_and_lists_the_keys(plugin):
    message = refusal("jointable", KEYS, TABLE=FOLDER / "missing_marks.csv", INPUT_KEY="code")
    assert "does match “name” of the areas" in message and "“Abarkuh”, “Ardakan”" in message
    assert "6 and 4 digits" in refusal(
        "jointable", KEYS, TABLE=FOLDER / "six_digit_codes.csv", INPUT_KEY="code", TABLE_KEY="code"
    )


def test_dates_may_name_their_months(run):
    uri = (FOLDER / "dates_month_names.csv").as_uri() + "?xField=x&yField=y&crs=EPSG:4326"
    layer = QgsVectorLayer(uri, "patients", "delimitedtext")
    given = {"INPUT": layer, "EVENT": "died", "FRAILTY": 3, "COVARIATES": ["age"]}
    ends = [
        [datetime.strptime(row[end], "%d-%b-%Y") for end in ("onset", "last_seen")]
        for row in layer.getFeatures()
    ]
    days = [(last - first).days for first, last in ends]
    columns = {name: [int(row[name]) for row in layer.getFeatures()] for name in ("died", "age")}
    timed = make_layer(points(np.c_[range(12), range(12)]), time=np.array(days), **columns)
    dated = run("survival", given, START_DATE="onset", END_DATE="last_seen")
    assert dated["LOGLIK"] == pytest.approx(
        run("survival", given, INPUT=timed, TIME="time")["LOGLIK"]
    )


def test_a_list_of_cases_gives_its_number_of_rows(run, join):
    summed = join("line_list.csv", SUM_DUPLICATES=True).cells("rows")
    assert summed == run("countcases", KEYS, TABLE=FOLDER / "line_list.csv").cells("cases")
    assert summed[:3] == [4, 7, 0] and sum(summed) == 20


def test_ages_and_years_across_the_columns_are_stacked(join, standardise):
    outcome = standardise("wide_ages.csv", POPULATION="pop")
    assert (
        outcome.cells("observed") == list(range(23, 35))
        and np.isfinite(outcome.column("asr")).all()
    )
    keys = {"INPUT_KEY": "code", "TABLE_KEY": "geo", "OUTPUT": None, "OUTPUT_TABLE": MEMORY}
    years = join("packed_key.tsv", **keys, ACROSS=2)
    assert [years.cells(field, "OUTPUT_TABLE")[:2] for field in ("year", "value")] == [
        [2020, 2021],
        [200, 210],
    ]


def test_the_log_and_the_report_account_for_every_row(standardise, tmp_path):
    feedback = Feedback()
    fields = {
        "TABLE_KEY": "County",
        "STRATA": ["Sex", "Age"],
        "CASES": "Deaths",
        "POPULATION": "Population",
    }
    report = standardise(
        "subtotals_in_notes.txt", **fields, REPORT=tmp_path / "r.html", feedback=feedback
    ).report
    lines = {
        "Rows read": 110,
        "Rows used": 72,
        "Left out: Subtotal": 36,
        "Left out: Note below the table": 2,
    }
    for what, number in {**lines, "Sum of “Deaths”": 1584, "Sum of “Population”": 348_000}.items():
        assert f"<td>{what}</td><td>{number:,}</td>" in report
        assert f"{what}: {number:,}" in feedback.textLog()


def test_a_formula_in_a_csv_gets_a_warning(run, tmp_path):
    areas = make_layer(None, name=["=1+1", "-5"], cases=[1, 2], people=[10, 10])
    given = {"INPUT": areas, "CASES": "cases", "POPULATION": "people"}
    assert run("rates", given, OUTPUT=tmp_path / "r.csv").warned("“=1+1”", "XLSX")
    assert not run("rates", given, OUTPUT=tmp_path / "r.xlsx").warned("formula")


def test_overlapping_areas_that_share_people_get_a_warning(run):
    areas = make_layer([square(x, 0, 2000) for x in (0, 1000, 4000)], cases=[3, 4, 5])
    people = make_layer(points([[x, 500] for x in (500, 1500, 2500, 4500)]), n=[9000] * 4)
    given = {"CASES": "cases", "POPULATION_POINTS": people, "POPULATION_POINTS_FIELD": "n"}
    assert run("poissonkriging", given, INPUT=areas).warned("36,000 people are counted as 45,000")
