"""Every entry of the menu, and what a dialog offers before anything is typed."""

from pathlib import Path

import pytest
from desktop.driver.seeing import assert_on_canvas, canvas_legend, is_persian, plain
from desktop.driver.user import algorithm, entries
from desktop.driver.waiting import delete_closed, in_window
from qgis import utils
from qgis.core import QgsApplication, QgsNewsFeedParser, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QMainWindow
from qgis.utils import iface

from support import SIDS
from support.examples import EXAMPLES, WORKFLOWS

NEEDED = {
    "poissonkriging": ("CASES", "POPULATION"),
    "poissonsurface": ("CASES", "POPULATION"),
    "bym": ("CASES", "POPULATION"),
    "rates": ("CASES", "POPULATION"),
    "sglmm": ("CASES",),
    "survival": ("TIME",),
}


def leaves(menu):
    for text, action in entries(menu).items():
        if action.menu():
            yield from leaves(action.menu())
        elif not action.isCheckable():
            yield text, action


def test_the_profile_fetches_no_news():
    assert not iface.mainWindow().findChildren(QgsNewsFeedParser)


@pytest.mark.parametrize("language", ["English", "فارسی"])
def test_every_entry_opens_its_window(desktop, language):
    desktop.add(SIDS["INPUT"])
    desktop.speak(language)
    (menu,) = desktop.menus()
    titles = []

    def look(window):
        desktop.photograph(window, "window")
        titles.append(plain(window.windowTitle()))
        if hasattr(window, "algorithm"):
            for name, wrapper in window.mainWidget().wrappers.items():
                label = wrapper.parameterDefinition().description()
                assert is_persian(label) == is_persian(language), (titles[-1], name, label)
                assert wrapper.parameterValue() not in ("fid", ["fid"]), (titles[-1], label)
        return isinstance(window, QDialog)

    for text, action in leaves(menu):
        assert is_persian(text) == is_persian(language)
        if in_window((QDialog, QMainWindow), action.trigger, look):
            assert text.lower() in titles[-1].lower()
    assert len(titles) == len(EXAMPLES) + 2 * len(WORKFLOWS) + 1


class Browser(QObject):
    @pyqtSlot(QUrl)
    def visit(self, url):
        self.page = Path(url.toLocalFile())


@pytest.mark.parametrize(("language", "ending"), [("English", ".html"), ("فارسی", ".fa.html")])
@pytest.mark.parametrize(("name", "page"), [("scan", "clusters"), ("surveytomap", "workflows")])
def test_the_help_button_opens_the_manual(desktop, language, ending, name, page):
    def press_help(form):
        form.dialog.buttonBox().button(QDialogButtonBox.StandardButton.Help).click()

    desktop.speak(language)
    QDesktopServices.setUrlHandler("file", browser := Browser(), "visit")
    try:
        desktop.from_toolbox(name, press_help)
    finally:
        QDesktopServices.unsetUrlHandler("file")
    assert browser.page.name == page + ending and browser.page.exists()


def test_what_a_run_needs_is_not_called_optional(desktop):
    for name, needed in NEEDED.items():
        labels = desktop.from_menu(name, lambda form, needed=needed: [*map(form.label, needed)])
        assert not [label for label in labels if "optional" in label], name


@pytest.mark.parametrize(("cases", "population"), [("cases", "population"), ("موارد", "جمعیت")])
def test_likely_fields_are_chosen_beforehand(desktop, cases, population):
    fields = "".join(f"&field={name}:integer" for name in ("fid", "code", population, cases))
    layer = QgsVectorLayer(f"Polygon?crs=EPSG:4326{fields}", "areas", "memory")
    iface.setActiveLayer(QgsProject.instance().addMapLayer(layer))
    chosen = desktop.from_menu(
        "poissonkriging", lambda form: (form.value("CASES"), form.value("POPULATION"))
    )
    assert chosen == (cases, population)


def test_a_run_with_no_fields_chosen_asks_for_them(desktop):
    run = desktop.attempt("poissonkriging", {"INPUT": SIDS["INPUT"], "CASES": None})
    assert not run.succeeded and not run.layers
    assert "Cases" in run.said or "missing parameter value: Cases" in run.log


def test_the_plugin_can_be_disabled_and_enabled_again(desktop):
    before = desktop.run("poissonkriging", SIDS).layer()
    assert utils.unloadPlugin("pahneh")
    delete_closed()
    assert not desktop.menus()
    assert QgsApplication.processingRegistry().providerById("pahneh") is None
    iface.mapCanvas().refreshAllLayers()
    assert_on_canvas(before, "estimate")

    desktop.enable_plugin()
    assert len(desktop.menus()) == 1 and all(map(algorithm, WORKFLOWS))
    after = desktop.run("poissonkriging", {**SIDS, "PER": 1000}, desktop.from_toolbox).layer()
    assert canvas_legend(after)[-1].high < 10
    assert_on_canvas(after, "estimate")
