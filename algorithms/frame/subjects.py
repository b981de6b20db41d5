"""Finding the subject of a run: as typed, as an earlier step had it, or from a field's name."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProcessingUtils, QgsVectorLayer

from ...ui.about import About
from ...ui.subject import Subject
from ..kinds.inputs import Data
from ..kinds.values import Call, Field, Parameter
from ..parameters.common import INPUT, SUBJECT

_MAPPED_FIELDS = ("VALUE", "CASES", "RATE", "TOTAL_CASES", "DIRECT", "EVENT")
_NAMING_DATA = ("TABLE", INPUT.name)


def about_input(call: Call) -> About | None:
    """What the input says of itself, if it is a result of ours. Call it on the layer's thread."""
    value = call.values.get(INPUT.name)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source.valueAsString(call.context.expressionContext())[0]
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, call.context)
    if not isinstance(value, QgsVectorLayer):
        return None
    about = About.of(value)
    if (
        about is None
        and value.providerType() == "ogr"
        and {"low95", "smr_low"} & set(value.fields().names())
    ):
        # Processing opens a file without the style that is saved with it.
        return About.of(QgsVectorLayer(value.source()))
    return about


def subject_of(call: Call, declared: Sequence[Parameter], earlier: About | None) -> Subject:
    by_name = {parameter.name: parameter for parameter in declared}
    if SUBJECT.name in by_name and (typed := SUBJECT.read(call).strip()):
        return Subject(typed, is_typed=True)
    for parameter in map(by_name.get, _MAPPED_FIELDS):
        if isinstance(parameter, Field) and (field := parameter.read(call)):
            if earlier and parameter.parent == INPUT.name and field in earlier.fields:
                return earlier.subject
            return Subject(field)
    for parameter in map(by_name.get, _NAMING_DATA):
        if isinstance(parameter, Data) and parameter.is_given(call):
            return Subject(Path(parameter.shown(call)).stem)
    return Subject("")
