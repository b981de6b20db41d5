"""The parameters of a prediction surface: its grid, its rasters, and target places."""

from __future__ import annotations

from ...engine.messages import Message
from ..kinds.destinations import RasterOutput, Sink
from ..kinds.inputs import LINES, POLYGONS, Extent, Raster, Source
from ..kinds.values import Number

CELL_SIZE = Number(
    "CELL_SIZE",
    Message("Cell size"),
    Message("In the units of the layer's CRS. Empty gives about 500 cells along the longer side."),
    optional=True,
    positive=True,
)
MASK = Source(
    "MASK",
    Message("Mask"),
    Message(
        "Only cells inside these polygons get a value. Empty means the input's polygons; for "
        "points, the extent if one is given, and otherwise a padded outline of them."
    ),
    optional=True,
    types=(POLYGONS,),
)
EXTENT = Extent("EXTENT", Message("Extent"), optional=True, advanced=True)
REFERENCE_RASTER = Raster(
    "REFERENCE_RASTER",
    Message("Align with raster"),
    Message("The outputs take its CRS and cells, and its extent unless another is given."),
    optional=True,
    advanced=True,
)
CONTOUR_INTERVAL = Number(
    "CONTOUR_INTERVAL",
    Message("Contour interval"),
    Message("In the units of the result. Empty draws the edges of the legend's classes."),
    optional=True,
    advanced=True,
    positive=True,
)
GRID = (CELL_SIZE, MASK, EXTENT, REFERENCE_RASTER, CONTOUR_INTERVAL)

TARGETS = Source(
    "TARGETS",
    Message("Places to predict at"),
    Message("Each gets an estimate with its variance, in “Estimates at the target places”."),
    optional=True,
)
OUTPUT_TARGETS = Sink("OUTPUT_TARGETS", Message("Estimates at the target places"))
OUTPUT_RASTER = RasterOutput("OUTPUT_RASTER", Message("Estimate raster"))
OUTPUT_VARIANCE_RASTER = RasterOutput("OUTPUT_VARIANCE_RASTER", Message("Variance raster"))
OUTPUT_EXCEEDANCE_RASTER = RasterOutput(
    "OUTPUT_EXCEEDANCE_RASTER", Message("Exceedance probability raster"), by_default=False
)
OUTPUT_CONTOURS = Sink("OUTPUT_CONTOURS", Message("Contours"), by_default=False, type=LINES)
SURFACE_OUTPUTS = (OUTPUT_RASTER, OUTPUT_VARIANCE_RASTER, OUTPUT_EXCEEDANCE_RASTER, OUTPUT_CONTOURS)
