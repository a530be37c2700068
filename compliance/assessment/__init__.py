"""A case put to its rule set, and what was found."""
