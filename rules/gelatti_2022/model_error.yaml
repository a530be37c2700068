# A jacket's model error. Of the paper's two models, Santos's is the one that takes each force at its own depth.
provisions:
  steps:
    method_bias: {formula: 0.98, source: gelatti}
    V_method: {formula: 0.162, source: gelatti}
