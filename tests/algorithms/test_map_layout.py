import subprocess
from itertools import combinations

import pytest
from osgeo import gdal
from qgis import processing
from qgis.core import QgsDistanceArea, QgsLayoutItem, QgsLayoutItemMap, QgsPointXY, QgsProject
from qgis.PyQt.QtGui import QImage

from support import SAMPLES, SIDS
from support.layers import counties, county_shapes, make_layer
from support.rasters import warm_share
from support.running import MEMORY, disk_full_at, refusal


@pytest.fixture
def risk(run, qgis_new_project, tmp_path):
    files = {"OUTPUT": tmp_path / "risk.gpkg", "OUTPUT_VARIANCE": tmp_path / "variance.gpkg"}
    run("poissonkriging", SIDS, PER=1000, **files)
    return {"INPUT": files["OUTPUT"], "UNCERTAINTY": files["OUTPUT_VARIANCE"], "OUTPUT": None}


def layout_of(outcome):
    return QgsProject.instance().layoutManager().layoutByName(outcome["LAYOUT"])


def boxes(layout):
    return {
        item.id(): item.mapRectToScene(item.rect())
        for item in layout.items()
        if isinstance(item, QgsLayoutItem) and item.id()
    }


def pdf_text(path):
    return subprocess.run(
        ["pdftotext", path, "-"], capture_output=True, text=True, check=True
    ).stdout


def test_pdf_text_stays_text_and_nothing_in_it_is_evaluated(run, risk, tmp_path):
    title = "Deaths [% 1 + 1 %] <b>$CURRENT_DATE</b> 'x'"
    text = pdf_text(
        run("maplayout", risk, TITLE=title, SOURCE="Registry", OUTPUT=tmp_path / "map.pdf")[
            "OUTPUT"
        ]
    )
    assert all(
        words in text
        for words in (
            title,
            "Risk per 1,000",
            "0.8 to 1.3",
            "100 km",
            "Poisson kriging",
            "Registry",
        )
    )


@pytest.mark.parametrize("language", [1, 2])
def test_everything_is_on_the_page_and_nothing_overlaps(run, risk, language):
    layout = layout_of(
        run(
            "maplayout",
            risk,
            LANGUAGE=language,
            TITLE="A long title " * 12,
            SOURCE="A long note " * 40,
        )
    )
    page, placed = layout.pageCollection().page(0).rect(), boxes(layout)
    assert all(page.contains(box) for box in placed.values())
    pairs = combinations(placed, 2)
    assert not [
        (a, b)
        for a, b in pairs
        if placed[a].adjusted(0.01, 0.01, -0.01, -0.01).intersects(placed[b])
    ]
    assert (placed["north arrow"].x() < page.width() / 2) == (language == 1)


def test_an_english_result_is_published_in_persian_and_keeps_its_own_style(run, qgis_new_project):
    layer = QgsProject.instance().addMapLayer(run("poissonkriging", SIDS, PER=1000).layer())
    layout = layout_of(run("maplayout", INPUT=layer, LANGUAGE=2, OUTPUT=None))
    drawn = layout.itemById("estimate").layers()[0]
    assert (
        drawn.renderer().ranges()[0].label().endswith("۰/۸ تا ۱/۳") and drawn.featureCount() == 100
    )
    assert layout.itemById("estimate legend title").text().endswith("خطر در ۱۰۰۰")
    assert layer.renderer().ranges()[0].label() == "0.8 to 1.3 per 1,000"


@pytest.mark.parametrize("extension", ["pdf", "png", "svg"])
def test_a_page_cut_short_by_a_full_disk_does_not_replace_the_last(run, risk, tmp_path, extension):
    page = tmp_path / f"map.{extension}"
    run("maplayout", risk, OUTPUT=page, DPI=72)
    whole = page.read_bytes()
    with disk_full_at(len(whole) // 2):
        assert "could not be written" in refusal("maplayout", risk, OUTPUT=page, DPI=72)
    assert page.read_bytes() == whole


def test_degrees_labelled_as_metres_do_not_get_a_scale_bar_unremarked(run, qgis_new_project):
    layer = counties(county_shapes((50, 30), 1), estimate=range(36))["INPUT"]
    assert run("maplayout", INPUT=layer, OUTPUT=None).warned("do not look right", "EPSG:32639")


def test_impossible_places_and_layers_without_numbers_are_refused(risk):
    past_the_pole = counties(county_shapes((0, 40), 10), "EPSG:4326", estimate=range(36))["INPUT"]
    assert "cannot lie in" in refusal("maplayout", risk, INPUT=past_the_pole)
    assert "no geometry" in refusal("maplayout", risk, UNCERTAINTY=make_layer(None, variance=[1.0]))
    words = counties(estimate=["high"] * 36)["INPUT"]
    assert "no number field “estimate”" in refusal("maplayout", risk, INPUT=words)
    blank = counties(estimate=[None] * 35 + [float("nan")])["INPUT"]
    assert "no values to draw" in refusal("maplayout", risk, INPUT=blank)


@pytest.mark.parametrize("west", [177, 200])
@pytest.mark.parametrize("result", ["OUTPUT", "OUTPUT_RASTER"])
def test_longitudes_past_180_are_drawn_like_any_other(
    run, qgis_new_project, tmp_path, result, west
):
    def filled(west):
        files = {result: tmp_path / f"{west}.{'gpkg' if result == 'OUTPUT' else 'tif'}"}
        areas = counties(county_shapes((west, 10), 1), "EPSG:4326")
        run("ordinarykriging", areas, VALUE="cases", CELL_SIZE=0.2, **files)
        page = run("maplayout", INPUT=files[result], DPI=50, OUTPUT=tmp_path / "map.png")
        return warm_share(page["OUTPUT"])

    assert filled(west) == pytest.approx(filled(20), abs=0.01)


@pytest.mark.parametrize("west", [-180, -181, 0])
def test_a_world_grid_that_overshoots_the_poles_is_drawn(run, qgis_new_project, tmp_path, west):
    grid = str(tmp_path / "world.tif")
    wetness = str(SAMPLES / "simulated_wetness.tif")
    gdal.Translate(grid, wetness, outputSRS="EPSG:4326", outputBounds=(west, 91, west + 360, -91))
    drawn = layout_of(run("maplayout", INPUT=grid, OUTPUT=None)).itemById("estimate")
    assert drawn.crs().authid() == "EPSG:6933" and drawn.extent().width() > 30e6


def test_the_layout_and_its_layers_survive_saving_the_project(run, risk, tmp_path):
    name = run("maplayout", risk)["LAYOUT"]
    QgsProject.instance().write(str(tmp_path / "project.qgs"))
    reopened = QgsProject()
    reopened.read(str(tmp_path / "project.qgs"))
    maps = [
        item
        for item in reopened.layoutManager().layoutByName(name).items()
        if isinstance(item, QgsLayoutItemMap)
    ]
    assert sorted(item.layers()[0].renderer().classAttribute() for item in maps) == [
        "estimate",
        "variance",
    ]


def test_degrees_across_the_180th_meridian_are_drawn_projected(run, qgis_new_project, tmp_path):
    from support.layers import square

    shapes = [square((177 + i % 6 + 180) % 360 - 180, 60 + i // 6, 0.99) for i in range(36)]
    layer = run("rates", counties(shapes, "EPSG:4326")).layer()
    outcome = run("maplayout", INPUT=layer, OUTPUT=tmp_path / "map.png", DPI=50)
    drawn = layout_of(outcome).itemById("estimate")
    assert not drawn.crs().isGeographic() and 6e5 < drawn.extent().height() < 8e5
    assert QImage(outcome["OUTPUT"]).width() in (413, 584)


def test_a_raster_legend_has_its_ends_and_no_data(run, qgis_new_project, tmp_path):
    china = {"INPUT": SAMPLES / "china_cancer.gpkg", "VALUE": "total", "CELL_SIZE": 1}
    made = run("ordinarykriging", china, OUTPUT_RASTER=MEMORY, OUTPUT_CONTOURS=MEMORY, LANGUAGE=2)
    given = {"INPUT": made["OUTPUT_RASTER"], "CONTOURS": made["OUTPUT_CONTOURS"]}
    text = pdf_text(run("maplayout", given, OUTPUT=tmp_path / "map.pdf")["OUTPUT"])
    assert "No data" in text and "60 to 80" in text and "Band" not in text and "–" not in text
    assert (
        "<svg"
        in (tmp_path / run("maplayout", given, OUTPUT=tmp_path / "map.svg")["OUTPUT"]).read_text()
    )


def test_what_cannot_be_drawn_is_refused_and_no_crs_means_no_scale(run, qgis_new_project):
    assert "no classes to draw" in refusal("maplayout", INPUT=SIDS["INPUT"])
    layer = run("rates", counties(county_shapes((0, 0), 1), crs="")).layer()
    assert ".pdf, .png, .svg" in refusal("maplayout", INPUT=layer, OUTPUT="map.docx")
    outcome = run("maplayout", INPUT=layer, OUTPUT=None)
    assert outcome.warned("no scale bar") and "scale bar" not in boxes(layout_of(outcome))


def test_persian_outputs_have_persian_aliases(run, tmp_path):
    layer = run("rates", SIDS, LANGUAGE=2, OUTPUT=tmp_path / "r.gpkg").layer()
    assert layer.fields().field("estimate").alias() == "برآورد"


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:2264", "EPSG:32617"])
def test_the_scale_bar_is_true_on_the_ground_in_any_crs(run, risk, crs):
    moved = {"INPUT": str(risk["INPUT"]), "TARGET_CRS": crs, "OUTPUT": "memory:"}
    layer = processing.run("native:reprojectlayer", moved)["OUTPUT"]
    layout = layout_of(run("maplayout", INPUT=layer, OUTPUT=None))
    drawn, bar = layout.itemById("estimate"), layout.itemById("scale bar")
    ground = QgsDistanceArea()
    ground.setSourceCrs(drawn.crs(), QgsProject.instance().transformContext())
    ground.setEllipsoid("EPSG:7030")
    box = drawn.extent()
    ends = [QgsPointXY(x, box.center().y()) for x in (box.xMinimum(), box.xMaximum())]
    kilometres = ground.measureLine(*ends) / 1000 / drawn.rect().width()
    length = bar.rect().width() - 2 * bar.boxContentSpace()
    assert layout.itemById("scale").text() == "100 km"
    assert length * kilometres == pytest.approx(100, rel=0.1)
    assert drawn.scale() * 1e-6 == pytest.approx(kilometres, rel=0.01)
