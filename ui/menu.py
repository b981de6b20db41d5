"""The plugin's menu, with the language setting."""

from __future__ import annotations

import os
from functools import partial

from qgis import processing
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QActionGroup, QMenu

from ..engine.messages import Message
from ..i18n import interface_language
from ..i18n.setting import save_language, saved_language
from . import editor, windows
from .direction import orient
from .icons import icon
from .libraries import IMPORT_FAILURES, missing_library

# Each language is named in itself, so that it can be found from the other.
_LANGUAGES = (("", Message("As QGIS")), ("en", "English"), ("fa", "فارسی"))


class Menu:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self.menu = QMenu(iface.mainWindow())
        self.menu.setIcon(icon("pahneh"))
        iface.pluginMenu().addMenu(self.menu)
        self._fill()

    def remove(self) -> None:
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()

    def _fill(self) -> None:
        language = interface_language()
        self.menu.clear()
        self.menu.setTitle(language.text(Message("Pahneh")))
        orient(self.menu, language)
        groups: dict[str, QMenu] = {"": self.menu}
        algorithms = QgsApplication.processingRegistry().providerById("pahneh").algorithms()
        for algorithm in sorted(algorithms, key=lambda one: (one.group(), one.displayName())):
            if algorithm.group() not in groups:
                groups[algorithm.group()] = self.menu.addMenu(algorithm.group())
                orient(groups[algorithm.group()], language)
            action = groups[algorithm.group()].addAction(
                algorithm.icon(), algorithm.displayName() + "…"
            )
            action.triggered.connect(partial(_open_dialog, algorithm.id()))
        self.menu.addSeparator()
        designer = self.menu.addMenu(
            language.text(Message("Open a workflow in the model designer"))
        )
        for model in (one for one in algorithms if isinstance(one, QgsProcessingModelAlgorithm)):
            action = designer.addAction(model.icon(), model.displayName())
            action.triggered.connect(partial(_open_designer, model.id()))
        action = self.menu.addAction(
            icon("variogram"), language.text(Message("Variogram editor")) + "…"
        )
        action.triggered.connect(self._open_editor)
        choices = self.menu.addMenu("Language / زبان")
        group = QActionGroup(choices)
        for code, name in _LANGUAGES:
            action = group.addAction(choices.addAction(language.text(name)))
            action.setCheckable(True)
            action.setChecked(code == saved_language())
            action.triggered.connect(partial(self._choose, code))

    def _open_editor(self) -> None:
        try:
            dialog = editor.VariogramEditor(self._iface.mainWindow())
        except IMPORT_FAILURES as error:
            text = interface_language().label(missing_library(error))
            self._iface.messageBar().pushCritical(self.menu.title(), text)
            return
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.show()

    def _choose(self, code: str, checked: bool = True) -> None:
        save_language(code)
        QgsApplication.processingRegistry().providerById("pahneh").refreshAlgorithms()
        # Later, because refilling deletes the action whose signal this is.
        QTimer.singleShot(0, self._fill)
        if os.environ.get("PAHNEH_LANG"):
            overruled = Message("The environment variable PAHNEH_LANG overrules this setting.")
            self._iface.messageBar().pushInfo(
                self.menu.title(), interface_language().text(overruled)
            )


def _open_dialog(algorithm_id: str, checked: bool = False) -> None:
    processing.execAlgorithmDialog(algorithm_id)


def _open_designer(algorithm_id: str, checked: bool = False) -> None:
    windows.open_in_designer(algorithm_id)
