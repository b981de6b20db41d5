import re

import pytest
from qgis import processing
from qgis.core import (
    QgsApplication,
)
from qgis.PyQt.QtCore import Qt

from support.examples import EXAMPLES, WORKFLOWS, algorithm_named, with_every_output
from support.running import Feedback, disk_full_at, in_background, new_context, refusal

every_algorithm = pytest.mark.parametrize("name", EXAMPLES)


def test_every_algorithm_has_an_example(plugin):
    provider = QgsApplication.processingRegistry().providerById("pahneh")
    assert {algorithm.name() for algorithm in provider.algorithms()} == {*EXAMPLES, *WORKFLOWS}


@every_algorithm
def test_a_background_run_in_persian_makes_every_output(plugin, persian, tmp_path, name):
    parameters = with_every_output(name, tmp_path)
    feedback = Feedback()
    results = in_background(name, parameters, feedback)
    assert set(results) >= set(parameters) - set(EXAMPLES[name]), feedback.textLog()
    assert all(type(value) in (str, float, int) for value in results.values())
    assert len(list(tmp_path.iterdir())) >= len(parameters) - len(EXAMPLES[name])
    for report in tmp_path.glob("*.html"):
        page = report.read_text(encoding="utf-8")
        assert 'dir="rtl"' in page and " the " not in page and ">nan<" not in page
        assert not re.search(r'(src|href)="(?!#|data:)', page)


@every_algorithm
@pytest.mark.parametrize("percent", [1, 50, 85])
def test_cancelling_leaves_no_file(plugin, tmp_path, name, percent):
    feedback = Feedback()
    feedback.progressChanged.connect(
        lambda done: done >= percent and feedback.cancel(), Qt.ConnectionType.DirectConnection
    )
    assert in_background(name, with_every_output(name, tmp_path), feedback) == {}
    assert not [path for path in tmp_path.rglob("*") if path.is_file() or ".pahneh" in path.name]


@every_algorithm
def test_a_full_disk_is_named_and_leaves_no_file(plugin, qgis_new_project, tmp_path, name):
    with disk_full_at(3000):
        message = refusal(name, with_every_output(name, tmp_path))
    assert "could not be written" in message
    assert not [path for path in tmp_path.rglob("*") if path.is_file() or ".pahneh" in path.name]


@every_algorithm
def test_it_runs_twice_as_in_a_batch_and_gives_the_same_numbers(plugin, tmp_path, name):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    BatchAlgorithmDialog(algorithm_named(name)).close()
    algorithm, context, numbers = algorithm_named(name), new_context(), []
    for _ in range(2):
        results, succeeded = algorithm.run(EXAMPLES[name], context, Feedback())
        assert succeeded
        numbers.append({key: value for key, value in results.items() if not isinstance(value, str)})
    assert numbers[0] == pytest.approx(numbers[1])


@pytest.mark.parametrize("name", [*EXAMPLES, *WORKFLOWS])
def test_the_dialog_opens_with_help_icon_and_tags(plugin, name):
    dialog = processing.createAlgorithmDialog(f"pahneh:{name}")
    algorithm = dialog.algorithm()
    assert algorithm.displayName() in dialog.windowTitle()
    assert len(algorithm.shortHelpString()) > 150
    assert not algorithm.icon().pixmap(16).isNull()
    assert {tag.isascii() for tag in algorithm.tags()} == {True, False}
    dialog.close()
