"""Map disease risk, on halves of real counts, and its time."""

from __future__ import annotations

import numpy as np

from ... import engine
from ...engine.blending.weights import split
from ...engine.latent.families import Poisson
from .geographies import DATA, available, read
from .measure import TIMED_RUN, in_qgis, whole_job

_IRAN = DATA / "iran/iran_2016.gpkg"
# The file, its layer, the cases and the population, and the number of splits.
_MAPS = (
    ("nc_sids/nc_sids.gpkg", "counties", "SID74", "BIR74", 10),
    ("scotland_lip/scotland_lip.gpkg", "districts", "cases", "expected", 10),
    ("penn_lung/penn_lung.gpkg", "counties", "cases", "expected", 10),
    ("neast_breast/neast_breast.gpkg", "counties", "cases", "population", 5),
    ("iran/iran_2016.gpkg", "counties", "unemployed", "active", 2),
    ("us_homicide/us_homicide.gpkg", "counties", "homicides90", "person_years90", 2),
)


def halves() -> None:
    """Each method is fitted to one half of every count, and scored by deviance on the other."""
    for name, layer, field, people, splits in _MAPS:
        if not available(DATA / name):
            continue
        areas, cases = read(DATA / name, layer, people), read(DATA / name, layer, field).population
        graph, scores = engine.contiguity(areas.shapes), []
        for seed in range(splits):
            seen, unseen = split(cases, 2, np.random.default_rng(100 + seed))
            found = engine.blended_risk(areas.centres, seen, areas.population, graph=graph, per=1)
            each = {name: one.estimates for name, one in sorted(found.candidates.items())}
            each = {"blend": found.estimates, **each}
            held_out = Poisson(unseen, areas.population)
            scores.append([held_out.deviance(one.estimate) for one in each.values()])
        means = np.mean(scores, axis=0)
        listed = ", ".join(f"{method} {score:.1f}" for method, score in zip(each, means))
        print(
            f"{name}: {listed}; against the best {means[0] / means[1:].min() - 1:+.1%}", flush=True
        )


def speed() -> None:
    if available(_IRAN):
        given = {
            "INPUT": f"{_IRAN}|layername=counties",
            "CASES": "unemployed",
            "POPULATION": "active",
        }
        outputs = {
            name: f"{name}.gpkg" for name in ("OUTPUT", "OUTPUT_VARIANCE", "OUTPUT_EXCEEDANCE")
        }
        taken = in_qgis(TIMED_RUN, name="riskmap", given=given)["seconds"]
        print(f"Iran, in a running QGIS: {taken:.1f} s")
        whole_job("Iran, as a whole job", "riskmap", **given, **outputs, REPORT="r.html")
