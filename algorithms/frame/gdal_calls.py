"""GDAL with its failures as exceptions. Its own switch for that would affect every other plugin."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from osgeo import gdal, ogr


class GdalError(OSError):
    pass


@contextmanager
def checked_gdal() -> Iterator[None]:
    failures: list[str] = []

    def collect(level: int, number: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(text)

    gdal.PushErrorHandler(collect)
    try:
        yield
    except RuntimeError as error:  # another plugin has turned exceptions on
        failures.append(str(error))
    except AttributeError:  # a call that failed gave None
        if not failures:
            raise
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise GdalError(failures[0])


@contextmanager
def gdal_options(**options: str) -> Iterator[None]:
    """Configuration options, for this thread alone."""
    earlier = {name: gdal.GetThreadLocalConfigOption(name, None) for name in options}
    try:
        for name, value in options.items():
            gdal.SetThreadLocalConfigOption(name, value)
        yield
    finally:
        for name, value in earlier.items():
            gdal.SetThreadLocalConfigOption(name, value)


def close_dataset(dataset: gdal.Dataset) -> None:
    """Call it before letting go of a data set: Python drops an exception raised in a destructor."""
    if not hasattr(dataset, "Close"):  # before GDAL 3.8
        dataset.__swig_destroy__(dataset)
        return
    # A `Close` that raises has still freed it, and Python would free it again, and crash.
    dataset.thisown = False
    if dataset.Close():
        raise RuntimeError(gdal.GetLastErrorMsg())


def memory_layer(kind: int, field: str) -> tuple[ogr.Layer, ogr.DataSource]:
    """A layer with one real field, and the data set, which must be kept while it is in use."""
    # GDAL 3.11 merged the Memory driver into MEM.
    driver = ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")
    dataset = driver.CreateDataSource("")
    layer = dataset.CreateLayer("layer", None, kind)
    layer.CreateField(ogr.FieldDefn(field, ogr.OFTReal))
    return layer, dataset
