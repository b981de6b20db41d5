"""The headings of a spreadsheet's columns, for a dialog to offer."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path

from ...engine.tables.delimited import decode, split_rows
from ..frame.gdal_calls import GdalError
from .table_files import _DRIVERS, MOST_MEGABYTES, Grid, _workbook

_FIRST_ROWS, _FIRST_BYTES = 50, 200_000


def read_headings(
    path: Path, encoding: str | None, delimiter: str | None, sheet: str, header_row: int | None
) -> list[str]:
    """Those of every sheet, unless one is named. Whatever is None is detected."""
    if not path.is_file():
        return []
    headings: list[str] = []
    for title, grid in _first_rows(path, path.stat().st_mtime_ns, encoding, delimiter).items():
        if not sheet or title in ("", sheet):
            rows = grid[header_row - 1 : header_row] if header_row else grid
            widest = max(map(_filled, rows), default=0)
            # Titles above the header fill few cells.
            header = next((row for row in rows if _filled(row) > widest / 2), [])
            headings += (" ".join(cell.split()) for cell in header)
    return list(dict.fromkeys(filter(None, headings)))


def _filled(row: list[str]) -> int:
    return sum(bool(cell.strip()) for cell in row)


@lru_cache(maxsize=8)
def _first_rows(
    path: Path, changed: int, encoding: str | None, delimiter: str | None
) -> dict[str, Grid]:
    """`changed` is there for the cache, which several pickers of a dialog share."""
    if driver := _DRIVERS.get(path.suffix.lower()):
        if path.stat().st_size / 1e6 > MOST_MEGABYTES["workbook"]:
            return {}
        try:
            sheets = _workbook(path, driver, lambda fraction: None)
            return {title: grid[:_FIRST_ROWS] for title, grid in sheets}
        except GdalError:
            return {}
    with path.open("rb") as file:
        data = file.read(_FIRST_BYTES)
    if len(data) == _FIRST_BYTES and b"\0" not in data:
        data = data[: max(data.rfind(b"\n"), data.rfind(b"\r"))]  # not within a letter
    text = decode(data, path.name, encoding)[0]
    if len(data) >= _FIRST_BYTES:
        text = text.rpartition("\n")[0]
    return {"": split_rows(text, path.name, delimiter)[0][:_FIRST_ROWS]}
