from types import SimpleNamespace

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QMainWindow, QMenu

from pahneh.ui.menu import Menu


def test_choosing_a_language_refreshes_the_toolbox_and_the_menu(plugin, qgis_app):
    window, plugins = QMainWindow(), QMenu()
    menu = Menu(SimpleNamespace(mainWindow=lambda: window, pluginMenu=lambda: plugins))

    def choose(index):
        menu.menu.actions()[-1].menu().actions()[index].trigger()
        qgis_app.processEvents()
        algorithm = QgsApplication.processingRegistry().algorithmById("pahneh:poissonkriging")
        return menu.menu.title(), algorithm.displayName()

    assert choose(2) == ("پهنه", "کریگیدن پواسنی")
    assert choose(0) == ("Pahneh", "Poisson kriging")
    menu.remove()
    assert not plugins.actions()
