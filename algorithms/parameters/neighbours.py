"""The parameters that say which areas are neighbours."""

from ...engine.messages import Message
from ..kinds.tables import TableSource
from ..kinds.values import Choice, Field

CONTIGUITY = Choice(
    "CONTIGUITY",
    Message("Neighbours are areas that share"),
    advanced=True,
    options=(
        ("queen", Message("A border or a corner (queen)")),
        ("rook", Message("A border (rook)")),
    ),
)
ADJACENCY = TableSource(
    "ADJACENCY",
    Message("Table of neighbours"),
    Message("Pairs of keys in the fields from_id and to_id. It replaces neighbours by geometry."),
    optional=True,
    advanced=True,
)
INPUT_KEY = Field(
    "INPUT_KEY",
    Message("Key of the areas"),
    Message("The field of the input whose values the table of neighbours holds."),
    optional=True,
    advanced=True,
)
NEIGHBOUR_GRAPH = (CONTIGUITY, ADJACENCY, INPUT_KEY)
