"""After several analyses, a person can still tell their layers and reports apart."""

from desktop.driver.seeing import assert_on_canvas, drawn_field, main_map, node_of, plain
from qgis.core import QgsProject

from support import SIDS
from support.examples import EXAMPLES


def test_each_run_has_its_own_names_and_its_own_group(desktop):
    later = {**SIDS, "CASES": "SID79", "POPULATION": "BIR79", "SUBJECT": "Deaths, 1979"}
    runs = {
        ("SID74", "Poisson kriging"): desktop.run("poissonkriging", SIDS),
        ("SID74", "BYM"): desktop.run("bym", SIDS),
        ("Deaths, 1979", "Poisson kriging"): desktop.run("poissonkriging", later),
    }
    names = [plain(one.name()) for run in runs.values() for one in run.layers]
    assert len(set(names)) == len(names)
    titles = [one.name for run in runs.values() for one in run.reports]
    assert len(set(titles)) == len(titles) == len(runs)
    groups = []
    for (subject, method), run in runs.items():
        for name in [one.name() for one in run.layers] + [one.name for one in run.reports]:
            assert subject in name and method in name
        (group,) = {node_of(one).parent() for one in run.layers}
        groups.append(group)
        assert run.layers[0] is run.layer() is main_map(run.layers)
    assert len(set(groups)) == len(runs) and QgsProject.instance().layerTreeRoot() not in groups
    assert_on_canvas(run.layer(), "estimate")


def test_the_model_is_told_from_the_direct_estimates_before_it(desktop):
    direct = desktop.run("directestimates", EXAMPLES["directestimates"]).layer()
    run = desktop.run("fayherriot", {"INPUT": direct})
    assert "smooth_var" in run.log and "noisy" not in run.log
    model = run.layer()
    assert "Fay-Herriot" in model.name()
    assert drawn_field(model) == "estimate_2"
    assert "Fay-Herriot" in model.fields().field("estimate_2").displayName()
    assert "flag_2" not in run.log
    assert_on_canvas(model, "estimate_2")
