"""Several methods, scored on counts that they did not see, and blended."""
