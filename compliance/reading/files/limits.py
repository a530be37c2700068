"""How much input is read. Each limit is far above real use, and docs/schedules.md states them all."""

MAX_FILE_BYTES = 100_000_000
MAX_UNPACKED_BYTES = 500_000_000
MAX_MEMBERS = 250_000
MAX_ROWS = 1_000_000
MAX_COLUMNS = 1000
MAX_CELLS = 30_000_000
MAX_SHEETS = 200
MAX_VALUES = 10_000_000
MAX_PROBLEMS = 1000
