# For the methods whose added part is a layer of bars.
provisions:
  steps:
    code_model: {formula: '"statics"'}
    d_add: {formula: h + below, source: mechanics}
    A_add: {formula: sum(area where is_added), source: mechanics}
    N_add: {formula: sum(f_yd * area where is_added), source: mechanics}
