"""Qt's compiled catalogue, read without Qt so that reports can be made anywhere."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from functools import cache
from pathlib import Path

_HEADER_SIZE = 16
_END, _TRANSLATION, _SOURCE, _MESSAGES = 1, 3, 6, 0x69
_NULL = 0xFFFFFFFF


@cache
def translations(code: str) -> dict[str, str]:
    """From each English template to its translation."""
    compiled = Path(__file__).with_name(f"pahneh_{code}.qm").read_bytes()
    messages = dict(_records(compiled[_HEADER_SIZE:]))[_MESSAGES]
    found, parts = {}, {}
    for tag, content in _records(messages):
        parts[tag] = content
        if tag == _END:
            found[parts[_SOURCE].decode("utf-8")] = parts[_TRANSLATION].decode("utf-16-be")
    return found


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    """Each is a tag, a length and that many bytes; the end of a message is a bare tag."""
    offset = 0
    while offset < len(data):
        tag, size, offset = data[offset], 0, offset + 1
        if tag != _END:
            (stated,) = struct.unpack_from(">I", data, offset)
            size, offset = 0 if stated == _NULL else stated, offset + 4
        yield tag, data[offset : offset + size]
        offset += size
