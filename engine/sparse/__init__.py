"""Cholesky factors of sparse positive definite matrices on a neighbour graph."""
