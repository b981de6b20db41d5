"""What a person does in the main window: menus, the toolbox, layers and the project."""

import gc
import shutil
from itertools import count
from pathlib import Path

import pytest
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProject,
)
from qgis.gui import QgsModelDesignerDialog, QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QDialog, QLineEdit
from qgis.utils import iface

from .forms import Form
from .seeing import canvas_picture, node_of, plain
from .waiting import delete_closed, end_idle_threads, in_window, pause, settle, windows

LAYER_TYPES = ("source", "vector", "raster", "layer", "multilayer")


def algorithm(name):
    found = QgsApplication.processingRegistry().algorithmById(
        name if ":" in name else f"pahneh:{name}"
    )
    assert found, f"The toolbox has no {name}"
    return found


def entries(menu):
    return {plain(one.text()).rstrip("…"): one for one in menu.actions() if not one.isSeparator()}


class Desktop:
    def __init__(self, folder, watch, pictures):
        self.folder = folder
        self._watch, self._pictures, self._numbers = watch, pictures, count(1)
        self._added = {}

    def start_afresh(self):
        if not utils.isPluginLoaded("pahneh"):
            self.enable_plugin()
        if not self.menu_entry("Language / زبان", "English").isChecked():
            self.speak("English")
        iface.newProject(False)
        settle()
        # As in a QGIS just started, where a background task may be the first to make a CRS.
        QgsCoordinateTransform.invalidateCache()
        QgsCoordinateReferenceSystem.invalidateCache()

    def clear_away(self):
        for window in windows((QDialog, QgsModelDesignerDialog)):
            window.close()
        QgsApplication.taskManager().cancelAll()
        settle()
        iface.newProject(False)
        iface.messageBar().clearWidgets()
        delete_closed()
        gc.collect()

    def enable_plugin(self):
        """As the plugin manager does, which itself cannot open without the network."""
        assert utils.loadPlugin("pahneh") and utils.startPlugin("pahneh")

    def menus(self):
        found = entries(iface.pluginMenu())
        return [found[name].menu() for name in ("Pahneh", "پهنه") if name in found]

    def menu_entry(self, *path):
        (menu,) = self.menus()
        for text in path:
            assert text in entries(menu), f"No “{text}” among {list(entries(menu))}"
            action = entries(menu)[text]
            menu = action.menu()
        return action

    def speak(self, language):
        self.menu_entry("Language / زبان", language).trigger()
        pause()

    def from_menu(self, name, use):
        """Call `use` on the form of an algorithm, or of the menu entry with that path."""
        if isinstance(name, str):
            name = (plain(algorithm(name).group()), plain(algorithm(name).displayName()))
        return self.in_dialog(self.menu_entry(*filter(None, name)).trigger, use)

    def from_toolbox(self, name, use):
        toolbox, wanted = utils.plugins["processing"].toolbox, algorithm(name)
        tree, search = toolbox.algorithmTree, toolbox.findChild(QLineEdit, "searchBox")
        toolbox.setUserVisible(True)
        search.clear()  # only a new search unfolds the tree
        search.setText(plain(wanted.displayName()))
        pause()
        index = tree.model().index(0, 0)
        while not ((one := tree.algorithmForIndex(index)) and one.id() == wanted.id()):
            index = tree.indexBelow(index)
            assert index.isValid(), f"A search of the toolbox does not find {name}"
        tree.scrollTo(index)
        where = (tree.viewport(), Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
        QTest.mouseClick(*where, tree.visualRect(index).center())
        try:
            return self.in_dialog(
                lambda: QTest.mouseDClick(*where, tree.visualRect(index).center()), use
            )
        finally:
            toolbox.setUserVisible(False)
            pause()

    def in_designer(self, name, use):
        """Call `use` on the model designer, with the workflow open in it."""
        (menu,) = self.menus()
        title = plain(algorithm(name).displayName())
        lists = [one.menu() for one in entries(menu).values() if one.menu()]
        # The first list that has it is the workflows' own.
        _, action = (entries(one)[title] for one in lists if title in entries(one))
        return in_window(QgsModelDesignerDialog, action.trigger, use)

    def from_designer(self, name, use):
        def press_run(designer):
            self.photograph(designer, "designer")
            return self.in_dialog(designer.findChild(QAction, "mActionRun").trigger, use)

        return self.in_designer(name, press_run)

    def in_dialog(self, open_it, use):
        """Afterwards the person takes their time, so that idle threads end."""
        try:
            return in_window(
                QgsProcessingAlgorithmDialogBase, open_it, lambda one: use(Form(one, self))
            )
        finally:
            end_idle_threads()

    def attempt(self, name, values, opener=None):
        """Load the layers that `values` name, open the dialog, fill it in and press Run."""
        values = self.with_layers(name, values)

        def fill_and_run(form):
            form.fill(values)
            return form.run()

        return (opener or self.from_menu)(name, fill_and_run)

    def run(self, name, values, opener=None):
        run = self.attempt(name, values, opener)
        if not run.succeeded:
            pytest.fail(f"{name} failed:\n{run.log}")
        self.photograph(iface.mainWindow(), "after")
        return run

    def with_layers(self, name, values):
        def entry(definition, value):
            if isinstance(value, list):
                return [entry(definition, one) for one in value]
            is_layer = definition is not None and definition.type() in LAYER_TYPES
            return self.add(value) if is_layer and isinstance(value, (str, Path)) else value

        definition = algorithm(name).parameterDefinition
        return {key: entry(definition(key), value) for key, value in values.items()}

    def add(self, source):
        """Load a copy of a file, once."""
        if source not in self._added:
            path, bar, options = str(source).partition("|")
            copy = self.folder / Path(path).name
            if not copy.exists():
                shutil.copyfile(path, copy)
            if copy.suffix == ".tif":
                self._added[source] = iface.addRasterLayer(str(copy), copy.stem)
            else:
                self._added[source] = iface.addVectorLayer(f"{copy}{bar}{options}", "", "ogr")
            settle()
        return self._added[source]

    def zoom_to(self, layer):
        iface.setActiveLayer(layer)
        iface.actionZoomToLayers().trigger()
        settle()

    def show_only(self, layer):
        for node in QgsProject.instance().layerTreeRoot().findLayers():
            if node.isVisible():
                node.setItemVisibilityChecked(False)
        node_of(layer).setItemVisibilityCheckedParentRecursive(True)

    def save_and_reopen(self):
        path = str(self.folder / "پروژه من.qgz")
        assert QgsProject.instance().write(path)
        iface.newProject(False)
        self._added.clear()
        end_idle_threads()
        assert iface.addProject(path)
        self.photograph(iface.mainWindow(), "reopened")

    def take_complaints(self):
        taken, self._watch.complaints = self._watch.complaints, []
        return taken

    def photograph(self, subject, name):
        """Of a window, or of a function that gives a picture; only if screenshots are wanted."""
        if self._pictures:
            canvas_picture()
            self._pictures.parent.mkdir(parents=True, exist_ok=True)
            picture = subject() if callable(subject) else subject.grab()
            picture.save(f"{self._pictures}-{next(self._numbers)}-{name}.png")
