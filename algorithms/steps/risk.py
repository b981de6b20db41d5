"""The steps that the two Poisson kriging algorithms share."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...engine.arrays import Floats
from ...engine.counts import Counts
from ...engine.geometry.discretisation import target_supports
from ...engine.geometry.grid import Grid
from ...engine.geometry.supports import Supports
from ...engine.kriging.disaggregation import RiskSurface
from ...engine.kriging.poisson import RiskMap, areal_poisson_kriging, poisson_kriging
from ...engine.messages import Message
from ...ui import reports
from ...ui.quantities import Quantity
from ..frame import stages
from ..frame.job import Job
from ..frame.stages import Stage
from ..parameters import common, variograms
from ..reading.cases import read_quantity
from ..reading.explanatory import read_covariates
from ..reading.options import fit_options, saved_or_fit_options
from ..reading.population import has_population_layer
from ..reading.ruler import Places, Ruler
from ..writing import results


def krige_risk(
    job: Job, ruler: Ruler, counts: Counts, places: Floats | Supports, stage: Stage
) -> RiskMap:
    """`places` are centres or supports, as the ruler measures them."""
    method: Any = areal_poisson_kriging if isinstance(places, Supports) else poisson_kriging
    risk: RiskMap = method(
        places,
        counts.cases,
        counts.population,
        covariates=read_covariates(ruler.input.features, job[common.COVARIATES]),
        years=counts.years,
        per=counts.per,
        variogram=saved_or_fit_options(job, ruler.unit, per=counts.per),
        neighbours=job[variograms.NEIGHBOURS],
        threshold=job[common.THRESHOLD],
        progress=job.stage(stage),
    )
    if isinstance(places, Supports) and job[variograms.VARIOGRAM] and (places.sizes > 1).any():
        job.warn(
            Message(
                "The saved variogram was used as that of points within the areas. One that was "
                "fitted to the areas' own rates varies too little for that."
            )
        )
    job.warn_all(risk.notes)
    results.write_fit(job, risk.fit, risk.kriging.observations.mean, risk.terms)
    return risk


def write_risk(
    job: Job, ruler: Ruler, risk: RiskMap, drawn: tuple[Grid, Floats] | None = None
) -> None:
    features, quantity = ruler.input.features, read_quantity(job, risk.counts)
    risk = replace(
        risk,
        counts=results.write_risks(
            job, features, risk.estimates, risk.counts, quantity, risk.threshold
        )[0],
    )
    if job.wants(common.REPORT):
        lags = fit_options(job).lags
        setting = reports.Setting(features.name, ruler.unit, lags, has_population_layer(job), drawn)
        progress = job.stage(stages.CHECKING_MODEL)
        results.write_report(job, reports.poisson_sections(risk, quantity, setting, progress))


def write_risk_targets(
    job: Job,
    ruler: Ruler,
    targets: Places,
    surface: RiskSurface,
    supports: Supports,
    quantity: Quantity,
) -> None:
    """`supports` are the input's, in the plane of its layer."""
    polygons, is_even = ruler.flatten(ruler.input)[0], not has_population_layer(job)
    points, homes = target_supports(
        *ruler.flatten(targets), supports, polygons, is_even, job.heed_cancel
    )
    with targets.features.naming_rows():
        found = surface.over(
            points.moved(ruler.measure(points.points)), homes, job.stage(stages.PREDICTING_TARGETS)
        )
    results.write_targets(job, targets.features, found, quantity)
