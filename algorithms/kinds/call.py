"""What Processing hands to one run of an algorithm."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
)

_MODEL_PROVIDERS = ("pahneh", "model", "project")


class _Handed(NamedTuple):
    algorithm: QgsProcessingAlgorithm
    values: dict[str, Any]
    context: QgsProcessingContext
    opened: dict[str, Any]
    """The layers and files that have been opened, by parameter name."""


class Call(_Handed):
    """In its values, a skipped output that a later step of a model reads is a temporary one.

    QGIS sees to that only for the outputs that a model does not offer to its user.
    """

    def __new__(
        cls,
        algorithm: QgsProcessingAlgorithm,
        values: dict[str, Any],
        context: QgsProcessingContext,
        opened: dict[str, Any],
    ) -> Call:
        # QGIS reads a script's numpy number as 0.
        values = {
            name: one.tolist() if hasattr(one, "dtype") else one for name, one in values.items()
        }
        needed = _read_by_later_steps(algorithm, context) if is_in_model(context) else ()
        kept = {name: QgsProcessing.TEMPORARY_OUTPUT for name in needed if not values.get(name)}
        return super().__new__(cls, algorithm, {**values, **kept}, context, opened)


def is_in_model(context: QgsProcessingContext) -> bool:
    return context.expressionContext().hasVariable("model_name")


def _read_by_later_steps(
    algorithm: QgsProcessingAlgorithm, context: QgsProcessingContext
) -> Iterator[str]:
    outputs = {one.name() for one in algorithm.destinationParameterDefinitions()}
    for model in _running_model(context):
        steps = model.childAlgorithms()
        ours = {key for key, step in steps.items() if step.algorithmId() == algorithm.id()}
        for step in steps.values():
            for sources in step.parameterSources().values() if step.isActive() else ():
                read = {one.outputName() for one in sources if one.outputChildId() in ours}
                yield from read & outputs


def _running_model(context: QgsProcessingContext) -> Iterator[QgsProcessingModelAlgorithm]:
    """A step is told only the model's name and file, so this is each model that has either."""
    variable = context.expressionContext().variable
    path, saved = str(variable("model_path") or ""), QgsProcessingModelAlgorithm()
    if path.lower().endswith(".model3") and saved.fromFile(path):
        yield saved
    for provider in map(QgsApplication.processingRegistry().providerById, _MODEL_PROVIDERS):
        found = provider and provider.algorithm(str(variable("model_name")))
        if isinstance(found, QgsProcessingModelAlgorithm):
            yield found
