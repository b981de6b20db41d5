"""What QGIS loads: the Processing provider and the menu."""

from __future__ import annotations

import sys

from qgis.core import QgsApplication
from qgis.gui import QgisInterface

from . import ui
from .algorithms.provider import Provider
from .ui import windows


class Plugin:
    def __init__(self, iface: QgisInterface | None) -> None:
        self._iface = iface
        self._provider: Provider | None = None
        self._menu: ui.Menu | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._provider.load_workflows()
            self._provider.algorithmsLoaded.emit()

    def initGui(self) -> None:
        self.initProcessing()
        self._menu = ui.Menu(self._iface)
        ui.start_naming()
        windows.renew_models()

    def unload(self) -> None:
        if self._menu is not None:
            self._menu.remove()
            ui.stop_naming()
            windows.close_dialogs()
        QgsApplication.processingRegistry().removeProvider("pahneh")
        if self._menu is not None:
            windows.renew_models()
        self._provider = self._menu = None
        _declare_modules()


def _declare_modules() -> None:
    """QGIS forgets only the modules that passed through `__import__`, which lazy ones do not.

    Left behind, they would run old code among the new after a reload or an upgrade.
    """
    for name in [name for name in sys.modules if name.startswith(f"{__package__}.")]:
        __import__(name)
