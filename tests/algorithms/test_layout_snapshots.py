"""A layout stays as it was made, whatever becomes of the layers that it was made from."""

from pathlib import Path

import pytest
from qgis.core import QgsDataProvider, QgsField, QgsLayoutExporter, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QVariant

from support import SIDS
from support.layers import counties
from support.running import MEMORY, cells

pytestmark = pytest.mark.usefixtures("plugin", "qgis_new_project")
SURFACE = {"VALUE": "cases", "MODEL": 2, "CELL_SIZE": 5000}


def layout():
    return QgsProject.instance().layoutManager().printLayouts()[0]


def picture():
    return QgsLayoutExporter(layout()).renderPageToImage(0, dpi=50)


def save_and_reopen(path):
    project = QgsProject.instance()
    assert project.write(str(path))
    project.clear()
    assert project.read(str(path))
    assert all(layer.isValid() for layer in project.mapLayers().values())


@pytest.mark.parametrize("has_snapshot", [True, False])
@pytest.mark.parametrize("name", ["r.gpkg", "r.tif", "table"])
def test_a_rerun_leaves_an_earlier_layout_unchanged(run, tmp_path, name, has_snapshot):
    output = "OUTPUT_RASTER" if name == "r.tif" else "OUTPUT"
    place = f"ogr:dbname='{tmp_path}/r.gpkg' table=\"a\" (geom)" if name == "table" else None
    given = {**SURFACE, "OUTPUT": None, output: place or tmp_path / name}
    source = run("ordinarykriging", counties(), **given)[output]
    run("maplayout", INPUT=source, OUTPUT=None)
    if not has_snapshot:  # as saved projects may have it
        copy = layout().itemById("estimate").layers()[0]
        copy.setDataSource(source, "Risk", copy.providerType(), QgsDataProvider.ProviderOptions())
        save_and_reopen(tmp_path / "project.qgz")
    before = picture()
    run("ordinarykriging", counties(cases=range(1000, 1036)), **given)
    assert picture() == before
    save_and_reopen(tmp_path / "project.qgz")
    assert picture() == before


@pytest.mark.parametrize("project", ["project.qgz", "project.qgs"])
def test_a_layout_of_temporary_layers_survives_saving_twice(run, tmp_path, project):
    made = run(
        "ordinarykriging", counties(), **SURFACE, OUTPUT_RASTER=MEMORY, OUTPUT_CONTOURS=MEMORY
    )
    overlays = {"CONTOURS": made["OUTPUT_CONTOURS"], "BOUNDARIES": made.layer(), "LABEL": "name"}
    run("maplayout", overlays, INPUT=made["OUTPUT_RASTER"], UNCERTAINTY=made.layer(), OUTPUT=None)
    before = picture()
    Path(made["OUTPUT_RASTER"]).unlink()
    for _ in range(2):
        save_and_reopen(tmp_path / project)
        assert picture() == before
    names = [layer.name() for layer in QgsProject.instance().mapLayers().values()]
    assert len(names) == 5 and all(name.startswith("[Layout copy] ") for name in names)


def test_only_the_rows_and_fields_that_are_drawn_are_stored(run, tmp_path):
    layer = run("rates", SIDS, OUTPUT=tmp_path / "r.gpkg").layer()
    layer.setSubsetString("SID74 > 10")
    layer.addExpressionField("upper(NAME)", QgsField("shout", QVariant.String))
    run("maplayout", INPUT=layer, BOUNDARIES=layer, LABEL="shout", OUTPUT=None)
    for copy, field in zip(layout().itemById("estimate").layers(), ("shout", "estimate")):
        stored = QgsVectorLayer(copy.source())
        assert copy.name().startswith("[Layout copy] SID74: ")
        assert stored.fields().names() == copy.fields().names() == ["row_id", field]
        assert cells(stored, field) == cells(layer, field)


def test_the_data_of_removed_copies_leave_the_project_with_the_next_layout(run):
    project, layer = QgsProject.instance(), run("rates", SIDS).layer()
    for _ in range(2):
        project.removeAllMapLayers()
        run("maplayout", INPUT=layer, OUTPUT=None)
    assert sum("pahneh" in Path(path).name for path in project.attachedFiles()) == 1
