"""Force tables from analysis programs: read, interpreted, joined to members and reduced. Nothing here knows a beam."""
