"""Print layouts."""

from typing import TYPE_CHECKING

from ...engine.lazy import attach

if TYPE_CHECKING:
    from .figure import Figure, Panel, Words, export, make_figure
    from .layers import in_period, is_forecast, periods_of, result_copy
    from .overlays import boundaries_copy, clusters_copy, contours_copy, sites_copy, veil_over
    from .snapshots import keep, protect_layouts
else:
    attach(__name__)
