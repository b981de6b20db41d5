"""Running `pahneh:variogram` in the background for the editor, and reading what it wrote."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.variograms.empirical import FOUR_DIRECTIONS, EmpiricalVariogram, Lags
from ...engine.variograms.storage import SavedVariogram

ALGORITHM = "pahneh:variogram"


@dataclass(frozen=True)
class Outcome:
    """`saved` and `empirical` are None where the run failed."""

    messages: list[str]
    saved: SavedVariogram | None = None
    empirical: EmpiricalVariogram | None = None


class _Collector(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.messages: list[str] = []

    def pushWarning(self, text: str) -> None:
        self.messages.append(text)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        if fatalError or not self.messages or text != self.messages[-1]:
            self.messages.append(text)


class Fit(QObject):
    """One run. It keeps itself alive until the task ends, even if the editor closes first."""

    finished = pyqtSignal(object)
    _running: set[Fit] = set()  # noqa: RUF012

    def __init__(self, parameters: dict[str, Any]) -> None:
        super().__init__()
        self._context = QgsProcessingContext()
        self._context.setProject(QgsProject.instance())
        self._feedback = _Collector()
        self._algorithm = QgsApplication.processingRegistry().createAlgorithmById(ALGORITHM)
        outputs = dict.fromkeys(("OUTPUT_LAGS", "OUTPUT_VARIOGRAM"), QgsProcessing.TEMPORARY_OUTPUT)
        given = {**parameters, **outputs, "DIRECTIONS": " ".join(map(str, FOUR_DIRECTIONS))}
        task = QgsProcessingAlgRunnerTask(self._algorithm, given, self._context, self._feedback)
        task.executed.connect(self._finish)
        self._running.add(self)
        QgsApplication.taskManager().addTask(task)

    def cancel(self) -> None:
        self._feedback.cancel()

    def _finish(self, succeeded: bool, results: dict[str, Any]) -> None:
        self._running.discard(self)
        if self._feedback.isCanceled():
            return
        if not succeeded:
            self.finished.emit(Outcome(self._feedback.messages))
            return
        saved = SavedVariogram.from_json(Path(results["OUTPUT_VARIOGRAM"]).read_bytes())
        table = self._context.getMapLayer(results["OUTPUT_LAGS"])
        self.finished.emit(Outcome(self._feedback.messages, saved, _read_lags(table)))


def _read_lags(table: Any) -> EmpiricalVariogram:
    rows = [feature.attributes() for feature in table.getFeatures()]
    series = []
    for direction in (None, *FOUR_DIRECTIONS):
        chosen = [
            row[1:] for row in rows if (row[0] if type(row[0]) is float else None) == direction
        ]
        distance, semivariance, pairs = np.array(chosen, dtype=float).reshape(-1, 3).T
        series.append(Lags(direction, distance, semivariance, pairs.astype(np.intp)))
    reach = 1.05 * series[0].distance.max(initial=0) or 1.0
    return EmpiricalVariogram("", series[0], tuple(series[1:]), reach, 0)
