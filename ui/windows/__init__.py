"""Processing's own windows."""

from typing import TYPE_CHECKING

from ...engine.lazy import attach

if TYPE_CHECKING:
    from .designer import open_in_designer
    from .unloading import close_dialogs, renew_models
else:
    attach(__name__)
