"""Input as people really bring it."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis import processing
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject

from support import SIDS
from support.layers import changed, counties, county_columns, county_shapes, square
from support.running import MEMORY, refusal

KRIGE = "poissonkriging"
PERSIAN = str.maketrans("0123456789", "۰۱۲۳۴۵۶۷۸۹")


@pytest.mark.parametrize(
    "write",
    ["{:,}".format, lambda n: f"{n:,}".replace(",", " "), lambda n: str(n).translate(PERSIAN)],
)
def test_numbers_stored_as_text_give_the_same_map(run, write):
    typed = counties(people=changed("people", {}, write), cases=changed("cases", {}, write))
    assert_allclose(run(KRIGE, typed).column(), run(KRIGE, counties()).column())


def test_missing_values_are_predicted_flagged_and_counted_once(run):
    cases = changed("cases", {1: None, 2: "", 3: "NA", 4: "-", 5: "<5", 6: "*"}, str)
    outcome = run(KRIGE, counties(cases=cases, people=changed("people", {7: 0, 8: None})))
    assert outcome.cells("flag")[:10] == ["", *["no_data"] * 8, ""]
    assert outcome.cells("crude")[1:9] == [None] * 8
    assert (outcome.column() > 0).all()
    assert len(outcome.warnings) == 2
    assert outcome.warned("no population: 8", "County 1, County 2")


@pytest.mark.parametrize(
    ("cases", "words"),
    [(changed("cases", {4: -9}), "-9"), (changed("cases", {4: "twelve"}, str), "“twelve”")],
)
def test_a_bad_value_is_named_with_its_field_and_feature(plugin, cases, words):
    message = refusal(KRIGE, counties(cases=cases))
    assert words in message and "“cases”" in message and "County 4" in message


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"CASES": "nope"}, "no field “nope”. Choose one of: name, cases, people"),
        ({"RATE": "cases"}, "either “Cases” or “Rate”"),
        ({"YEARS": 0}, "“Years of data” must be greater than zero"),
        ({"NUGGET": -2}, "“Nugget” must be at least 0, but is -2"),
        ({"THRESHOLD": "2,5"}, "“2,5”"),
    ],
)
def test_a_bad_setting_is_named(plugin, change, words):
    assert words in refusal(KRIGE, counties(), **change)


def test_a_rate_stands_in_for_cases(run):
    columns = county_columns()
    rates = 1e5 * np.array(columns["cases"]) / columns["people"] / 5
    from_rates = run(KRIGE, counties(rate=rates), CASES=None, RATE="rate", YEARS=5)
    assert_allclose(from_rates.column(), run(KRIGE, counties(), YEARS=5).column(), rtol=1e-6)
    assert_allclose(from_rates.column("crude"), rates)


def test_swapped_fields_get_a_warning(run):
    assert run(KRIGE, counties(), CASES="people", POPULATION="cases").warned("swapped")


def test_awkward_geometry_is_repaired_for_the_computation_only(run):
    shapes = county_shapes((0, 0), 2)
    shapes[0] = "POLYGON((0 0, 2 2, 2 0, 0 2, 0 0))"
    shapes[1] = "CURVEPOLYGON(CIRCULARSTRING(2 1, 3 2, 4 1, 3 0, 2 1))"
    shapes[2] = "POLYGON ZM((4 0 1 1, 6 0 1 1, 6 2 9 1, 4 2 1 1, 4 0 1 1))"
    shapes[3] = "MULTIPOLYGON(((6 0, 8 0, 8 0.5, 6 0.5, 6 0)), ((6 1.5, 8 1.5, 8 2, 6 2, 6 1.5)))"
    shapes[4:6] = [None, "POLYGON EMPTY"]
    plain = [*county_shapes((0, 0), 2)[:4], *shapes[4:]]
    outcome = run(KRIGE, counties(shapes, kind="MultiSurface"), DISTANCE=1)
    assert_allclose(outcome.column(), run(KRIGE, counties(plain), DISTANCE=1).column(), rtol=1e-5)
    assert outcome.cells("flag")[3:7] == ["", "no_geometry", "no_geometry", ""]
    assert outcome.warned("invalid geometry: 1 (County 0)")
    assert not next(outcome.layer().getFeatures()).geometry().isGeosValid()


@pytest.mark.parametrize("crs", ["EPSG:3857", "EPSG:2264", "EPSG:4326"])
def test_the_crs_does_not_change_the_answer(run, crs):
    settings = {"INPUT": SIDS["INPUT"], "TARGET_CRS": crs, "OUTPUT": MEMORY}
    moved = run(KRIGE, SIDS, INPUT=processing.run("native:reprojectlayer", settings)["OUTPUT"])
    original = run(KRIGE, SIDS)
    assert_allclose(moved.column(), original.column(), rtol=1e-4)
    assert moved["RANGE"] == pytest.approx(original["RANGE"], rel=1e-4)
    assert moved.warnings == original.warnings
    assert not moved.warnings


def test_the_180th_meridian_changes_nothing(run):
    split = [square((179.7 + i % 6 / 10 + 180) % 360 - 180, i // 6 / 10, 0.09) for i in range(36)]
    whole = [square(i % 6 / 10, i // 6 / 10, 0.09) for i in range(36)]
    across, plain = (
        run(KRIGE, counties(shapes, "EPSG:4326"), NEIGHBOURS=0) for shapes in (split, whole)
    )
    assert_allclose(across.column(), plain.column(), rtol=1e-5)


def test_coordinates_that_do_not_fit_the_crs_are_reported(run):
    assert "cannot lie in the layer's CRS, EPSG:4326" in refusal(KRIGE, counties(crs="EPSG:4326"))
    assert run(KRIGE, counties(county_shapes((50, 35), 0.5))).warned("do not look right")
    assert run(KRIGE, counties(crs="")).warned("no CRS")


def test_a_selection_is_honoured(run):
    layer = QgsProject.instance().addMapLayer(counties()["INPUT"])
    layer.selectByIds(list(range(1, 13)))
    selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    assert len(run(KRIGE, counties(), INPUT=selected).column()) == 12
    layer.removeSelection()
    assert "no features" in refusal(KRIGE, counties(), INPUT=selected)


def test_a_geopackage_saved_with_no_crs_still_has_none(run, tmp_path):
    first = run(KRIGE, counties(crs=""), OUTPUT=tmp_path / "plain.gpkg")
    again = run(KRIGE, counties(), INPUT=first["OUTPUT"])
    assert again.warned("no CRS") and again["RANGE"] == first["RANGE"]


def test_a_scripts_numpy_numbers_are_read_as_numbers(run):
    given = {"NUGGET": np.float64(500), "MODEL": 2, "FIT": 1}
    outcome = run("variogram", counties(), **given)
    assert outcome["NUGGET"] == 500
    assert outcome["RANGE"] == run("variogram", counties(), NUGGET=500, MODEL=2, FIT=1)["RANGE"]
