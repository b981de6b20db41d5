"""Scan statistics, and local statistics of spatial association."""
