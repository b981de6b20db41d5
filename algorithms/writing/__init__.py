"""From results to layers, rasters and reports."""
