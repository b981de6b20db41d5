"""Fitting a variogram by eye."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QIODevice, QSaveFile, QSignalBlocker, Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QFileDialog,
    QFormLayout,
    QGroupBox,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QVBoxLayout,
)

from ...engine.messages import Message
from ...engine.variograms.models import SHAPES, Variogram
from ...i18n import interface_language
from ..charts import draw_svg
from ..direction import orient
from ..variogram_charts import draw_directions, draw_overall
from .controls import ChartView, ParameterControl
from .data_form import DataForm, add_row, choice_box
from .fitting import ALGORITHM, Fit, Outcome

# The algorithm's name for each, its least value as a share of the slider, and its greatest value.
_PARAMETERS = {
    "nugget": ("NUGGET", 0, 1e30),
    "partial_sill": ("PARTIAL_SILL", 0, 1e30),
    "range": ("RANGE", 1e-4, 1e30),
    "angle": ("ANISOTROPY_ANGLE", 0, 180),
    "ratio": ("ANISOTROPY_RATIO", 0.01, 1),
}


class VariogramEditor(QDialog):
    def __init__(self, parent: Any = None) -> None:
        super().__init__(parent)
        self._language = language = interface_language()
        self._fit: Fit | None = None
        self._outcome = Outcome([])
        self.setWindowTitle(language.text(Message("Variogram editor")))
        orient(self, language)
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(ALGORITHM)
        self.data = DataForm(algorithm, language)
        self.model, self.method = choice_box(algorithm, "MODEL"), choice_box(algorithm, "FIT")
        self.anisotropic = QCheckBox(algorithm.parameterDefinition("ANISOTROPY").description())
        hold = language.text(Message("Hold"))
        self.controls = {
            name: ParameterControl(hold, *rest) for name, (_, *rest) in _PARAMETERS.items()
        }
        self.chart = ChartView()
        self.status = QLabel(wordWrap=True, textFormat=Qt.TextFormat.PlainText)
        self.refit_button = QPushButton(language.text(Message("Refit")), autoDefault=False)
        self.save_button = QPushButton(language.text(Message("Save model…")), autoDefault=False)
        self._arrange(algorithm)

        # A timer merges a burst of changes, such as a dragged slider's, into one drawing.
        self._redraw = QTimer(self, singleShot=True, timeout=self._draw)
        for control in self.controls.values():
            control.changed.connect(self._redraw.start)
        self.anisotropic.toggled.connect(lambda _: self._redraw.start())
        self.model.currentIndexChanged.connect(self._model_chosen)
        self.data.changed.connect(self._data_changed)
        self.refit_button.clicked.connect(lambda: self.refit())
        self.save_button.clicked.connect(self._ask_where_to_save)
        self._data_changed()

    @property
    def is_fitting(self) -> bool:
        return self._fit is not None

    def variogram(self) -> Variogram:
        values = {name: control.value for name, control in self.controls.items()}
        if not self.anisotropic.isChecked():
            values.update(angle=0.0, ratio=1.0)
        return Variogram(list(SHAPES)[max(self.model.currentIndex() - 1, 0)], **values)

    def refit(self, afresh: bool = False) -> None:
        """`afresh` forgets the model and the held values, which were those of other data."""
        if (parameters := self.data.parameters()) is None:
            return
        anisotropic = self.anisotropic.isChecked()
        parameters.update(FIT=self.method.currentIndex(), ANISOTROPY=anisotropic)
        parameters["MODEL"] = 0 if afresh else self.model.currentIndex()
        for name, control in self.controls.items():
            if afresh:
                control.held.setChecked(False)
            if control.held.isChecked() and (anisotropic or name not in ("angle", "ratio")):
                parameters[_PARAMETERS[name][0]] = control.value
        self._stop()
        self._say(Message("Fitting the variogram"))
        self._fit = Fit(parameters)
        self._fit.finished.connect(self._show)

    def save(self, path: str) -> None:
        if self._outcome.saved is None:
            return
        text = replace(self._outcome.saved, variogram=self.variogram()).to_json()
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
        self._stop()
        super().done(result)

    def _arrange(self, algorithm: Any) -> None:
        group = QGroupBox(self._language.text(Message("Model")))
        form = QFormLayout(group)
        add_row(form, algorithm, "MODEL", self.model)
        for name, control in self.controls.items():
            if name == "angle":
                form.addRow(self.anisotropic)
            add_row(form, algorithm, _PARAMETERS[name][0], control)
        add_row(form, algorithm, "FIT", self.method)
        buttons, settings, view = QHBoxLayout(), QVBoxLayout(), QVBoxLayout()
        buttons.addWidget(self.refit_button)
        buttons.addWidget(self.save_button)
        settings.addWidget(self.data)
        settings.addWidget(group)
        settings.addStretch()
        settings.addLayout(buttons)
        view.addWidget(self.chart, 1)
        view.addWidget(self.status)
        whole = QHBoxLayout(self)
        whole.addLayout(settings)
        whole.addLayout(view, 1)
        self.resize(1150, 600)

    def _data_changed(self) -> None:
        self._stop()
        self._outcome = Outcome([])
        self._say(Message("Choose a layer, and either a value, or cases and a population."))
        self._draw()
        self.refit(afresh=True)

    def _model_chosen(self, index: int) -> None:
        if index:
            self._redraw.start()
        else:
            self.refit()

    def _show(self, outcome: Outcome) -> None:
        self._fit = None
        self.status.setText("\n".join(outcome.messages))
        if outcome.saved is None or outcome.empirical is None:
            return
        self._outcome, model = outcome, outcome.saved.variogram
        sill = 2 * max(model.sill, outcome.empirical.overall.semivariance.max(initial=0)) or 1.0
        reach = 1.5 * max(outcome.empirical.max_distance, model.range)
        tops = {"nugget": sill, "partial_sill": sill, "range": reach, "angle": 180, "ratio": 1}
        for name, control in self.controls.items():
            control.reset(getattr(model, name), tops[name])
        with QSignalBlocker(self.model):
            self.model.setCurrentIndex(list(SHAPES).index(model.model) + 1)
        self._draw()

    def _draw(self) -> None:
        saved, empirical = self._outcome.saved, self._outcome.empirical
        anisotropic = self.anisotropic.isChecked()
        for name, control in self.controls.items():
            control.setEnabled(bool(saved) and (anisotropic or name not in ("angle", "ratio")))
        self.save_button.setEnabled(bool(saved))
        if saved is None or empirical is None:
            self.chart.show_svg("")
            return
        chart = draw_directions if anisotropic else draw_overall
        draw = partial(chart, empirical=empirical, model=self.variogram(), unit=saved.distance_unit)
        self.chart.show_svg(draw_svg(draw, self._language, (5.6, 4.6)))

    def _ask_where_to_save(self) -> None:
        dialog = QFileDialog(self, self.save_button.text(), "variogram.json", "JSON (*.json)")
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("json")
        if dialog.exec():
            self.save(dialog.selectedFiles()[0])

    def _say(self, message: Message) -> None:
        self.status.setText(self._language.label(message))

    def _stop(self) -> None:
        if self._fit is not None:
            self._fit.cancel()
        self._fit = None
