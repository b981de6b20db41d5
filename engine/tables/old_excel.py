"""XLS, from Excel 2 to 2003. GDAL's driver turns a column's numbers into text under a heading."""

from __future__ import annotations

import struct
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from ..progress import Progress
from .compound import SIGNATURE, read_stream
from .grid import Grid, Merge, formatted

_STARTS = {0x0009: 2, 0x0209: 3, 0x0409: 4, 0x0809: 5}
_END, _CONTINUE, _PASSWORD, _CODE_PAGE, _DATE_MODE = 0x0A, 0x3C, 0x2F, 0x42, 0x22
_SHEET, _STRINGS, _FORMAT, _STYLE, _MERGES = 0x85, 0xFC, 0x41E, 0xE0, 0xE5
_INTEGER, _PACKED, _PACKED_RUN, _SHARED = 0x02, 0x27E, 0xBD, 0xFD
_NUMBERS, _LABELS, _TRUTHS = (0x03, 0x203), (0x04, 0x204, 0xD6), (0x05, 0x205)
_FORMULAS, _FORMULA_TEXTS = (0x06, 0x206, 0x406), (0x07, 0x207)
_CELLS = {_INTEGER, _PACKED, _SHARED, *_NUMBERS, *_LABELS, *_TRUTHS, *_FORMULAS}
_CODECS = {367: "ascii", 1200: "latin-1", 10000: "mac_roman", 32768: "mac_roman", 32769: "cp1252"}
_ERROR = "#N/A"


def is_old_excel(data: bytes) -> bool:
    kind, length = struct.unpack_from("<HH", data.ljust(4, b"\xff"))
    return data.startswith(SIGNATURE) or (kind in _STARTS and length in (4, 6, 8, 16))


def read_old_excel(data: bytes, encoding: str | None, progress: Progress) -> Iterator[Grid]:
    book = _Book(
        read_stream(data, ("workbook", "book")) if data.startswith(SIGNATURE) else data, encoding
    )
    for title, start in book.sheets or [("1", 0)]:
        yield book.sheet(title, start, progress)


class _Record:
    """Its bytes, which may run on into further records."""

    def __init__(self, kind: int, parts: list[bytes]) -> None:
        self.kind, self._parts, self._part, self._at = kind, parts, 0, 0

    def take(self, count: int) -> bytes:
        taken = b""
        while len(taken) < count:
            if not self.left:
                self._part, self._at = self._part + 1, 0
            more = self._parts[self._part][self._at : self._at + count - len(taken)]
            taken, self._at = taken + more, self._at + len(more)
        return taken

    @property
    def left(self) -> int:
        return len(self._parts[self._part]) - self._at

    def read(self, form: str) -> tuple[Any, ...]:
        return struct.unpack(f"<{form}", self.take(struct.calcsize(f"<{form}")))

    def unicode(self, length: int) -> str:
        """Each record that it runs on into says again whether its letters take one byte or two."""
        (flags,) = self.read("B")
        runs = self.read("H")[0] if flags & 8 else 0
        phonetic = self.read("I")[0] if flags & 4 else 0
        units = b""
        while len(units) < 2 * length:
            if not self.left:
                (flags,) = self.read("B")
            wide = flags & 1
            raw = self.take(max(min((length - len(units) // 2) << wide, self.left), 1))
            units += raw if wide else raw.decode("latin-1").encode("utf-16-le")
        self.take(4 * runs + phonetic)
        return units.decode("utf-16-le", "replace")


class _Book:
    def __init__(self, stream: bytes, encoding: str | None) -> None:
        self._stream, self._codec, self._from_1904 = stream, encoding or "cp1252", False
        kind, _, version = struct.unpack_from("<3H", stream)
        self._version = 8 if version == 0x600 else _STARTS[kind]
        self.sheets: list[tuple[str, int]] = []
        self._strings: list[str] = []
        codes: dict[int, str] = {}
        styles = []
        for record in self._records(0):
            if record.kind == _PASSWORD:
                raise ValueError("password")
            if record.kind == _CODE_PAGE and not encoding:
                (page,) = record.read("H")
                self._codec = _CODECS.get(page, f"cp{page}")
            elif record.kind == _DATE_MODE:
                self._from_1904 = bool(record.read("H")[0])
            elif record.kind == _SHEET:
                start, _, sort = record.read("IBB")
                self.sheets += [] if sort else [(self._text(record, "B"), start)]
            elif record.kind == _STRINGS:
                self._strings = [self._text(record, "H") for _ in range(record.read("II")[1])]
            elif record.kind == _FORMAT and self._version >= 5:
                (number,) = record.read("H")
                codes[number] = self._text(record, "H" if self._version == 8 else "B")
            elif record.kind == _STYLE:
                styles.append(record.read("HH")[1])
        self._formats = {style: codes.get(number, number) for style, number in enumerate(styles)}

    def sheet(self, title: str, start: int, progress: Progress) -> Grid:
        rows: dict[int, dict[int, Any]] = defaultdict(dict)
        merges: list[Merge] = []
        row = column = 0
        for record in self._records(start):
            progress(0)
            if record.kind == _MERGES:
                merges += [Merge(*record.read("4H")) for _ in range(record.read("H")[0])]
            elif record.kind == _PACKED_RUN:
                row, first = record.read("HH")
                for column in range(first, first + record.left // 6):
                    style, packed = record.read("Hi")
                    rows[row][column] = self._number(_unpacked(packed), style)
            elif record.kind in _FORMULA_TEXTS:  # of the formula just before it
                rows[row][column] = self._text(record, "B" if self._version == 2 else "H")
            elif record.kind in _CELLS:
                row, column, style = record.read("HHHx" if self._version == 2 else "HHH")
                rows[row][column] = self._value(record, style)
        return Grid.of_sheet(title, rows, merges)

    def _records(self, at: int) -> Iterator[_Record]:
        """Up to the end of the part that begins at `at`, without those of any chart within it."""
        depth = 0
        while True:
            kind = struct.unpack_from("<H", self._stream, at)[0]
            parts: list[bytes] = []
            while not parts or self._stream[at : at + 2] == struct.pack("<H", _CONTINUE):
                (length,) = struct.unpack_from("<H", self._stream, at + 2)
                parts.append(self._stream[at + 4 : at + 4 + length])
                at += 4 + length
            depth += (kind in _STARTS) - (kind == _END)
            if depth < 1:
                return
            if depth == 1:
                yield _Record(kind, parts)

    def _value(self, record: _Record, style: int) -> Any:
        if record.kind == _SHARED:
            return self._strings[record.read("I")[0]]
        if record.kind in _LABELS:
            return self._text(record, "B" if self._version == 2 else "H")
        if record.kind in _TRUTHS:
            truth, is_error = record.read("BB")
            return _ERROR if is_error else truth
        if record.kind == _INTEGER:
            return record.read("H")[0]
        if record.kind == _PACKED:
            return self._number(_unpacked(record.read("i")[0]), style)
        raw = record.take(8)
        if record.kind in _FORMULAS and raw.endswith(b"\xff\xff"):
            return {1: raw[2], 2: _ERROR}.get(raw[0])
        return self._number(struct.unpack("<d", raw)[0], style)

    def _number(self, number: float, style: int) -> float | str:
        return formatted(number, self._formats.get(style, 0), self._from_1904)

    def _text(self, record: _Record, length_form: str) -> str:
        (length,) = record.read(length_form)
        return (
            record.unicode(length)
            if self._version == 8
            else record.take(length).decode(self._codec)
        )


def _unpacked(packed: int) -> float:
    """Thirty bits of an integer or a double; two more say which, and if it is hundredths."""
    number = (
        packed >> 2 if packed & 2 else struct.unpack("<d", struct.pack("<ii", 0, packed & -4))[0]
    )
    return number / 100 if packed & 1 else float(number)
