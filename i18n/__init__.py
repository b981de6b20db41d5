"""English and Persian: the catalogue, numbers, and the choice between the two."""

from importlib import import_module
from typing import TYPE_CHECKING

from .language import ENGLISH, PERSIAN, Decimals, Language

if TYPE_CHECKING:
    from .setting import interface_language
else:
    # Only the choice of language needs QGIS, so it loads on first use.
    def __getattr__(name: str) -> object:
        if name == "interface_language":
            return import_module(".setting", __name__).interface_language
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


__all__ = ["ENGLISH", "PERSIAN", "Decimals", "Language", "interface_language"]
