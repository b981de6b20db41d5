"""Covariance models, and their estimation from data."""
