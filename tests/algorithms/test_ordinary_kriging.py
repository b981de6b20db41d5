import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsRasterLayer, QgsVectorLayer

from pahneh.engine import Variogram, ordinary_kriging
from support import SAMPLES
from support.layers import changed, counties, make_layer, points, square
from support.rasters import Image, make_raster
from support.running import MEMORY, refusal

KRIGE = "ordinarykriging"
PLACES = np.random.default_rng(2).uniform(0, 600, (40, 2)).round() + 0.5
VALUES = np.sin(PLACES[:, 0] / 90) + PLACES[:, 1] / 200
FIXED = {"MODEL": 2, "NUGGET": 0.1, "PARTIAL_SILL": 1, "RANGE": 200, "DISTANCE": 1}


def sites(places=PLACES, values=VALUES, crs="EPSG:32639"):
    layer = make_layer(points(places), crs, z=values)
    return {"INPUT": layer, "VALUE": "z", "OUTPUT": None, "OUTPUT_RASTER": MEMORY}


def eastern_china():
    layer = QgsVectorLayer(str(SAMPLES / "china_cancer.gpkg"))
    layer.setSubsetString("lon > 100")
    return {
        "INPUT": layer,
        "DISTANCE": 1,
        "TARGETS": SAMPLES / "ningdu.gpkg",
        "OUTPUT_TARGETS": MEMORY,
    }


@pytest.mark.parametrize(
    ("field", "model", "nugget", "sill", "reach", "exact"),
    [
        ("total_pct", 1, 0.0007, 0.0020, 16.4102, 0.06909),
        ("male_pct", 1, 0.0012, 0.0032, 16.0325, 0.08786),
        ("female_pct", 1, 0.0005, 0.0008, 23.4848, 0.05204),
        ("total_pct", 2, 0.0006, 0.0027, 10.9062, 0.06621),
        ("male_pct", 2, 0.0010, 0.0043, 9.9175, 0.08324),
        ("female_pct", 2, 0.0005, 0.0031, 37.0290, 0.05049),
    ],
)
def test_lais_predictions_for_ningdu(run, field, model, nugget, sill, reach, exact):
    given = {"MODEL": model, "NUGGET": nugget, "PARTIAL_SILL": sill, "RANGE": reach}
    outcome = run(KRIGE, eastern_china(), VALUE=field, **given)
    assert outcome.column(name="OUTPUT_TARGETS")[0] == pytest.approx(exact, abs=5e-6)


@pytest.mark.parametrize("neighbours", [0, 8])
def test_each_cell_of_each_tile_holds_the_value_at_its_centre(run, neighbours):
    outputs = dict.fromkeys(("OUTPUT_VARIANCE_RASTER", "OUTPUT_EXCEEDANCE_RASTER"), MEMORY)
    grid = {"EXTENT": "0,600,0,600", "CELL_SIZE": 1, "NEIGHBOURS": neighbours}
    outcome = run(KRIGE, sites(), **FIXED, **grid, **outputs)
    image, variance = Image(outcome["OUTPUT_RASTER"]), Image(outcome["OUTPUT_VARIANCE_RASTER"])
    assert image.transform == (0, 1, 0, 600, 0, -1)
    assert (image.values.shape, image.compression, image.epsg) == ((600, 600), "DEFLATE", "32639")
    model = Variogram("exponential", 0.1, 1, 200)
    surface = ordinary_kriging(PLACES, VALUES, variogram=model, neighbours=neighbours)
    expected = surface.at(image.centres.reshape(-1, 2)[::7])
    assert_allclose(image.values.ravel()[::7], expected.estimate, atol=1e-9)
    assert_allclose(variance.values.ravel()[::7], expected.variance, atol=1e-9)
    probability = Image(outcome["OUTPUT_EXCEEDANCE_RASTER"]).values
    assert_allclose(probability.ravel()[::7], expected.p_exceed, atol=1e-9)


def test_a_cell_on_a_data_point_gives_its_value_on_the_ground_too(run):
    degrees = PLACES / 100 + 30
    grid = {"EXTENT": "30,36.01,30,36.01", "CELL_SIZE": 0.01, "OUTPUT_VARIANCE_RASTER": MEMORY}
    outcome = run(KRIGE, sites(degrees, crs="EPSG:4326"), **{**FIXED, "DISTANCE": 0}, **grid)
    cells = 600 - PLACES[:, 1].astype(int), PLACES[:, 0].astype(int)
    assert_allclose(Image(outcome["OUTPUT_RASTER"]).values[cells], VALUES, atol=1e-9)
    assert_allclose(Image(outcome["OUTPUT_VARIANCE_RASTER"]).values[cells], 0, atol=1e-9)


def test_the_estimate_alone_equals_that_made_with_its_variance(run):
    alone, both = (
        run(KRIGE, sites(), CELL_SIZE=20, **FIXED, OUTPUT_VARIANCE_RASTER=v) for v in (None, MEMORY)
    )
    assert_allclose(Image(alone["OUTPUT_RASTER"]).values, Image(both["OUTPUT_RASTER"]).values)


def test_the_mask_is_the_polygons_or_a_padded_hull_or_the_one_given(run):
    layer = counties(cases=changed("cases", {0: None}))["INPUT"]
    layer.dataProvider().deleteFeatures([8])
    outcome = run(KRIGE, INPUT=layer, VALUE="cases", CELL_SIZE=5000, OUTPUT_RASTER=MEMORY)
    assert Image(outcome["OUTPUT_RASTER"]).known.sum() == 35 * 4
    assert outcome.cells("flag")[:2] == ["no_data", ""]

    hull = Image(run(KRIGE, sites(), CELL_SIZE=10, **FIXED)["OUTPUT_RASTER"])
    assert not hull.known[0, 0] and hull.transform[0] < PLACES[:, 0].min() - 20

    mask = make_layer([square(100, 100, 200)], id=[1])
    masked = Image(
        run(KRIGE, sites(), CELL_SIZE=10, MASK=mask, EXTENT="0,600,0,600", **FIXED)["OUTPUT_RASTER"]
    )
    assert masked.known.sum() == 400 and masked.centres[masked.known].min() == 105


def test_the_grid_lines_up_with_a_reference_raster_in_any_crs(run, tmp_path):
    area = {**counties(), "VALUE": "cases", "OUTPUT_RASTER": MEMORY}
    area["REFERENCE_RASTER"] = make_raster(
        tmp_path / "r.tif", np.ones((30, 40)), 50.93, 35.9, 0.03, 4326
    )
    whole = Image(run(KRIGE, area)["OUTPUT_RASTER"])
    assert (whole.values.shape, whole.epsg) == ((30, 40), "4326")
    assert whole.transform == pytest.approx((50.93, 0.03, 0, 35.9, 0, -0.03))
    part = Image(run(KRIGE, area, EXTENT="51.1,51.3,35.4,35.6 [EPSG:4326]")["OUTPUT_RASTER"])
    assert_allclose(part.values, whole.values[10:17, 5:13])
    assert part.known.all()


def test_a_map_across_the_180th_meridian_gets_a_compact_grid(run):
    degrees = (PLACES / 100 + (177 + 180, 180)) % 360 - 180
    image = Image(run(KRIGE, sites(degrees, crs="EPSG:4326"), CELL_SIZE=0.1)["OUTPUT_RASTER"])
    assert image.values.shape[1] < 70 and image.known.mean() > 0.6


def test_contours_lie_at_their_level_and_need_no_raster_output(run):
    plain = {**FIXED, "NUGGET": 0, "OUTPUT_RASTER": None, "CELL_SIZE": 2}
    outcome = run(KRIGE, sites(), **plain, OUTPUT_CONTOURS=MEMORY, CONTOUR_INTERVAL=0.5)
    surface = ordinary_kriging(PLACES, VALUES, variogram=Variogram("exponential", 0, 1, 200))
    lines = list(outcome.layer("OUTPUT_CONTOURS").getFeatures())
    assert {1.0, 1.5, 2.0} <= {line["level"] for line in lines} <= set(np.arange(-2, 9) / 2)
    for line in lines:
        vertices = [(point.x(), point.y()) for point in line.geometry().asPolyline()]
        assert_allclose(surface.at(vertices).estimate, line["level"], atol=0.03)


def test_a_raster_opens_styled(run):
    layer = QgsRasterLayer(run(KRIGE, sites(), CELL_SIZE=10, **FIXED)["OUTPUT_RASTER"])
    assert "1 to 1.5" in [label for label, _ in layer.renderer().legendSymbologyItems()]


def test_coincident_points_are_averaged(run):
    twice = sites(np.vstack([PLACES, PLACES]), np.r_[VALUES - 1, VALUES + 1])
    outcome = run(KRIGE, twice, OUTPUT=MEMORY, OUTPUT_RASTER=None, **FIXED)
    assert_allclose(outcome.column(), np.r_[VALUES, VALUES])
    assert outcome.warned("averaged")


@pytest.mark.parametrize("fit", [0, 1])
def test_a_constant_field_gives_the_constant(run, tmp_path, fit):
    outputs = {
        "OUTPUT_VARIANCE_RASTER": MEMORY,
        "OUTPUT_CONTOURS": MEMORY,
        "REPORT": tmp_path / "r.html",
    }
    outcome = run(KRIGE, sites(values=np.full(40, 0.1)), FIT=fit, CELL_SIZE=20, **outputs)
    image = Image(outcome["OUTPUT_RASTER"])
    assert (image.values[image.known] == 0.1).all()
    assert np.nanmax(Image(outcome["OUTPUT_VARIANCE_RASTER"]).values) == 0
    assert outcome.warned("Every value is 0.1") and not outcome.cells("level", "OUTPUT_CONTOURS")


def test_three_points_in_a_line_give_a_surface_and_a_warning(run, tmp_path):
    three = sites([[0, 0], [50, 0], [200, 0]], [1.0, 2.0, 4.0])
    outcome = run(KRIGE, three, CELL_SIZE=5, DISTANCE=1, REPORT=tmp_path / "r.html")
    image = Image(outcome["OUTPUT_RASTER"])
    assert np.nanmin(image.values) > 0.9 and np.nanmax(image.values) < 4.1
    assert outcome.warned("Only 3 places")
    assert "fit by likelihood" in refusal(KRIGE, three, FIT=1)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"CELL_SIZE": 1e-4}, "Raise “Cell size”"),
        ({"CELL_SIZE": 1e6}, "No cell of the grid gets a value"),
        ({"EXTENT": "5,5,0,9"}, "“Extent” has no area"),
        ({"OUTPUT_RASTER": "map.png"}, "ends in .tif"),
        ({"CONTOUR_INTERVAL": 1e-5, "OUTPUT_CONTOURS": MEMORY}, "Raise “Contour interval”"),
        ({"NUGGET": 0, "PARTIAL_SILL": 0}, "both zero"),
    ],
)
def test_an_impossible_request_names_the_setting(plugin, change, words):
    assert words in refusal(KRIGE, sites(), **{**FIXED, **change})


def test_the_log_transform_reaches_every_output(run, tmp_path):
    given = {**sites(values=np.exp(VALUES)), **FIXED, "TRANSFORM": 1, "OUTPUT": MEMORY}
    given |= {
        "TARGETS": make_layer(points([(50, 550)]), "EPSG:32639", z=[0]),
        "OUTPUT_TARGETS": MEMORY,
    }
    grid = {"EXTENT": "0,600,0,600", "CELL_SIZE": 100}
    outcome = run(KRIGE, given, **grid, REPORT=tmp_path / "r.html")
    model = Variogram("exponential", 0.1, 1, 200)
    surface = ordinary_kriging(PLACES, np.exp(VALUES), variogram=model, transform="log")
    expected = surface.at([[50, 550]])
    for field in ("estimate", "variance", "low95", "high95", "p_exceed"):
        assert_allclose(outcome.column(field, "OUTPUT_TARGETS"), getattr(expected, field))
    assert_allclose(Image(outcome["OUTPUT_RASTER"]).values[0, 0], expected.estimate, rtol=1e-6)
    assert_allclose(outcome.column(), np.exp(VALUES))
    assert outcome["MEAN"] == pytest.approx(np.exp(VALUES).mean())
    assert "unbiased back-transform" in outcome.report and not outcome.warnings


def test_the_report_suggests_the_log_for_skewed_values(run, tmp_path):
    noise = np.random.default_rng(1).normal(size=40)
    for values, suggested in ((np.exp(noise), True), (noise + 10, False)):
        outcome = run(KRIGE, sites(values=values), MODEL=2, REPORT=tmp_path / "r.html")
        assert outcome.warned("skewed") == ("skewed" in outcome.report) == suggested


@pytest.mark.parametrize("name", [KRIGE, "variogram"])
def test_a_zero_is_refused_under_the_log(name):
    message = refusal(name, sites(values=np.r_[0, np.exp(VALUES[1:])]), TRANSFORM=1)
    assert "“z” is 0" in message and "detection limit" in message


def test_variograms_of_logs_and_of_values_are_kept_apart(run, tmp_path):
    given, paths = sites(values=np.exp(VALUES)), [tmp_path / "plain.json", tmp_path / "log.json"]
    for transform, path in enumerate(paths):
        settings = {"TRANSFORM": transform, "MODEL": 2, "REPORT": tmp_path / "r.html"}
        study = run("variogram", given, **settings, OUTPUT_VARIOGRAM=path)
        assert ("natural logarithms of" in study.report) == bool(transform)
        assert "logarithms" in refusal(KRIGE, given, VARIOGRAM=path, TRANSFORM=1 - transform)
    for source in ({"VARIOGRAM": paths[1]}, {"MODEL": 2}):
        kriged = run(KRIGE, given, TRANSFORM=1, **source)
        for number in ("PARTIAL_SILL", "MEAN"):
            assert kriged[number] == pytest.approx(study[number])
    assert "logarithms" in refusal("poissonkriging", counties(), VARIOGRAM=paths[1])
    assert "measured “Value”" in refusal("variogram", counties(), TRANSFORM=1)
