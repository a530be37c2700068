provisions:
  steps:
    overhang: {formula: "min(0.2 * overhang_built + 0.1 * span, 0.2 * span, overhang_built)", source: {clause: 5.3.2.1, status: unverified}}

examples:
  - title: "Worked from the clause as recalled: overhangs of 1 m on a span of 6 m"
    source: {clause: "5.3.2.1", status: unverified}
    member:
      section: {b: 300 mm, h: 600 mm, flange_width: 2300 mm, flange_depth: 150 mm, flange: continuous}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm}
      span: 6 m
    expect: {overhang: 800 mm}
  - title: "Worked from the clause as recalled: a short span limits them to a fifth of itself"
    source: {clause: "5.3.2.1", status: unverified}
    member:
      section: {b: 300 mm, h: 600 mm, flange_width: 4300 mm, flange_depth: 150 mm, flange: continuous}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm}
      span: 3 m
    expect: {overhang: 600 mm}
