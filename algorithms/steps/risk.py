"""The steps that the two Poisson kriging algorithms share."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...engine.arrays import Floats
from ...engine.counts import Counts
from ...engine.geometry.grid import Grid
from ...engine.geometry.supports import Supports
from ...engine.kriging.poisson import RiskMap, areal_poisson_kriging, poisson_kriging
from ...engine.messages import Message
from ...ui.quantities import risk_per
from ..frame.job import Job
from ..parameters import common
from ..parameters import variograms as model
from ..reading.population import has_population_layer
from ..reading.ruler import Ruler
from ..writing import results


def krige_risk(
    job: Job, ruler: Ruler, counts: Counts, places: Floats | Supports, until: int
) -> RiskMap:
    """`places` are centres or supports, as the ruler measures them; `until` is a percentage."""
    method: Any = areal_poisson_kriging if isinstance(places, Supports) else poisson_kriging
    risk: RiskMap = method(
        places,
        counts.cases,
        counts.population,
        years=counts.years,
        per=counts.per,
        variogram=model.saved_or_fit_options(job, ruler.unit, per=counts.per),
        neighbours=job[model.NEIGHBOURS],
        threshold=job[common.THRESHOLD],
        progress=job.stage(Message("Fitting the variogram and kriging"), 20, until),
    )
    if isinstance(places, Supports) and job[model.VARIOGRAM] and (places.sizes > 1).any():
        job.warn(
            Message(
                "The saved variogram was used as that of points within the areas. One that was "
                "fitted to the areas' own rates varies too little for that."
            )
        )
    job.warn_all(risk.notes)
    results.write_fit(job, risk.fit, risk.kriging.observations.mean)
    return risk


def write_risk(
    job: Job, ruler: Ruler, risk: RiskMap, drawn: tuple[Grid, Floats] | None = None
) -> None:
    features, quantity = ruler.input.features, risk_per(risk.counts.per)
    risk = replace(
        risk, counts=results.write_risks(job, features, risk.estimates, risk.counts, quantity)[0]
    )
    if job.wants(common.REPORT):
        from ...ui.reports.poisson import Setting, poisson_sections

        lags = model.fit_options(job).lags
        setting = Setting(features.name, ruler.unit, lags, has_population_layer(job), drawn)
        progress = job.stage(Message("Checking the model"), 90, 93)
        results.write_report(job, poisson_sections(risk, setting, progress))
