"""Results as pandas frames."""

from __future__ import annotations

from typing import Any

import numpy as np

from . import tables


class Tabular:
    """A result with one entry for each row, place or lag."""

    def to_frame(self) -> tables.DataFrame:
        """The result as a pandas frame, under the names that the plugin's layers use."""
        return tables.DataFrame(self.columns())

    def columns(self) -> dict[str, Any]:
        """Those of its `estimates`, or else its own arrays."""
        if isinstance(estimates := getattr(self, "estimates", None), Tabular):
            return estimates.columns()
        return {name: one for name, one in vars(self).items() if isinstance(one, np.ndarray)}
