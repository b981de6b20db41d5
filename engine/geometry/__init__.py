"""Places, and distances between them."""
