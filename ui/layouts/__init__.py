"""Print layouts."""

from typing import TYPE_CHECKING

from ...engine.lazy import attach

if TYPE_CHECKING:
    from .figure import Figure, export, make_figure
    from .layers import boundaries_copy, clusters_copy, contours_copy, result_copy
    from .snapshots import keep, protect_layouts
else:
    attach(__name__)
