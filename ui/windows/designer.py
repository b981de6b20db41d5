"""Opening a workflow in the model designer."""

from __future__ import annotations

from processing.modeler.ModelerDialog import ModelerDialog
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm

from .unloading import reload_models


def open_in_designer(algorithm_id: str) -> ModelerDialog:
    """As a model of the user's that has no file yet, so that saving it cannot change ours."""
    registry, model = QgsApplication.processingRegistry(), QgsProcessingModelAlgorithm()
    workflow = registry.createAlgorithmById(algorithm_id)
    model.loadVariant(workflow.toVariant())
    # QGIS crashes on running a model that has no provider.
    model.setProvider(registry.providerById("model"))
    dialog = ModelerDialog.create(model)
    dialog.update_model.connect(reload_models)
    dialog.show()
    return dialog
