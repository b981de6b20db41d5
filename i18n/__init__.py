"""English and Persian. Only the choice between the two needs QGIS."""

from typing import TYPE_CHECKING

from ..engine.lazy import attach

if TYPE_CHECKING:
    from .language import ENGLISH, PERSIAN, Decimals, Language, Period
    from .setting import interface_language
else:
    attach(__name__)
