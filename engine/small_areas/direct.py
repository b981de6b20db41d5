"""Direct estimates for each area, from weighted survey records."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arguments import checked
from ..arrays import (
    Booleans,
    Floats,
    Integers,
    as_cells,
    as_column,
    as_counts,
    as_indices,
    require_positive,
)
from ..estimates import Estimates, normal_estimates
from ..messages import InputError, Message, Rows, require_choice
from ..tabular import Tabular
from ..thresholds import check_rate_threshold, check_share_threshold, threshold_notes
from .direct_intervals import design_effects, of_means, of_proportions

STATISTICS = ("mean", "total")
_FEWEST_TO_REGRESS = 8


@dataclass(frozen=True)
class DirectEstimates(Tabular):
    """NaN for an area with no record."""

    mean: Estimates
    total: Estimates
    records: Integers
    overall_mean: float
    is_proportion: bool
    notes: tuple[Message, ...]
    thresholds: tuple[float, ...] = ()
    """Of the mean, and of the total."""
    smoothed_variances: tuple[Floats, ...] = ()
    """Likewise, as `smooth_all` makes them. These are the ones to give to `fay_herriot`."""

    def columns(self) -> dict[str, Any]:
        totals = {"total": self.total.estimate, "total_var": self.total.variance}
        return {**self.mean.columns(), "n": self.records, **totals}


@checked
def direct_estimates(
    areas: ArrayLike,
    count: int,
    values: ArrayLike,
    weights: ArrayLike,
    *,
    strata: Sequence[Any] | None = None,
    clusters: Sequence[Any] | None = None,
    smooth_all: bool = False,
    threshold: float | None = None,
    statistic: str | None = None,
) -> DirectEstimates:
    """Horvitz-Thompson totals `sum(w y)` and Hájek means `sum(w y) / sum(w)`.

    `areas` gives each record's area, from 0 to `count - 1`, or -1. Variances are by linearisation,
    with clusters drawn with replacement within strata and each area a domain of the whole sample.
    `statistic` says whether `threshold` is meant for the "mean" or the "total", to check it.

    >>> found = direct_estimates([0, 0, 1, 1], 3, [1, 0, 4, 2], [10, 30, 5, 5])
    >>> found.mean.estimate.tolist(), found.total.estimate.tolist()
    ([0.25, 3.0, nan], [10.0, 30.0, nan])
    """
    if statistic is not None:
        require_choice(statistic, STATISTICS)
    owners = as_indices(areas, "areas", count)
    numbers = as_column(values, "values", len(owners))
    sizes = as_counts(weights, "weights", len(owners))
    design = SampleDesign(strata, clusters, len(owners))
    used = (owners >= 0) & np.isfinite(numbers) & (sizes > 0)
    if not used.any():
        raise InputError(
            "No record has a value, a weight and the key of an area. Check the chosen fields, and "
            "that the two keys are written alike."
        )
    owners, y, w = owners[used], numbers[used], sizes[used]
    require_positive(float(w.min()), "weights")
    is_proportion = bool(np.isin(y, (0, 1)).all())
    if is_proportion:
        (check_share_threshold if statistic == "mean" else check_rate_threshold)(threshold)
    records = np.bincount(owners, minlength=count)
    people = np.where(records > 0, np.bincount(owners, w, count), np.nan)
    mean = np.bincount(owners, w * y, count) / people
    own_variance, units = design.variances(
        used, owners, w * (y - mean[owners]) / people[owners], count
    )
    total_variance = design.variances(used, owners, w * y, count)[0]

    overall = float(w @ y / w.sum())
    spread = float(w @ (y - overall) ** 2 / w.sum())
    effective = people**2 / np.maximum(np.bincount(owners, w**2, count), np.finfo(float).tiny)
    usable = (units > 1) & (own_variance > 1e-12 * spread / np.maximum(records, 1))
    smoothed = (records > 0) & (~usable | bool(smooth_all))
    modelled = _variance_function(own_variance, effective, units, usable, spread)
    mean_variance = np.where(smoothed | (records == 0), modelled, own_variance)
    of_total = people**2 * (modelled + mean**2 / effective)
    total_variance = np.where(smoothed | (records == 0), of_total, total_variance)

    flags = {"no_data": records == 0, "smoothed": smoothed}
    floor = 0 if y.min() >= 0 else -np.inf
    levels = (overall, float(np.nanmean(mean * people))) if threshold is None else (threshold,) * 2
    means = normal_estimates(mean, mean_variance, levels[0], flags, floor)
    if is_proportion:
        losses = design_effects(mean, own_variance * usable, effective, records, units)
        means = of_proportions(means, effective / losses, levels[0])
    else:
        means = of_means(means, units, (records > 0) & ~smoothed, levels[0], floor)
    totals = normal_estimates(mean * people, total_variance, levels[1], flags, floor)
    far = [
        threshold_notes(threshold, estimates)
        for name, estimates in zip(STATISTICS, (means, totals))
        if statistic in (None, name)
    ]
    return DirectEstimates(
        means,
        totals,
        records,
        overall,
        is_proportion,
        (*design.notes, *_notes(records, (records > 0) & ~usable), *(far[0] if all(far) else ())),
        levels,
        (modelled, of_total),
    )


class SampleDesign:
    def __init__(
        self, strata: Sequence[Any] | None, clusters: Sequence[Any] | None, count: int
    ) -> None:
        stratum = _codes([0] * count if strata is None else as_cells(strata, "strata", count))
        self.stratum = stratum
        clusters = None if clusters is None else as_cells(clusters, "clusters", count)
        # The same name in two strata is two clusters.
        self.unit = (
            np.arange(count) if clusters is None else _codes(list(zip(stratum.tolist(), clusters)))
        )
        self._stratum_of_unit = stratum[np.unique(self.unit, return_index=True)[1]]
        self._units_in = np.bincount(self._stratum_of_unit)
        self.notes = []
        if lonely := int((self._units_in == 1).sum()):
            self.notes.append(
                Message(
                    "Strata with a single cluster: {count}. Each was measured against the whole "
                    "sample's mean, which errs towards too large a variance.",
                    count=lonely,
                )
            )

    def variances(
        self, used: Booleans, owners: Integers, scores: Floats, count: int
    ) -> tuple[Floats, Integers]:
        """The variance of each area's sum of scores, and how many clusters it draws on."""
        pairs, pair_of = np.unique(self.unit[used] * count + owners, return_inverse=True)
        sums, area = np.bincount(pair_of, scores), pairs % count
        cells, cell_of = np.unique(
            self._stratum_of_unit[pairs // count] * count + area, return_inverse=True
        )
        units = self._units_in[cells // count]
        squares, totals = np.bincount(cell_of, sums**2), np.bincount(cell_of, sums)
        within = np.where(
            units > 1, (units * squares - totals**2) / np.maximum(units - 1, 1), squares
        )
        variances = np.bincount(cells % count, np.maximum(within, 0), count).astype(float)
        return variances, np.bincount(area, minlength=count)


def _codes(labels: Sequence[Any]) -> Integers:
    known: dict[Any, int] = {}
    return np.array([known.setdefault(label, len(known)) for label in labels], dtype=np.intp)


def _variance_function(
    variance: Floats, effective: Floats, units: Integers, usable: Booleans, spread: float
) -> Floats:
    """`a / effective^b`, fitted to the usable variances; `b` is 1 where they are too few to say."""
    if not usable.any():
        return spread / effective
    sizes, power = np.log(effective[usable]), 1.0
    if usable.sum() >= _FEWEST_TO_REGRESS and sizes.std() > 0.3:
        # Small samples understate their variance, and would flatten the curve where it is used.
        power = float(np.clip(-np.polyfit(sizes, np.log(variance[usable]), 1)[0], 0.8, 1.2))
    # Measured about its own mean, an area's variance is too low by one unit in its number.
    several = units > 1
    level = np.sum((variance * effective**power * units)[several]) / np.sum(units[several] - 1)
    return level / effective**power


def _notes(records: Integers, unusable: Booleans) -> list[Message]:
    notes = []
    if (unsampled := np.flatnonzero(records == 0)).size:
        notes.append(
            Message(
                "Areas with no record: {count} ({rows}). They have no direct estimate, and are "
                "flagged no_data. The Fay-Herriot model can estimate them.",
                count=unsampled.size,
                rows=Rows(unsampled),
            )
        )
    if unusable.any():
        notes.append(
            Message(
                "Areas with one record or cluster, or whose values are all alike: {count} "
                "({rows}). Their variance comes from a function of the sample size, and is "
                "flagged smoothed.",
                count=int(unusable.sum()),
                rows=Rows(np.flatnonzero(unusable)),
            )
        )
    return notes
