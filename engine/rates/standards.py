"""Standard populations, and the age groups that one has in common with a table."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arguments import Limit, check_fields
from ..arrays import Floats, as_counts
from ..messages import InputError, Message


@dataclass(frozen=True)
class Standard:
    starts: Floats
    """The first age of each group."""
    weights: Floats
    end: Limit = np.inf

    def __post_init__(self) -> None:
        check_fields(self)
        starts = as_counts(self.starts, "starts")
        weights = as_counts(self.weights, "weights", len(starts))
        if not (np.isfinite(starts).all() and weights.sum() > 0):
            raise InputError("A standard population needs an age and a weight for every group.")
        object.__setattr__(self, "starts", starts)
        object.__setattr__(self, "weights", weights)

    def common_groups(self, starts: Floats, end: float) -> tuple[Floats, Floats, list[Message]]:
        """The first ages and the shares of the finest groups that both have, within the table's."""
        edges = np.intersect1d(np.r_[self.starts, self.end], np.r_[starts, end])
        if len(edges) < 2 or (edges[0], edges[-1]) != (starts.min(), end):
            raise InputError(
                "The table's ages, from {low} to {high}, do not begin and end where groups of the "
                "standard population do. Regroup them, or supply a standard.",
                low=starts.min(),
                high=float(end),
            )
        weights = np.array(
            [
                self.weights[(self.starts >= low) & (self.starts < high)].sum()
                for low, high in zip(edges, edges[1:])
            ]
        )
        if not weights.any():
            raise InputError("A standard population needs an age and a weight for every group.")
        notes = []
        if weights.sum() < 0.999 * self.weights.sum():
            notes.append(
                Message(
                    "The table covers ages {low} to {high} only, so the standardised rate is for "
                    "those ages, and does not compare with one for all ages.",
                    low=edges[0],
                    high=float(end),
                )
            )
        return edges[:-1], weights / weights.sum(), notes


def _five_yearly(weights: str) -> Standard:
    values = np.array(weights.split(), dtype=float)
    return Standard(5.0 * np.arange(len(values)), values)


STANDARDS = {
    # Ahmad et al. (2001), for 2000-2025.
    "who": _five_yearly("886 869 860 847 822 793 761 715 659 604 537 455 372 296 221 152 91 63"),
    # Segi (1960), as modified by Doll et al. (1966).
    "segi": _five_yearly("120 100 90 90 80 80 60 60 60 60 50 40 40 30 20 10 5 5"),
    # Eurostat (2013).
    "european": _five_yearly("50 55 55 55 60 60 65 70 70 70 70 65 60 55 50 40 25 15 8 2"),
}
