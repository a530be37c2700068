"""Numbers, units, bars, dates and names as people type them."""
