"""Fitting a variogram by eye."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QIODevice, QSaveFile, Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QDialog,
    QFileDialog,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ...engine.messages import Message
from ...engine.variograms.models import Variogram
from ...i18n import interface_language
from ..charts import draw_svg
from ..direction import orient
from ..variogram_charts import draw_directions, draw_overall
from .checks import ChecksPanel
from .controls import ChartView, add_row
from .data_form import DataForm
from .fitting import Fit, Fitted
from .kriging import Kriging
from .model_form import ModelForm
from .runs import VARIOGRAM, algorithm_by_id


class VariogramEditor(QDialog):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._language = language = interface_language()
        self._fit: Fit | None = None
        self._kriging: Kriging | None = None
        self._fitted: Fitted | None = None
        self.setWindowTitle(language.text(Message("Variogram editor")))
        orient(self, language)
        algorithm = algorithm_by_id(VARIOGRAM)
        self.data = DataForm(algorithm, language)
        self.model = ModelForm(algorithm, language)
        self.chart = ChartView()
        self.checks = ChecksPanel(algorithm, language)
        self.subject = QLineEdit()
        self.status = QLabel(wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        self.refit_button = QPushButton(language.text(Message("Refit")), autoDefault=False)
        self.save_button = QPushButton(language.label(Message("Save model…")), autoDefault=False)
        self.krige_button = QPushButton(
            language.text(Message("Krige with this model")), autoDefault=False
        )
        self._arrange(algorithm)

        # A timer merges a burst of changes, such as a dragged slider's, into one drawing.
        self._redraw = QTimer(self, singleShot=True, timeout=self._draw)
        self.model.changed.connect(self._redraw.start)
        self.model.best_fit_chosen.connect(self.refit)
        self.data.changed.connect(self._data_changed)
        self.refit_button.clicked.connect(lambda: self.refit())
        self.save_button.clicked.connect(self._ask_where_to_save)
        self.krige_button.clicked.connect(lambda: self.krige())
        self._data_changed()

    @property
    def is_fitting(self) -> bool:
        return self._fit is not None

    @property
    def is_busy(self) -> bool:
        waiting = self._redraw.isActive() or self.checks.is_busy
        return waiting or self.is_fitting or self._kriging is not None

    def variogram(self) -> Variogram:
        return self.model.variogram()

    def refit(self, afresh: bool = False) -> None:
        if (data := self.data.parameters()) is None:
            return
        self._stop_fitting()
        self._say(Message("Fitting the variogram"))
        self._fit = Fit({**data, **self.model.to_fit(afresh)})
        self._fit.finished.connect(self._show_fit)
        self._enable()

    def krige(self) -> None:
        """The run goes on, and its layers are loaded, even if the editor is closed."""
        if self._fitted is None or (data := self.data.parameters()) is None:
            return
        self._kriging = Kriging({**data, **self.model.fixed(), "SUBJECT": self.subject.text()})
        self._kriging.finished.connect(self._show_kriging)
        self._say(Message("Running “{method}”", method=self._kriging.algorithm.displayName()))
        self._enable()

    def save(self, path: str) -> None:
        if self._fitted is None:
            return
        text = replace(self._fitted.saved, variogram=self.variogram()).to_json()
        file = QSaveFile(path)
        if (
            file.open(QIODevice.OpenModeFlag.WriteOnly)
            and file.write(text.encode())
            and file.commit()
        ):
            self._say(
                Message("Saved as {path}. Choose it as “Saved variogram” when kriging.", path=path)
            )
        else:
            self._say(
                Message(
                    "“{path}” could not be written ({reason}).",
                    path=path,
                    reason=file.errorString(),
                )
            )

    def done(self, result: int) -> None:
        self._redraw.stop()
        self._stop_fitting()
        self.checks.clear()
        if self._kriging is not None:
            self._kriging.finished.disconnect(self._show_kriging)
            self._kriging = None
        super().done(result)

    def _arrange(self, algorithm: QgsProcessingAlgorithm) -> None:
        buttons, settings, view = QHBoxLayout(), QVBoxLayout(), QVBoxLayout()
        buttons.addWidget(self.refit_button)
        buttons.addWidget(self.save_button)
        kriging, subject = QHBoxLayout(), QFormLayout()
        add_row(subject, algorithm, "SUBJECT", self.subject)
        kriging.addLayout(subject, 1)
        kriging.addWidget(self.krige_button)
        settings.addWidget(self.data)
        settings.addWidget(self.model)
        settings.addStretch()
        settings.addLayout(buttons)
        view.addWidget(self.chart, 1)
        view.addWidget(self.checks)
        view.addWidget(self.status)
        view.addLayout(kriging)
        whole = QHBoxLayout(self)
        whole.addLayout(settings)
        whole.addLayout(view, 1)
        self.resize(1150, 640)

    def _data_changed(self) -> None:
        self._stop_fitting()
        self._fitted = None
        self._say(Message("Choose a layer, and either a value, or cases and a population."))
        self._draw()
        self.refit(afresh=True)

    def _show_fit(self, fit: Fit) -> None:
        self._fit = None
        self.status.setText("\n".join(fit.messages))
        if fit.fitted is not None:
            self._fitted = fit.fitted
            self.model.show_fit(fit.fitted.saved.variogram, fit.fitted.empirical)
        self._draw()

    def _show_kriging(self, kriging: Kriging) -> None:
        self._kriging = None
        done = Message("The layers are in the project, and the report is in the Results Viewer.")
        news = [self._language.label(done)] if kriging.results else []
        self.status.setText("\n".join(news + kriging.messages))
        self._enable()

    def _draw(self) -> None:
        self._enable()
        if self._fitted is None or (data := self.data.parameters()) is None:
            self.chart.show_svg("")
            self.checks.clear()
            return
        chart = draw_directions if self.model.anisotropic.isChecked() else draw_overall
        empirical, unit = self._fitted.empirical, self._fitted.saved.distance_unit
        draw = partial(chart, empirical=empirical, model=self.variogram(), unit=unit)
        self.chart.show_svg(draw_svg(draw, self._language, (5.6, 4.0)))
        self.checks.follow({**data, **self.model.fixed()})

    def _enable(self) -> None:
        has_model = self._fitted is not None
        self.model.enable(has_model)
        self.save_button.setEnabled(has_model)
        self.krige_button.setEnabled(has_model and not self.is_fitting and self._kriging is None)

    def _ask_where_to_save(self) -> None:
        dialog = QFileDialog(self, self.save_button.text(), "variogram.json", "JSON (*.json)")
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("json")
        if dialog.exec():
            self.save(dialog.selectedFiles()[0])

    def _say(self, message: Message) -> None:
        self.status.setText(self._language.label(message))

    def _stop_fitting(self) -> None:
        if self._fit is not None:
            self._fit.abandon()
        self._fit = None
