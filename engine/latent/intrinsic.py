"""The intrinsic conditional autoregression, scaled and constrained as in BYM2.

Each connected part sums to zero, and is scaled so that the geometric mean of its variances is 1
(Riebler et al. 2016; Freni-Sterrantino et al. 2018). The field is zero on an island.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..arrays import Floats
from ..geometry.neighbours import Graph
from ..sparse.systems import sparse_system

# Makes the precision invertible where a part has no data; the constraint then takes it out again.
_JITTER = 1e-8


class Intrinsic:
    def __init__(self, graph: Graph) -> None:
        self.parts = graph.parts
        self.by_part = sparse.csr_matrix((np.ones(len(graph)), (self.parts, np.arange(len(graph)))))
        laplacian = sparse.diags(graph.degrees.astype(float)) - graph.matrix
        self.system, self.prior_logdet = sparse_system(laplacian), 0.0
        self.scales = np.ones(len(graph))
        variances = IntrinsicGiven(self, 1.0, np.zeros(len(graph))).variances()
        logs = np.log(np.where(graph.degrees > 0, variances, 1))
        self.scales = np.exp(self.by_part @ logs / np.bincount(self.parts))[self.parts]
        self.prior_logdet = IntrinsicGiven(self, 1.0, np.zeros(len(graph))).logdet


@dataclass(frozen=True)
class IntrinsicField:
    structure: Intrinsic
    deviation: float

    def given(self, weights: Floats) -> IntrinsicGiven:
        return IntrinsicGiven(self.structure, self.deviation, weights)


class IntrinsicGiven:
    def __init__(self, structure: Intrinsic, deviation: float, weights: Floats) -> None:
        self._structure, self.size = structure, len(weights)
        self._deviation = deviation / np.sqrt(structure.scales)[:, None]
        self._factor = structure.system.factor(
            [1.0], self._deviation[:, 0] ** 2 * weights + _JITTER
        )
        # The parts are not linked, so one solve gives the covariance with every part's sum.
        self._with_sum = self._factor.solve(np.ones((self.size, 1)))
        sums = structure.by_part @ self._with_sum
        self._share = self._with_sum / sums[structure.parts]
        self.logdet = self._factor.logdet + float(np.log(sums).sum()) - structure.prior_logdet

    def root(self, noise: Floats) -> Floats:
        free = self._factor.root(noise)
        return self._deviation * (free - self._share * self._part_sums(free))

    def root_transposed(self, sides: Floats) -> Floats:
        centred = sides - self._part_sums(self._share * sides)
        return self._factor.root_transposed(self._deviation * centred)

    def variances(self) -> Floats:
        constrained = self._factor.inverse_diagonal() - (self._share * self._with_sum)[:, 0]
        return self._deviation[:, 0] ** 2 * np.maximum(constrained, 0)

    def _part_sums(self, values: Floats) -> Floats:
        return (self._structure.by_part @ values)[self._structure.parts]
