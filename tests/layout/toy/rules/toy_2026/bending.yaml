part: bending
steps:
  xi_R: {title: Limiting relative depth, formula: 0.1, fixed: true, source: {clause: "1.1", status: standard}}
citations:
  bending_strength: {clause: "1.2", status: standard}
