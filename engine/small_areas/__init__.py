"""Small-area estimation from surveys."""
