"""The spatial GLMM and BYM2."""

from __future__ import annotations

import json
import tempfile
import time
from pathlib import Path

import numpy as np
from scipy.special import expit

from ...engine import FitOptions, Priors, bym, contiguity, sglmm
from ...engine.arrays import Floats
from ...engine.geometry.grid import Bounds, Grid
from .geographies import DATA, available, real_geographies, waves, write_layer
from .measure import SCRIPTS, compare, covers, in_python, in_r, seconds, whole_job

GPBOOST = """
import gpboost
start = time.perf_counter()
settings = {"gp_approx": "vecchia"} if len(cases) > 1000 else {}
model = gpboost.GPModel(gp_coords=np.array(places), cov_function="exponential",
                        likelihood="poisson", **settings)
model.fit(y=np.array(cases, float), X=np.ones((len(cases), 1)))
found = model.predict(gp_coords_pred=np.array(cells), X_pred=np.ones((len(cells), 1)),
                      predict_var=True, predict_response=False)
answer(seconds=time.perf_counter() - start, mean=np.exp(found["mu"] + found["var"] / 2).tolist())
"""
_JAGS = """
library(rjags)
text <- "model {
  for (i in 1:20) { y[i] ~ dbin(ilogit(eta[i]), 150); mu[i] <- intercept
    for (j in 1:20) { K[i, j] <- exp(-d[i, j] / range) / inverse^2 } }
  eta ~ dmnorm.vcov(mu, K)
  intercept ~ dnorm(1, 1 / 5); range ~ dgamma(8, 1 / 5); inverse ~ dgamma(5, 0.5) }"
taken <- seconds(function() {
  start <- list(eta = qlogis(y / 150), .RNG.name = "base::Mersenne-Twister", .RNG.seed = 1)
  model <- jags.model(textConnection(text), list(y = y, d = as.matrix(dist(places))), start,
                      n.adapt = 5000, quiet = TRUE)
  chain <<- coda.samples(model, c("eta", "intercept", "range"), 50000, progress.bar = "none")
}, 1)
answer(seconds = taken, effective = min(effectiveSize(chain)))
"""
CELLS = Grid.covering(Bounds(0, 0, 1, 1), 1 / 200).centres()
_REPLICATES = 30


def speed(counts: tuple[int, ...] = (1000, 5000)) -> None:
    """Both get the true, exponential model with no nugget; ours also runs with its defaults."""
    for count in counts:
        places, cases, truth = survey(count)
        peer = in_python("gpboost", GPBOOST, places=places, cases=cases, cells=CELLS)
        for name, options in (
            ("same model", FitOptions(model="exponential", nugget=0)),
            ("defaults", None),
        ):
            start = time.perf_counter()
            fit = sglmm(places, cases, np.ones(count), covariance=options)
            found = fit.at(CELLS, intervals=False).estimate
            title = f"{count:,} sites and 40,000 predictions, {name}"
            compare(title, time.perf_counter() - start, "GPBoost", peer["seconds"])
            errors = [np.sqrt(np.mean((mean - truth) ** 2)) for mean in (found, peer["mean"])]
            print(f"Root mean square error: {errors[0]:.3f}; GPBoost {errors[1]:.3f}")


def memory() -> None:
    places, cases, _ = survey(20_000)
    with tempfile.TemporaryDirectory() as folder:
        layer = write_layer(Path(folder, "sites.gpkg"), places * 1e5, {"cases": cases})
        whole_job(
            "20,000 sites",
            "sglmm",
            INPUT=layer,
            CASES="cases",
            CELL_SIZE=500,
            OUTPUT_RASTER="r.tif",
        )
    if available(path := DATA / "us_homicide/us_homicide.gpkg"):
        counts = {"CASES": "homicides90", "POPULATION": "person_years90"}
        whole_job(
            "BYM2, 3,085 counties", "bym", INPUT=path, OUTPUT="r.gpkg", REPORT="r.html", **counts
        )


def beside_jags() -> None:
    stations = json.loads((SCRIPTS.parent / "tests/references/jags.json").read_text())["stations"]
    places, cases = np.array(stations["places"][:20]), np.array(stations["y"])
    options, priors = FitOptions(model="exponential", nugget=0), Priors(1, 5, 5, 0.5, 8, 5)
    ours = seconds(
        lambda: sglmm(
            places, cases, np.full(20, 150), family="binomial", covariance=options, priors=priors
        )
    )
    jags = in_r(_JAGS, places=places, y=cases)
    peer = f"JAGS, 50,000 draws ({jags['effective']:.0f} effective),"
    compare("Approximate Bayes at 20 stations", ours, peer, jags["seconds"])


def coverage() -> None:
    rng = np.random.default_rng(1)
    for family, size in (("poisson", 2), ("binomial", 30)):
        covered = []
        for _ in range(_REPLICATES):
            places = rng.random((160, 2))
            field = 0.7 * waves(places, 0.15, rng, 1000)
            truth = np.exp(field) if family == "poisson" else expit(field - 1)
            cases = rng.poisson(size * truth) if family == "poisson" else rng.binomial(size, truth)
            fit = sglmm(places[:60], cases[:60], np.full(60, size), family=family)
            covered.append(
                [
                    covers(fit.estimates, truth[:60]).mean(),
                    covers(fit.at(places[60:]), truth[60:]).mean(),
                ]
            )
        print(
            "{}, 60 sites: {:.1%} at the sites, {:.1%} elsewhere".format(
                family, *np.mean(covered, axis=0)
            ),
            flush=True,
        )
    for name, geography in real_geographies().items():
        graph = contiguity(geography.shapes)
        expected = 8 * geography.population / geography.population.mean()
        shares = []
        for _ in range(_REPLICATES // 2):
            truth = np.exp(
                0.35 * waves(geography.centres, 100, rng) + rng.normal(0, 0.15, len(expected))
            )
            shares.append(
                covers(bym(graph, rng.poisson(expected * truth), expected).estimates, truth).mean()
            )
        print(f"BYM2, {name}: {np.mean(shares):.1%}", flush=True)


def survey(count: int) -> tuple[Floats, Floats, Floats]:
    """Sites in the unit square, their Poisson counts, and the true rate at the cells."""
    rng = np.random.default_rng(count)
    places = rng.random((count, 2))
    rates = np.exp(1 + 0.7 * waves(np.vstack([places, CELLS]), 0.1, rng, 1000))
    return places, rng.poisson(rates[:count]) * 1.0, rates[count:]
