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
    from qgis.core import QgsApplication

    if not QgsApplication.processingRegistry().providerById("native"):
        QgsApplication.processingRegistry().addProvider(QgsNativeAlgorithms())
    qgis_iface.browserModel = lambda: None  # the dialogs ask for it, and pytest-qgis has none
    loaded = sys.modules["pahneh"].classFactory(qgis_iface)
    loaded.initProcessing()
    yield loaded
    loaded.unload()


@pytest.fixture
def run(plugin):
    from support.running import run_algorithm

    return run_algorithm


@pytest.fixture
def persian(monkeypatch):
    monkeypatch.setenv("PAHNEH_LANG", "fa")
