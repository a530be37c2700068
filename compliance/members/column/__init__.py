"""A rectangular column."""
