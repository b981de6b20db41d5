"""A map in a report: places by class, or a raster under its sites."""

from __future__ import annotations

import base64
import io
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.colors import to_rgba_array
from matplotlib.image import imsave

from ...engine.arrays import Floats, Integers
from .sketches import MOST_PLACES, Sheet

_CROWDED_CELL = 8


@dataclass(frozen=True)
class Map:
    title: Any
    sheet: Sheet
    legend: Sequence[tuple[str, Any]]
    """The colour and the label of each class."""
    classes: Integers
    """Of each place, or of each cell by row and column; -1 for none."""
    places: tuple[str, ...] = ()
    tips: Sequence[Any] = ()
    outlines: Sequence[str] = ()
    """Sites, borders or clusters, which lie on top."""
    is_bold: bool = False
    """Whether those outlines are findings."""

    @property
    def is_wide(self) -> bool:
        width, height = self.sheet.size
        return height < 0.72 * width

    @property
    def is_crowded(self) -> bool:
        return len(self.places) > MOST_PLACES

    def members(self, index: int) -> list[int]:
        return [row for row in np.flatnonzero(self.classes == index).tolist() if self.places[row]]

    def crowd(self, index: int) -> str:
        """The places of a class as one path of dots, with one for each small cell of the sheet."""
        starts = [self.places[row][1:].partition("a")[0].split() for row in self.members(index)]
        cells = np.unique(np.array(starts, int).reshape(-1, 2) // _CROWDED_CELL, axis=0)
        return "".join(f"M{x} {y}h0" for x, y in (cells * _CROWDED_CELL).tolist())

    def picture(self) -> str:
        colours = to_rgba_array([*(colour for colour, _ in self.legend), "#ffffff00"])
        file = io.BytesIO()
        imsave(file, np.rint(255 * colours).astype(np.uint8)[self.classes], format="png")
        return "data:image/png;base64," + base64.b64encode(file.getvalue()).decode()


def classes_of(values: Floats, breaks: Sequence[float], missing: int = -1) -> Integers:
    """As QGIS has it, a value on an edge is in the lower class."""
    return np.where(np.isfinite(values), np.searchsorted(breaks[1:-1], values), missing)
