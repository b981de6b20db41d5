"""What differs between versions of GDAL and QGIS."""

import gc

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem

from pahneh.algorithms.writing.geotiff import GeoTiff
from pahneh.engine import InputError
from pahneh.engine.geometry.grid import Grid
from support.layers import make_layer, points
from support.running import disk_full_at


@pytest.fixture(params=[False, True], ids=["error codes", "exceptions"])
def either_error_style(request):
    earlier = gdal.GetUseExceptions()
    (gdal.UseExceptions if request.param else gdal.DontUseExceptions)()
    yield
    (gdal.UseExceptions if earlier else gdal.DontUseExceptions)()


def test_a_failure_to_close_a_geotiff_is_reported(plugin, either_error_style, tmp_path):
    crs = QgsCoordinateReferenceSystem("EPSG:32617")
    raster = GeoTiff(tmp_path / "a.tif", "a.tif", "risk", Grid(0, 0, 1, 1, 9, 9), crs)
    with disk_full_at(100), pytest.raises(InputError, match="could not be written"):
        raster.close()
    gc.collect()  # a data set that is freed twice crashes here


@pytest.mark.parametrize("extension", ["xlsx", "ods"])
def test_a_spreadsheet_whose_first_row_is_all_text_is_whole(run, tmp_path, extension):
    table, output = tmp_path / "table.csv", tmp_path / f"out.{extension}"
    table.write_text("name,cases\nb,4\nc,5\n")
    layer = make_layer(points(np.eye(3, 2)), name=["a", "b", "c"])
    run("jointable", INPUT=layer, TABLE=table, INPUT_KEY="name", TABLE_KEY="name", OUTPUT=output)
    sheet = gdal.OpenEx(str(output))
    assert [row.GetField(0) for row in sheet.GetLayer(0)][-3:] == ["a", "b", "c"]


def test_qgis_4_is_offered_only_geotiff(plugin):
    provider = QgsApplication.processingRegistry().providerById("pahneh")
    offered = provider.supportedOutputRasterLayerFormatAndExtensions()
    assert offered == [("GTiff", "tif"), ("GTiff", "tiff")]
