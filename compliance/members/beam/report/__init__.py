"""The tables and figures of a beam's calculation, in a module named after each part."""
