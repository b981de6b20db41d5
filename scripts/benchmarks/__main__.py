"""Prints each figure as it is measured. Speeds are ratios to a peer in the same run."""

import argparse
from collections.abc import Callable
from functools import partial

from . import (
    areal,
    clusters,
    comparison,
    districts,
    everyday,
    front_door,
    households,
    intervals,
    latent,
    ordinary,
    poisson,
    rates,
    small_areas,
    space_time,
    survival,
    tenfold,
)
from .measure import in_qgis


def start() -> None:
    print(f"Loading the plugin: {in_qgis('answer(seconds=loading)')['seconds']:.3f} s")


PARTS: dict[str, Callable[[], None]] = {
    "poisson-speed": poisson.speed,
    "poisson-accuracy": poisson.accuracy,
    "ordinary-speed": ordinary.speed,
    "ordinary-memory": ordinary.memory,
    "areal-speed": areal.speed,
    "areal-scaling": areal.scaling,
    "areal-accuracy": areal.accuracy,
    "latent-speed": latent.speed,
    "latent-memory": latent.memory,
    "latent-jags": latent.beside_jags,
    "latent-coverage": latent.coverage,
    "small-areas-speed": small_areas.speed,
    "small-areas-accuracy": small_areas.accuracy,
    "survey-accuracy": households.accuracy,
    "survey-speed": households.speed,
    "districts-coverage": districts.coverage,
    "districts-whole-areas": districts.whole_areas,
    "districts-speed": districts.speed,
    "clusters-false-alarms": clusters.false_alarms,
    "clusters-speed": clusters.speed,
    "clusters-memory": clusters.memory,
    "space-time-accuracy": space_time.accuracy,
    "space-time-forecasts": space_time.forecasts,
    "space-time-speed": space_time.speed,
    "space-time-memory": space_time.memory,
    "riskmap-halves": front_door.halves,
    "riskmap-speed": front_door.speed,
    "everyday": everyday.speed,
    "growth": everyday.growth,
    "survival-memory": survival.memory,
    "survival-study": survival.study,
    "tables-speed": rates.speed,
    "poisson-job": poisson.beside_sf,
    "tenfold": tenfold.whole_jobs,
    "tenfold-peers": tenfold.beside_peers,
    "start": start,
    "comparison": comparison.accuracy,
    **intervals.PARTS,
}
# Too slow to run unless it is asked for by name.
OPT_IN: dict[str, Callable[[], None]] = {"pyinterpolate": partial(areal.speed, with_peer=True)}

parser = argparse.ArgumentParser("scripts/benchmark", description=__doc__)
parser.add_argument(
    "parts", nargs="*", help=f"default: all of {', '.join(PARTS)}; or {', '.join(OPT_IN)}"
)
for part in parser.parse_args().parts or PARTS:
    if part not in {**PARTS, **OPT_IN}:
        parser.error(f"there is no part called {part}")
    print(f"\n## {part}", flush=True)
    {**PARTS, **OPT_IN}[part]()
