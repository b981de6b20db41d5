"""Risk over space and time."""
