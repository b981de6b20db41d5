"""What runs an algorithm: its base class, one run of it, and the files that the run makes."""
