"""The one report builder: sections of paragraphs, tables and charts, as a single HTML page."""

from __future__ import annotations

import platform
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any, Union

import numpy
import scipy
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from ... import __version__
from ...engine.messages import Message
from ...engine.progress import Progress, silent
from ...i18n import Language
from ..charts import Panel, draw_svg


@dataclass(frozen=True)
class Table:
    """Cells are messages, text, numbers or None."""

    header: Sequence[Any]
    rows: Sequence[Sequence[Any]]
    caption: Message | None = None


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
) -> str:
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
        title=title,
        language=language,
        sections=[*sections, _settings(settings)],
        warnings=warnings,
        warnings_title=Message("Warnings"),
        byline=Message("Made with Pahneh {version} on {date}", version=__version__, date=_today()),
    )


def _today() -> str:
    # The marks keep the parts in order on a right-to-left page.
    return f"\u200e{date.today().isoformat()}\u200e"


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
