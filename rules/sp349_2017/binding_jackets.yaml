provisions:
  steps:
    jacket_limits_bind: {formula: has_jacket}
