"""One stream of a compound file, the container of Excel 5 to 2003."""

from __future__ import annotations

import struct
from collections.abc import Sequence

SIGNATURE = b"\xd0\xcf\x11\xe0"
_LAST_SECTOR = 0xFFFFFFFA
_ENTRY = 128


def read_stream(data: bytes, names: Sequence[str]) -> bytes:
    """The first of `names` that the file has. Damage raises ValueError or a LookupError."""
    size, small_size = (1 << shift for shift in struct.unpack_from("<HH", data, 30))
    directory, _, cutoff, small_table, _, more, more_count = struct.unpack_from("<7I", data, 48)
    body = data[size:]
    table_sectors = list(_numbers(data[76:512]))
    for _ in range(min(more_count, len(data) // size)):
        *listed, more = _numbers(body[more * size : (more + 1) * size])
        table_sectors += listed
    table = _numbers(
        b"".join(body[at * size : (at + 1) * size] for at in table_sectors if at < _LAST_SECTOR)
    )
    listing = _chain(body, size, table, directory)
    entries: dict[str, tuple[int, int]] = {}
    for at in range(0, len(listing), _ENTRY):
        name = listing[at : at + 64].decode("utf-16-le", "replace").partition("\0")[0]
        entries.setdefault(name.lower() if at else "", struct.unpack_from("<II", listing, at + 116))
    start, length = [entries[name] for name in names if name in entries][0]  # noqa: RUF015
    if length >= cutoff:
        return _chain(body, size, table, start)[:length]
    small = _chain(body, size, table, entries[""][0])
    return _chain(small, small_size, _numbers(_chain(body, size, table, small_table)), start)[
        :length
    ]


def _numbers(data: bytes) -> tuple[int, ...]:
    return struct.unpack(f"<{len(data) // 4}I", data)


def _chain(body: bytes, size: int, table: Sequence[int], sector: int) -> bytes:
    parts: list[bytes] = []
    while sector < _LAST_SECTOR:
        if len(parts) > len(table):
            raise ValueError(sector)
        parts.append(body[sector * size : (sector + 1) * size])
        sector = table[sector]
    return b"".join(parts)
