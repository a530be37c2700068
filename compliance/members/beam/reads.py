READS = {"": frozenset()}
