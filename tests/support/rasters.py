"""Reading and making GeoTIFFs."""

import numpy as np
from osgeo import gdal, osr


class Image:
    """`values` is NaN where there is no data; `centres` has the x and y of each cell."""

    def __init__(self, path):
        dataset = gdal.Open(str(path))
        band = dataset.GetRasterBand(1)
        values = np.frombuffer(band.ReadRaster()).reshape(dataset.RasterYSize, -1)
        self.values = np.where(values == band.GetNoDataValue(), np.nan, values)
        self.transform = west, width, _, north, _, height = dataset.GetGeoTransform()
        rows, columns = np.indices(values.shape) + 0.5
        self.centres = np.dstack([west + columns * width, north + rows * height])
        self.known = np.isfinite(self.values)
        self.compression = dataset.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE")
        crs = dataset.GetSpatialRef()
        self.epsg = crs and crs.GetAuthorityCode(None)


def make_raster(path, values, west, north, cell, epsg=32639):
    values = np.nan_to_num(np.asarray(values, dtype=float), nan=-9999)
    rows, columns = values.shape
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, gdal.GDT_Float64)
    dataset.SetGeoTransform((west, cell, 0, north, 0, -cell))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg)
    dataset.SetSpatialRef(crs)
    dataset.GetRasterBand(1).SetNoDataValue(-9999)
    dataset.WriteRaster(0, 0, columns, rows, values.tobytes())
    return str(path)


def warm_share(picture):
    """How much of a printed page has the colours of a risk map."""
    red, _, blue = gdal.Open(str(picture)).ReadAsArray()[:3].astype(int)
    return np.mean(red - blue > 30)
