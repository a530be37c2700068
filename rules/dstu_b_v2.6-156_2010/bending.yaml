provisions:
  steps:
    nonlinear_is_the_method: {formula: "true"}

citations:
  bending_strength: {clause: 4.1.1, status: standard}
