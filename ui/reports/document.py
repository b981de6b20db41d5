"""The one report builder: sections of paragraphs, tables and charts, as a single HTML page."""

from __future__ import annotations

import platform
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from numbers import Real
from pathlib import Path
from typing import Any, Union

import numpy
import scipy
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from ... import __version__
from ...engine.messages import Message
from ...engine.progress import Progress, silent
from ...engine.tables.periods import Calendar
from ...i18n import Decimals, Language, Period
from ..charts import Panel, draw_svg
from .maps import Map


@dataclass(frozen=True)
class Table:
    """Cells are messages, text, numbers or None."""

    header: Sequence[Any]
    rows: Sequence[Sequence[Any]]
    caption: Message | None = None
    is_searchable: bool = False
    """It can be sorted too, and is printed only if it is short."""

    @property
    def cells(self) -> list[tuple[Any, ...]]:
        """Each column of bare numbers gets one count of decimals."""
        return list(zip(*map(_alike, zip(*self.rows))))


def _alike(column: Sequence[Any]) -> Sequence[Any]:
    if not all(isinstance(cell, Real) for cell in column):
        return column
    sizes = numpy.abs(numpy.array(column, float))
    sizes = sizes[numpy.isfinite(sizes) & (sizes > 0)]
    if not (sizes % 1).any():
        return column
    decimals = max(2 - int(numpy.floor(numpy.log10(numpy.median(sizes)))), 0)
    return [Decimals(cell, decimals) for cell in column] if decimals < 9 else column


@dataclass(frozen=True)
class Chart:
    draw: Callable[[Panel], None]
    caption: Any
    height: float = 3.3
    """In inches."""


Block = Union[Message, list[Message], Table, Chart]
"""A message is a paragraph, and so is a list of sentences."""


@dataclass(frozen=True)
class Section:
    title: Message
    blocks: Sequence[Block]


def render(
    title: Message,
    sections: Sequence[Section],
    warnings: Sequence[Message],
    settings: Sequence[Sequence[str]],
    language: Language,
    progress: Progress = silent,
    maps: Sequence[Map] = (),
    subject: str = "",
) -> str:
    """`title` is that of the method. The maps follow the first section's findings."""
    charts = [block for part in sections for block in part.blocks if isinstance(block, Chart)]
    drawn = {}
    for index, chart in enumerate(charts):
        progress(index / len(charts))
        # matplotlib has escaped the text in it.
        drawn[id(chart)] = Markup(draw_svg(chart.draw, language, (6.6, chart.height)))  # nosec B704
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(text=language.text, svg=lambda chart: drawn[id(chart)])
    environment.tests.update(
        table=lambda block: isinstance(block, Table),
        chart=lambda block: isinstance(block, Chart),
        sentences=lambda block: isinstance(block, list),
    )
    return environment.get_template("report.html").render(
        title=Message("{subject}: {title}", subject=subject, title=title) if subject else title,
        method=title,
        subject=subject,
        maps=maps,
        shapes=list(dict.fromkeys(one.places for one in maps if not one.is_crowded)),
        search=Message("Search, or click a heading to sort"),
        pointing=Message("Point at a place to see its figures."),
        language=language,
        sections=[*sections, _settings(settings)],
        warnings=warnings,
        warnings_title=Message("Warnings"),
        byline=Message(
            "Made with Pahneh {version} on {date}", version=__version__, date=_today(language)
        ),
    )


def _today(language: Language) -> Period:
    """Solar Hijri in Persian."""
    label = str(Calendar("day", language.right_to_left).label(date.today().toordinal()))
    return Period(label.replace("-", "/") if language.right_to_left else label)


def _qgis_version() -> list[str]:
    """Looked up and not imported, since a report can be made without QGIS."""
    core = sys.modules.get("qgis.core")
    return [f"QGIS {core.Qgis.QGIS_VERSION.partition('-')[0]}"] if core else []


def _settings(settings: Sequence[Sequence[str]]) -> Section:
    versions = [
        f"Pahneh {__version__}",
        *_qgis_version(),
        f"Python {platform.python_version()}",
        f"NumPy {numpy.__version__}",
        f"SciPy {scipy.__version__}",
    ]
    header = (Message("Setting"), Message("Value"), Message("Name in scripts"))
    return Section(
        Message("Settings and versions"),
        [
            Table(header, [(label, value, name) for name, label, value in settings]),
            Message("Software: {versions}.", versions=versions),
        ],
    )
