"""What the tests share."""

import json
import shutil
import tempfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent.parent
# QGIS writes to a GeoPackage that it opens, and beside a raster, so the tests read copies.
_COPIES = tempfile.TemporaryDirectory()
SAMPLES = Path(shutil.copytree(ROOT / "samples", Path(_COPIES.name, "samples")))
SIDS = {"INPUT": str(SAMPLES / "nc_sids.gpkg"), "CASES": "SID74", "POPULATION": "BIR74"}


def shared(name, layer=None):
    """A validation data set that is kept beside the repository; the test skips without it."""
    path = ROOT.parent / "shared" / "data" / name
    if not path.exists():
        pytest.skip(f"{name} is not beside the repository")
    if path.suffix in (".gpkg", ".tif"):
        copy = Path(_COPIES.name, path.name)
        path = copy if copy.exists() else shutil.copyfile(path, copy)
    return f"{path}|layername={layer}" if layer else str(path)


def reference(name):
    """Numbers made by the script of the same name in tests/references."""
    return json.loads((ROOT / "tests" / "references" / f"{name}.json").read_text())
