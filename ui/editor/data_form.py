"""The part of the editor that says which data to use. Its words are the algorithm's own."""

from __future__ import annotations

from qgis.core import QgsMapLayerProxyModel, QgsProcessingAlgorithm, QgsVectorLayer
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QSignalBlocker, pyqtSignal
from qgis.PyQt.QtWidgets import QDoubleSpinBox, QFormLayout, QGroupBox

from ...engine.messages import Message
from ...i18n import Language
from .controls import add_row, choice_box
from .runs import Parameters

_FIELDS = ("VALUE", "CASES", "POPULATION")
_DECIMALS = {"YEARS": 2, "PER": 0, "LAGS": 0, "MAX_DISTANCE": 4}


class DataForm(QGroupBox):
    changed = pyqtSignal()

    def __init__(self, algorithm: QgsProcessingAlgorithm, language: Language) -> None:
        super().__init__(language.text(Message("Data")))
        self._layer_id = ""
        self.layers = QgsMapLayerComboBox()
        self.layers.setFilters(QgsMapLayerProxyModel.Filter.HasGeometry)
        self.fields = {name: QgsFieldComboBox() for name in _FIELDS}
        self.choices = {name: choice_box(algorithm, name) for name in ("DISTANCE", "ESTIMATOR")}
        self.numbers = {name: QDoubleSpinBox(keyboardTracking=False) for name in _DECIMALS}
        for name, box in self.numbers.items():
            box.setDecimals(_DECIMALS[name])
            box.setMaximum(1e9)
            box.setValue(algorithm.parameterDefinition(name).defaultValue() or 0)
            box.valueChanged.connect(self.changed)
        self.numbers["MAX_DISTANCE"].setSpecialValueText(language.text(Message("Automatic")))
        for box in self.choices.values():
            box.currentIndexChanged.connect(self.changed)
        for name, box in self.fields.items():
            box.setAllowEmptyFieldName(True)
            box.fieldChanged.connect(lambda field, name=name: self._field_chosen(name, field))
        self.layers.layerChanged.connect(self._use_layer)
        self._use_layer(self.layers.currentLayer())
        form = QFormLayout(self)
        for name, box in {
            "INPUT": self.layers,
            **self.fields,
            **self.numbers,
            **self.choices,
        }.items():
            add_row(form, algorithm, name, box)

    def parameters(self) -> Parameters | None:
        """None until there is enough to run on."""
        fields = {name: box.currentField() for name, box in self.fields.items()}
        has_fields = fields["VALUE"] or (fields["CASES"] and fields["POPULATION"])
        if not has_fields or self.layers.currentLayer() is None:
            return None
        numbers = {name: box.value() for name, box in self.numbers.items()}
        return {
            "INPUT": self.layers.currentLayer().id(),
            **fields,
            **numbers,
            "LAGS": round(numbers["LAGS"]),
            "MAX_DISTANCE": numbers["MAX_DISTANCE"] or None,
            **{name: box.currentIndex() for name, box in self.choices.items()},
        }

    def _use_layer(self, layer: QgsVectorLayer | None) -> None:
        # The box also reports a change when new layers only move its own down the list.
        layer_id = layer.id() if layer is not None else ""
        if layer_id == self._layer_id:
            return
        self._layer_id = layer_id
        for box in self.fields.values():
            with QSignalBlocker(box):
                box.setLayer(layer)
                box.setField("")
        self.changed.emit()

    def _field_chosen(self, name: str, field: str) -> None:
        """A value and counts exclude each other, so choosing one clears the other."""
        for other, box in self.fields.items():
            if field and (other == "VALUE") != (name == "VALUE"):
                box.setField("")
        self.changed.emit()
