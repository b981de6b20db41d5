import numpy as np
import pytest
from qgis.core import QgsProject

from support import SAMPLES, SIDS
from support.layers import counties, county_columns
from support.running import refusal

PEOPLE = np.array(county_columns()["people"])


@pytest.fixture
def classes(run, qgis_new_project, tmp_path):
    def of(algorithm, given, name="result", **more):
        layer = run(algorithm, given, OUTPUT=tmp_path / f"{name}.gpkg", **more).layer()
        return [
            (one.lowerValue(), one.upperValue(), one.symbol().color(), one.label())
            for one in layer.renderer().ranges()
        ]

    return of


def page(run, **given):
    name = run("maplayout", OUTPUT=None, **given)["LAYOUT"]
    return QgsProject.instance().layoutManager().layoutByName(name)


def test_relative_risk_is_blue_below_one_neutral_about_it_and_red_above(run, classes, tmp_path):
    found = classes("bym", counties(expected=PEOPLE / 700), POPULATION="expected", PER=1)
    (neutral,) = [one for one in found if one[0] < 1 < one[1]]
    assert neutral[2].saturationF() < 0.1
    assert found[0][2].blue() > found[0][2].red() and found[-1][2].red() > found[-1][2].blue()
    title = page(run, INPUT=tmp_path / "result.gpkg").itemById("estimate legend title")
    assert title.text().endswith("Relative risk")


def test_a_rate_per_person_is_no_relative_risk_and_its_title_can_be_set(run, classes, tmp_path):
    classes("rates", counties(), PER=1)
    classes("rates", counties(), "titled", LEGEND_TITLE="Deaths a year")
    plain, titled = (
        page(run, INPUT=tmp_path / f"{name}.gpkg").itemById("estimate legend title").text()
        for name in ("result", "titled")
    )
    assert plain.endswith("rate per unit of “people”") and titled == "Deaths a year"


def test_a_smoothed_map_takes_the_classes_of_the_crude_one(classes, tmp_path):
    crude = classes("rates", SIDS, "crude", PER=1000, METHOD=0)
    assert crude[0][0] == 0 and crude[-1][1] == pytest.approx(1000 * 15 / 1570, abs=0.1)
    assert classes("bym", SIDS, PER=1000, CLASSES_FROM=tmp_path / "crude.gpkg") == crude


def test_a_prevalence_is_labelled_in_percent(classes):
    survey = {"INPUT": SAMPLES / "simulated_survey.gpkg", "CASES": "positive"}
    given = {**survey, "POPULATION": "tested", "FAMILY": 1, "MODEL": 2}
    for low, high, _, label in classes("sglmm", given):
        assert label == f"{100 * low:g}% to {100 * high:g}%"


def test_only_the_uncertain_areas_are_hatched(run, qgis_new_project, tmp_path):
    files = {"OUTPUT": tmp_path / "risk.gpkg", "OUTPUT_EXCEEDANCE": tmp_path / "above.gpkg"}
    above = run("poissonkriging", SIDS, **files).column("p_exceed")
    given = {"INPUT": files["OUTPUT"], "UNCERTAINTY_AS": 1}
    assert "Uncertainty" in refusal("maplayout", given)
    layout = page(run, **given, UNCERTAINTY=files["OUTPUT_EXCEEDANCE"])
    hatched, _ = layout.itemById("estimate").layers()
    assert layout.itemById("uncertainty") is None
    drawn = [hatched.renderer().rangeForValue(one) is not None for one in above]
    assert drawn == ((above > 0.05) & (above < 0.95)).tolist()
