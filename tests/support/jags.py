"""Comparing a fit with a long run of JAGS."""

import numpy as np
from numpy.testing import assert_allclose


def assert_near_jags(fit, expected, risks, slope="x"):
    """Means within a tenth of a posterior SD, and SDs within 10%."""
    terms = {term.name: (term.estimate, term.se) for term in fit.terms}
    found = {**terms, "slope": terms.get(slope), "risk": (risks.estimate, np.sqrt(risks.variance))}
    for name, jags in expected["posterior"].items():
        mean, deviation = found[name]
        assert np.abs((mean - np.array(jags["mean"])) / jags["sd"]).max() < 0.1, name
        assert_allclose(deviation, jags["sd"], rtol=0.1, err_msg=name)
