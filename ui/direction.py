"""Left to right, or right to left."""

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QWidget

from ..i18n import Language


def orient(widget: QWidget, language: Language) -> None:
    """Set the direction of one of our own widgets; QGIS's stay as they are."""
    direction = Qt.LayoutDirection
    widget.setLayoutDirection(
        direction.RightToLeft if language.right_to_left else direction.LeftToRight
    )
