"""Both tutorials, with each menu entry, setting and layer found by the words that they use."""

import re
from pathlib import Path

import pytest
from desktop.driver.forms import project_layers
from desktop.driver.seeing import (
    Page,
    assert_on_canvas,
    assert_upright,
    drawn_field,
    is_persian,
    node_of,
    pdf_picture,
    pdf_text,
    plain,
)
from desktop.driver.user import algorithm, entries
from qgis import utils
from qgis.PyQt.QtCore import QObject, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QMenu
from qgis.utils import iface

from support import ROOT


class Step:
    def __init__(self, text):
        rows = re.findall(r"^\s*\| (.+?) \| (.+?) \|$", text, re.MULTILINE)
        self.table = {label: value.strip("`*«»") for label, value in rows[1:]}
        text = " ".join(text.split())
        self.bold = [
            part for one in re.findall(r"\*\*(.+?)\*\*", text) for part in one.split(" > ")
        ]
        rest = re.sub(r"\*\*.+?\*\*", "", text)
        self.quoted = ["".join(one) for one in re.findall(r"\*(.+?)\*|«(.+?)»", rest)]

    def layer(self, layer):
        """The step must call it by its name, or by as much of it as tells it from the others."""
        names = {one.id(): plain(one.name()) for one in project_layers()}
        for words in self.quoted:
            meant = [key for key, name in names.items() if name == words]
            if (meant or [key for key, name in names.items() if words in name]) == [layer.id()]:
                return layer
        pytest.fail(f"None of {self.quoted} picks “{layer.name()}” from {list(names.values())}")

    def run(self, desktop, name, values=lambda form: {}):
        """All that the step sets in bold must be there to see."""
        path = (plain(algorithm(name).group()), plain(algorithm(name).displayName()))
        assert tuple(self.bold[:2]) == path

        def fill_and_run(form):
            assert set(self.bold[2:]) <= form.texts() | window_texts()
            form.fill(values(form))
            return form.run()

        run = desktop.from_menu(path, fill_and_run)
        assert run.succeeded, run.log
        desktop.photograph(iface.mainWindow(), "after")
        return run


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
    steps[-1] = steps[-1].split("\n\n")[0]
    return map(Step, steps)


def open_newest_report():
    dock, browser = utils.plugins["processing"].resultsDock, Browser()
    assert dock.isVisible()
    tree = dock.treeResults
    centre = tree.visualItemRect(tree.topLevelItem(0)).center()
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
    load, standardise, krige, read, publish = steps_of("tutorial" + ".fa" * persian + ".md")
    if persian:
        desktop.speak("فارسی")

    samples = {plain(one.name()): one for one in load.run(desktop, "sampledata").layers}

    def from_table(form):
        values = {
            form.labelled(key): samples.get(one, one) for key, one in standardise.table.items()
        }
        return {**values, "STRATA": [values["STRATA"]]}

    ratios = standardise.run(desktop, "standardize", from_table).layer()
    counts = {"INPUT": ratios, "CASES": "observed", "POPULATION": "expected", "PER": 1}
    kriged = krige.run(desktop, "poissonkriging", lambda form: counts)
    risk, variance = kriged.layer(), kriged.layer("OUTPUT_VARIANCE")
    assert len(samples) == 2 and set(samples) <= set(load.quoted)
    standardise.layer(ratios), krige.layer(ratios), krige.layer(risk), krige.layer(variance)
    assert_upright(risk)
    assert_on_canvas(risk, "estimate")
    assert drawn_field(variance) == "variance"
    # Ticking it must be enough to see it, unless the step has the map above it unticked.
    node_of(variance).setItemVisibilityChecked(True)
    node_of(risk).setItemVisibilityChecked(False)
    assert_on_canvas(variance, "variance")

    assert set(read.bold) <= {utils.plugins["processing"].resultsDock.windowTitle()}
    report = open_newest_report()
    highest = max(risk.getFeatures(), key=lambda row: row["estimate"])
    assert highest["NAME"] in report and f'lang="{language}"' in report

    title, pdf = "خطر نسبی بیماری" if persian else "Risk of a disease", desktop.folder / "map.pdf"
    maps = {"INPUT": publish.layer(risk), "UNCERTAINTY": publish.layer(variance)}
    publish.run(desktop, "maplayout", lambda form: {**maps, "TITLE": title, "OUTPUT": pdf})
    desktop.photograph(lambda: pdf_picture(pdf), "pdf")
    page = Page()
    page.assert_shows(risk, picture=pdf_picture(pdf))
    page.assert_shows(variance, "uncertainty", picture=pdf_picture(pdf))
    assert page.text("title") == title and title.split()[0] in pdf_text(pdf)
    assert all(is_persian(entry.label) == persian for entry in page.legend())
