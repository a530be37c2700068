# For the methods that the thesis did not test. Neither its tables of participation nor its own models are taken for them.
provisions:
  steps:
    thesis_covers_method: {formula: "false"}
    gamma_tested: &untested
      inconclusive:
        en: The thesis did not test this method.
        uk: У дисертації цей спосіб не випробувано.
        ru: В диссертации этот способ не испытан.
    highest_tested_level: *untested
    gamma_scatter: {formula: 0, omit: true}
    code_model: {formula: '"statics"'}
    method_bias: {formula: 1, source: product}
