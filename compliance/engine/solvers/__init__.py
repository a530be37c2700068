"""The solvers that a rule file may call by name."""
