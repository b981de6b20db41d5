"""English and Persian: the catalogue, numbers, and the choice between the two."""

from .language import ENGLISH, PERSIAN, Decimals, Language
from .setting import interface_language

__all__ = ["ENGLISH", "PERSIAN", "Decimals", "Language", "interface_language"]
