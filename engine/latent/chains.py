"""Markov chains and their diagnostics (Vehtari et al. 2021)."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from ..arrays import Floats
from ..messages import Message

HIGHEST_R_HAT, FEWEST_EFFECTIVE = 1.05, 200


@dataclass(frozen=True)
class Chains:
    draws: Mapping[str, Floats]
    """For each term, a row for each chain."""
    r_hat: Mapping[str, float]
    effective: Mapping[str, float]

    @classmethod
    def of(cls, draws: Mapping[str, Floats]) -> Chains:
        found = {name: diagnose(chains) for name, chains in draws.items()}
        r_hat, effective = ({name: pair[part] for name, pair in found.items()} for part in (0, 1))
        return cls(draws, r_hat, effective)


def diagnose(chains: Floats) -> tuple[float, float]:
    """The split R-hat and the bulk effective sample size, both from the normal scores of ranks."""
    length = chains.shape[1] // 2
    halves = np.vstack([chains[:, :length], chains[:, -length:]])
    _, inverse, ties = np.unique(halves, return_inverse=True, return_counts=True)
    ranks = (np.cumsum(ties) - (ties - 1) / 2)[inverse].reshape(halves.shape)
    scores = ndtri((ranks - 0.375) / (halves.size + 0.25))
    spectrum = np.fft.rfft(scores - scores.mean(axis=1, keepdims=True), 2 * length)
    covariances = np.fft.irfft(np.abs(spectrum) ** 2)[:, :length].mean(axis=0) / length
    within = covariances[0] * length / (length - 1)
    if within < 1e-12:
        return float("inf"), 0.0
    pooled = covariances[0] + scores.mean(axis=1).var(ddof=1)
    correlations = 1 - (within - covariances) / pooled
    pairs = np.minimum.accumulate(correlations[: length // 2 * 2].reshape(-1, 2).sum(axis=1))
    time = max(2 * pairs[pairs > 0].sum() - 1, 1 / np.log10(halves.size))
    return float(np.sqrt(pooled / within)), float(halves.size / time)


def convergence_notes(r_hat: float, effective: float) -> tuple[Message, ...]:
    """From the worst of each."""
    if r_hat <= HIGHEST_R_HAT and effective >= FEWEST_EFFECTIVE:
        return ()
    note = Message(
        "The chains have not converged: the largest R-hat is {r_hat} (it should be at most "
        "{highest}) and the smallest effective sample size is {effective} (at least {fewest}). Do "
        "not use these results; raise “Draws in each chain”.",
        r_hat=r_hat,
        highest=HIGHEST_R_HAT,
        effective=round(effective),
        fewest=FEWEST_EFFECTIVE,
    )
    return (note,)
