"""However a table was saved, every algorithm that takes one gives the same result."""

import csv
from functools import cache
from pathlib import Path

import pytest
from osgeo import gdal

from support.examples import EXAMPLES
from support.running import run_algorithm

TAKE_TABLES = [name for name, call in EXAMPLES.items() if "TABLE" in call]
PERSIAN_DIGITS = str.maketrans("0123456789.", "۰۱۲۳۴۵۶۷۸۹٫")
LAYOUTS = {
    "semicolons.csv": ("cp1252", ";", lambda cell: cell.replace(".", ","), []),
    "tabs.txt": ("utf-16", "\t", str, [["Simulated table 1"], []]),
    "persian.csv": ("utf-8-sig", ",", lambda cell: cell.translate(PERSIAN_DIGITS), [["جدول"]]),
    "book.xlsx": None,
    "book.ods": None,
}


def numbers(name, **changes):
    layer = run_algorithm(name, EXAMPLES[name], **changes).layer()
    return [cell for row in layer.getFeatures() for cell in row if isinstance(cell, (int, float))]


expected = cache(numbers)


@pytest.mark.parametrize("file", LAYOUTS)
@pytest.mark.parametrize("name", TAKE_TABLES)
def test_the_way_of_saving_changes_nothing(plugin, tmp_path, name, file):
    source, path = EXAMPLES[name]["TABLE"], tmp_path / file
    if LAYOUTS[file]:
        encoding, delimiter, spell, above = LAYOUTS[file]
        header, *rows = csv.reader(Path(source).read_text(encoding="utf-8").splitlines())
        with path.open("w", encoding=encoding, newline="") as saved:
            body = [list(map(spell, row)) for row in rows]
            csv.writer(saved, delimiter=delimiter).writerows([*above, header, *body, []])
    else:
        typed = gdal.OpenEx(source, gdal.OF_VECTOR, open_options=["AUTODETECT_TYPE=YES"])
        gdal.VectorTranslate(str(path), typed)
    assert numbers(name, TABLE=path) == pytest.approx(expected(name), rel=1e-9)
