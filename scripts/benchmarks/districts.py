"""The spatial GLMM to districts and from whole areas, on simulated surfaces over real maps."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import product

import numpy as np
from scipy.special import expit, logit

from ... import engine
from ...engine.geometry.places import diameter
from .geographies import waves
from .intervals.maps import real_maps
from .intervals.tally import HEADER, Run, study
from .measure import SCRIPTS, in_qgis

_TIMED = """
def seconds(**more):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("pahneh:sglmm")
    start = time.perf_counter()
    assert algorithm.run({**given, **more}, QgsProcessingContext(), QgsProcessingFeedback())[1]
    return time.perf_counter() - start
seconds(CELL_SIZE=50_000)
answer(raster=seconds(), both=seconds(AREAS=given["INPUT"], OUTPUT_AREAS="memory:"))
"""


def _survey(prevalence: float, deviation: float, number: int) -> Iterator[tuple[str, Run]]:
    """150 villages of 40 people, in North Carolina's counties."""
    areas = real_maps()[0].supports
    for run in range(10):
        rng = np.random.default_rng([number, run])
        field = deviation * waves(areas.points, diameter(areas.points) / 8, rng)
        truth, sites = expit(logit(prevalence) + field), rng.choice(len(field), 150, replace=False)
        cases = rng.binomial(40, truth[sites])
        fit = engine.sglmm(areas.points[sites], cases, np.full(150, 40), family="binomial")
        sampled = np.bincount(areas.owners[sites], minlength=areas.count) * 1.0
        yield "Districts", Run(fit.over(areas), areas.means(truth), sampled, fit.threshold)


def coverage() -> None:
    print(HEADER)
    for prevalence, deviation in product((0.04, 0.3), (0.5, 1.0)):
        study(
            f"{prevalence:.0%}, logit SD {deviation}", partial(_survey, prevalence, deviation), 10
        )


def whole_areas() -> None:
    """A covariate with the slope 0.5, half of whose variance is within areas."""
    for place in real_maps()[:2]:
        areas, found = place.supports, []
        expected = 50 * place.population / place.population.mean()
        offsets = np.linalg.norm(areas.points - areas.centres[areas.owners], axis=1)
        middles = np.lexsort((offsets, areas.owners))[areas.starts]
        for run in range(10):
            rng, reach = np.random.default_rng(run), diameter(areas.points) / 8
            x = (waves(areas.points, reach, rng) + rng.normal(size=len(offsets))) / np.sqrt(2)
            truth = np.exp(0.5 * x + 0.3 * waves(areas.points, reach, rng))
            fit = partial(
                engine.sglmm, areas.centres, rng.poisson(expected * areas.means(truth)), expected
            )
            for one in (
                fit(covariates={"x": x[middles]}),
                fit(supports=areas, point_covariates={"x": x}),
            ):
                cells = one.at(areas.points, {"x": x})
                covered = (cells.low95 < truth) & (truth < cells.high95)
                found.append(
                    (one.terms[1].estimate, np.mean((cells.estimate - truth) ** 2), covered.mean())
                )
        for name, runs in ("centroids", found[::2]), ("whole areas", found[1::2]):
            slope, error, covered = np.mean(runs, axis=0)
            print(f"{place.name}, {name}: slope {slope:.2f}, MSE {error:.3f}, {covered:.1%}")


def speed() -> None:
    given = {"INPUT": str(SCRIPTS.parent / "samples/nc_sids.gpkg"), "CASES": "SID74"}
    given |= dict.fromkeys(("OUTPUT_RASTER", "OUTPUT_VARIANCE_RASTER"), "TEMPORARY_OUTPUT")
    found = in_qgis(_TIMED, given={**given, "POPULATION": "BIR74"})
    print(f"Rasters of 100 counties: {found['raster']:.1f} s; with districts {found['both']:.1f} s")
