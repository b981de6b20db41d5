"""All that a person sees. What needs the desktop's Processing plugin loads only there."""

from typing import TYPE_CHECKING

from ..engine.lazy import attach

if TYPE_CHECKING:
    from .menu import Menu
    from .results_viewer import start_naming, stop_naming
else:
    attach(__name__)
