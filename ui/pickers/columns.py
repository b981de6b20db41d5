"""Choosing columns of a file that is not a layer."""

from __future__ import annotations

from qgis.gui import QgsCheckableComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox

from .picker import Picker


class ColumnPicker(Picker):
    """A heading can be typed too, for a file whose header is hard to find."""

    def headings(self) -> list[str]:
        raise NotImplementedError

    def createWidget(self) -> QComboBox:
        if self.hints.several:
            self._box = QgsCheckableComboBox()
            self._box.checkedItemsChanged.connect(self._picked)
        else:
            self._box = QComboBox()
            self._box.setEditable(True)
            self._box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
            self._box.currentTextChanged.connect(self._picked)
        self._box.setToolTip(self.parameterDefinition().toolTip())
        self._is_filling = False
        return self._box

    def widgetValue(self) -> str | None:
        box = self._box
        return (";".join(box.checkedItems()) if self.hints.several else box.currentText()) or None

    def offer(self) -> list[str]:
        names = self.headings()
        self._is_filling = True
        self._box.clear()
        self._box.addItems(names)
        self._is_filling = False
        return names

    def display(self, name: str) -> None:
        box, self._is_filling = self._box, True
        if self.hints.several:
            wanted = list(filter(None, name.split(";")))
            box.addItems([one for one in wanted if box.findText(one) < 0])
            for row in range(box.count()):
                ticked = box.itemText(row) in wanted
                box.setItemCheckState(
                    row, Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked
                )
            box.setCheckedItems(wanted)  # which also renews its text
        else:
            box.setCurrentIndex(box.findText(name))
            box.setEditText(name)
        self._is_filling = False

    def _picked(self) -> None:
        if not self._is_filling:
            self.choose(self.widgetValue() or "")
