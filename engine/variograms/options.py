"""What the user asks of a fit, and what a fit returns."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..arguments import check_fields
from ..estimates import Term
from ..messages import Message, require_choice
from .empirical import EmpiricalVariogram, LagOptions
from .models import SHAPES, Variogram, check_parameters

METHODS = ("likelihood", "wls", "ols")
PARAMETERS = ("nugget", "partial_sill", "range", "angle", "ratio")
SMALLEST_RATIO = 0.05
NO_PATTERN = Message(
    "The data show no clear spatial pattern: near places are hardly more alike than distant "
    "ones. The range is poorly determined, and patches on the map may be chance."
)


@dataclass(frozen=True)
class FitOptions:
    """Each parameter that is given is held fixed; with no `model`, the best one is chosen."""

    method: str = "likelihood"
    model: str | None = None
    nugget: float | None = None
    partial_sill: float | None = None
    range: float | None = None
    anisotropic: bool = False
    """Giving `angle` or `ratio` implies it."""
    angle: float | None = None
    ratio: float | None = None
    lags: LagOptions = field(default_factory=LagOptions)

    def __post_init__(self) -> None:
        check_fields(self)
        check_parameters(self.model, *(getattr(self, name) for name in PARAMETERS))
        require_choice(self.method, METHODS)

    @property
    def models(self) -> tuple[str, ...]:
        return (self.model,) if self.model else tuple(SHAPES)

    @property
    def fixed(self) -> dict[str, float]:
        values = {name: getattr(self, name) for name in PARAMETERS}
        if not self.anisotropic and self.angle is None and self.ratio is None:
            values["ratio"] = 1.0
        if values["ratio"] == 1:
            values["angle"] = 0.0
        return {name: float(value) for name, value in values.items() if value is not None}

    @property
    def free(self) -> tuple[str, ...]:
        return tuple(name for name in PARAMETERS if name not in self.fixed)


@dataclass(frozen=True)
class Candidate:
    variogram: Variogram
    score: float
    """Lower is better: minus twice the log posterior density, or a sum of squares."""


@dataclass(frozen=True)
class VariogramFit:
    variogram: Variogram
    method: str
    """One of `METHODS`, or "fixed" where nothing was estimated."""
    terms: tuple[Term, ...]
    candidates: tuple[Candidate, ...] = ()
    """Best first."""
    empirical: EmpiricalVariogram | None = None
    """The lags that a least-squares fit used."""
    block_size: int | None = None
    """Where the likelihood was approximated by independent blocks, the most places in one."""
    areal: Variogram | None = None
    """The model of the areas' own rates, where it was deconvolved."""
    notes: tuple[Message, ...] = ()
    doubted_nugget: float = 0.0
    """Of an average area, where an areal fit left the nugget out for want of evidence."""

    @property
    def loglik(self) -> float:
        """NaN unless the fit was by likelihood."""
        return next((term.estimate for term in self.terms if term.name == "loglik"), float("nan"))


def plain_terms(variogram: Variogram) -> tuple[Term, ...]:
    """The parameters without uncertainty; those of anisotropy only where there is some."""
    names = PARAMETERS if variogram.ratio != 1 else PARAMETERS[:3]
    return tuple(Term(name, getattr(variogram, name)) for name in names)
