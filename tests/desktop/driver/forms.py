"""Filling in an algorithm's dialog and pressing its buttons."""

from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProject,
)
from qgis.gui import QgsMessageBar
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QLabel, QTextEdit

from .seeing import plain, reports
from .waiting import pause, settle, wait_for


@dataclass
class Run:
    succeeded: bool
    log: str
    said: str
    """The errors alone, a refusal before the start among them."""
    results: dict
    layers: list
    """Those that the project gained, from the top of the Layers panel."""
    reports: list

    def layer(self, output="OUTPUT"):
        made = self.results[output]
        found = [one for one in self.layers if made in (one.id(), one.source().split("|")[0])]
        assert found, f"{output} was not loaded"
        return found[0]


def click(button):
    assert button.isEnabled(), f"“{button.text()}” is disabled"
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def button_named(window, text):
    buttons = {plain(one.text()): one for one in window.findChildren(QAbstractButton)}
    found = sorted(label for label in buttons if label.startswith(text))
    assert found, f"No “{text}” among {list(buttons)}"
    return buttons[found[0]]


def project_layers():
    return [node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()]


def enter(wrapper, value, context):
    """Put a value in a parameter's widget, which must then hold it."""
    definition = wrapper.parameterDefinition()
    given = _entry(value)
    wrapper.setParameterValue(given, context)
    held = wrapper.parameterValue()
    if isinstance(held, QgsProcessingOutputLayerDefinition):
        held = held.sink.staticValue()
    assert _texts(held) in (_texts(given), _texts(value)), (
        f"“{definition.description()}” holds {held!r}, not {given!r}"
    )


def _entry(value):
    if isinstance(value, list):
        return [_entry(one) for one in value]
    if isinstance(value, QgsMapLayer):
        return value.id()
    return str(value) if isinstance(value, Path) else value


def _texts(value):
    if isinstance(value, (list, tuple)):
        return [text for one in value for text in _texts(one)]
    if isinstance(value, QgsMapLayer):
        return [value.source()]
    if isinstance(value, (int, float)):
        return [str(float(value))]
    return str(value).split(";") if value else []


class Form:
    def __init__(self, dialog, desktop):
        self.dialog, self._desktop = dialog, desktop
        self.wrappers = dialog.mainWidget().wrappers

    def value(self, name):
        return self.wrappers[name].parameterValue()

    def label(self, name):
        wrapper = self.wrappers[name]
        label = getattr(wrapper, "label", None) or wrapper.wrappedLabel()
        return plain((label or wrapper.wrappedWidget()).text())

    def widget(self, name):
        return getattr(self.wrappers[name], "widget", None) or self.wrappers[name].wrappedWidget()

    def is_advanced(self, name):
        flags = self.wrappers[name].parameterDefinition().flags()
        return bool(flags & QgsProcessingParameterDefinition.Flag.FlagAdvanced)

    def labelled(self, text):
        """The parameter that a person finds by its label, without opening Advanced."""
        labels = {name: self.label(name) for name in self.wrappers if not self.is_advanced(name)}
        found = [name for name, label in labels.items() if label.split(" [")[0] == text]
        assert found, f"No “{text}” among {list(labels.values())}"
        return found[0]

    def fill(self, values):
        """From the top down, since a field can be chosen only after its layer."""
        assert not values.keys() - self.wrappers.keys()
        for name, wrapper in self.wrappers.items():
            if name in values:
                enter(wrapper, values[name], self.dialog.mainWidget().processing_context)
                if wrapper.parameterDefinition().isDestination() and values[name]:
                    for box in self.widget(name).findChildren(QAbstractButton):
                        if box.text().startswith("Open output") and not box.isChecked():
                            box.click()

    def run(self, meanwhile=None):
        """Press Run and wait for the end. `meanwhile` is called once it has started."""
        self._desktop.photograph(self.dialog, "dialog")
        button = button_named(self.dialog, "Run")
        layers, earlier, ended = project_layers(), len(reports()), []
        self.dialog.algorithmFinished.connect(lambda *outcome: ended.append(outcome))
        click(button)
        if meanwhile:
            meanwhile()
        pause()
        wait_for(lambda: ended or self._is_back(button), "the run to end")
        settle()
        succeeded, results = ended[0] if ended else (False, {})
        said = "" if succeeded else plain("\n".join(self._desktop.take_complaints()))
        log = f"{self.log()}\n{said}"
        assert "Traceback" not in log, log
        added = [one for one in project_layers() if one not in layers]
        return Run(succeeded, log, said, results, added, reports()[earlier:])

    def log(self):
        texts = [self.dialog.findChild(QTextEdit, "txtLog").toPlainText()]
        for bar in self.dialog.findChildren(QgsMessageBar):
            texts += [item.text() for item in bar.items()]
        return plain("\n".join(texts))

    def texts(self):
        shown = self.dialog.findChildren((QLabel, QAbstractButton))
        return {plain(one.text()).split(" [")[0] for one in shown}

    def _is_back(self, run_button):
        """A run that never started, or whose layers did not load, sends no signal."""
        return run_button.isEnabled() and not self.dialog.cancelButton().isEnabled()
