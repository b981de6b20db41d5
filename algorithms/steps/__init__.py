"""Runs of reading, fitting and writing that one or two algorithms are made of."""
