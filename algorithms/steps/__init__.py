"""Runs of reading, computing and writing that one or two algorithms are made of."""

from typing import TYPE_CHECKING

from ...engine.lazy import attach

if TYPE_CHECKING:
    from .clusters import write_hot_spots, write_scan
    from .counting import write_counts
    from .front_door import write_risk_map
    from .join import Joined
    from .page import Sheets, make_page
    from .risk import krige_risk, write_risk, write_risk_targets
    from .simulation import simulated_places
    from .space_time import write_space_time
    from .spatial_model import model_data, write_districts, write_model_targets
    from .standardisation import standardise, write_periods, write_standardised
    from .variogram_study import check_model, study, write_lags
else:
    attach(__name__)
