"""A column's β is printed as its steps stand: it has no models to compare."""
