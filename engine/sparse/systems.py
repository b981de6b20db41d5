"""The choice between a band and a tree of fronts."""

from __future__ import annotations

from typing import Any

from ..messages import InputError
from .banded import Band
from .fronts import Fronts

MOST_ENTRIES = 40_000_000
# A band takes one call to factorise, so it is the quicker until it grows this wide.
_WIDEST_BAND = 130


def sparse_system(*matrices: Any) -> Band | Fronts:
    """Ready to factorise sums of these symmetric matrices."""
    band = Band(*matrices)
    if band.width <= _WIDEST_BAND:
        return band
    fronts = Fronts(*matrices)
    if fronts.entries > MOST_ENTRIES:
        raise InputError(
            "The neighbours of these {count} areas are too many to hold in memory. Use fewer "
            "areas, or Poisson kriging.",
            count=len(band.order),
        )
    return fronts
