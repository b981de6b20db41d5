"""The classes that a layer is drawn in."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import (
    QgsColorRampShader,
    QgsGraduatedSymbolRenderer,
    QgsMapLayer,
    QgsSingleBandGrayRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
)

GAP = -1e30
"""What a missing value is drawn as."""


class Scale(NamedTuple):
    breaks: list[float]
    colours: list[str]


def load_own_style(copy: QgsMapLayer) -> None:
    """Processing opens a file without the style that is saved with it."""
    if isinstance(copy.renderer(), (QgsSingleSymbolRenderer, QgsSingleBandGrayRenderer)):
        copy.loadDefaultStyle()


def scale_of(layer: QgsMapLayer) -> Scale | None:
    renderer = layer.renderer()
    if isinstance(renderer, QgsGraduatedSymbolRenderer):
        ranges = sorted(
            (one.lowerValue(), one.upperValue(), one.symbol().color().name())
            for one in renderer.ranges()
            if one.upperValue() > GAP / 4
        )
        if ranges:
            lows, highs, colours = zip(*ranges)
            return Scale([lows[0], *highs], list(colours))
    if isinstance(renderer, QgsSingleBandPseudoColorRenderer):
        ramp = renderer.shader().rasterShaderFunction()
        items = ramp.colorRampItemList()
        if items and ramp.colorRampType() == QgsColorRampShader.Type.Discrete:
            edges = [ramp.minimumValue(), *(one.value for one in items[:-1]), ramp.maximumValue()]
            return Scale(edges, [one.color.name() for one in items])
    return None
