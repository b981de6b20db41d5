"""Reading a file of any of the formats, which is told by its content and not by its name."""

from __future__ import annotations

import struct
import zipfile
import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from xml.etree.ElementTree import ParseError  # nosec B405

from ..messages import InputError, require_choice
from ..progress import Progress, silent
from .delimited import read_text
from .grid import Grid
from .headers import find_header, fullest_row, headings, unpacked
from .old_excel import is_old_excel, read_old_excel
from .sheet import Sheet
from .workbooks import read_workbook

MOST_MEGABYTES = {"text": 200, "workbook": 30}
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    ParseError,
    struct.error,
    LookupError,
    ValueError,
    EOFError,
    RuntimeError,
)
_HEAD_BYTES = 200_000


@dataclass(frozen=True)
class Format:
    """None or empty for whatever is to be detected."""

    encoding: str | None = None
    delimiter: str | None = None
    sheet: str = ""
    header_row: int | None = None


def read_sheet(path: Path, key: str, given: Format, progress: Progress = silent) -> Sheet:
    """The sheet that has the column `key`; with no key, the only one that has cells."""
    grids = _grids(path, given, progress)
    found = [
        (grid, row)
        for grid in grids
        if (row := find_header(grid, key, given.header_row)) is not None
    ]
    if len(found) > 1:
        raise InputError(
            "“{name}” has the column “{field}” in {sheets}. Set “Sheet”.",
            name=path.name,
            field=key,
            sheets=[grid.form for grid, _ in found],
        )
    if not found and not _likely_names(grids, None):
        raise InputError("“{name}” is empty. Choose another file.", name=path.name)
    if not found:
        raise InputError(
            "“{name}” has no column “{field}”. Its header seems to be: {choices}. Correct the key, "
            "or set “Encoding” or “Separator”.",
            name=path.name,
            field=key,
            choices=[name[:40] for name in _likely_names(grids, None)][:15],
        )
    return Sheet.of(*found[0], path.name, key)


def read_headings(path: Path, given: Format) -> list[str]:
    """Quickly, for a dialog: those of the row that looks most like a header, in each sheet."""
    return _likely_names(_grids(path, given, silent, _HEAD_BYTES), given.header_row)


def _likely_names(grids: Sequence[Grid], header_row: int | None) -> list[str]:
    names: list[str] = []
    for grid in grids:
        header = header_row - 1 if header_row else fullest_row(grid)
        if header is not None and header < len(grid.cells):
            names += filter(None, headings(grid, header, "")[0])
    return list(dict.fromkeys(names))


def _grids(
    path: Path, given: Format, progress: Progress, most_text: int | None = None
) -> list[Grid]:
    name = path.name
    try:
        with path.open("rb") as file:
            start = file.read(8)
        is_zip, is_old = start.startswith(b"PK\3\4"), is_old_excel(start)
        is_zip |= not is_old and path.suffix.lower() in (".xlsx", ".xlsm", ".ods")
        most, size = (
            MOST_MEGABYTES["workbook" if is_zip or is_old else "text"],
            path.stat().st_size / 1e6,
        )
        if size > most:
            raise InputError(
                "“{name}” is {size} MB, and the limit for its format is {most} MB. Save it as a "
                "GeoPackage, which Standardise rates and Count cases can read, or split it.",
                name=name,
                size=size,
                most=most,
            )
        data = path.read_bytes()
    except OSError as error:
        raise InputError(
            "“{name}” could not be read ({reason}).", name=name, reason=error.strerror or str(error)
        ) from None
    if not (is_zip or is_old):
        if most_text and (end := data.rfind(b"\n", 0, most_text)) > 0 and len(data) > most_text:
            data = data[: end + 1 + (data[end + 1] == 0 and end % 2 == 0)]  # UTF-16 ends in a zero
        return [unpacked(read_text(data, name, given.encoding, given.delimiter, progress))]
    try:
        grids = list(
            read_workbook(data, progress)
            if is_zip
            else read_old_excel(data, given.encoding, progress)
        )
    except InputError:
        raise
    except _DAMAGE:
        raise InputError(
            "“{name}” could not be read as a workbook. It may be damaged, or have a password. Open "
            "it in Excel or LibreOffice, and save it as CSV UTF-8 or as XLSX.",
            name=name,
        ) from None
    if given.sheet:
        require_choice(given.sheet, [grid.title for grid in grids])
    return [grid for grid in grids if given.sheet in ("", grid.title)]
