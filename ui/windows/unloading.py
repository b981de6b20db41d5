"""Keeping open dialogs and models safe as the plugin comes and goes."""

from __future__ import annotations

from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProcessingModelAlgorithm
from qgis.gui import QgsModelDesignerDialog, QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtWidgets import QApplication


def close_dialogs() -> None:
    """Before the provider goes: a dialog would keep a pointer to it, and crash on Run."""
    for window in QApplication.topLevelWidgets():
        is_open = isinstance(window, QgsProcessingAlgorithmDialogBase) and window.isVisible()
        if is_open and _is_ours(window.algorithm()):
            window.close()


def renew_models() -> None:
    """After the provider has come or gone, since the steps of a model point to it too."""
    for window in QApplication.topLevelWidgets():
        if isinstance(window, QgsModelDesignerDialog) and _is_ours(model := window.model()):
            for key in model.childAlgorithms():
                model.childAlgorithm(key).reattach()
            window.repaintModel()
    reload_models()


def reload_models() -> None:
    for name in ("model", "project"):
        if provider := QgsApplication.processingRegistry().providerById(name):
            provider.refreshAlgorithms()


def _is_ours(algorithm: QgsProcessingAlgorithm) -> bool:
    if isinstance(algorithm, QgsProcessingModelAlgorithm):
        ids = [step.algorithmId() for step in algorithm.childAlgorithms().values()]
    else:
        ids = [algorithm.id()]
    return any(one.startswith("pahneh:") for one in ids)
