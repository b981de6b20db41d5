"""Files that version 0.1.0 wrote open whole, and give the estimates that they gave."""

import shutil

import pandas as pd
import pytest
from qgis import processing
from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer

from support import ROOT, SIDS
from support.examples import WORKFLOWS
from support.running import cells, new_context, released_copy


@pytest.fixture
def stored(plugin, qgis_new_project, tmp_path):
    return shutil.copytree(ROOT / "tests/references/released", tmp_path / "released")


def test_a_variogram_file_gives_the_same_estimates(run, stored):
    before = QgsVectorLayer(str(stored / "risk.gpkg"))
    now = run("poissonkriging", SIDS, PER=1000, VARIOGRAM=stored / "variogram.json")
    for field in ("estimate", "variance"):
        assert now.column(field) == pytest.approx(cells(before, field), rel=1e-9)


def test_a_saved_model_gives_the_same_estimates(stored):
    given = {**WORKFLOWS["spreadsheettomap"], "maplayout:OUTPUT": str(stored / "map.pdf")}
    given["poissonkriging:OUTPUT"] = str(stored / "now.gpkg")
    processing.run(released_copy("spreadsheettomap"), given, context=new_context())
    now, before = QgsVectorLayer(str(stored / "now.gpkg")), pd.read_csv(stored / "model.csv")
    assert cells(now, "NAME") == before["NAME"].tolist()
    assert cells(now, "estimate") == pytest.approx(before["estimate"].tolist(), rel=1e-3)


@pytest.mark.parametrize("name", ["spreadsheettomap", "surveytomap", "prevalencetomap"])
def test_the_designer_finds_a_saved_model_valid(plugin, name):
    assert released_copy(name).validate() == (True, [])


@pytest.mark.parametrize(("language", "title"), [(1, "Risk per 1,000"), (2, "خطر در ۱۰۰۰")])
def test_a_styled_result_keeps_its_classes_and_prints(run, stored, language, title):
    layer = QgsVectorLayer(str(stored / "risk.gpkg"))
    edges = [one.upperValue() for one in layer.renderer().ranges()]
    assert len(edges) == 7
    for result in (QgsRasterLayer(str(stored / "surface.tif")), layer):
        name = run("maplayout", INPUT=result, LANGUAGE=language, OUTPUT=None)["LAYOUT"]
        layout = QgsProject.instance().layoutManager().layoutByName(name)
        assert layout.itemById("estimate legend title").text().endswith(title)
    (drawn,) = layout.itemById("estimate").layers()
    assert [one.upperValue() for one in drawn.renderer().ranges()] == edges
    alike = run("bym", SIDS, PER=1000, CLASSES_FROM=layer, OUTPUT=stored / "new.gpkg").layer()
    assert [one.upperValue() for one in alike.renderer().ranges()][:-1] == edges[:-1]
