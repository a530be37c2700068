# A toy method: added bars held by hoops, which pass on a stated share of their force.
part: strengthening
steps:
  hoop_grip: {title: Grip of the hoops, input: strengthening.grip}
provisions:
  steps:
    method: {words: {hoops: bars in hoops}}
    code_model: {formula: '"statics"'}
    A_add: {formula: sum(area where is_added), source: mechanics}
    N_add: {formula: hoop_grip * sum(f_yd * area where is_added), source: mechanics}
    d_add: {formula: h + below, source: mechanics}
    gamma_tested: {formula: 1, source: product}
    gamma_scatter: {formula: 0.05, omit: true}
    highest_tested_level: {formula: 0.5, omit: true}
    method_bias: {formula: 1, source: product}
    V_method: {formula: 0.2, source: product}
