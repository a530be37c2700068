provisions:
  steps:
    jacket_limits_bind: {formula: has_jacket}
    topping_limit_binds: {formula: has_topping}
