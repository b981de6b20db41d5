"""Layers, legends and reports are named by their subject, and a run's layers stay together."""

import json

import pytest
from qgis import processing
from qgis.core import QgsProject, QgsVectorLayer

from pahneh.ui.about import About
from support import SIDS
from support.examples import EXAMPLES, HOUSEHOLDS, algorithm_named
from support.running import MEMORY

KRIGED = {**SIDS, "FIT": 1, "PER": 1000, "OUTPUT": MEMORY, "OUTPUT_VARIANCE": MEMORY}


def load(name, parameters, **more):
    processing.runAndLoadResults(f"pahneh:{name}", {**parameters, **more})


def tree():
    return [
        (group.name(), [(one.name(), one.isVisible()) for one in group.children()])
        for group in QgsProject.instance().layerTreeRoot().children()
    ]


def test_each_run_is_a_group_on_top_with_its_main_map_visible(plugin, qgis_new_project):
    load("poissonkriging", KRIGED, OUTPUT_PARAMETERS=MEMORY)
    load("poissonkriging", KRIGED)
    load("poissonkriging", KRIGED, SUBJECT="Cot deaths")
    newest, again, first = tree()
    assert newest == (
        "Cot deaths: Poisson kriging",
        [
            ("Cot deaths: Risk per 1,000 – Poisson kriging", True),
            ("Cot deaths: Variance (per 1,000)² – Poisson kriging", False),
        ],
    )
    assert (first[0], again[0]) == ("SID74: Poisson kriging", "SID74: Poisson kriging (2)")
    assert first[1][2][0] == "SID74: Model parameters – Poisson kriging"
    assert len({layer.name() for layer in QgsProject.instance().mapLayers().values()}) == 7


def test_a_variance_alone_is_visible(plugin, qgis_new_project):
    load("poissonkriging", KRIGED, OUTPUT=None)
    (node,) = QgsProject.instance().layerTreeRoot().children()
    assert node.isVisible()


def test_a_rerun_onto_the_same_files_leaves_one_group(plugin, qgis_new_project, tmp_path):
    files = {name: str(tmp_path / f"{name}.gpkg") for name in ("OUTPUT", "OUTPUT_VARIANCE")}
    load("poissonkriging", KRIGED, **files)
    load("poissonkriging", KRIGED, **files, SUBJECT="Later")
    ((name, layers),) = tree()
    assert name == "Later: Poisson kriging" and [shown for _, shown in layers] == [True, False]


@pytest.mark.parametrize("name", sorted(set(EXAMPLES) - {"maplayout", "sampledata"}))
def test_every_analysis_takes_a_subject(plugin, name):
    assert algorithm_named(name).parameterDefinition("SUBJECT")


def test_the_subject_titles_report_and_legend_and_stays_text(run, tmp_path):
    outcome = run("rates", SIDS, SUBJECT="<b>{lung}", REPORT=tmp_path / "r.html")
    assert '<h1>&lt;b&gt;{lung}</h1>\n<p class="byline">Crude rate' in outcome.report
    assert str(About.of(outcome.layer()).title).startswith("<b>{lung}: Crude rate")


@pytest.mark.parametrize("file", [None, "direct.gpkg"])
def test_a_later_step_keeps_the_subject_and_says_whose_field_is_whose(run, tmp_path, file):
    direct = run("directestimates", HOUSEHOLDS, OUTPUT=tmp_path / file if file else MEMORY)
    fields = {"DIRECT": "estimate", "SAMPLING_VARIANCE": "variance", "EFFECTS": 2}
    outcome = run("fayherriot", fields, INPUT=direct["OUTPUT"])
    layer = outcome.layer()
    assert str(About.of(layer).title) == "uninsured"
    aliases = layer.attributeAliases()
    assert aliases["estimate"] == "Estimate (Direct estimates: estimate)"
    assert aliases["estimate_2"] == "Estimate (Fay-Herriot small-area estimates: estimate_2)"
    assert outcome.warned("“estimate” as “estimate_2”") and not outcome.warned("flag_2")


def test_a_property_with_only_a_title_and_a_method_is_read(plugin):
    layer = QgsVectorLayer("Point", "result", "memory")
    title = {"template": "per {per}", "values": {"per": 1000.0}}
    stored = {"version": 1, "title": title, "method": {"template": "Poisson kriging", "values": {}}}
    layer.setCustomProperty("pahneh/about", json.dumps(stored))
    about = About.of(layer)
    assert str(about.heading) == str(about.title) == "per 1000" and not about.fields
    layer.setCustomProperty(
        "pahneh/about", json.dumps({**stored, "title": {**title, "values": {}}})
    )
    assert About.of(layer) is None


def test_the_results_viewer_names_our_reports_alone(run, tmp_path):
    from processing.core.ProcessingResults import resultsList

    from pahneh import ui

    ours = run("rates", SIDS, SUBJECT="A & B", REPORT=tmp_path / "r.html")["REPORT"]
    (tmp_path / "other.html").write_text("<title>Other</title>")
    ui.start_naming()
    for path in (ours, str(tmp_path / "other.html")):
        resultsList.addResult(icon=None, name="Report", result=path)
    ui.stop_naming()
    assert [one.name for one in resultsList.getResults()[-2:]] == ["A & B: Crude rate", "Report"]
