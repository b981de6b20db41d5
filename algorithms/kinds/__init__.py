"""The kinds of parameter: values, data to open, and places to write to."""
