"""A whole case from a file, an upload or data; and its schema and starters."""
