"""From layers and files to arrays."""
