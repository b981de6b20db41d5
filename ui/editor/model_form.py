"""The part of the editor that holds the model. Its words are the algorithm's own."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QSignalBlocker, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QFormLayout, QGroupBox

from ...engine.messages import Message
from ...engine.variograms.empirical import EmpiricalVariogram
from ...engine.variograms.models import SHAPES, Variogram
from ...i18n import Language
from .controls import ParameterControl, add_row, choice_box
from .runs import Parameters


class _Slider(NamedTuple):
    parameter: str
    least: float
    """As a share of the slider."""
    most: float


_SLIDERS = {
    "nugget": _Slider("NUGGET", 0, 1e30),
    "partial_sill": _Slider("PARTIAL_SILL", 0, 1e30),
    "range": _Slider("RANGE", 1e-4, 1e30),
    "angle": _Slider("ANISOTROPY_ANGLE", 0, 180),
    "ratio": _Slider("ANISOTROPY_RATIO", 0.01, 1),
}
_DIRECTIONAL = ("angle", "ratio")


class ModelForm(QGroupBox):
    changed = pyqtSignal()
    best_fit_chosen = pyqtSignal()

    def __init__(self, algorithm: QgsProcessingAlgorithm, language: Language) -> None:
        super().__init__(language.text(Message("Model")))
        self._shape = next(iter(SHAPES))
        """The last one chosen or fitted, since the box may say “Best fit”."""
        self.shapes, self.method = choice_box(algorithm, "MODEL"), choice_box(algorithm, "FIT")
        self.anisotropic = QCheckBox(algorithm.parameterDefinition("ANISOTROPY").description())
        hold = language.text(Message("Hold"))
        self.controls = {
            name: ParameterControl(hold, slider.least, slider.most)
            for name, slider in _SLIDERS.items()
        }
        form = QFormLayout(self)
        add_row(form, algorithm, "MODEL", self.shapes)
        for name, control in self.controls.items():
            if name == _DIRECTIONAL[0]:
                form.addRow(self.anisotropic)
            add_row(form, algorithm, _SLIDERS[name].parameter, control)
            control.changed.connect(self.changed)
        add_row(form, algorithm, "FIT", self.method)
        self.anisotropic.toggled.connect(self.changed)
        self.shapes.currentIndexChanged.connect(self._shape_chosen)

    def variogram(self) -> Variogram:
        return Variogram(self._shape, **{name: self.controls[name].value for name in self._used()})

    def fixed(self) -> Parameters:
        """The model shown, as an algorithm's parameters that leave nothing to estimate."""
        return {"MODEL": list(SHAPES).index(self._shape) + 1, **self._values(self._used())}

    def to_fit(self, afresh: bool) -> Parameters:
        """`afresh` forgets the model and the held values, which were those of other data."""
        if afresh:
            for control in self.controls.values():
                control.held.setChecked(False)
        held = [name for name in self._used() if self.controls[name].held.isChecked()]
        shape = 0 if afresh else self.shapes.currentIndex()
        return {"MODEL": shape, "FIT": self.method.currentIndex(), **self._values(held)}

    def show_fit(self, model: Variogram, empirical: EmpiricalVariogram) -> None:
        sill = 2 * max(model.sill, empirical.overall.semivariance.max(initial=0)) or 1.0
        reach = 1.5 * max(empirical.max_distance, model.range)
        tops = {"nugget": sill, "partial_sill": sill, "range": reach, "angle": 180, "ratio": 1}
        for name, control in self.controls.items():
            control.reset(getattr(model, name), tops[name])
        self._shape = model.model
        with QSignalBlocker(self.shapes):
            self.shapes.setCurrentIndex(list(SHAPES).index(model.model) + 1)

    def enable(self, has_model: bool) -> None:
        for name, control in self.controls.items():
            control.setEnabled(has_model and name in self._used())

    def _used(self) -> list[str]:
        anisotropic = self.anisotropic.isChecked()
        return [name for name in _SLIDERS if anisotropic or name not in _DIRECTIONAL]

    def _values(self, names: Iterable[str]) -> Parameters:
        values = {_SLIDERS[name].parameter: float(self.controls[name].value) for name in names}
        return {"ANISOTROPY": self.anisotropic.isChecked(), **values}

    def _shape_chosen(self, index: int) -> None:
        if index:
            self._shape = list(SHAPES)[index - 1]
            self.changed.emit()
        else:
            self.best_fit_chosen.emit()
