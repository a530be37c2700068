"""A folder for each method of strengthening, and the search over them."""
