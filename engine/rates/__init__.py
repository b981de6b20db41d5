"""Crude, standardised and smoothed rates."""
