import csv
import json
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

from support import reference, shared
from support.examples import HOUSEHOLDS
from support.layers import changed, counties, make_layer
from support.running import MEMORY, refusal


def read_csv(name):
    with Path(shared(name)).open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    return {key: [row[key] for row in rows] for key in rows[0]}


def given_for(folder):
    if folder == "fh_milk":
        milk = read_csv("fh_milk/milk.csv")
        table = make_layer(None, **milk, region=[f"r{code}" for code in milk["MajorArea"]])
        return {"INPUT": table, "DIRECT": "yi", "STANDARD_ERROR": "SD", "COVARIATES": ["region"]}
    links = {"ADJACENCY": shared(f"{folder}/proximity.csv"), "INPUT_KEY": "id"}
    if folder == "fh_grapes":
        fields = {
            "DIRECT": "grapehect",
            "SAMPLING_VARIANCE": "var",
            "COVARIATES": ["area", "workdays"],
        }
        return {"INPUT": shared("fh_grapes/grapes.csv"), "INTERCEPT": False, **fields, **links}
    fields = {
        "DIRECT": "Mean",
        "SAMPLING_VARIANCE": "Var_Mean",
        "COVARIATES": ["cash", "self_empl"],
    }
    return {"INPUT": shared("fh_austria/austria.gpkg"), **fields, **links}


@pytest.mark.parametrize(
    ("folder", "name", "effects", "fit"),
    [
        ("fh_milk", "REML", 2, 0),
        ("fh_milk", "ML", 2, 1),
        ("fh_milk", "FH", 2, 2),
        ("fh_grapes", "REML", 1, 0),
        ("fh_grapes", "ML", 1, 1),
        ("fh_austria", "REML", 2, 0),
        ("fh_austria", "ML", 2, 1),
        ("fh_austria", "SAR_REML", 1, 0),
    ],
)
def test_eblups_and_errors_equal_those_of_sae(run, folder, name, effects, fit):
    outcome = run(
        "fayherriot", given_for(folder), EFFECTS=effects, FIT=fit, OUTPUT_PARAMETERS=MEMORY
    )
    areas = read_csv(f"{folder}/expected_areas.csv")
    assert_allclose(outcome.column(), np.array(areas[f"eblup_{name}"], float), rtol=1e-5)
    assert_allclose(outcome.column("variance"), np.array(areas[f"mse_{name}"], float), rtol=1e-5)
    expected = json.loads(Path(shared(f"{folder}/expected_fit.json")).read_text())[name]
    count = len(expected["beta"])
    assert_allclose(
        list(outcome.terms().values())[:count], list(expected["beta"].values()), rtol=1e-5
    )
    assert_allclose(
        list(outcome.terms("se").values())[:count], list(expected["se"].values()), rtol=1e-5
    )
    assert (outcome["AREA_VARIANCE"], outcome["AIC"]) == pytest.approx(
        (expected["sigma2_u"], expected["AIC"]), rel=1e-5
    )


@pytest.mark.parametrize("design", ["plain", "clustered"])
def test_direct_estimates_equal_those_of_survey(run, design):
    persons = read_csv("sae_income/persons.csv")
    table = make_layer(None, **persons, cluster=np.arange(len(persons["prov"])) // 10)
    given = {"INPUT": shared("sae_income/province_sizes.csv"), "INPUT_KEY": "prov", "TABLE": table}
    given |= {"TABLE_KEY": "prov", "VALUE": "income", "WEIGHT": "weight"}
    outcome = run(
        "directestimates",
        given,
        **({"STRATUM": "ac", "CLUSTER": "cluster"} if design == "clustered" else {}),
    )
    for name, expected in reference("survey")[design].items():
        assert_allclose(outcome.column(name), expected["estimate"], rtol=1e-9)
        assert_allclose(outcome.column(f"{name}_var"), expected["variance"], rtol=1e-9)


def test_from_records_to_a_map_of_every_county(run, tmp_path):
    direct = run("directestimates", HOUSEHOLDS)
    flags = direct.cells("flag")
    assert flags.count("no_data") == 20 and "smoothed" in flags
    assert (direct.column("variance")[direct.column("n") > 0] > 0).all()
    assert direct.layer().renderer().ranges()[-1].label() == "No data"
    given = {"INPUT": direct.layer(), "DIRECT": "estimate", "SAMPLING_VARIANCE": "variance"}
    model = run("fayherriot", given, TRANSFORM=2, TRUE_VALUE="mean", REPORT=tmp_path / "r.html")
    assert (model.column("low95_2") >= 0).all() and (model.column("estimate_2") < 0.5).all()
    assert set(model.cells("reliability")) <= {"reliable", "caution", "unreliable"}
    assert all(words in model.report for words in ("absolute relative error", "Residual checks"))


@pytest.mark.parametrize("statistic", [0, 1])
def test_smoothed_variances_are_always_written_and_the_model_asks_for_them(run, statistic):
    raw = run("directestimates", HOUSEHOLDS, STATISTIC=statistic)
    smoothed = run("directestimates", HOUSEHOLDS, STATISTIC=statistic, SMOOTH_VARIANCES=True)
    assert_allclose(raw.column("smooth_var"), smoothed.column("variance"))
    for direct, field, is_noisy in (
        (raw, "variance", True),
        (raw, ("mean_var", "total_var")[statistic], True),
        (raw, ("total_var", "mean_var")[statistic], False),
        (raw, "smooth_var", False),
        (smoothed, "variance", False),
    ):
        model = run("fayherriot", INPUT=direct.layer(), DIRECT="estimate", SAMPLING_VARIANCE=field)
        assert bool(model.warned("Choose “smooth_var”")) == is_noisy


def test_the_kind_of_variance_is_known_from_direct_estimates_or_can_be_said(run):
    given = {"INPUT": run("directestimates", HOUSEHOLDS).layer(), "DIRECT": "estimate"}
    for field, kind in (("smooth_var", 1), ("variance", 2)):
        known, same, other = (
            run("fayherriot", given, SAMPLING_VARIANCE=field, VARIANCE_KIND=said)
            for said in (0, kind, 3 - kind)
        )
        assert_allclose(known.column("high95_2"), same.column("high95_2"))
        assert not np.allclose(known.column("high95_2"), other.column("high95_2"), rtol=0.01)
        assert bool(known.warned("with raw variances")) == (kind == 2)
        assert not known.warned("judged from the data")


def test_records_that_match_no_area_or_lack_a_value_are_counted(run):
    table = make_layer(
        None, key=["county 1", "COUNTY 1", "Atlantis", "County 2"], y=[None, 1.0, 2.0, 3.0]
    )
    outcome = run(
        "directestimates", counties(), INPUT_KEY="name", TABLE=table, TABLE_KEY="key", VALUE="y"
    )
    assert outcome.cells("n")[:3] == [0, 1, 1]
    assert outcome.warned("“Atlantis”") and outcome.warned("no value or no weight: 1")


def test_a_covariate_missing_in_an_unsampled_area_is_named(plugin):
    layer = counties(
        cases=changed("cases", {4: None}), x=changed("people", {4: None}), v=[4.0] * 36
    )
    message = refusal("fayherriot", layer, DIRECT="cases", SAMPLING_VARIANCE="v", COVARIATES=["x"])
    assert "“x” has no value for County 4" in message


def test_irans_seroprevalence_with_five_provinces_withheld(run):
    from qgis.core import QgsVectorLayer

    rows = list(QgsVectorLayer(shared("iran/iran_2016.gpkg", "provinces")).getFeatures())
    rows.sort(key=lambda row: row["province_en"])
    value, low, high = (
        np.array([row[f"sero_{name}"] for row in rows]) for name in ("pct", "low", "high")
    )
    withheld, error = np.arange(31) % 6 == 3, (high - low) / 3.92
    shapes = [row.geometry().asWkt() for row in rows]
    layer = make_layer(
        shapes, "EPSG:4326", "MultiPolygon", y=np.where(withheld, None, value), se=error
    )
    outcome = run("fayherriot", INPUT=layer, DIRECT="y", STANDARD_ERROR="se")
    gaps = (outcome.column() - value) / np.sqrt(outcome.column("variance") + error**2)
    assert np.abs(gaps[withheld]).max() < 3 and outcome.cells("flag").count("no_data") == 5
