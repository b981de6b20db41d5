"""Our reports' names in Processing's Results Viewer, which would call each of them "Report"."""

from __future__ import annotations

import re
import time
from html import unescape
from pathlib import Path

from processing.core.ProcessingResults import resultsList
from qgis.PyQt.QtGui import QIcon

_OUR_TITLE = re.compile(r'<meta name="generator" content="Pahneh">\s*<title>(.*?)</title>', re.S)


def start_naming() -> None:
    """Processing has no hook for this, so its one list of results gets a method of its own."""

    # The batch dialog leaves out the time, which fails for any algorithm with a report.
    def add(
        icon: QIcon, name: str, timestamp: time.struct_time | None = None, result: str = ""
    ) -> None:
        shown = _title(Path(result)) or name
        type(resultsList).addResult(resultsList, icon, shown, timestamp or time.localtime(), result)

    resultsList.addResult = add


def stop_naming() -> None:
    vars(resultsList).pop("addResult", None)


def _title(path: Path) -> str | None:
    """None for a file that is not one of our reports."""
    try:
        with path.open(encoding="utf-8", errors="replace") as file:
            found = _OUR_TITLE.search(file.read(4000))
    except OSError:
        return None
    return unescape(found[1]) if found else None
