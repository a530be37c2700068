"""An assessment written to files, with the record by which a report is verified."""
