"""Running an algorithm by its id in the background, as the toolbox would."""

from __future__ import annotations

from collections.abc import Mapping
from typing import ClassVar

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal

VARIOGRAM = "pahneh:variogram"
Parameters = Mapping[str, object]


def algorithm_by_id(algorithm_id: str) -> QgsProcessingAlgorithm:
    return QgsApplication.processingRegistry().createAlgorithmById(algorithm_id)


class _Collector(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.messages: list[str] = []

    def pushWarning(self, text: str) -> None:
        self.messages.append(text)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        if not self.messages or text != self.messages[-1]:
            self.messages.append(text)


class Run(QObject):
    """One run. It keeps itself alive until the task ends, even if the editor closes first."""

    finished = pyqtSignal(object)
    """With the run, whether it succeeded, failed or was cancelled from QGIS's status bar."""
    _running: ClassVar[set[Run]] = set()

    def __init__(self, algorithm: QgsProcessingAlgorithm, parameters: Parameters) -> None:
        super().__init__()
        self.algorithm, self.parameters = algorithm, parameters
        self.context = QgsProcessingContext()
        self.context.setProject(QgsProject.instance())
        self.feedback = _Collector()
        self.results: dict[str, str | float] = {}
        """Empty unless it has succeeded."""
        self._is_wanted = True
        task = QgsProcessingAlgRunnerTask(algorithm, dict(parameters), self.context, self.feedback)
        task.executed.connect(self._finish)
        self._running.add(self)
        QgsApplication.taskManager().addTask(task)

    @property
    def messages(self) -> list[str]:
        """Its warnings and errors."""
        return self.feedback.messages

    def abandon(self) -> None:
        """Cancel it, and hear no more of it."""
        self._is_wanted = False
        self.feedback.cancel()

    def collect(self) -> None:
        """What a kind of run does with its results, before anyone is told of them."""

    def _finish(self, succeeded: bool, results: dict[str, str | float]) -> None:
        self._running.discard(self)
        if not self._is_wanted:
            return
        if succeeded and not self.feedback.isCanceled():
            self.results = results
            self.collect()
        self.finished.emit(self)
