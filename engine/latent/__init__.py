"""Latent Gaussian models: spatial GLMMs and BYM2."""
