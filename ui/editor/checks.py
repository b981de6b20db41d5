"""The leave-one-out checks of the model that the editor shows."""

from __future__ import annotations

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QGroupBox, QLabel

from ...engine.messages import Message
from ...i18n import Language
from ..reports.estimates import percent
from .runs import VARIOGRAM, Parameters, Run, algorithm_by_id

_IDEALS = {"MEAN_ERROR": 0, "RMSE": Message("small"), "RMSSE": 1, "COVERAGE": percent(0.95)}


class ChecksPanel(QGroupBox):
    """One run at a time, always of the newest model. Numbers of an earlier one are greyed out."""

    def __init__(self, algorithm: QgsProcessingAlgorithm, language: Language) -> None:
        super().__init__(language.text(Message("Leave-one-out checks")))
        self._language = language
        self._run: Run | None = None
        self._wanted: Parameters | None = None
        self.values = {name: QLabel() for name in _IDEALS}
        self.note = QLabel(wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        grid = QGridLayout(self)
        for column, heading in enumerate((Message("Check"), Message("Value"), Message("Ideal"))):
            grid.addWidget(QLabel(f"<b>{language.label(heading)}</b>"), 0, column)
            grid.setColumnStretch(column, 1 if column else 2)
        for row, (name, ideal) in enumerate(_IDEALS.items(), 1):
            grid.addWidget(QLabel(algorithm.outputDefinition(name).description()), row, 0)
            grid.addWidget(self.values[name], row, 1)
            grid.addWidget(QLabel(language.label(ideal)), row, 2)
        grid.addWidget(self.note, grid.rowCount(), 0, 1, 3)

    @property
    def is_busy(self) -> bool:
        return self._run is not None

    def follow(self, model: Parameters) -> None:
        """`model` is the data, and a variogram with nothing left to estimate."""
        wanted = {**model, "CHECK": True}
        if wanted == self._wanted:
            return
        self._wanted = wanted
        for label in self.values.values():
            label.setEnabled(False)
        if self._run is None:
            self._start(wanted)

    def clear(self) -> None:
        if self._run is not None:
            self._run.abandon()
        self._run = self._wanted = None
        for label in (*self.values.values(), self.note):
            label.clear()

    def _start(self, parameters: Parameters) -> None:
        self._run = Run(algorithm_by_id(VARIOGRAM), parameters)
        self._run.finished.connect(self._show)

    def _show(self, run: Run) -> None:
        self._run = None
        for name, label in self.values.items():
            number = run.results.get(name)
            shown = percent(number) if name == "COVERAGE" and isinstance(number, float) else number
            label.setText(self._language.label(shown))
            label.setEnabled(run.parameters == self._wanted)
        if count := run.results.get("CHECKED_PLACES"):
            note = Message(
                "Each of {count} places was left out in turn and predicted from the others.",
                count=count,
            )
            self.note.setText(self._language.label(note))
        else:
            self.note.setText("".join(run.messages[-1:]))
        if self._wanted is not None and run.parameters != self._wanted:
            self._start(self._wanted)
