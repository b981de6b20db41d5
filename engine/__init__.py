"""Pahneh's statistics, usable without QGIS. These names are only ever added to."""

from typing import TYPE_CHECKING

from .lazy import attach

if TYPE_CHECKING:
    from .blending.blend import Blend, blended_risk
    from .clusters.hot_spots import HotSpots, hot_spots
    from .clusters.scan import Scan, ScanOptions, scan, space_time_scan
    from .counts import Counts
    from .estimates import Estimates, Term
    from .geometry.ground import ground_coordinates
    from .geometry.neighbours import Graph, contiguity
    from .geometry.supports import Supports
    from .kriging.checks import LeaveOneOut
    from .kriging.disaggregation import RiskSurface
    from .kriging.ordinary import ValueSurface, ordinary_kriging
    from .kriging.points import PointKriging
    from .kriging.poisson import RiskMap, areal_poisson_kriging, poisson_kriging
    from .kriging.systems import Prediction
    from .latent.bym import bym
    from .latent.districts import DistrictEstimates
    from .latent.fitting import LatentFit
    from .latent.geostatistical import Priors
    from .latent.mcmc import Sampling
    from .latent.sglmm import SpatialFit, sglmm
    from .messages import InputError, Message
    from .observations import Observations, observed_rates, observed_values
    from .rates.autocorrelation import empirical_bayes_moran
    from .rates.smoothing import Rates, smoothed_rates
    from .rates.standardisation import (
        Strata,
        expected_counts,
        internal_rates,
        standardised_rate,
        standardised_ratio,
    )
    from .rates.standards import STANDARDS, Standard
    from .small_areas.direct import DirectEstimates, direct_estimates
    from .small_areas.fay_herriot import SmallAreas, fay_herriot
    from .small_areas.prevalence import SurveyPrevalence, survey_prevalence
    from .space_time.model import SpaceTimeFit, space_time_model
    from .space_time.trends import Trends
    from .survival.model import SurvivalFit, spatial_survival
    from .survival.simulation import SimulatedSurvival, simulate_survival
    from .survival.skew import closed_skew_normal
    from .tables.ages import parse_ages
    from .tables.dates import parse_dates
    from .tables.joining import match_keys
    from .tables.numbers import parse_numbers
    from .variograms.empirical import EmpiricalVariogram, LagOptions, empirical_variogram
    from .variograms.fitting import fit_variogram
    from .variograms.models import Variogram
    from .variograms.options import FitOptions, VariogramFit
    from .variograms.storage import SavedVariogram
else:
    attach(__name__)
