"""The `qgis_process` commands of a manual page, to run inside a QGIS that has started."""

from __future__ import annotations

import re
import shlex
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback, QgsProject


def blocks_of(page: Path) -> list[str]:
    text = page.read_text(encoding="utf-8")
    return re.findall(r"^```sh\n(qgis_process run .*?)^```", text, re.M | re.S)


def run_block(block: str) -> list[dict[str, Any]]:
    """In the current folder, with every value as text, as `qgis_process` passes it."""
    results = []
    for command in block.replace("\\\n", " ").splitlines():
        _, _, name, _, *settings = shlex.split(command)
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(name)
        given = {key: _located(value) for key, value in (one.split("=", 1) for one in settings)}
        if unknown := [key for key in given if algorithm.parameterDefinition(key) is None]:
            raise KeyError(f"{name} has no {unknown}")
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        made, _ = algorithm.run(given, context, QgsProcessingFeedback(), catchExceptions=False)
        results.append(made)
    return results


def _located(value: str) -> str:
    return str(Path(value).resolve()) if re.search(r"\.[a-z]{3,4}$", value) else value
