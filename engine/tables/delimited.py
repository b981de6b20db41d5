"""Delimited text, in whatever encoding and with whatever separator it was saved."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections import Counter
from itertools import islice

from ..messages import InputError

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DELIMITERS = ("\t", ";", ",", "|", "\u060c", "\u061b")
_DECLARED = re.compile(r'"?sep=(.)"?\r?\n', re.IGNORECASE)
_HIGH_RUN = re.compile(rb"([A-Za-z]?)([\x81\x8d\x8e\x90\x98\xc0-\xff]+)([A-Za-z]?)")


def decode(data: bytes, name: str, encoding: str | None = None) -> tuple[str, str]:
    """The text, and the encoding that was given or detected."""
    encoding = encoding or _detect_encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeError:
        text = "\0"
    if "\0" in text:
        raise InputError(
            "“{name}” cannot be read as text in {encoding}. Set “Encoding”, or save it as CSV "
            "UTF-8 or as XLSX.",
            name=name,
            encoding=encoding,
        )
    return text.lstrip("\ufeff").rstrip("\x1a"), encoding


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


def split_rows(text: str, name: str, delimiter: str | None = None) -> tuple[list[list[str]], str]:
    """The rows, and the delimiter that was given, declared by Excel's `sep=`, or detected."""
    if declared := _DECLARED.match(text):
        text, delimiter = "\n" + text[declared.end() :], delimiter or declared[1]
    delimiter = delimiter or max(_DELIMITERS, key=lambda mark: _regularity(text[:100_000], mark))
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    try:
        return list(reader), delimiter
    except csv.Error:
        raise InputError(
            "“{name}” has a stray or unclosed quotation mark, at or before line {line}. Correct "
            "it, or save the table as XLSX.",
            name=name,
            line=reader.line_num,
        ) from None


def _regularity(text: str, delimiter: str) -> int:
    """How many of the first rows have the commonest number of cells, if that is more than one."""
    rows = islice(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter), 200)
    return max(Counter(len(row) for row in rows if len(row) > 1).values(), default=0)
