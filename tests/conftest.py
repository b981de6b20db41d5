import gc
import importlib.util
import os
import sys
from pathlib import Path

import pytest
from hypothesis import settings

ROOT = Path(__file__).resolve().parent.parent
os.environ.pop("PAHNEH_LANG", None)
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")

# The checkout is the package, whatever its folder is called.
spec = importlib.util.spec_from_file_location(
    "pahneh", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["pahneh"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["pahneh"])


@pytest.fixture(scope="session")
def plugin(qgis_app, qgis_processing, qgis_iface):
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication, QgsProject, QgsRasterLayer, QgsVectorLayer
    from qgis.PyQt import sip
    from qgis.PyQt.QtCore import QSize

    from support.interface import add_layers_panel

    if not QgsApplication.processingRegistry().providerById("native"):
        QgsApplication.processingRegistry().addProvider(QgsNativeAlgorithms())
    # Processing's dialogs ask the window for these, and pytest-qgis has no real window.
    qgis_iface.browserModel = lambda: None
    qgis_iface.iconSize = lambda docked=False: QSize(24, 24)
    add_layers_panel(qgis_iface)
    loaded = sys.modules["pahneh"].classFactory(qgis_iface)
    loaded.initProcessing()
    yield loaded
    # Layers and layouts that outlive QGIS would crash the interpreter as it exits.
    QgsProject.instance().clear()
    gc.collect()
    # The record of a failed test keeps its layers.
    for one in gc.get_objects():
        if (
            type(one) in (QgsVectorLayer, QgsRasterLayer)
            and not sip.isdeleted(one)
            and sip.ispyowned(one)
        ):
            sip.delete(one)
    loaded.unload()


@pytest.fixture
def run(plugin):
    from support.running import run_algorithm

    return run_algorithm


@pytest.fixture
def persian(monkeypatch):
    monkeypatch.setenv("PAHNEH_LANG", "fa")
