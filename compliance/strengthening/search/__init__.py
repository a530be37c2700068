"""The lightest option of each method that passes every check."""
