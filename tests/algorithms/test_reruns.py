"""Running again into a file that the project has open."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from osgeo import gdal
from qgis import processing
from qgis.core import (
    QgsFeatureRequest,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt, QThread

from pahneh.ui.about import About
from support import SIDS
from support.layers import counties, county_shapes
from support.rasters import Image
from support.running import cells, in_background, new_context, one_step_model, refusal

pytestmark = pytest.mark.usefixtures("plugin", "qgis_new_project")
LATER = {"CASES": "SID79", "POPULATION": "BIR79", "PER": 1000}
SURFACE = {"VALUE": "cases", "MODEL": 2, "OUTPUT": None}


def load(source, kind=QgsVectorLayer, *provider):
    layer = kind(str(source), "Mine", *provider)
    assert layer.isValid()
    return QgsProject.instance().addMapLayer(layer)


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def legend(layer):
    return [one.label() for one in layer.renderer().ranges()]


def assert_shows(layer, expected):
    assert layer.isValid() and layer.featureCount() == expected.featureCount()
    found = np.array(cells(layer, "estimate"), dtype=float)
    assert found == pytest.approx(cells(expected, "estimate"))
    assert legend(layer) == legend(expected)
    assert str(About.of(layer).heading) == str(About.of(expected).heading)
    assert layer.extent().toString(1) == expected.extent().toString(1)
    inside = QgsFeatureRequest(expected.extent())
    assert len(list(layer.getFeatures(inside))) == expected.featureCount()


@pytest.mark.parametrize("extension", ["gpkg", "shp", "geojson", "csv"])
def test_every_layer_on_the_file_gets_the_new_rows_fields_crs_and_legend(run, tmp_path, extension):
    path = tmp_path / f"r.{extension}"
    run("rates", SIDS, OUTPUT=path, LANGUAGE=2)
    layers = [load(path), load(path), load(f"{path}|layername=r")]
    layers[0].dataProvider().createSpatialIndex()
    layers[0].selectAll()
    assert all(cells(layer, "estimate") and layer.extent().width() for layer in layers)
    run("rates", counties(), PER=1000, SUBJECT="Later", OUTPUT=path)
    expected = run("rates", counties(), PER=1000, SUBJECT="Later").layer()
    for layer in layers:
        assert_shows(layer, expected)
        assert "SID74" not in layer.fields().names() and not layer.selectedFeatureCount()
        assert layer.name().startswith("Later") and not layer.fields().field("estimate").alias()
        assert extension == "csv" or layer.crs().authid() == "EPSG:32639"
    assert_shows(QgsVectorLayer(str(path)), expected)
    QgsProject.instance().clear()
    assert_shows(QgsVectorLayer(str(path)), expected)


def test_changes_in_the_old_journal_do_not_reach_the_new_geopackage(run, tmp_path):
    path = tmp_path / "r.gpkg"
    run("rates", SIDS, OUTPUT=path)
    layer = load(path)
    layer.startEditing()
    layer.deleteFeatures(list(range(1, 50)))
    assert "“Mine” is being edited" in refusal("rates", SIDS, OUTPUT=path)
    assert layer.commitChanges()
    run("rates", SIDS, **LATER, OUTPUT=path)
    assert_shows(layer, run("rates", SIDS, **LATER).layer())
    QgsProject.instance().clear()
    assert list(tmp_path.iterdir()) == [path]
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("pragma integrity_check").fetchall() == [("ok",)]
        assert database.execute("select count(*) from r").fetchall() == [(100,)]


def test_a_table_is_renewed_and_its_neighbour_is_left_alone(run, tmp_path):
    path = tmp_path / "both.gpkg"
    for name in ("risk", "other"):
        run("rates", SIDS, OUTPUT=table(path, name))
    first, risk = load(path), load(f"{path}|layername=risk")
    other = load(f"{path}|layername=other")
    run("rates", counties(), PER=1000, OUTPUT=table(path, "risk"))
    for layer in (first, risk, QgsVectorLayer(risk.source())):
        assert_shows(layer, run("rates", counties(), PER=1000).layer())
    assert_shows(other, run("rates", SIDS).layer())
    assert other.name() == "Mine"
    assert "also holds the layer" in refusal("rates", SIDS, OUTPUT=path)


def test_a_layer_follows_a_file_whose_table_had_another_name(run, tmp_path):
    path = tmp_path / "r.gpkg"
    run("rates", SIDS, OUTPUT=table(path, "risk"))
    layer = load(f"{path}|layername=risk")
    run("rates", SIDS, **LATER, OUTPUT=path)
    assert_shows(layer, run("rates", SIDS, **LATER).layer())


@pytest.mark.parametrize("extension", ["gpkg", "shp"])
def test_a_filter_stays_while_its_field_does(run, tmp_path, extension):
    path = tmp_path / f"r.{extension}"
    run("rates", SIDS, OUTPUT=path)
    layer = load(path)
    layer.setSubsetString("FIPS = '37009'")
    run("rates", SIDS, **LATER, OUTPUT=path)
    assert layer.featureCount() == 1 and cells(layer, "estimate")[0] < 10
    run("rates", counties(), OUTPUT=path)
    assert_shows(layer, run("rates", counties()).layer())


def test_a_csv_loaded_as_delimited_text_is_renewed(run, tmp_path):
    path = tmp_path / "r.csv"
    run("rates", SIDS, OUTPUT=path)
    source = f"{path.as_uri()}?type=csv&wktField=WKT&crs=EPSG:32617&spatialIndex=yes"
    layer = load(source, QgsVectorLayer, "delimitedtext")
    run("rates", counties(), OUTPUT=path)
    assert_shows(layer, run("rates", counties()).layer())


def test_a_raster_gets_the_new_grid_crs_cells_and_legend(run, tmp_path):
    path = tmp_path / "r.tif"
    run("ordinarykriging", counties(), **SURFACE, CELL_SIZE=5000, OUTPUT_RASTER=path)
    layers = [load(path, QgsRasterLayer), load(path, QgsRasterLayer)]
    for layer in layers:
        assert layer.dataProvider().bandStatistics(1).maximumValue < 1000
    later = counties(county_shapes((400_000, 3_000_000)), "EPSG:32640", cases=range(1000, 1036))
    run("ordinarykriging", later, **SURFACE, CELL_SIZE=3000, OUTPUT_RASTER=path)
    for layer in (*layers, QgsRasterLayer(str(path))):
        provider = layer.dataProvider()
        assert (layer.width(), layer.crs().authid()) == (20, "EPSG:32640")
        assert layer.extent().xMinimum() == Image(path).transform[0]
        assert provider.block(1, layer.extent(), 20, 20).value(0, 0) == Image(path).values[0, 0]
        assert provider.bandStatistics(1).minimumValue > 900
        assert layer.renderer().classificationMin() > 900
    QgsProject.instance().clear()
    dataset = gdal.Open(str(path))
    assert dataset.GetRasterBand(1).GetStatistics(True, True)[0] > 900


def test_an_output_with_no_style_does_not_inherit_the_last_one(run, tmp_path):
    path = tmp_path / "r.shp"
    run("rates", SIDS, OUTPUT=path)
    layer = load(path)
    (tmp_path / "table.csv").write_text("name,more\nCounty 0,4\n")
    keys = {"TABLE": tmp_path / "table.csv", "INPUT_KEY": "name", "TABLE_KEY": "name"}
    run("jointable", counties(), **keys, OUTPUT=path)
    assert {one.renderer().type() for one in (layer, QgsVectorLayer(str(path)))} == {"singleSymbol"}


@pytest.mark.parametrize("is_opened", [False, True])
def test_the_earlier_runs_names_leave_the_layer_panel(tmp_path, is_opened):
    files = {name: str(tmp_path / f"{name}.gpkg") for name in ("OUTPUT", "OUTPUT_VARIANCE")}
    processing.runAndLoadResults("pahneh:poissonkriging", {**SIDS, **files})
    again = processing.runAndLoadResults if is_opened else processing.run
    again("pahneh:poissonkriging", {**SIDS, **LATER, **files})
    (group,) = QgsProject.instance().layerTreeRoot().children()
    assert [node.name()[:5] for node in (group, *group.children())] == ["SID79"] * 3
    again("pahneh:poissonkriging", {**SIDS, "OUTPUT": files["OUTPUT"]})
    nodes = QgsProject.instance().layerTreeRoot().children()
    assert [node.name()[:5] for node in nodes] == ["SID74", "SID79"]


def test_a_context_that_is_used_again_gives_the_new_layer(run, tmp_path):
    context, path = new_context(), str(tmp_path / "r.gpkg")
    for given in (SIDS, counties()):
        processing.run("pahneh:rates", {**given, "OUTPUT": path}, context=context)
    (layer,) = (one for one in context.temporaryLayerStore().mapLayers().values() if About.of(one))
    assert_shows(layer, run("rates", counties()).layer())


def test_a_model_in_the_background_renews_layers_on_the_main_thread(run, tmp_path):
    path = tmp_path / "r.gpkg"
    run("rates", SIDS, OUTPUT=path)
    layer, threads = load(path), set()
    for signal in (layer.dataSourceChanged, layer.rendererChanged, layer.nameChanged):
        signal.connect(lambda: threads.add(QThread.currentThread()), Qt.DirectConnection)
    model, output = one_step_model("rates", {**SIDS, **LATER})
    in_background(model, {output: str(path)})
    assert threads == {QThread.currentThread()}
    assert_shows(layer, run("rates", SIDS, **LATER).layer())
