"""No CRS goes blank when the worker thread that made it ends."""

import gc

import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThread, QThreadPool

from support import SIDS
from support.running import MEMORY, in_background, new_context, one_step_model

CUSTOM = "+proj=laea +lat_0=35.5 +lon_0=-79.25 +datum=WGS84 +units=m"


def end_idle_threads():
    for pool in (
        QThreadPool.globalInstance(),
        *QgsApplication.taskManager().findChildren(QThreadPool),
    ):
        pool.waitForDone()
    gc.collect()


def sids_in(crs, folder):
    path = str(folder / "rare.gpkg")
    gdal.VectorTranslate(path, SIDS["INPUT"], dstSRS=crs)
    QgsCoordinateReferenceSystem.invalidateCache()
    return {**SIDS, "INPUT": path}


@pytest.mark.parametrize("crs", ["EPSG:32119", CUSTOM])
@pytest.mark.parametrize("in_model", [False, True])
@pytest.mark.parametrize(
    ("name", "output", "file"),
    [
        ("rates", "OUTPUT", None),
        ("rates", "OUTPUT", "r.gpkg"),
        ("ordinarykriging", "OUTPUT_RASTER", "r.tif"),
    ],
)
def test_a_result_keeps_its_crs(plugin, tmp_path, crs, in_model, name, output, file):
    given = {**sids_in(crs, tmp_path), "VALUE": "SID74", "CELL_SIZE": 50_000, "FIT": 1}
    algorithm, context = name, new_context()
    if in_model:
        algorithm, output = one_step_model(name, given, output)
    given[output] = str(tmp_path / file) if file else MEMORY
    results = in_background(algorithm, given, context=context)
    layer = QgsProcessingUtils.mapLayerFromString(results[output], context)
    before = layer.crs().toWkt()
    end_idle_threads()
    assert before and layer.crs().toWkt() == before
    assert layer.dataProvider().crs().toWkt() and layer.clone().crs().toWkt()
    assert QgsVectorLayer(given["INPUT"]).crs().toWkt()
    if name == "rates":
        assert in_background("variogram", {**SIDS, "INPUT": layer, "FIT": 1})["RANGE"] > 0


def test_an_input_whose_crs_has_gone_blank_is_still_measured(run, tmp_path):
    given, made = sids_in("EPSG:32119", tmp_path), []

    class Worker(QThread):
        def run(self):
            made.append(QgsCoordinateReferenceSystem("EPSG:32119"))

    worker = Worker()
    worker.start()
    worker.wait()
    layer = QgsVectorLayer(given["INPUT"])
    layer.setCrs(made[0])
    outcome = run("poissonkriging", given, INPUT=layer, FIT=1)
    assert outcome.layer().crs().toWkt()
    assert outcome["RANGE"] == pytest.approx(run("poissonkriging", SIDS, FIT=1)["RANGE"], rel=1e-3)
