"""All that an output layer carries besides its data: a style, field aliases, and what it shows."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsFeatureRenderer, QgsMapLayer, QgsRasterLayer, QgsVectorLayer

from ..engine.messages import Message
from ..i18n import ENGLISH, Language
from .about import About

if TYPE_CHECKING:
    from .styles import Style

_STYLE_NAME = "pahneh"
_ALIASES = {
    "estimate": Message("Estimate"),
    "variance": Message("Variance"),
    "low95": Message("Lower 95% limit"),
    "high95": Message("Upper 95% limit"),
    "p_exceed": Message("Probability above threshold"),
    "flag": Message("Flag"),
    "crude": Message("Crude rate"),
    "term": Message("Parameter"),
    "se": Message("Standard error"),
    "cv": Message("Coefficient of variation"),
    "reliability": Message("Reliability"),
    "n": Message("Records"),
    "mean": Message("The mean or proportion"),
    "mean_var": Message("Variance of the mean"),
    "total": Message("The total"),
    "total_var": Message("Variance of the total"),
    "smooth_var": Message("Smoothed variance"),
    "count": Message("Predicted count"),
    "count_var": Message("Variance of the count"),
    "observed": Message("Observed cases"),
    "expected": Message("Expected cases"),
    "smr": Message("SMR"),
    "smr_low": Message("SMR, lower limit"),
    "smr_high": Message("SMR, upper limit"),
    "asr": Message("Standardised rate"),
    "asr_low": Message("Standardised rate, lower limit"),
    "asr_high": Message("Standardised rate, upper limit"),
    "direction": Message("Direction"),
    "distance": Message("Distance"),
    "semivariance": Message("Semivariance"),
    "pairs": Message("Pairs"),
    "level": Message("Level"),
    "side": Message("Side"),
    "key": Message("Key"),
    "reason": Message("Reason"),
    "suggestion": Message("Nearest name"),
    "row": Message("Row"),
    "frailty": Message("Frailty"),
    "loglik": Message("Log-likelihood"),
    "aic": Message("AIC"),
    "time": Message("Time"),
    "event": Message("Event"),
    "cluster": Message("Number of the cluster"),
    "class": Message("Finding"),
    "relative_risk": Message("Relative risk"),
    "llr": Message("Log likelihood ratio"),
    "p_value": Message("p-value"),
    "q_value": Message("False discovery rate"),
    "statistic": Message("Statistic"),
    "centre": Message("Centre"),
    "radius": Message("Radius"),
    "places": Message("Places"),
    "members": Message("Members"),
    "start": Message("Start"),
    "end": Message("End"),
    "period": Message("Period"),
    "change": Message("Change a year (%)"),
    "change_low": Message("Lower 95% limit"),
    "change_high": Message("Upper 95% limit"),
    "p_rising": Message("Probability of rising"),
    "p_faster": Message("Probability of rising faster than overall"),
    "high_under": Message("Methods under which it is high"),
    "method": Message("Method"),
    "score": Message("Held-out deviance"),
    "weight": Message("Weight"),
    "recurrence": Message("Recurrence interval"),
}


@dataclass(frozen=True)
class Dressing:
    name: str
    """Of the layer."""
    about: About
    style: Style | None
    language: Language

    @property
    def group(self) -> str:
        """The name of the group that holds the run's layers."""
        return self.language.label(self.about.subject.heading(self.about.method))

    def put_on(self, layer: QgsMapLayer) -> None:
        if isinstance(layer, QgsVectorLayer):
            for field, alias in self._aliases().items():
                if (index := layer.fields().lookupField(field)) >= 0:
                    layer.setFieldAlias(index, self.language.text(alias))
        self.about.store(layer)
        if self.style:
            self.style.apply(layer)

    def replace_on(self, layer: QgsMapLayer) -> None:
        """For a layer that showed something else until its file was replaced."""
        if isinstance(layer, QgsVectorLayer):
            earlier = About.of(layer)
            for field in (*(earlier.fields if earlier else ()), *self.about.fields):
                if (index := layer.fields().lookupField(field)) >= 0:
                    layer.setFieldAlias(index, "")
            if earlier and earlier.field_of("period"):
                layer.temporalProperties().setIsActive(False)
            if earlier and earlier.field_of("members"):
                layer.setLabelsEnabled(False)
            if layer.isSpatial():
                layer.setRenderer(QgsFeatureRenderer.defaultRenderer(layer.geometryType()))
        layer.setName(self.name)
        self.put_on(layer)

    def store(self, source: str) -> None:
        """As the default style of a file or a GeoPackage's table, so that it opens the same."""
        path = Path(source.partition("|layername=")[0])
        beside, is_package = path.with_suffix(".qml"), path.suffix.lower() == ".gpkg"
        layer = _open_bare(source, is_raster=path.suffix.lower() in (".tif", ".tiff"))
        if not layer.isValid():
            return
        self.put_on(layer)
        is_needed = bool(self.style or self._aliases())
        if is_package:
            count, ids, names, *_ = layer.listStylesInDatabase()
            # QGIS 3.22 would stop to ask before it replaced a style of the same name.
            for key, name in zip(ids[: max(count, 0)], names):
                if name == _STYLE_NAME:
                    layer.deleteStyleFromDatabase(key)
            if is_needed or count > 0 or beside.exists():
                layer.saveStyleToDatabase(_STYLE_NAME, "", True, "")
        elif is_needed or beside.exists():
            layer.saveNamedStyle(str(beside))

    def _aliases(self) -> dict[str, Message]:
        """In English the names say it themselves, unless two fields have the same role."""
        fields = {name: one for name, one in self.about.fields.items() if one.role in _ALIASES}
        roles = Counter(one.role for one in fields.values())
        aliases = {}
        for name, (role, method) in fields.items():
            if name != role or roles[role] > 1:
                aliases[name] = Message(
                    "{alias} ({method}: {field})", alias=_ALIASES[role], method=method, field=name
                )
            elif self.language != ENGLISH:
                aliases[name] = _ALIASES[role]
        return aliases


def _open_bare(source: str, is_raster: bool) -> QgsMapLayer:
    kind = QgsRasterLayer if is_raster else QgsVectorLayer
    options = kind.LayerOptions()
    options.loadDefaultStyle, options.skipCrsValidation = False, True
    layer = kind(source, "", "gdal" if is_raster else "ogr", options)
    if not is_raster:
        layer.reload()  # QGIS may have handed it a connection to the file that was there before
    return layer
