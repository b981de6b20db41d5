"""Prints each figure as it is measured. Speeds are ratios to a peer in the same run."""

import argparse

from . import ordinary, poisson

PARTS = {
    "poisson-speed": poisson.speed,
    "poisson-accuracy": poisson.accuracy,
    "ordinary-speed": ordinary.speed,
    "ordinary-memory": ordinary.memory,
}

parser = argparse.ArgumentParser("scripts/benchmark", description=__doc__)
parser.add_argument("parts", nargs="*", help=f"default: all of {', '.join(PARTS)}")
for part in parser.parse_args().parts or PARTS:
    if part not in PARTS:
        parser.error(f"there is no part called {part}")
    print(f"\n## {part}", flush=True)
    PARTS[part]()
