"""The Fay-Herriot model."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...engine import contiguity, fay_herriot
from .geographies import DATA, available, read, real_geographies
from .measure import compare, covers, in_r, seconds, whole_job

_METAFOR = """
taken <- seconds(function() found <<- metafor::blup(metafor::rma(y, v, mods = ~x)), 1)
answer(seconds = taken, estimate = found$pred)
"""
_REPLICATES = 200


def speed() -> None:
    if not available(path := DATA / "us_homicide/us_homicide.gpkg"):
        return
    counties = read(path, "counties", "person_years90")
    y, x = (read(path, "counties", field).population for field in ("HR90", "RD90"))
    v, graph = 1e5 * y.mean() / counties.population, contiguity(counties.shapes)
    peer = in_r(_METAFOR, y=y, v=v, x=x)
    for effects in ("independent", "car"):
        taken = seconds(
            partial(fay_herriot, y, v, covariates={"x": x}, effects=effects, graph=graph), 2
        )
        compare(f"3,085 counties, {effects} effects with MSE", taken, "metafor", peer["seconds"])
    gap = np.abs(fay_herriot(y, v, covariates={"x": x}).estimates.estimate - peer["estimate"]).max()
    print(f"Largest difference, independent effects: {gap:.1g}")
    fields = {"DIRECT": "HR90", "SAMPLING_VARIANCE": "UE90", "COVARIATES": "RD90"}
    whole_job("Whole CAR job", "fayherriot", INPUT=path, OUTPUT="r.gpkg", REPORT="r.html", **fields)


def accuracy() -> None:
    """CAR effects at 90% of the bound of rho, one covariate, and a fifth of the areas unsampled."""
    print("Map: MSE of direct, independent, CAR (sampled); independent, CAR (unsampled); coverage")
    for name, geography in real_geographies().items():
        graph, rng = contiguity(geography.shapes), np.random.default_rng(1)
        links, count = graph.matrix.toarray(), len(graph)
        precision = np.eye(count) - 0.9 * links / np.linalg.eigvalsh(links)[-1]
        root, scores = np.linalg.cholesky(np.linalg.inv(precision)), []
        for _ in range(_REPLICATES):
            x, noise = rng.normal(size=count), rng.uniform(0.3, 2, count)
            truth = x + root @ rng.standard_normal(count)
            sampled = rng.permutation(count) >= count / 5
            direct = np.where(sampled, rng.normal(truth, np.sqrt(noise)), np.nan)
            plain, car = (
                fay_herriot(direct, noise, covariates={"x": x}, effects=kind, graph=graph).estimates
                for kind in ("independent", "car")
            )
            squares = (np.array([direct, plain.estimate, car.estimate]) - truth) ** 2
            inside = covers(car, truth)
            scores.append(
                [
                    *squares[:, sampled].mean(1),
                    *squares[1:, ~sampled].mean(1),
                    inside[sampled].mean(),
                    inside[~sampled].mean(),
                ]
            )
        print(
            "{}: {:.3f}, {:.3f}, {:.3f}; {:.3f}, {:.3f}; {:.1%}, {:.1%}".format(
                name, *np.mean(scores, axis=0)
            ),
            flush=True,
        )
