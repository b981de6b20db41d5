"""The headings of a spreadsheet's columns, for a dialog to offer."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path

from ...engine.tables.files import Format, read_headings
from ...engine.tables.stacking import ACROSS, stacked_names

__all__ = ["Format", "column_headings", "with_stacked"]


def column_headings(path: Path, given: Format) -> list[str]:
    return _headings(path, path.stat().st_mtime_ns, given) if path.is_file() else []


def with_stacked(names: list[str]) -> list[str]:
    """And after them, those that ages or years across the columns would give."""
    made = (name for across in ACROSS for name in stacked_names(names, across))
    return list(dict.fromkeys([*names, *made]))


@lru_cache(maxsize=8)
def _headings(path: Path, changed: int, given: Format) -> list[str]:
    """`changed` is there for the cache, which several pickers of a dialog share."""
    return read_headings(path, given)
