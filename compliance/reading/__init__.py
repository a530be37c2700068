"""From what an engineer typed to a checked case."""
