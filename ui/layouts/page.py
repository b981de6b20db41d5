"""Where everything goes on the page, in millimetres, written as for left-to-right."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

MARGIN, GAP, LEGEND_WIDTH = 12.0, 5.0, 42.0
CAPTION = 6.0
A4 = (210.0, 297.0)


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float


@dataclass(frozen=True)
class Page:
    width: float
    maps: list[Box]
    legends: list[Box]
    bottom: float
    """Where the maps and legends end."""


def arrange(aspect: float, panels: int, top: float, footer: float, legend_height: float) -> Page:
    """The arrangement within A4, either way up, that draws the largest maps.

    `aspect` is the map's height over its width. The page is later cut to the height that it needs.
    """
    pages = []
    for width, height in (A4, A4[::-1]):
        across, down = width - 2 * MARGIN, height - top - footer - MARGIN
        pages.append(_stacked(width, across, down, aspect, panels, top, legend_height))
        if panels > 1:
            pages.append(_side_by_side(width, across, down, aspect, top, legend_height))
    return max(pages, key=lambda page: min(page.maps[0].width, page.maps[0].height / aspect))


def in_a_grid(aspect: float, panels: int, top: float, footer: float, legend_height: float) -> Page:
    """Small maps in rows, as large as A4 allows, with captions and one legend."""
    pages, below = [], legend_height / 3 + 8
    for (width, height), columns in product((A4, A4[::-1]), range(1, panels + 1)):
        rows, across = -(-panels // columns), width - 2 * MARGIN
        room = (across - GAP * (columns - 1)) / columns
        down = (height - top - footer - MARGIN - below - GAP) / rows - CAPTION - 1
        if (tall := min(room * aspect, down)) > 0:
            maps = [
                Box(
                    MARGIN + column * (room + GAP),
                    top + CAPTION + row * (tall + CAPTION + 1),
                    room,
                    tall,
                )
                for row, column in (divmod(index, columns) for index in range(panels))
            ]
            bottom = maps[-1].y + tall + GAP
            pages.append(Page(width, maps, [Box(MARGIN, bottom, across, below)], bottom + below))
    return max(pages, key=lambda page: page.maps[0].height)


def _stacked(
    width: float, across: float, down: float, aspect: float, panels: int, top: float, legend: float
) -> Page:
    room = across - GAP - LEGEND_WIDTH
    height = max(min(room * aspect, (down - GAP * (panels - 1)) / panels), legend)
    rows = [top + index * (height + GAP) for index in range(panels)]
    maps = [Box(MARGIN, y, room, height) for y in rows]
    return Page(
        width,
        maps,
        [Box(MARGIN + room + GAP, y, LEGEND_WIDTH, legend) for y in rows],
        rows[-1] + height,
    )


def _side_by_side(
    width: float, across: float, down: float, aspect: float, top: float, legend: float
) -> Page:
    room, below = (across - GAP) / 2, legend / 2 + 6
    height = min(room * aspect, down - GAP - below)
    columns = (MARGIN, MARGIN + room + GAP)
    legends = [Box(x, top + height + GAP, room, below) for x in columns]
    return Page(
        width, [Box(x, top, room, height) for x in columns], legends, top + height + GAP + below
    )
