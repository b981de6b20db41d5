"""What a person sees: the colours of the canvas and of a page, and the words of their legends."""

import re
import subprocess
import unicodedata
from collections import namedtuple

import numpy as np
from processing.core.ProcessingResults import resultsList
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeatureRequest,
    QgsGraduatedSymbolRenderer,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsSingleBandPseudoColorRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QColor, QImage
from qgis.utils import iface

from .waiting import pause, settle

Entry = namedtuple("Entry", "label low high colour")
_DIGITS = str.maketrans("۰۱۲۳۴۵۶۷۸۹/−", "0123456789.-", ",\u202f")
_NUMBER = r"(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)"
_SPAN = re.compile(rf"{_NUMBER}[%٪]?(?: (?:to|تا) {_NUMBER})?")
_LETTER_EDGE = 16
_DPI = 150


def plain(text):
    """Without marks of direction and of keyboard shortcuts."""
    return re.sub("[&\u200e\u200f\u202a-\u202e\u2066-\u2069]", "", text)


def is_persian(text):
    return bool(re.search("[\u0600-\u06ff]", text))


def reports():
    return list(resultsList.getResults())


def node_of(layer):
    return QgsProject.instance().layerTreeRoot().findLayer(layer)


def canvas_picture():
    """As it is on the screen: nothing here asks for it to be drawn again."""
    pause(60)
    settle()
    pause()
    return iface.mapCanvas().viewport().grab().toImage()


def canvas_legend(layer):
    return _entries(iface.layerTreeView().layerTreeModel().layerLegendNodes(node_of(layer)))


def on_canvas(point, crs):
    settings = iface.mapCanvas().mapSettings()
    pixel = settings.mapToPixel().transform(_moved(point, crs, settings.destinationCrs()))
    return pixel.x(), pixel.y()


def assert_on_canvas(layer, field=None):
    """Each place has the colour that the legend gives to its value, as stored at this moment."""
    assert layer.crs().isValid(), f"“{layer.name()}” has no CRS"
    assert node_of(layer).isVisible(), f"“{layer.name()}” is not ticked"
    _assert_coloured(canvas_picture(), on_canvas, canvas_legend(layer), layer, field)


def main_map(layers):
    """The one of them that covers the others."""
    ticked = [one for one in layers if one.isSpatial() and node_of(one).isVisible()]
    assert ticked, f"None of {[one.name() for one in layers]} is a visible map"
    return ticked[0]


def assert_upright(layer):
    centre, crs = layer.extent().center(), layer.crs()
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    middle = _moved(centre, crs, degrees)
    x, y = on_canvas(middle, degrees)
    north_x, north_y = on_canvas(QgsPointXY(middle.x(), middle.y() + 0.1), degrees)
    tilt = np.degrees(np.arctan2(north_x - x, y - north_y))
    assert abs(tilt) < 10, f"North is {tilt:.0f} degrees from the top of the canvas"


class Page:
    """The newest layout of the project, as it would print now."""

    def __init__(self, layout=None):
        self.layout = layout or QgsProject.instance().layoutManager().printLayouts()[-1]

    def picture(self):
        self.layout.refresh()
        return QgsLayoutExporter(self.layout).renderPageToImage(0, QSize(), _DPI)

    def text(self, name):
        label = self.layout.itemById(name)
        assert isinstance(label, QgsLayoutItemLabel)
        return plain(label.currentText())

    def legend(self, panel="estimate"):
        columns = [self.layout.itemById(f"{panel} legend{more}") for more in ("", " 2", " 3")]
        assert isinstance(columns[0], QgsLayoutItemLegend)
        models = [column.model() for column in columns if column is not None]
        layers = [(model, model.rootGroup().findLayers()[0]) for model in models]
        return _entries([node for model, layer in layers for node in model.layerLegendNodes(layer)])

    def assert_shows(self, layer, panel="estimate", field=None, picture=None):
        """The panel's colours are those that its own legend gives to the values of `layer`."""
        frame = self.layout.itemById(panel)
        picture = picture or self.picture()
        scale = picture.width() / self.layout.pageCollection().page(0).rect().width()
        box, extent = frame.mapRectToScene(frame.rect()), frame.extent()

        def pixel(point, crs):
            at = _moved(point, crs, frame.crs())
            x = box.left() + box.width() * (at.x() - extent.xMinimum()) / extent.width()
            y = box.top() + box.height() * (extent.yMaximum() - at.y()) / extent.height()
            return x * scale, y * scale

        _assert_coloured(picture, pixel, self.legend(panel), layer, field)


def assert_page_has_colours(path, legend):
    """An exported page has more of each class's colour than its swatch accounts for."""
    pixels = _pixels(pdf_picture(path)).reshape(-1, 3)
    areas = [(abs(pixels - one.colour.getRgb()[:3]).max(axis=1) <= 6).mean() for one in legend]
    assert min(areas) > 0 and sum(areas) > 0.02, f"The legend's colours cover {areas} of the page"


def share_of_colour(picture, colour):
    return (abs(_pixels(picture) - QColor(colour).getRgb()[:3]).max(axis=2) <= 6).mean()


def pdf_text(path):
    text = subprocess.check_output(["pdftotext", path, "-"], encoding="utf-8")
    return plain(unicodedata.normalize("NFKC", text))


def pdf_picture(path):
    image = subprocess.check_output(["pdftoppm", "-png", "-singlefile", "-r", str(_DPI), path])
    return QImage.fromData(image)


def assert_same_picture(now, before):
    assert now.size() == before.size()
    both = np.array([_pixels(now), _pixels(before)])
    change = abs(both[0] - both[1]).max(axis=2)
    # On QGIS 3.40 the grey edges of letters differ faintly after any run, on any files.
    is_grey = (both.max(axis=3) == both.min(axis=3)).all(axis=0)
    change[is_grey & (change <= _LETTER_EDGE)] = 0
    rows, columns = change.nonzero()
    if rows.size:
        raise AssertionError(
            f"{rows.size} pixels of {change.shape} differ, by up to {change.max()}, in rows "
            f"{rows.min()} to {rows.max()} and columns {columns.min()} to {columns.max()}"
        )


def _pixels(picture):
    image = picture.convertToFormat(QImage.Format.Format_RGBX8888)
    values = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8)
    return values.reshape(image.height(), image.width(), 4)[..., :3].astype(int)


def _entries(nodes):
    found = []
    for node in nodes:
        label = plain(node.data(Qt.ItemDataRole.DisplayRole) or "")
        span = _SPAN.search(label.translate(_DIGITS))
        icon = node.data(Qt.ItemDataRole.DecorationRole)
        if span and icon is not None and not label.startswith("Band"):
            swatch = (icon.pixmap(16) if hasattr(icon, "pixmap") else icon).toImage()
            per = 100 if re.search("[%٪]", label) else 1
            colour = swatch.pixelColor(swatch.rect().center())
            low, high = float(span[1]) / per, float(span[2] or span[1]) / per
            found.append(Entry(label, low, high, colour))
    return found


def _moved(point, source, target):
    return QgsCoordinateTransform(source, target, QgsProject.instance()).transform(point)


def _assert_coloured(picture, pixel, legend, layer, field):
    assert legend, f"“{layer.name()}” has no classes in its legend"
    places, right = _values(layer, field), 0
    for point, value in places:
        colours = [one.colour for one in legend if one.low <= value <= one.high]
        assert colours, f"{value} of “{layer.name()}” is outside {[one.label for one in legend]}"
        x, y = map(int, pixel(point, layer.crs()))
        right += picture.valid(x, y) and any(_alike(picture.pixelColor(x, y), c) for c in colours)
    # Markers cover each other, and an outline or a contour may cross the very pixel.
    is_points = isinstance(layer, QgsVectorLayer) and not QgsWkbTypes.wkbDimensions(layer.wkbType())
    assert places and right / len(places) >= (0.6 if is_points else 0.85), (
        f"Of {len(places)} places of “{layer.name()}”, {right} have their legend's colour"
    )


def _alike(first, second):
    return max(abs(a - b) for a, b in zip(first.getRgb()[:3], second.getRgb()[:3])) <= 6


def _values(layer, field):
    """A file is opened anew, since the loaded layer may remember what it once held."""
    if isinstance(layer, QgsRasterLayer):
        stored = QgsRasterLayer(layer.source())
        box, columns, rows = stored.extent(), stored.width(), stored.height()
        cells = stored.dataProvider().block(1, box, columns, rows)
        return [
            (
                QgsPointXY(
                    box.xMinimum() + (column + 0.5) * box.width() / columns,
                    box.yMaximum() - (row + 0.5) * box.height() / rows,
                ),
                cells.value(row, column),
            )
            for row in range(0, rows, max(rows // 20, 1))
            for column in range(0, columns, max(columns // 20, 1))
            if not cells.isNoData(row, column)
        ]
    stored = layer if layer.providerType() == "memory" else QgsVectorLayer(layer.source())
    field, request = field or drawn_field(layer), QgsFeatureRequest()
    if layer.temporalProperties().isActive():  # one period covers the others
        request.setFilterExpression(layer.renderer().orderBy().list()[0].expression().expression())
    return [
        (row.geometry().pointOnSurface().asPoint(), row[field])
        for row in stored.getFeatures(request)
        if isinstance(row[field], (int, float)) and np.isfinite(row[field])
    ]


def drawn_field(layer):
    names = layer.fields().names()
    used = re.findall(r"\w+", layer.renderer().classAttribute())
    return next(name for name in used if name in names)


def is_classed(layer):
    kinds = (QgsGraduatedSymbolRenderer, QgsSingleBandPseudoColorRenderer)
    return isinstance(layer.renderer(), kinds)
