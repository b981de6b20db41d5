"""The plugin's icon, and one for each algorithm under its id."""

from pathlib import Path

from qgis.PyQt.QtGui import QIcon


def icon_path(name: str) -> str:
    return str(Path(__file__).with_name(f"{name}.svg"))


def icon(name: str) -> QIcon:
    return QIcon(icon_path(name))
