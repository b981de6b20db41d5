"""All that an output layer carries besides its data: a style, field aliases, and what it shows."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsMapLayer, QgsProviderRegistry

from ..engine.messages import Message
from ..i18n import ENGLISH, Language
from .about import About

if TYPE_CHECKING:
    from .styles import Style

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
}


@dataclass(frozen=True)
class Dressing:
    name: str
    """Of the layer."""
    about: About
    style: Style | None
    language: Language

    def put_on(self, layer: QgsMapLayer) -> None:
        """It is stored as the layer's default style too, so that the file opens the same."""
        aliases = self._aliases()
        for field, alias in aliases.items():
            if (index := layer.fields().lookupField(field)) >= 0:
                layer.setFieldAlias(index, self.language.text(alias))
        self.about.store(layer)
        if self.style:
            self.style.apply(layer)
        provider = layer.providerType()
        if provider in ("ogr", "gdal") and (self.style or aliases):
            path = Path(QgsProviderRegistry.instance().decodeUri(provider, layer.source())["path"])
            if path.suffix.lower() == ".gpkg":
                layer.saveStyleToDatabase("pahneh", "", True, "")
            else:
                layer.saveNamedStyle(str(path.with_suffix(".qml")))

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
