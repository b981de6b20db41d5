"""Scales on which the Fay-Herriot model may be fitted, and the way back from them."""

from __future__ import annotations

import numpy as np

from ..arrays import Booleans, Floats
from ..latent.families import Binomial
from ..messages import InputError, Rows
from ..thresholds import check_rate_threshold, check_share_threshold

NODES, WEIGHTS = np.polynomial.hermite_e.hermegauss(24)
WEIGHTS = WEIGHTS / WEIGHTS.sum()


class Identity:
    is_for_shares = False

    def check(self, direct: Floats) -> None:
        """Refuse values that have no place on this scale."""

    def check_threshold(self, threshold: float | None) -> None:
        """Refuse one that no value on this scale can be compared with."""

    def forward(self, values: Floats) -> Floats:
        return values

    def slope(self, direct: Floats) -> Floats:
        """Of `forward`, to carry sampling variances over."""
        return np.ones(len(direct))

    def backward(self, values: Floats) -> Floats:
        return values

    def moments(self, mean: Floats, variance: Floats) -> tuple[Floats, Floats]:
        """Those of `backward` of a normal variable."""
        return mean, variance


class Log(Identity):
    def check(self, direct: Floats) -> None:
        if (wrong := _first(direct, direct <= 0)) is not None:
            raise InputError(
                "The log transform needs direct estimates above zero, but one is {value} ({rows}). "
                "Choose no transform, or for proportions the logit.",
                **wrong,
            )

    def check_threshold(self, threshold: float | None) -> None:
        check_rate_threshold(threshold)

    def forward(self, values: Floats) -> Floats:
        return np.log(np.maximum(values, 1e-300))

    def slope(self, direct: Floats) -> Floats:
        return np.reciprocal(direct)

    def backward(self, values: Floats) -> Floats:
        return np.exp(values)

    def moments(self, mean: Floats, variance: Floats) -> tuple[Floats, Floats]:
        back = np.exp(mean + variance / 2)
        return back, back**2 * np.expm1(variance)


class _OfShares(Identity):
    is_for_shares = True

    def check(self, direct: Floats) -> None:
        if (wrong := _first(direct, (direct < 0) | (direct > 1))) is not None:
            raise InputError(
                "This transform needs proportions from 0 to 1, but one is {value} ({rows}). "
                "Divide percentages by 100, and their variances by 10,000.",
                **wrong,
            )

    def check_threshold(self, threshold: float | None) -> None:
        check_share_threshold(threshold)


class Logit(_OfShares):
    def forward(self, values: Floats) -> Floats:
        return Binomial.link(values)

    def slope(self, direct: Floats) -> Floats:
        return 1 / (direct * (1 - direct))

    def backward(self, values: Floats) -> Floats:
        return Binomial.response(values)

    def moments(self, mean: Floats, variance: Floats) -> tuple[Floats, Floats]:
        values = self.backward(mean + NODES[:, None] * np.sqrt(variance))
        first = WEIGHTS @ values
        return first, WEIGHTS @ (values - first) ** 2


class Arcsine(_OfShares):
    def forward(self, values: Floats) -> Floats:
        return np.arcsin(np.sqrt(np.clip(values, 0, 1)))

    def slope(self, direct: Floats) -> Floats:
        return 0.5 / np.sqrt(direct * (1 - direct))

    def backward(self, values: Floats) -> Floats:
        return np.sin(np.clip(values, 0, np.pi / 2)) ** 2

    def moments(self, mean: Floats, variance: Floats) -> tuple[Floats, Floats]:
        angle = np.clip(mean, 0, np.pi / 2)
        first = np.cos(2 * angle) * np.exp(-2 * variance)
        second = (1 + np.cos(4 * angle) * np.exp(-8 * variance)) / 2
        return (1 - first) / 2, np.maximum(second - first**2, 0) / 4


def _first(direct: Floats, wrong: Booleans) -> dict[str, object] | None:
    rows = np.flatnonzero(wrong)
    return {"value": float(direct[rows[0]]), "rows": Rows(rows)} if rows.size else None


TRANSFORMS = {"none": Identity(), "log": Log(), "arcsine": Arcsine(), "logit": Logit()}
