steps:
  sagging_length:
    title:
      en: Distance between the points of zero moment
      uk: Відстань між точками нульових моментів
      ru: Расстояние между точками нулевых моментов
    part: section
    symbol: l_0
    unit: m
    cases:
      - {when: is_restrained, formula: 0.7 * span, source: {clause: 5.3.2.1, status: unverified}}
      - {formula: span, source: mechanics}

provisions:
  steps:
    overhang: {formula: "min(0.2 * overhang_built + 0.1 * sagging_length, 0.2 * sagging_length, overhang_built)", source: {clause: 5.3.2.1, status: unverified}}

examples:
  - title: "Worked from the clause as recalled: an inner span of 6 m sags over 4.2 m"
    source: {clause: "5.3.2.1", status: unverified}
    member:
      section: {b: 300 mm, h: 600 mm, flange_width: 2300 mm, flange_depth: 150 mm, flange: continuous}
      concrete: C20/25
      bottom: {bars: 4Ø20, steel: A400C, a: 50 mm}
      span: 6 m
      combinations: [{id: sagging, moment: 100 kN*m}, {id: hogging, moment: -100 kN*m}]
    expect: {overhang: 620 mm}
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
