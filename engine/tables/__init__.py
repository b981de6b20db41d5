"""Tables as people type them. Only what needs pandas loads it."""

from typing import TYPE_CHECKING

from ..lazy import attach

if TYPE_CHECKING:
    from .frames import DataFrame
else:
    attach(__name__)
