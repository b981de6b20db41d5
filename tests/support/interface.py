"""What Processing asks of the window, and pytest-qgis only mocks."""

from qgis.core import QgsLayerTreeModel, QgsProject
from qgis.gui import QgsLayerTreeView


def add_layers_panel(iface):
    """QGIS 3.44 hands the panel to C++ when it loads results, and a mock will not do there."""
    view = QgsLayerTreeView(iface.mainWindow())
    view.setModel(QgsLayerTreeModel(QgsProject.instance().layerTreeRoot(), view))
    iface.layerTreeView = lambda: view
