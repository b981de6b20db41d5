"""Both tutorials, with each menu entry, setting and layer found by the words that they use."""

import re
from pathlib import Path

import pytest
from desktop.driver.forms import project_layers
from desktop.driver.seeing import (
    Page,
    assert_on_canvas,
    assert_upright,
    is_persian,
    node_of,
    pdf_picture,
    pdf_text,
    plain,
)
from desktop.driver.user import LAYER_TYPES, entries
from qgis import utils
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QMenu
from qgis.utils import iface

from support import ROOT


class Step:
    def __init__(self, text):
        rows = re.findall(r"^\s*\| (.+?) \| (.+?) \|$", text, re.MULTILINE)
        self.table = dict(rows[1:])
        text = " ".join(text.split())
        bold = re.findall(r"\*\*(.+?)\*\*", text)
        self.bold = [part for one in bold for part in one.split(" > ")]
        rest = re.sub(r"\*\*.+?\*\*", "", text)
        self.names = ["".join(one) for one in re.findall(r"\*(.+?)\*|«(.+?)»", rest)]

    def follow(self, desktop, **own):
        """`own` are the values that the step leaves to the reader."""

        depth = 2 if desktop.menu_entry(self.bold[0]).menu() else 1

        def fill_and_run(form):
            assert set(self.bold[depth:]) <= form.texts() | window_texts()
            cells = {form.labelled(label): cell for label, cell in self.table.items()}
            assert own.keys() <= cells.keys()
            form.fill({name: own.get(name) or meant(form, name, cells[name]) for name in cells})
            return form.run()

        run = desktop.from_menu(self.bold[:depth], fill_and_run)
        assert run.succeeded, run.log
        desktop.photograph(iface.mainWindow(), "after")
        assert set(self.names) <= names_in_panel(), sorted(names_in_panel())
        return run


def meant(form, name, cell):
    kind = form.wrappers[name].parameterDefinition().type()
    if field := re.search("`(.+)`", cell):
        return [field[1]] if name == "STRATA" else field[1]
    if kind in LAYER_TYPES:
        layers = [one for one in project_layers() if plain(one.name()) == cell]
        assert len(layers) == 1, f"“{cell}” among {names_in_panel()}"
        return layers[0]
    return float(cell) if kind == "number" else cell


def names_in_panel():
    groups = QgsProject.instance().layerTreeRoot().findGroups()
    return {plain(one.name()) for one in (*project_layers(), *groups)}


class Browser(QObject):
    @pyqtSlot(QUrl)
    def show(self, url):
        self.page = Path(url.toLocalFile()).read_text(encoding="utf-8")


def window_texts():
    menus = [iface.mainWindow().menuBar(), *iface.mainWindow().findChildren(QMenu)]
    return {text for menu in menus for text in entries(menu)}


def steps_of(name):
    text = (ROOT / "docs" / name).read_text(encoding="utf-8")
    _, *steps = re.split(r"^\d\. ", text, flags=re.MULTILINE)
    steps[-1] = steps[-1][: steps[-1].rindex("|") + 1]
    return map(Step, steps)


def open_report(name):
    dock, browser = utils.plugins["processing"].resultsDock, Browser()
    assert dock.isVisible()
    tree = dock.treeResults
    newest = tree.topLevelItem(0)
    assert plain(newest.text(0)).startswith(name)
    centre = tree.visualItemRect(newest).center()
    where = (tree.viewport(), Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier, centre)
    QDesktopServices.setUrlHandler("file", browser, "show")
    try:
        QTest.mouseClick(*where)
        QTest.mouseDClick(*where)
    finally:
        QDesktopServices.unsetUrlHandler("file")
    return browser.page


@pytest.mark.parametrize("language", ["en", "fa"])
def test_the_tutorial_as_written(desktop, language):
    persian = language == "fa"
    steps = steps_of("tutorial" + ".fa" * persian + ".md")
    load, first_map, read, standardise, adjusted_map, publish = steps
    if persian:
        desktop.speak("فارسی")

    counties, _ = sorted(load.follow(desktop).layers, key=lambda one: not one.isSpatial())
    assert_upright(counties)
    assert iface.mapCanvas().extent().contains(counties.extent())

    mapped = first_map.follow(desktop)
    risk, above = mapped.layer(), mapped.layer("OUTPUT_EXCEEDANCE")
    assert_on_canvas(risk, "estimate")
    node_of(risk).setItemVisibilityChecked(False)
    node_of(above).setItemVisibilityChecked(True)
    assert_on_canvas(above, "p_exceed")

    assert read.bold == [utils.plugins["processing"].resultsDock.windowTitle()]
    report = open_report(*read.names)
    highest = max(risk.getFeatures(), key=lambda row: row["estimate"])
    assert highest["NAME"] in report and f'lang="{language}"' in report

    assert_on_canvas(standardise.follow(desktop).layer(), "smr")
    mapped = adjusted_map.follow(desktop)
    risk, variance = mapped.layer(), mapped.layer("OUTPUT_VARIANCE")
    assert_on_canvas(risk, "estimate")

    title, pdf = "خطر نسبی بیماری" if persian else "Risk of a disease", desktop.folder / "map.pdf"
    publish.follow(desktop, TITLE=title, OUTPUT=pdf)
    desktop.photograph(lambda: pdf_picture(pdf), "pdf")
    page = Page()
    page.assert_shows(risk, picture=pdf_picture(pdf))
    page.assert_shows(variance, "uncertainty", picture=pdf_picture(pdf))
    assert page.text("title") == title and title.split()[0] in pdf_text(pdf)
    assert all(is_persian(entry.label) == persian for entry in page.legend())
