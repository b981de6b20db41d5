"""Styling the layers that show a run's outputs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from qgis.core import QgsProcessingContext, QgsProcessingUtils

from ...ui.dressing import Dressing
from ..kinds.values import Call, Parameter


def before_run(call: Call, declared: Sequence[Parameter]) -> None:
    """Nothing needs doing yet."""


def put_on_outputs(dressings: Mapping[str, Dressing], context: QgsProcessingContext) -> None:
    for output, dressing in dressings.items():
        layer = QgsProcessingUtils.mapLayerFromString(output, context)
        if layer is not None:
            dressing.put_on(layer)
