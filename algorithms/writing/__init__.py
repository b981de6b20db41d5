"""From results to layers, rasters and reports."""

from typing import TYPE_CHECKING

from ...engine.lazy import attach

if TYPE_CHECKING:
    from .columns import Column
    from .results import write_classes as classes
    from .results import write_estimates as estimates
    from .results import write_fit as fit
    from .results import write_latent as latent_fit
    from .results import write_report as report
    from .results import write_risks as risks
    from .results import write_table as table
    from .results import write_targets as targets
    from .results import write_terms as terms
    from .results import write_text as text
    from .surfaces import Band, Cells
    from .surfaces import write_surface as surface
    from .vectors import write_points as points
else:
    attach(__name__)
