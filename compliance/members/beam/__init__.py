"""A beam or a strip of slab: its inputs, its items for the rules, its drawing and its parts of the report."""
