import json
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsField, QgsVectorLayer

from support import SAMPLES, shared
from support.layers import changed, counties, points
from support.rasters import Image, make_raster
from support.running import MEMORY, refusal

ML = {"METHOD": 2, "MODEL": 2, "DISTANCE": 1, "OUTPUT_PARAMETERS": MEMORY}
QUICK = {"MODEL": 2, "NUGGET": 0}
SURVEY = {
    "INPUT": SAMPLES / "simulated_survey.gpkg",
    "CASES": "positive",
    "POPULATION": "tested",
    "FAMILY": 1,
}


def assert_near_glmmtmb(outcome, folder, variant, metres=1):
    expected = json.loads(Path(shared(f"{folder}/expected_glmm.json")).read_text())[variant]
    terms, errors = outcome.terms(), outcome.terms("se")
    for name, value in expected["beta"].items():
        ours = "intercept" if name == "(Intercept)" else name
        assert (terms[ours], errors[ours]) == pytest.approx((value, expected["se"][name]), rel=0.02)
    found = terms["partial_sill"], terms["range"] / metres, terms["nugget"]
    assert found == pytest.approx(
        (expected["sigma2"], expected["phi"], expected.get("tau2", 0)), rel=0.02
    )
    assert outcome["LOGLIK"] == pytest.approx(expected["loglik"], abs=0.002)


def loaloa():
    return {
        "INPUT": shared("loaloa/loaloa.gpkg"),
        "CASES": "NO_INF",
        "POPULATION": "NO_EXAM",
        "FAMILY": 1,
    }


def test_loa_loa_by_maximum_likelihood(run):
    assert_near_glmmtmb(run("sglmm", loaloa(), **ML), "loaloa", "nugget")


@pytest.mark.parametrize(("variant", "nugget"), [("nugget", None), ("no_nugget", 0)])
def test_rongelap_by_maximum_likelihood(run, variant, nugget):
    sites = shared("rongelap/rongelap.gpkg", "sites")
    outcome = run("sglmm", ML, INPUT=sites, CASES="count", POPULATION="time", NUGGET=nugget, PER=1)
    assert_near_glmmtmb(outcome, "rongelap", variant)
    assert nugget == 0 or round(outcome["LOGLIK"], 3) == -1317.195


@pytest.mark.parametrize(("variant", "nugget"), [("nugget", None), ("no_nugget", 0)])
def test_gambian_children_by_maximum_likelihood(run, tmp_path, variant, nugget):
    address = (
        Path(shared("gambia_malaria/children.csv")).as_uri() + "?xField=x&yField=y&crs=EPSG:32628"
    )
    children = QgsVectorLayer(address, "children", "delimitedtext")
    years = QgsField(children.fields().field("green"))
    years.setName("age_years")
    children.addExpressionField("age / 365", years)
    fields = ["age_years", "netuse", "treated", "green", "phc"]
    given = {"INPUT": children, "CASES": "pos", "FAMILY": 1, "COVARIATES": fields, "NUGGET": nugget}
    outcome = run("sglmm", ML, **given, REPORT=tmp_path / "r.html")
    assert_near_glmmtmb(outcome, "gambia_malaria", variant, 1000)
    assert "Odds ratio" in outcome.report and "Highest" not in outcome.report


def test_loa_loa_with_elevation_in_another_crs_maps_prevalence_above_a_fifth(run):
    outputs = dict.fromkeys(
        ("OUTPUT_RASTER", "OUTPUT_EXCEEDANCE_RASTER", "OUTPUT_PARAMETERS"), MEMORY
    )
    rasters = [shared("loaloa/elevation.tif")]
    outcome = run(
        "sglmm", loaloa(), COVARIATE_RASTERS=rasters, THRESHOLD=0.2, CELL_SIZE=0.05, **outputs
    )
    prevalence, above = (Image(outcome[name]).values for name in list(outputs)[:2])
    assert 0 < np.nanmin(prevalence) < 0.01 and 0.4 < np.nanmax(prevalence) < 0.6
    assert above[prevalence > 0.35].min() > 0.5 and above[prevalence < 0.03].max() < 0.05
    assert outcome.terms("high95")["elevation"] < 0


def test_the_simulated_survey_gives_back_its_truth(run, tmp_path):
    outputs = dict.fromkeys(("OUTPUT_PARAMETERS", "OUTPUT_TARGETS", "OUTPUT_FIELD_RASTER"), MEMORY)
    given = {
        "COVARIATE_RASTERS": [str(SAMPLES / "simulated_wetness.tif")],
        "TARGETS": SURVEY["INPUT"],
    }
    outcome = run(
        "sglmm", SURVEY, **QUICK, **given, **outputs, CELL_SIZE=4000, REPORT=tmp_path / "r.html"
    )
    for name, truth in (("simulated_wetness", 0.8), ("partial_sill", 0.5), ("range", 15)):
        assert outcome.terms("low95")[name] < truth < outcome.terms("high95")[name]
    at_targets = outcome.column(name="OUTPUT_TARGETS")
    assert_allclose(at_targets, outcome.column(), rtol=0.01)
    assert_allclose(
        outcome.column("count", "OUTPUT_TARGETS"), at_targets * outcome.column("tested")
    )
    assert abs(np.nanmean(Image(outcome["OUTPUT_FIELD_RASTER"]).values)) < 0.3
    assert "Priors and posteriors" in outcome.report


def test_where_a_covariate_raster_has_no_data(run, tmp_path):
    values = np.random.default_rng(0).random((6, 6))
    values[5, 0] = np.nan
    raster = make_raster(tmp_path / "x.tif", values, 500_000, 3_960_000, 10_000)
    outcome = run(
        "sglmm",
        counties(),
        **QUICK,
        COVARIATE_RASTERS=[raster],
        CELL_SIZE=10_000,
        OUTPUT_RASTER=MEMORY,
    )
    assert outcome.cells("flag")[:2] == ["no_covariate", ""] and outcome.column()[0] > 0
    assert (Image(outcome["OUTPUT_RASTER"]).known == np.isfinite(values)).all()
    elsewhere = make_raster(tmp_path / "y.tif", values, 0, 0, 10)
    assert "no value at any place" in refusal("sglmm", counties(), COVARIATE_RASTERS=[elsewhere])


def test_a_field_comes_from_the_polygons_or_is_held_and_the_user_is_told(run):
    kinds = ["town" if row % 5 == 0 else "village" for row in range(36)]
    given = {**QUICK, "COVARIATES": ["place"], "CELL_SIZE": 10_000, "OUTPUT_RASTER": MEMORY}
    outcome = run("sglmm", counties(place=kinds), **given, OUTPUT_PARAMETERS=MEMORY)
    assert_allclose(
        Image(outcome["OUTPUT_RASTER"]).values[::-1].ravel(), outcome.column(), rtol=0.01
    )
    assert outcome.warned("value of the polygon") and "place=village" in outcome.terms()
    sites = points(np.random.default_rng(0).uniform(5e5, 6e5, (36, 2)))
    assert run("sglmm", counties(sites, place=kinds), **given).warned("“place”", "held at its mean")


def test_a_word_among_numbers_is_not_taken_for_a_category(plugin):
    layer = counties(income=changed("people", {3: "12o0"}, str))
    assert "“12o0”, which is not a number (County 3)" in refusal(
        "sglmm", layer, COVARIATES=["income"]
    )


def test_a_short_chain_warns_and_the_seed_repeats_it(run, tmp_path):
    short = {**counties(), **QUICK, "METHOD": 1, "DRAWS": 30}
    first = run("sglmm", short, REPORT=tmp_path / "r.html")
    assert first.warned("have not converged")
    assert all(word in first.report for word in ("R-hat", "Approximate Bayes", "MCMC"))
    assert first.cells("estimate") == run("sglmm", short).cells("estimate")
    assert first.cells("estimate") != run("sglmm", short, SEED=2).cells("estimate")
