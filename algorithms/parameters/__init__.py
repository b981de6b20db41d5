"""The parameters that several algorithms declare, by subject."""
