"""No output may replace an input, or another output."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProcessingFeatureSourceDefinition, QgsProcessingUtils

from ...engine.messages import InputError
from ..kinds.destinations import Destination
from ..kinds.inputs import ClassedLayer, Data, File
from ..kinds.tables import TableSource, named_file
from ..kinds.values import Call, Parameter
from .places import Place, place_of_layer, place_of_output


def output_places(call: Call, declared: Sequence[Parameter]) -> list[Place]:
    """The files and tables that a run was told to write, once it is sure that none clashes."""
    taken = [(one.label, place) for one in declared for place in _inputs(call, one)]
    places = []
    for output in declared:
        if not (isinstance(output, Destination) and (place := place_of_output(call, output))):
            continue
        for label, other in taken:
            if place.overlaps(other):
                raise InputError(
                    "“{setting}” would overwrite “{other}” in {path}. Choose another file.",
                    setting=output.label,
                    other=label,
                    path=str(place.path),
                )
        taken.append((output.label, place))
        places.append(place)
    return places


def _inputs(call: Call, parameter: Parameter) -> list[Place]:
    is_read = isinstance(parameter, Data) and not isinstance(parameter, ClassedLayer)
    if not (is_read and parameter.is_given(call)):
        return []
    given = call.values[parameter.name]
    places = []
    for value in given if isinstance(given, list) else [given]:
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source.valueAsString(call.context.expressionContext())[0]
        if isinstance(parameter, TableSource) and (file := named_file(value)):
            value = file.path
        if isinstance(value, str) and not isinstance(parameter, File):
            value = QgsProcessingUtils.mapLayerFromString(value, call.context) or value
        is_layer = isinstance(value, QgsMapLayer)
        places.append(place_of_layer(value) if is_layer else Place(Path(str(value))))
    return [place for place in places if place]
