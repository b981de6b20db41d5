from pathlib import Path

from qgis import processing
from qgis.core import QgsProject

from support import ROOT


def test_every_sample_is_loaded_as_a_copy(plugin, qgis_new_project):
    processing.runAndLoadResults("pahneh:sampledata", {})
    layers = QgsProject.instance().mapLayers().values()
    shipped = [path for path in (ROOT / "samples").iterdir() if path.suffix not in (".md", ".xml")]
    loaded = [Path(layer.source().split("|")[0]) for layer in layers]
    assert sorted(path.name for path in loaded) == sorted(path.name for path in shipped)
    assert all(layer.isValid() for layer in layers) and not set(loaded) & set(shipped)


def test_an_earlier_copy_is_kept(run, tmp_path):
    (tmp_path / "nc_sids.gpkg").write_text("edited")
    assert run("sampledata", SAMPLES=[0], OUTPUT=tmp_path).layer("NC_SIDS").featureCount() == 100
    assert (tmp_path / "nc_sids.gpkg").read_text() == "edited"
