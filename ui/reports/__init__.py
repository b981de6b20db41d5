"""The sections of each method's report, and the page that they make."""

from typing import TYPE_CHECKING

from ...engine.lazy import attach

if TYPE_CHECKING:
    from .document import Section, render
    from .estimates import decimals_of, probability
    from .front_door import risk_map_sections
    from .hot_spots import hot_spot_sections
    from .latent import bym_sections, sglmm_sections
    from .maps import Map, classes_of
    from .ordinary import of_logarithms, ordinary_sections
    from .poisson import Setting, poisson_sections
    from .prevalence import prevalence_sections
    from .rates import rates_sections, standardisation_sections
    from .scans import ScanSetting, scan_sections
    from .sketches import Sheet
    from .small_areas import Choices, direct_sections, model_sections
    from .space_time import space_time_sections
    from .survival import survival_sections
    from .tables import account_sections, count_sections, join_sections
    from .variogram import checks_sections, study_sections
else:
    attach(__name__)
