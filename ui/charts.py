"""The look of every chart, and its rendering as SVG whose text a browser or Qt can shape."""

from __future__ import annotations

import io
import threading
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import matplotlib
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter

from ..i18n import Language

# Okabe and Ito's colours, which the colour-blind can tell apart.
BLUE, ORANGE, GREEN, PINK, RED, GREY = "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#888"
SERIES = (BLUE, ORANGE, GREEN, PINK, RED, "#56b4e9", "#000000")
_MOST_VECTOR_POINTS = 600
_LETTERS_IN_A_LEGEND = 50
_LOOK = {
    # Text stays text: matplotlib's own drawing of Persian is unjoined and reversed.
    "svg.fonttype": "none",
    "svg.hashsalt": "pahneh",
    # Before matplotlib 3.6 this cannot be turned off, so `Panel.text` escapes dollar signs.
    "text.parse_math": True,
    "text.usetex": False,
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": "#555",
    "legend.frameon": False,
}
# matplotlib's settings are global, and Processing runs algorithms side by side.
_DRAWING = threading.Lock()


@dataclass(frozen=True)
class Panel:
    """One pair of axes, labelled in one language."""

    axes: Any
    language: Language

    def text(self, value: Any) -> str:
        """The chart runs left to right, so Persian text is embedded in its own direction."""
        text = self.language.text(value).replace("$", r"\$")
        return f"\u202b{text}\u202c" if self.language.right_to_left else text

    def label(self, x: Any, y: Any) -> None:
        """Call it last: a change of scale resets the format of the ticks."""
        self.axes.set_xlabel(self.text(x))
        self.axes.set_ylabel(self.text(y))
        for axis in (self.axes.xaxis, self.axes.yaxis):
            low, high = axis.get_view_interval()
            if axis.get_scale() == "log" and 0 < high < 100 * low:
                axis.set_major_locator(
                    LogLocator(subs=(1, 2, 5)) if high > 4 * low else MaxNLocator(5)
                )
            axis.set_major_formatter(FuncFormatter(self._tick))
            axis.set_minor_formatter(NullFormatter())
        if labels := self.axes.get_legend_handles_labels()[1]:
            fit_a_line = len(labels) <= 4 and sum(map(len, labels)) <= _LETTERS_IN_A_LEGEND
            columns = len(labels) if fit_a_line else 3 if len(labels) > 4 else 2
            self.axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncol=columns)

    def mark_periods(self, periods: Sequence[Any], most: int = 6) -> None:
        """Call it after `label`, where x counts the periods."""
        ticks = range(0, len(periods), -(-len(periods) // most))
        self.axes.set_xticks(ticks)
        self.axes.set_xticklabels([self.language.text(periods[tick]) for tick in ticks])

    def dots(self, x: Any, y: Any, colour: str, name: Any = None) -> None:
        many = len(x) > _MOST_VECTOR_POINTS
        self.axes.plot(
            x,
            y,
            "o",
            color=colour,
            markersize=2.5 if many else 4.5,
            markeredgewidth=0,
            alpha=0.5 if many else 0.75,
            rasterized=many,
            label=self._legend_entry(name),
        )

    def line(self, x: Any, y: Any, colour: str, name: Any = None, style: str = "-") -> None:
        self.axes.plot(x, y, style, color=colour, linewidth=1.5, label=self._legend_entry(name))

    def level(self, y: float, name: Any = None) -> None:
        self.axes.axhline(y, color="#333", linewidth=0.8, ls="--", label=self._legend_entry(name))

    def _legend_entry(self, name: Any) -> str | None:
        return None if name is None else self.text(name)

    def _tick(self, value: float, position: int) -> str:
        return self.language.number(float(f"{value:.12g}") if abs(value) > 1e-15 else 0.0, 8)


def draw_svg(draw: Callable[[Panel], None], language: Language, size: tuple[float, float]) -> str:
    """`size` is in inches."""
    look: Any = {key: value for key, value in _LOOK.items() if key in matplotlib.rcParams}
    with _DRAWING, matplotlib.rc_context(look), warnings.catch_warnings():
        # The fonts here only measure the text; the viewer's own draw it.
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")
        figure = Figure(figsize=size)
        width, height = size
        frame = (0.95 / width, 0.55 / height, 1 - 1.2 / width, 1 - 1.05 / height)
        draw(Panel(figure.add_axes(frame), language))
        buffer = io.StringIO()
        blank = dict.fromkeys(("Creator", "Date", "Format", "Type"))
        figure.savefig(buffer, format="svg", dpi=150, metadata=blank)
    svg = buffer.getvalue()
    return svg[svg.index("<svg") :]
