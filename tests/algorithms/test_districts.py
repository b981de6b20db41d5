import numpy as np
import pytest
from numpy.testing import assert_allclose

from support import SAMPLES, SIDS, shared
from support.examples import HOUSEHOLDS
from support.layers import make_layer, points, square
from support.running import MEMORY, refusal

SURVEY = {
    "INPUT": str(SAMPLES / "simulated_survey.gpkg"),
    "FAMILY": 1,
    "CASES": "positive",
    "POPULATION": "tested",
    "COVARIATE_RASTERS": [str(SAMPLES / "simulated_wetness.tif")],
    "MODEL": 2,
}
AREAS = "OUTPUT_AREAS"


def test_every_county_gets_a_prevalence_beside_its_direct_estimate(run, tmp_path):
    found = run("surveyprevalence", HOUSEHOLDS, PER=100, REPORT=tmp_path / "r.html")
    direct = run("directestimates", HOUSEHOLDS).column()
    assert_allclose(found.column("direct"), 100 * direct)
    assert found.cells("flag").count("no_data") == np.isnan(direct).sum() == 20
    assert found.column("low95").min() > 0 and found.column("high95").max() < 100
    assert found.column().std() < 100 * np.nanstd(direct)
    assert "Direct and model estimates" in found.report


def test_an_answer_that_is_not_yes_or_no_names_its_field(plugin):
    message = refusal("surveyprevalence", HOUSEHOLDS, VALUE="weight")
    assert "“weight” must be 1 for yes" in message and "row 2" in message


@pytest.mark.parametrize("effects", [3, 4, 5])
def test_irans_provinces_take_the_newer_effects(run, effects):
    provinces = {"INPUT": shared("iran/iran_2016.gpkg", "provinces"), "DIRECT": "sero_pct"}
    found = run("fayherriot", provinces, STANDARD_ERROR="sero_low", EFFECTS=effects)
    assert 5 < found.column().min() < found.column().max() < 40


def test_districts_follow_where_their_people_live(run):
    towns = np.array([[610_000, 3_710_000], [660_000, 3_750_000], [700_000, 3_790_000]])
    districts = make_layer([square(6e5, 3.7e6, 7e4), square(6.7e5, 3.77e6, 5e4)], name=["a", "b"])
    people = make_layer(points(towns), people=[9000, 1000, 500])
    found = run(
        "sglmm",
        SURVEY,
        AREAS=districts,
        TARGETS=people,
        POPULATION_POINTS=people,
        POPULATION_POINTS_FIELD="people",
        OUTPUT_AREAS=MEMORY,
        OUTPUT_TARGETS=MEMORY,
    )
    at_towns = found.column(name="OUTPUT_TARGETS")
    expected = [at_towns[:2] @ (0.9, 0.1), at_towns[2]]
    assert_allclose(found.column(name=AREAS), expected, rtol=0.02)
    assert_allclose(
        found.column("affected", AREAS), np.multiply(expected, (10_000, 500)), rtol=0.02
    )
    assert_allclose(
        found.column("affected_low", AREAS), found.column("low95", AREAS) * (10_000, 500)
    )
    assert not found.warnings


def test_whole_counties_come_near_their_centroids_and_to_their_own_cases(run, tmp_path):
    plain = run("sglmm", SIDS, MODEL=2).column()
    found = run(
        "sglmm",
        SIDS,
        MODEL=2,
        SUPPORT=1,
        AREAS=SIDS["INPUT"],
        AREAS_POPULATION="BIR74",
        OUTPUT_AREAS=MEMORY,
        REPORT=tmp_path / "r.html",
    )
    assert np.corrcoef(plain, found.column())[0, 1] > 0.99
    assert found.column("affected", AREAS).sum() == pytest.approx(667, rel=0.05)
    assert found.warned("spread evenly") and "averaged over each area" in found.report
