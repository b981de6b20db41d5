"""The outputs of Map disease risk that no other algorithm has."""

from __future__ import annotations

from ...engine.messages import Message
from ..kinds.destinations import FileOutput, Sink
from ..kinds.inputs import TABLES

OUTPUT_COMPARISON = Sink(
    "OUTPUT_COMPARISON", Message("Methods compared, best first"), by_default=False, type=TABLES
)
OUTPUT_MAP = FileOutput(
    "OUTPUT_MAP", Message("Print layout"), by_default=False, extension="pdf", others=("png", "svg")
)
