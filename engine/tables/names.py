"""Names for new fields and layers."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import count


def free_name(name: str, taken: Iterable[str], most_bytes: int | None = None) -> str:
    """`name`, shortened by whole letters and given a suffix as needed. Case does not count."""
    used = {other.lower() for other in taken}
    for attempt in count(1):
        suffix = f"_{attempt}" if attempt > 1 else ""
        room = None if most_bytes is None else most_bytes - len(suffix)
        candidate = name.encode()[:room].decode(errors="ignore").rstrip() + suffix
        if candidate.lower() not in used:
            break
    return candidate
