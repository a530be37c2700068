"""The parts of a report that a column prints in its own way."""
