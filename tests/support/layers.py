"""Small simulated layers."""

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsVectorLayer

_TYPES = {int: "integer", float: "double", str: "string"}


def make_layer(shapes, crs="EPSG:32639", kind=None, **columns):
    """From WKT, or None for a plain table. A column's type is that of its last value."""
    columns = {name: np.asarray(cells, dtype=object).tolist() for name, cells in columns.items()}
    kind = kind or (shapes[0].partition("(")[0] if shapes else "None")
    fields = "&".join(f"field={name}:{_TYPES[type(cells[-1])]}" for name, cells in columns.items())
    layer = QgsVectorLayer(f"{kind}?{fields}", "simulated", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    features = []
    for index, row in enumerate(zip(*columns.values())):
        feature = QgsFeature(layer.fields())
        feature.setAttributes(list(row))
        if shapes and shapes[index]:
            feature.setGeometry(QgsGeometry.fromWkt(shapes[index]))
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def square(x, y, size):
    corners = ((0, 0), (size, 0), (size, size), (0, size), (0, 0))
    return f"POLYGON(({', '.join(f'{x + east} {y + north}' for east, north in corners)}))"


def points(coordinates):
    return [f"POINT({x} {y})" for x, y in np.asarray(coordinates).tolist()]


def county_shapes(origin=(500_000, 3_900_000), size=10_000):
    return [
        square(origin[0] + size * (i % 6), origin[1] + size * (i // 6), size) for i in range(36)
    ]


def county_columns():
    rng = np.random.default_rng(7)
    population = rng.integers(2000, 60_000, 36)
    risk = 1e-3 * np.exp(0.5 * np.sin(np.arange(36) % 6 / 1.5) + 0.08 * (np.arange(36) // 6))
    return {
        "name": [f"County {index}" for index in range(36)],
        "cases": rng.poisson(risk * population).tolist(),
        "people": population.tolist(),
    }


def counties(shapes=None, crs="EPSG:32639", kind=None, **changes):
    """The parameters for 36 square counties, with some columns replaced or added."""
    layer = make_layer(shapes or county_shapes(), crs, kind, **{**county_columns(), **changes})
    return {"INPUT": layer, "CASES": "cases", "POPULATION": "people"}


def changed(column, changes, kind=None):
    """One of the counties' columns with some cells replaced."""
    cells = county_columns()[column]
    cells = [kind(cell) for cell in cells] if kind else cells
    return [changes.get(row, cell) for row, cell in enumerate(cells)]
