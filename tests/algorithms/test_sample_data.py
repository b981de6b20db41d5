from qgis import processing
from qgis.core import QgsProject

from support import SAMPLES


def test_every_sample_is_loaded_as_a_copy(plugin, qgis_new_project):
    processing.runAndLoadResults("pahneh:sampledata", {})
    layers = QgsProject.instance().mapLayers().values()
    assert len(layers) == len([path for path in SAMPLES.iterdir() if path.suffix != ".md"])
    assert all(layer.isValid() and str(SAMPLES) not in layer.source() for layer in layers)


def test_an_earlier_copy_is_kept(run, tmp_path):
    (tmp_path / "nc_sids.gpkg").write_text("edited")
    assert run("sampledata", SAMPLES=[0], OUTPUT=tmp_path).layer("NC_SIDS").featureCount() == 100
    assert (tmp_path / "nc_sids.gpkg").read_text() == "edited"
