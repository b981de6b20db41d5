"""Pahneh: spatial epidemiology for QGIS."""

from typing import Any

__version__ = "0.2.0"


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import is late so that `pahneh.engine` works without QGIS."""
    from .plugin import Plugin

    return Plugin(iface)
