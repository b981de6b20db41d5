"""Running an algorithm on real QGIS, and reading what it made."""

import gc
import resource
import signal
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from qgis import processing
from qgis.core import (
    NULL,
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop

from . import ROOT

MEMORY = "TEMPORARY_OUTPUT"


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings = []

    def pushWarning(self, text):
        self.warnings.append(text)


@dataclass
class Outcome:
    results: dict
    warnings: list

    def __getitem__(self, name):
        return self.results[name]

    def layer(self, name="OUTPUT"):
        found = self.results[name]
        self.opened = QgsVectorLayer(found) if isinstance(found, str) else found
        return self.opened

    def cells(self, field, name="OUTPUT"):
        return cells(self.layer(name), field)

    def column(self, field="estimate", name="OUTPUT"):
        return np.array(self.cells(field, name), dtype=float)

    def terms(self, field="estimate"):
        table = "OUTPUT_PARAMETERS"
        return dict(zip(self.cells("term", table), self.cells(field, table)))

    def warned(self, *words):
        return any(all(word in warning for word in words) for warning in self.warnings)

    @property
    def report(self):
        return Path(self.results["REPORT"]).read_text(encoding="utf-8")


def cells(layer, field):
    return [None if row[field] == NULL else row[field] for row in layer.getFeatures()]


def new_context():
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def run_algorithm(algorithm, base=(), feedback=None, **parameters):
    """`OUTPUT` is a temporary layer unless it is given."""
    given = {"OUTPUT": MEMORY, **dict(base), **parameters}
    given = {key: str(value) if isinstance(value, Path) else value for key, value in given.items()}
    feedback = feedback or Feedback()
    results = processing.run(f"pahneh:{algorithm}", given, None, feedback, new_context())
    return Outcome(results, feedback.warnings)


def refusal(algorithm, base=(), **parameters):
    """The message with which an algorithm refuses."""
    try:
        run_algorithm(algorithm, base, **parameters)
    except QgsProcessingException as error:
        assert "Traceback" not in str(error), str(error)
        return str(error)
    raise AssertionError("the algorithm did not refuse")


@contextmanager
def disk_full_at(size):
    """No file can grow past `size` bytes."""
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    handler = signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


def in_background(algorithm, parameters, feedback=None, context=None):
    """The results of an algorithm or a model, run on a worker thread as its dialog would."""
    if isinstance(algorithm, str):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"pahneh:{algorithm}")
    feedback, context, loop, outcome = (
        feedback or Feedback(),
        context or new_context(),
        QEventLoop(),
        {},
    )
    if algorithm.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading:
        return algorithm.run(parameters, context, feedback)[0]
    # What earlier tests left must not be collected on the worker, which does not own it.
    gc.collect()
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
    task.executed.connect(lambda ok, results: (outcome.update(results), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    return outcome


def one_step_model(name, parameters, output="OUTPUT"):
    """A user's model, and the name of its output."""
    child = QgsProcessingModelChildAlgorithm(f"pahneh:{name}")
    child.setChildId("step")
    for key, value in parameters.items():
        child.addParameterSources(
            key, [QgsProcessingModelChildParameterSource.fromStaticValue(value)]
        )
    final = QgsProcessingModelOutput("result")
    final.setChildId("step")
    final.setChildOutputName(output)
    child.setModelOutputs({"result": final})
    model = QgsProcessingModelAlgorithm("map", "tests")
    model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    return model, model.destinationParameterDefinitions()[0].name()


def released_copy(name, is_known=True):
    """As a user saved it from the first release."""
    path, model = (
        str(ROOT / f"tests/references/saved_models/{name}.model3"),
        QgsProcessingModelAlgorithm(),
    )
    assert model.fromFile(path)
    model.setName("mine")
    if is_known:
        model.setSourceFilePath(path)
    return model
