"""Which language the interface speaks."""

from __future__ import annotations

import os

from qgis.core import QgsApplication, QgsSettings

from .language import ENGLISH, PERSIAN, Language

_KEY = "pahneh/language"
_BY_CODE = {language.code: language for language in (ENGLISH, PERSIAN)}


def saved_language() -> str:
    """The code chosen in the plugin's menu; empty to follow QGIS."""
    return str(QgsSettings().value(_KEY, "") or "")


def save_language(code: str) -> None:
    QgsSettings().setValue(_KEY, code)


def interface_language() -> Language:
    for choice in (os.environ.get("PAHNEH_LANG", ""), saved_language(), QgsApplication.locale()):
        if language := _BY_CODE.get(choice[:2].lower()):
            return language
    return ENGLISH
