"""All that an output layer carries besides its data: a style, field aliases, and what it shows."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProviderRegistry

from ..engine.messages import Message
from ..i18n import ENGLISH, Language

if TYPE_CHECKING:
    from .styles import Style

_PROPERTY, _VERSION = "pahneh/about", 1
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
    title: Any
    method: Message
    style: Style | None
    fields: Mapping[str, str]
    """For each field that was added, the name that it got."""
    language: Language

    def put_on(self, layer: Any) -> None:
        """It is stored as the layer's default style too, so that the file opens the same."""
        # In English the names say it themselves, and are what scripts use.
        named = {} if self.language == ENGLISH else self.fields
        aliases = {given: _ALIASES[name] for name, given in named.items() if name in _ALIASES}
        for field, alias in aliases.items():
            layer.setFieldAlias(layer.fields().lookupField(field), self.language.text(alias))
        if self.style:
            self.style.apply(layer)
            about = {"version": _VERSION, "title": self.title, "method": self.method}
            layer.setCustomProperty(_PROPERTY, json.dumps(about, default=_plain))
        provider = layer.providerType()
        if provider in ("ogr", "gdal") and (self.style or aliases):
            path = Path(QgsProviderRegistry.instance().decodeUri(provider, layer.source())["path"])
            if path.suffix.lower() == ".gpkg":
                layer.saveStyleToDatabase("pahneh", "", True, "")
            else:
                layer.saveNamedStyle(str(path.with_suffix(".qml")))


def described(layer: Any, language: Language) -> tuple[str, str | None]:
    """What a layer shows and the method that made it, in any language; or else just its name."""

    def message(stored: dict[str, Any]) -> Any:
        return Message(stored["template"], **stored["values"]) if "template" in stored else stored

    try:
        about = json.loads(layer.customProperty(_PROPERTY) or "", object_hook=message)
        return language.text(about["title"]), language.text(about["method"])
    except (ValueError, LookupError, TypeError, AttributeError):
        return layer.name(), None


def _plain(value: Any) -> Any:
    return vars(value) if isinstance(value, Message) else float(value)
