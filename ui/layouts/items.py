"""The items of a layout. In Persian each is mirrored about the middle of the page."""

from __future__ import annotations

import base64

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsMapLayer,
    QgsPrintLayout,
    QgsRectangle,
    QgsScaleBarSettings,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QFont, QFontInfo, QFontMetricsF

from ...engine.geometry.grid import round_step
from ...engine.messages import DISTANCE_UNITS, Message
from ...i18n import Language
from .page import Box

_MM_PER_POINT = 25.4 / 72
_ARROW = (
    b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 14"><path d="M5 .6L9 13 5 10 1 13z" '
    b'fill="#fff" stroke="#222" stroke-width=".5"/><path d="M5 .6V10L1 13z" fill="#222"/></svg>'
)
_Align = Qt.AlignmentFlag


def font(language: Language, points: float, bold: bool = False) -> QFont:
    wanted = (
        ["Vazirmatn", "Noto Sans Arabic", "Tahoma"]
        if language.right_to_left
        else ["Noto Sans", "Arial"]
    )
    # Only an installed family is named, as QGIS swaps any other when the project is reopened.
    installed = [QFontInfo(QFont(name)).family() for name in wanted]
    chosen = QFont(next((name for name in wanted if name in installed), installed[-1]))
    chosen.setPointSizeF(points)
    chosen.setBold(bold)
    return chosen


def text_format(face: QFont) -> QgsTextFormat:
    look = QgsTextFormat()
    look.setFont(face)
    look.setSize(face.pointSizeF())
    if hasattr(look, "setForcedBold"):
        look.setForcedBold(face.bold())
    return look


def text_height(text: str, face: QFont, width: float) -> float:
    """In millimetres, when wrapped. It errs towards a line too many."""
    large, scale = QFont(face), face.pointSizeF() * _MM_PER_POINT / 100
    large.setPixelSize(100)
    room = QRectF(0, 0, 0.93 * width / scale, 1e6)
    return (
        QFontMetricsF(large).boundingRect(room, int(Qt.TextFlag.TextWordWrap), text).height()
        * scale
        + 1
    )


def literal(text: str) -> str:
    """Label text that QGIS shows as it is, where it would evaluate an expression or a date."""
    return text.replace("[%", "[% '[%' %]").replace("$CURRENT_DATE", "[% '$' %]CURRENT_DATE")


class Items:
    def __init__(self, layout: QgsPrintLayout, width: float, language: Language) -> None:
        self.layout, self._width, self.language = layout, width, language
        self.start = _Align.AlignRight if language.right_to_left else _Align.AlignLeft

    def label(
        self, name: str, text: str, face: QFont, box: Box, align: Qt.AlignmentFlag | None = None
    ) -> None:
        label = QgsLayoutItemLabel(self.layout)
        label.setText(literal("\n".join(map(self.language.label, text.split("\n")))))
        set_font(label, face)
        label.setMargin(0)
        label.setHAlign(align or self.start)
        self.place(name, label, box)

    def map(
        self,
        name: str,
        layers: list[QgsMapLayer],
        crs: QgsCoordinateReferenceSystem,
        extent: QgsRectangle,
        box: Box,
    ) -> QgsLayoutItemMap:
        item = QgsLayoutItemMap(self.layout)
        self.place(name, item, box)
        item.setCrs(crs)
        item.setLayers(layers)
        item.setKeepLayerSet(True)
        item.zoomToExtent(extent)
        return item

    def scale_and_north(self, linked: QgsLayoutItemMap, x: float, y: float) -> None:
        """They take 60 by 14 mm."""
        small = font(self.language, 8)
        self.label(
            "north",
            self.language.text(Message("N")),
            small,
            Box(x - 3, y, 12, 5),
            _Align.AlignHCenter,
        )
        arrow = QgsLayoutItemPicture(self.layout)
        arrow.setPicturePath(
            "base64:" + base64.b64encode(_ARROW).decode(), QgsLayoutItemPicture.Format.FormatSVG
        )
        self.place("north arrow", arrow, Box(x, y + 5.5, 6, 8))
        arrow.setLinkedMap(linked)
        arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)

        bar = QgsLayoutItemScaleBar(self.layout)
        bar.setLinkedMap(linked)
        bar.setStyle("Single Box")
        bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceKilometers)
        # QGIS's own numbers go wrong in Persian, so the bar has a fixed length and our label.
        unseen = text_format(font(self.language, 4))
        unseen.setOpacity(0)
        bar.setTextFormat(unseen)
        bar.setUnitLabel("")
        bar.setLabelVerticalPlacement(QgsScaleBarSettings.LabelVerticalPlacement.LabelBelowSegment)
        bar.setNumberOfSegmentsLeft(0)
        bar.setNumberOfSegments(2)
        bar.setHeight(1.6)
        bar.setBoxContentSpace(0.3)
        bar.setLabelBarSpace(0)
        length = round_step(linked.scale() * 30e-6)
        bar.setUnitsPerSegment(length / 2)
        bar.resizeToMinimumWidth()
        width = bar.rect().width()
        self.place("scale bar", bar, Box(x + 13, y + 10.5, width, 3.5))
        text = self.language.text(
            Message("{value} {unit}", value=length, unit=DISTANCE_UNITS["km"])
        )
        self.label("scale", text, small, Box(x + 13, y + 5, width, 5.5), _Align.AlignHCenter)

    def place(self, name: str, item: QgsLayoutItem, box: Box) -> None:
        x = self._width - box.x - box.width if self.language.right_to_left else box.x
        item.setId(name)
        self.layout.addLayoutItem(item)
        # To the six digits that a project stores, so that the page reopens exactly as it is.
        item.attemptResize(QgsLayoutSize(round(box.width, 3), round(box.height, 3)))
        item.attemptMove(QgsLayoutPoint(round(x, 3), round(box.y, 3)))


def set_font(target: QgsLayoutItemLabel | QgsLegendStyle, face: QFont) -> None:
    if hasattr(target, "setTextFormat"):
        target.setTextFormat(text_format(face))
    else:  # before QGIS 3.24, and for legends 3.30
        target.setFont(face)
