"""The styles of a surface: shaded classes, and labelled contours."""

from __future__ import annotations

from dataclasses import dataclass

from qgis.core import (
    QgsColorRampShader,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayer,
)

from ..engine.arrays import Floats
from ..i18n import Language
from .classes import centred_breaks, even_breaks
from .labels import put_labels
from .quantities import Quantity
from .styles import Style, class_labels, colours


@dataclass(frozen=True)
class Shaded(Style):
    breaks: list[float]
    labels: list[str]
    ramp: str

    @classmethod
    def of(cls, values: Floats, quantity: Quantity, language: Language) -> Shaded:
        breaks = list(quantity.breaks) or (centred_breaks if quantity.is_centred else even_breaks)(
            values
        )
        return cls(breaks, class_labels(breaks, quantity, language), quantity.ramp)

    def apply(self, layer: QgsRasterLayer) -> None:
        if not self.labels:
            return
        shades = colours(self.ramp, len(self.labels))
        tops = [*self.breaks[1:-1], float("inf")]
        ramp = QgsColorRampShader(self.breaks[0], self.breaks[-1])
        ramp.setColorRampType(QgsColorRampShader.Type.Discrete)
        ramp.setColorRampItemList(
            list(map(QgsColorRampShader.ColorRampItem, tops, shades, self.labels))
        )
        shader = QgsRasterShader()
        shader.setRasterShaderFunction(ramp)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1)
        renderer.setClassificationMin(self.breaks[0])
        renderer.setClassificationMax(self.breaks[-1])
        renderer.setShader(shader)
        layer.setRenderer(renderer)


@dataclass(frozen=True)
class ContourLines(Style):
    expression: str = "label"

    def apply(self, layer: QgsVectorLayer) -> None:
        line = QgsLineSymbol.createSimple({"color": "#404040", "width": "0.15"})
        layer.setRenderer(QgsSingleSymbolRenderer(line))
        look, settings = QgsTextFormat(), QgsPalLayerSettings()
        look.setSize(8)
        settings.placement, settings.minFeatureSize = QgsPalLayerSettings.Placement.Line, 25
        put_labels(layer, self.expression, look, settings, halo=0.6)
