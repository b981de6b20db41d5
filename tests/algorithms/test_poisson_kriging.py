import numpy as np
import pytest
from numpy.testing import assert_allclose

from pahneh.engine import Variogram, poisson_kriging
from support import SIDS, reference, shared
from support.layers import changed, counties, make_layer, points
from support.running import MEMORY

KRIGE = "poissonkriging"


def test_a_fixed_variogram_gives_gstats_numbers(run):
    gstat = reference("gstat")
    data = gstat["data"]
    layer = make_layer(points(np.c_[data["x"], data["y"]]), c=data["cases"], p=data["population"])
    case = gstat["kriging"][3]
    assert (case["model"], case["ratio"], case["neighbours"]) == ("spherical", 0.4, 12)
    fixed = {"MODEL": 1, "NUGGET": 30, "PARTIAL_SILL": 200, "RANGE": 25, "NEIGHBOURS": 12}
    fixed |= {"ANISOTROPY_ANGLE": 60, "ANISOTROPY_RATIO": 0.4, "DISTANCE": 1, "THRESHOLD": 55}
    outcome = run(KRIGE, fixed, INPUT=layer, CASES="c", POPULATION="p")
    estimate, variance = (np.array(column[:6]) for column in case["poisson"].values())
    assert_allclose(outcome.column()[:6], estimate, atol=1e-6, rtol=0)
    assert_allclose(outcome.column("variance")[:6], variance, atol=1e-6, rtol=0)
    engines = poisson_kriging(
        np.c_[data["x"], data["y"]],
        data["cases"],
        data["population"],
        variogram=Variogram("spherical", 30, 200, 25, 60, 0.4),
        neighbours=12,
        threshold=55,
    ).estimates
    for field in ("low95", "high95", "p_exceed", "se"):
        assert_allclose(outcome.column(field), getattr(engines, field), rtol=1e-7)


def test_a_low_rate_from_many_cases_gets_nearly_its_exact_interval(run):
    counties = shared("iran/iran_2016.gpkg", "counties")
    outcome = run(KRIGE, INPUT=counties, CASES="unemployed", POPULATION="active", PER=100, MODEL=2)
    abu_musa = outcome.column("crude").argmin()
    ends = [outcome.column(end)[abu_musa] for end in ("low95", "high95")]
    assert_allclose(ends, [0.77, 1.34], rtol=0.15)
    assert not outcome.warned("BYM2")


def test_no_county_with_a_death_has_a_lower_bound_of_zero(run):
    outcome = run(KRIGE, SIDS)
    assert outcome.column("low95")[outcome.column("SID74") > 0].min() > 0


def test_outdoor_work_raises_lip_cancer_as_in_the_other_models(run, tmp_path):
    lips = {
        "INPUT": shared("scotland_lip/scotland_lip.gpkg"),
        "CASES": "cases",
        "POPULATION": "expected",
    }
    lips |= {"PER": 1, "COVARIATES": ["aff"], "OUTPUT_PARAMETERS": MEMORY}
    outcome, mixed = run(KRIGE, lips, REPORT=tmp_path / "r.html"), run("sglmm", lips, MODEL=2)
    assert outcome.terms()["aff"] == pytest.approx(
        mixed.terms()["aff"], abs=0.5 * mixed.terms("se")["aff"]
    )
    assert outcome.terms("low95")["aff"] > 0 and "Rate ratio" in outcome.report


@pytest.mark.parametrize("fit", [0, 1, 2])
@pytest.mark.parametrize(
    ("path", "layer", "cases", "population"),
    [
        ("nc_sids/nc_sids.gpkg", None, "SID74", "BIR74"),
        ("scotland_lip/scotland_lip.gpkg", None, "cases", "person_years"),
        ("us_homicide/us_homicide.gpkg", None, "homicides90", "person_years90"),
        ("iran/iran_2016.gpkg", "counties", "unemployed", "active"),
    ],
)
def test_real_maps_are_smoothed_and_keep_their_total(run, path, layer, cases, population, fit):
    outcome = run(KRIGE, INPUT=shared(path, layer), CASES=cases, POPULATION=population, FIT=fit)
    estimate, crude = outcome.column(), outcome.column("crude")
    assert (estimate >= 0).all() and (outcome.column("variance") > 0).all()
    assert estimate.std() < crude.std()
    weighted = np.average(estimate, weights=outcome.column(population))
    assert weighted == pytest.approx(outcome["MEAN"], rel=0.03)


def test_the_report_and_the_parameters_tell_the_result(run, tmp_path):
    outcome = run(KRIGE, SIDS, PER=1000, REPORT=tmp_path / "r.html", OUTPUT_PARAMETERS=MEMORY)
    assert list(outcome.terms()) == ["nugget", "partial_sill", "range", "loglik", "aic"]
    assert outcome.terms("low95")["range"] < outcome["RANGE"] < outcome.terms("high95")["range"]
    highest = outcome.cells("NAME")[outcome.column().argmax()]
    assert f"per 1,000 in {highest}." in outcome.report
    assert "667 cases" in outcome.report and outcome.report.count("<svg") == 7


def test_markup_in_a_name_stays_text(run, tmp_path):
    names = changed("name", {}, lambda name: f"<script>{name}</script>")
    report = run(KRIGE, counties(name=names), REPORT=tmp_path / "r.html").report
    assert "<script>" not in report and "&lt;script&gt;County" in report


def test_a_persian_interface_can_publish_in_english(run, persian, tmp_path):
    layer = counties(cases=changed("cases", {1: None}))
    outcome = run(KRIGE, layer, LANGUAGE=1, REPORT=tmp_path / "r.html")
    assert outcome.warned("سطرهای") and "Rows with a missing" in outcome.report
    assert " to " in outcome.layer().renderer().ranges()[0].label()


def test_a_skipped_output_is_not_made(run):
    assert not {"OUTPUT", "OUTPUT_VARIANCE", "REPORT"} & set(run(KRIGE, SIDS, OUTPUT=None).results)
