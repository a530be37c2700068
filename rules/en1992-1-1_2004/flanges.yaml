provisions:
  steps:
    overhang: {formula: "min(0.2 * overhang_built + 0.1 * span, 0.2 * span, overhang_built)", source: {clause: 5.3.2.1, status: unverified}}
