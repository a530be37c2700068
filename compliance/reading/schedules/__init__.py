"""Tables as members: headings, cells and rows."""
