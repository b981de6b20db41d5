"""A large GeoPackage is read from SQLite, and must give what QGIS shows of it."""

from pathlib import Path

import pytest
from qgis import processing
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from pahneh.algorithms.reading import packages
from support.layers import make_layer, square
from support.running import MEMORY


@pytest.fixture
def table(plugin, qgis_new_project, tmp_path, monkeypatch):
    rows = make_layer(None, area=["قم", "B", None, "X", "B", "قم"], n=[1.0, 2, 4, 8, 16, 32.0])
    path = str(tmp_path / "a #1 جدول.gpkg")
    processing.run("native:savefeatures", {"INPUT": rows, "OUTPUT": path})
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(path))
    layer.dataProvider().deleteFeatures([2])
    monkeypatch.setattr(packages, "FEWEST_ROWS", 1)
    return layer


def counted(run, table):
    areas = make_layer([square(500_000 + x, 3_900_000, 9) for x in (0, 9)], name=["قم", "B"])
    keys = {"INPUT": areas, "INPUT_KEY": "name", "TABLE_KEY": "area", "CASES": "n"}
    outcome = run("countcases", keys, TABLE=table, OUTPUT_UNMATCHED=MEMORY)
    unmatched = [row.attributes() for row in outcome.layer("OUTPUT_UNMATCHED").getFeatures()]
    return outcome.cells("cases"), unmatched


def test_both_ways_agree(run, table, monkeypatch):
    assert (
        len(next(packages.stored_batches(packages.TableFile(Path(table.source())), table, float)))
        == 5
    )
    quick = counted(run, table)
    monkeypatch.setattr(packages, "FEWEST_ROWS", 99)
    assert quick == counted(run, table) and quick[0] == [33, 16] and len(quick[1]) == 2


def test_an_edit_a_selection_and_a_filter_are_honoured(run, table):
    table.startEditing()
    table.changeAttributeValue(1, 2, 100.0)
    assert counted(run, table)[0] == [132, 16]
    table.rollBack()
    table.selectByIds([1, 5])
    assert counted(run, QgsProcessingFeatureSourceDefinition(table.id(), True))[0] == [1, 16]
    table.setSubsetString("n > 1")
    assert counted(run, table)[0] == [32, 16]
