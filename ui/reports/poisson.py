"""The report of Poisson kriging, at centroids or over areas."""

from __future__ import annotations

from dataclasses import dataclass

from ...engine.arrays import Floats
from ...engine.geometry.grid import Grid
from ...engine.kriging.areas import AreaKriging
from ...engine.kriging.poisson import RiskMap
from ...engine.messages import Message
from ...engine.progress import Progress, span
from ...engine.variograms.areal import Regulariser
from ...engine.variograms.empirical import EmpiricalVariogram, LagOptions
from ...engine.variograms.fitting import fit_empirical
from ...engine.variograms.options import FitOptions
from ..charts import GREEN, GREY, RED, Panel
from ..quantities import Quantity
from ..variogram_charts import draw_lags, draw_model, finish
from .document import Chart, Section
from .estimates import (
    CREDIBLE,
    METHODS,
    RESULT,
    Namer,
    count_columns,
    extremes,
    grid_summary,
    overview,
    ratio_blocks,
    smoothing,
    totals,
)
from .variogram import (
    checks_sections,
    fit_tables,
    lags_to_chart,
    neighbourhood_methods,
    reach,
    variogram_methods,
    variogram_section,
)


@dataclass(frozen=True)
class Setting:
    name: Namer
    unit: str
    lags: LagOptions
    has_population_layer: bool
    drawn: tuple[Grid, Floats] | None


def poisson_sections(
    risk: RiskMap, quantity: Quantity, setting: Setting, progress: Progress
) -> list[Section]:
    counts, kriging, estimates = risk.counts, risk.kriging, risk.estimates
    rates = kriging.observations
    empirical = lags_to_chart(risk.fit, rates, setting.lags, span(progress, 0, 0.4))
    is_areal = isinstance(kriging, AreaKriging) and (kriging.supports.sizes > 1).any()
    variogram = variogram_section(risk.fit, empirical, setting.unit)
    if isinstance(kriging, AreaKriging) and is_areal:
        chart = _support_chart(risk, kriging, empirical, setting, span(progress, 0.4, 0.7))
        variogram = Section(
            variogram.title, [reach(risk.fit, setting.unit), chart, *fit_tables(risk.fit)]
        )
    methods = [
        Message(
            "Risk was estimated by Poisson kriging (Monestiez et al. 2006; Goovaerts 2005), which "
            "weights each observed rate by its population and its distance."
        ),
        *_support_methods(risk, setting, bool(is_areal)),
        *variogram_methods(risk.fit, setting.unit),
        neighbourhood_methods(kriging.neighbours, len(rates)),
        Message(
            "Credible intervals and exceedance probabilities come from kriging the counts once "
            "more, with log-normal risk and the Poisson likelihood, so they are skewed and follow "
            "the local risk."
        ),
    ]
    adjusted = []
    if risk.ratios:
        blocks = ratio_blocks(
            risk.ratios.design, risk.ratios.terms, Message("Rate ratio"), CREDIBLE
        )
        adjusted = [Section(Message("Covariates"), blocks)]
        methods.append(
            Message(
                "Covariates multiplied the mean risk. Their rate ratios were estimated by "
                "generalised least squares on the log scale, allowing for spatial correlation. "
                "The variogram and the checks are those of the adjusted risk."
            )
        )
    summary = [
        totals(counts, rates.place_of_row >= 0, rates.mean, quantity),
        *overview(estimates, risk.threshold, quantity, setting.name),
        *grid_summary(setting.drawn, quantity),
    ]
    return [
        Section(RESULT, [summary]),
        *adjusted,
        extremes(estimates, quantity, setting.name, count_columns(counts)),
        smoothing(counts, estimates.estimate, rates.mean, quantity),
        variogram,
        *checks_sections(kriging.leave_one_out(span(progress, 0.7, 1))),
        Section(METHODS, [methods]),
    ]


def _support_methods(risk: RiskMap, setting: Setting, is_areal: bool) -> list[Message]:
    if not is_areal:
        weighted = Message("Each area was represented by its population-weighted centroid.")
        return [weighted] if setting.has_population_layer else []
    sentences = [
        Message(
            "Covariances were averaged over points within each area (Goovaerts 2006), so the "
            "variogram is that of points."
        ),
        Message("The points were weighted by a layer of population.")
        if setting.has_population_layer
        else Message("People were taken to be spread evenly over each area."),
    ]
    if risk.fit.areal:
        sentences.append(Message("The areas' variogram was deconvolved (Goovaerts 2008)."))
    return sentences


def _support_chart(
    risk: RiskMap,
    kriging: AreaKriging,
    empirical: EmpiricalVariogram,
    setting: Setting,
    progress: Progress,
) -> Chart:
    model, areal = risk.fit.variogram, risk.fit.areal
    if areal is None and len(empirical.overall.pairs) > 3:
        areal = fit_empirical(empirical, FitOptions("wls", model.model)).variogram
    supports = kriging.supports.subset(kriging.rows)
    regulariser = Regulariser(supports, empirical, model, setting.lags.lags, progress)

    def draw(panel: Panel) -> None:
        draw_lags(panel, empirical)
        if areal:
            draw_model(panel, empirical, areal, GREY, Message("Areal model"))
        draw_model(panel, empirical, model, RED, Message("Point model"))
        panel.line(
            regulariser.distance,
            regulariser.regularised(model),
            GREEN,
            Message("Regularised"),
            "--",
        )
        finish(panel, empirical, setting.unit)

    caption = Message(
        "Averaging over an area smooths risk, so the point model should lie above the areas' data. "
        "Regularised, that is averaged over the same areas, it should come near to them."
    )
    return Chart(draw, caption)
