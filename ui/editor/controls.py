"""The widgets that set a variogram's parameters, and the chart that follows them."""

from __future__ import annotations

import math

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtCore import QByteArray, QRectF, QSignalBlocker, Qt, pyqtSignal
from qgis.PyQt.QtGui import QPainter, QPaintEvent
from qgis.PyQt.QtSvg import QSvgRenderer
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QHBoxLayout,
    QSlider,
    QWidget,
)

_STEPS = 1000


def choice_box(algorithm: QgsProcessingAlgorithm, name: str) -> QComboBox:
    box = QComboBox()
    box.addItems(algorithm.parameterDefinition(name).options())
    return box


def add_row(
    form: QFormLayout, algorithm: QgsProcessingAlgorithm, name: str, widget: QWidget
) -> None:
    definition = algorithm.parameterDefinition(name)
    widget.setToolTip(definition.help())
    form.addRow(definition.description(), widget)


class ParameterControl(QWidget):
    """A slider for the eye, a box for an exact number, and a tick to hold it in a refit."""

    changed = pyqtSignal()

    def __init__(self, hold: str, least: float, most: float) -> None:
        super().__init__()
        self.slider = QSlider(Qt.Orientation.Horizontal, maximum=_STEPS, minimumWidth=110)
        self.box = QDoubleSpinBox(minimumWidth=110, keyboardTracking=False)
        self.held = QCheckBox(hold)
        self._least, self._most, self._top = least, most, 1.0
        self.value = least
        """Exact, where the box rounds."""
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.slider, self.box, self.held):
            layout.addWidget(widget)
        self.slider.valueChanged.connect(lambda step: self._move(step / _STEPS * self._top))
        self.box.valueChanged.connect(self._move)

    def reset(self, value: float, top: float) -> None:
        """`top` is where the slider ends; the box can go beyond."""
        self._top = float(top)
        with QSignalBlocker(self.box):
            self.box.setDecimals(max(4 - math.floor(math.log10(top)), 0))
            self.box.setRange(0, self._most)
            self.box.setSingleStep(top / 100)
        self._show(value)

    def _move(self, value: float) -> None:
        self._show(max(value, self._least * self._top))
        self.changed.emit()

    def _show(self, value: float) -> None:
        self.value = value
        with QSignalBlocker(self.box), QSignalBlocker(self.slider):
            self.box.setValue(value)
            self.slider.setValue(round(min(value / self._top, 1) * _STEPS))


class ChartView(QWidget):
    def __init__(self) -> None:
        super().__init__(minimumWidth=520, minimumHeight=300)
        self.svg = ""

    def show_svg(self, svg: str) -> None:
        self.svg = svg
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        painter.fillRect(self.rect(), Qt.GlobalColor.white)
        if self.svg:
            renderer = QSvgRenderer(QByteArray(self.svg.encode()))
            renderer.setAspectRatioMode(Qt.AspectRatioMode.KeepAspectRatio)
            renderer.render(painter, QRectF(self.rect()))
        painter.end()
