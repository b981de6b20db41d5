"""The variogram editor."""

from typing import TYPE_CHECKING

from ...engine.lazy import attach

if TYPE_CHECKING:
    from .dialog import VariogramEditor
else:
    attach(__name__)
