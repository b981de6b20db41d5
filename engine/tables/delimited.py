"""Delimited text, in whatever encoding and with whatever separator it was saved."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice

from ..messages import InputError, Message
from ..progress import Progress, silent
from .frames import frame_of_rows
from .grid import Grid, tidy_cell

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DELIMITERS = ("\t", ";", ",", "|", "\u060c", "\u061b")
_DECLARED = re.compile(r'"?sep=(.)"?\r?\n', re.IGNORECASE)
_MARKUP = re.compile(
    r"\s*<(?:!doctype|\?xml|html|head|body|table|meta|style|div)|MIME-Version", re.I
)
_BATCH = 50_000
_HIGH_RUN = re.compile(rb"([A-Za-z]?)([\x81\x8d\x8e\x90\x98\xc0-\xff]+)([A-Za-z]?)")


def read_text(
    data: bytes, name: str, encoding: str | None, delimiter: str | None, progress: Progress = silent
) -> Grid:
    """The encoding and the delimiter are given, declared by Excel's `sep=`, or detected."""
    encoding = encoding or _detect_encoding(data)
    head = _decoded(data, name, encoding)[:100_000].lstrip("\ufeff")
    if _MARKUP.match(head):
        raise InputError(
            "“{name}” is a web page or an XML file, and not a spreadsheet. Open it in Excel or "
            "LibreOffice, and save it as XLSX.",
            name=name,
        )
    declared = _DECLARED.match(head)
    delimiter = delimiter or (declared[1] if declared else None)
    delimiter = delimiter or max(_DELIMITERS, key=lambda mark: _regularity(head, mark))
    stream = io.BytesIO(data)
    lines = io.TextIOWrapper(stream, encoding, newline="")
    first = lines.readline().lstrip("\ufeff")
    reader = csv.reader(
        chain(["\n" if declared else first], lines),
        delimiter=delimiter,
        skipinitialspace=True,
        strict=True,
    )

    def batches() -> Iterator[list[list[str]]]:
        while rows := list(islice(reader, _BATCH)):
            progress(stream.tell() / max(len(data), 1))
            yield rows

    try:
        cells = frame_of_rows(batches(), tidy_cell)
    except csv.Error:
        raise InputError(
            "“{name}” has a stray or unclosed quotation mark, at or before line {line}. Correct "
            "it, or save the table as XLSX.",
            name=name,
            line=reader.line_num,
        ) from None
    mark = Message("Tab") if delimiter == "\t" else f"“{delimiter}”"
    form = Message("encoding {encoding}, separator {mark}", encoding=encoding, mark=mark)
    return Grid(cells, form, delimiter=delimiter)


def _decoded(data: bytes, name: str, encoding: str) -> str:
    try:
        text = data.decode(encoding)
    except LookupError:
        raise InputError(
            "“{encoding}” is not the name of an encoding. Give one such as cp1251 or shift_jis.",
            encoding=encoding,
        ) from None
    except UnicodeError:
        text = "\0"
    if "\0" in text:
        raise InputError(
            "“{name}” cannot be read as text in {encoding}. Set “Encoding”, or save it as CSV "
            "UTF-8 or as XLSX.",
            name=name,
            encoding=encoding,
        )
    return text


def _detect_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:4000]
    if head.count(0) > len(head) / 20:
        return "utf-16-be" if head[::2].count(0) > head[1::2].count(0) else "utf-16-le"
    try:
        data.decode("utf-8")
    except UnicodeError:
        lenient = data.decode("utf-8", "replace")
        if len(re.findall("[^\0-\x7f]", lenient)) > 2 * lenient.count("\ufffd"):
            return "utf-8"  # damaged, and any other reading would garble the rest
        # Persian words are all high bytes, whereas an accented letter sits among plain ones.
        runs = _HIGH_RUN.findall(data[:1_000_000])
        words = sum(len(run) > 1 and not (before or after) for before, run, after in runs)
        return "cp1256" if words > len(runs) / 2 else "cp1252"
    return "utf-8"


def _regularity(text: str, delimiter: str) -> int:
    """How many of the first rows have the commonest number of cells, if that is more than one."""
    rows = islice(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter), 200)
    try:
        return max(Counter(len(row) for row in rows if len(row) > 1).values(), default=0)
    except csv.Error:  # an open quotation mark has swallowed the rest
        return 0
