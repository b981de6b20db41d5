"""Reading a CSV, TSV, XLSX or ODS file as a sheet of text cells."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal

from ...engine.messages import InputError, Message, require_choice
from ...engine.progress import Progress
from ...engine.tables.delimited import decode, split_rows
from ...engine.tables.sheet import Sheet, find_header, make_sheet
from ..frame.gdal_calls import GdalError, checked_gdal

MOST_MEGABYTES = {"text": 50, "workbook": 15}
_DRIVERS = {".xlsx": "XLSX", ".xlsm": "XLSX", ".ods": "ODS"}
_SPELLED = {"\t": "tab"}
Grid = list[list[str]]


@dataclass(frozen=True)
class Overrides:
    """None or empty for whatever is to be detected."""

    encoding: str | None
    delimiter: str | None
    sheet: str
    header_row: int | None


def read_sheet(
    path: Path, key: str, given: Overrides, progress: Progress
) -> tuple[Sheet, str | None, Message]:
    """The sheet with the column `key`, the decimal mark that its file suggests, and a log line."""
    driver, name = _DRIVERS.get(path.suffix.lower()), path.name
    most, size = MOST_MEGABYTES["workbook" if driver else "text"], path.stat().st_size / 1e6
    if size > most:
        raise InputError(
            "“{name}” is {size} MB, and the limit for its format is {most} MB. Add it to QGIS as a "
            "layer instead, which Standardise rates can read, or split it.",
            name=name,
            size=size,
            most=most,
        )
    try:
        if driver:
            likely: str | None = "."
            grids = {
                title: (grid, Message("sheet “{name}”", name=title))
                for title, grid in _workbook(path, driver, progress)
            }
        else:
            text, encoding = decode(path.read_bytes(), name, given.encoding)
            grid, delimiter = split_rows(text, name, given.delimiter)
            likely = "." if delimiter == "," else None
            form = Message(
                "encoding {encoding}, separator {mark}",
                encoding=encoding,
                mark=_SPELLED.get(delimiter, f"“{delimiter}”"),
            )
            grids = {given.sheet: (grid, form)}
    except OSError as error:
        raise InputError(
            "“{name}” could not be read ({reason}).", name=name, reason=error.strerror or str(error)
        ) from None
    if given.sheet:
        require_choice(given.sheet, grids)
    found = []
    for grid, form in [grids[given.sheet]] if given.sheet else grids.values():
        header = given.header_row - 1 if given.header_row else find_header(grid, key)
        if (
            header is not None
            and header < len(grid)
            and find_header(grid[header : header + 1], key) == 0
        ):
            found.append((grid, header, form))
    if len(found) > 1:
        raise InputError(
            "“{name}” has the column “{field}” in {sheets}. Set “Sheet”.",
            name=name,
            field=key,
            sheets=[form for *_, form in found],
        )
    if not found:
        rows = [row for grid, _ in grids.values() for row in grid[:20]]
        raise InputError(
            "“{name}” has no column “{field}”. Its header seems to be: {choices}. Correct the key, "
            "or set “Encoding” or “Separator”.",
            name=name,
            field=key,
            choices=[
                cell[:40] for cell in max(rows, key=lambda row: sum(map(bool, row)), default=[])
            ][:15],
        )
    grid, header, form = found[0]
    sheet = make_sheet(grid, header, name, is_text=not driver)
    return (
        sheet,
        likely,
        Message(
            "Read “{name}”: {form}, header in row {line}.",
            name=name,
            form=form,
            line=sheet.header_line,
        ),
    )


def _workbook(path: Path, driver: str, progress: Progress) -> Iterator[tuple[str, Grid]]:
    # GDAL would otherwise guess the header and the types, which is what goes wrong with titles.
    options = {f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}
    for name, value in options.items():
        gdal.SetThreadLocalConfigOption(name, value)
    try:
        with checked_gdal():
            dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR, [driver])
            layers = [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())]
        for layer in layers:
            grid = []
            for feature in layer:
                progress(0)
                grid.append(
                    [feature.GetFieldAsString(index) for index in range(feature.GetFieldCount())]
                )
            yield layer.GetName(), grid
    except AttributeError:
        raise GdalError(driver) from None
    finally:
        for name in options:
            gdal.SetThreadLocalConfigOption(name, None)
