"""From layers and files to arrays."""

from typing import TYPE_CHECKING

from ...engine.lazy import attach

if TYPE_CHECKING:
    from .canvas import plan_canvas
    from .case_lists import CaseList
    from .cases import quantity_of
    from .cases import read_counts as counts
    from .cases import read_latent_data as latent_data
    from .cases import read_quantity as quantity
    from .crs import check_extent, on_earth
    from .explanatory import PlaceCovariates
    from .explanatory import read_covariates as covariates
    from .features import Features
    from .features import read_input as input_layer
    from .follow_up import read_events as events
    from .follow_up import read_groups as groups
    from .follow_up import read_strata as patient_strata
    from .follow_up import read_times as times
    from .headings import Format, column_headings, with_stacked
    from .neighbours import can_have_neighbours
    from .neighbours import read_graph as graph
    from .options import (
        covariance_options,
        fit_options,
        random_generator,
        sampling,
        saved_or_fit_options,
    )
    from .panels import PeriodTable
    from .population import has_population_layer
    from .population import read_supports as supports
    from .ruler import Places, Ruler
    from .ruler import read_targets as targets
    from .scans import read_centres as centres
    from .scans import read_scan_counts as scan_counts
    from .scans import scan_options
    from .strata import StrataTable
    from .surveys import read_records as survey_records
    from .values import measured_values, transformed
else:
    attach(__name__)
