"""XLSX and ODS. GDAL's drivers show neither merged cells nor which numbers are really text."""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree  # nosec B405
from xml.etree.ElementTree import Element  # nosec B405

from ..progress import Progress
from .grid import Grid, Merge, formatted

_MOST_UNPACKED = 600_000_000
_MOST_REPEATS = 1_100_000
_ADDRESS = re.compile(r"([A-Z]+)(\d+)")
_ESCAPE = re.compile("_x([0-9A-F]{4})_")


def read_workbook(data: bytes, progress: Progress) -> Iterator[Grid]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        read = _open_document if "content.xml" in archive.namelist() else _office_open
        yield from read(archive, progress)


def _elements(archive: zipfile.ZipFile, part: str, *tags: str) -> Iterator[Element]:
    """Those of the tags, each as it ends, and all without their namespaces."""
    with archive.open(part) as file:
        # A spreadsheet declares no entities, which is how a small file would fill the memory.
        head = file.read(4096).replace(b"\0", b"")
        if b"<!DOCTYPE" in head or archive.getinfo(part).file_size > _MOST_UNPACKED:
            raise ValueError(part)
    with archive.open(part) as file:
        for _, element in ElementTree.iterparse(file):  # nosec B314
            element.tag = element.tag.rpartition("}")[2]
            if element.tag in tags:
                yield element
                element.clear()


def _attribute(element: Element, name: str, default: str = "") -> str:
    return next((text for key, text in element.items() if key.endswith(f"}}{name}")), default)


def _office_open(archive: zipfile.ZipFile, progress: Progress) -> Iterator[Grid]:
    parts, by_kind = {}, {}
    for link in _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship"):
        path = posixpath.normpath(posixpath.join("/xl", link.attrib["Target"]))[1:]
        parts[link.attrib["Id"]] = by_kind[link.attrib["Type"].rpartition("/")[2]] = path
    strings = []
    for item in (
        _elements(archive, by_kind["sharedStrings"], "si") if "sharedStrings" in by_kind else ()
    ):
        progress(0)
        strings.append(_rich_text(item))
    formats = _number_formats(archive, by_kind["styles"]) if "styles" in by_kind else []
    sheets, from_1904 = {}, False
    for element in _elements(archive, "xl/workbook.xml", "sheet", "workbookPr"):
        from_1904 |= element.get("date1904") in ("1", "true")
        if element.tag == "sheet":
            sheets[element.attrib["name"]] = parts[_attribute(element, "id")]

    def value(cell: Element) -> Any:
        kind, text = cell.get("t", "n"), cell.findtext("v")
        if kind == "inlineStr":
            return _rich_text(cell[-1]) if len(cell) else None
        if not text or kind not in ("s", "n", "b"):
            return text
        if kind == "s":
            return strings[int(text)]
        style = int(cell.get("s", 0))
        return formatted(float(text), formats[style] if style < len(formats) else 0, from_1904)

    for title, part in sheets.items():
        rows: dict[int, dict[int, Any]] = defaultdict(dict)
        merges, row = [], -1
        for element in _elements(archive, part, "row", "mergeCell"):
            progress(0)
            if element.tag == "mergeCell":
                ends = [_position(end) for end in element.attrib["ref"].split(":")]
                merges.append(Merge(ends[0][0], ends[-1][0], ends[0][1], ends[-1][1]))
                continue
            row, column = int(element.get("r", row + 2)) - 1, -1
            for cell in element.iterfind("c"):
                column = _position(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
                if (found := value(cell)) not in (None, ""):
                    rows[row][column] = found
        yield Grid.of_sheet(title, rows, merges)


def _rich_text(item: Element) -> str:
    """A raised run is the mark of a footnote, which would otherwise join the number before it."""
    runs = [item.findtext("t", "")]
    for run in item.iterfind("r"):
        is_raised = run.find("rPr/vertAlign[@val='superscript']") is not None
        runs.append("" if is_raised and any(runs) else run.findtext("t", ""))
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), "".join(runs))


def _number_formats(archive: zipfile.ZipFile, part: str) -> list[int | str]:
    codes, used = {}, []
    for group in _elements(archive, part, "numFmts", "cellXfs"):
        ids = [int(one.get("numFmtId", 0)) for one in group]
        if group.tag == "numFmts":
            codes = dict(zip(ids, (one.attrib["formatCode"] for one in group)))
        else:
            used = ids
    return [codes.get(number, number) for number in used]


def _position(address: str) -> tuple[int, int]:
    if not (found := _ADDRESS.fullmatch(address)):
        raise ValueError(address)
    column = 0
    for letter in found[1]:
        column = 26 * column + ord(letter) - 64
    return int(found[2]) - 1, column - 1


def _open_document(archive: zipfile.ZipFile, progress: Progress) -> Iterator[Grid]:
    rows: dict[int, dict[int, Any]] = {}
    merges: list[Merge] = []
    row = 0
    for element in _elements(archive, "content.xml", "table-row", "table"):
        progress(0)
        if element.tag == "table":
            yield Grid.of_sheet(_attribute(element, "name"), rows, merges)
            rows, merges, row = {}, [], 0
            continue
        cells, column = {}, 0
        for cell in element:
            repeats = min(int(_attribute(cell, "number-columns-repeated", "1")), 16_384)
            if cell.tag == "table-cell" and (value := _document_value(cell)) != "":
                cells.update(dict.fromkeys(range(column, column + repeats), value))
                down, across = (
                    int(_attribute(cell, f"number-{way}-spanned", "1")) - 1
                    for way in ("rows", "columns")
                )
                if down or across:
                    merges.append(Merge(row, row + down, column, column + across))
            column += repeats
        repeats = min(int(_attribute(element, "number-rows-repeated", "1")), _MOST_REPEATS)
        rows.update({row + offset: dict(cells) for offset in range(repeats if cells else 0)})
        row += repeats


def _document_value(cell: Element) -> Any:
    for space in cell.iter("s"):
        space.text = " "
    shown = "\n".join("".join(line.itertext()) for line in cell.iterfind("p"))
    if date := _attribute(cell, "date-value"):
        return date.removesuffix("T00:00:00")
    if truth := _attribute(cell, "boolean-value"):
        return int(truth == "true")
    number = _attribute(cell, "value")
    is_text = shown.startswith("#") or re.fullmatch(r"0\d+", shown)  # an error, or a padded code
    return float(number) if number and not is_text else shown
