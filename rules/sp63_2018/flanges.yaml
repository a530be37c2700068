part: section

steps:
  overhang_by_depth:
    title:
      en: Overhang that the flange's depth allows
      uk: Звис, допустимий за товщиною полиці
      ru: Свес, допустимый по толщине полки
    symbol: b_i,h
    unit: mm
    fixed: true
    source: {clause: "8.1.11", status: standard}
    cases:
      - {when: flange_kind == "continuous" and h_f >= 0.1 * h, formula: overhang_built}
      - {when: flange_kind == "continuous" or h_f >= 0.1 * h, formula: 6 * h_f}
      - {when: h_f >= 0.05 * h, formula: 3 * h_f}
      - formula: 0 mm
  overhang:
    title:
      en: Overhang that is counted
      uk: Розрахунковий звис полиці
      ru: Расчётный свес полки
    symbol: b_eff,i
    unit: mm
    source: {clause: "8.1.11", status: standard}
    cases:
      - {when: not given(span), formula: "min(overhang_built, overhang_by_depth)"}
      - provisions
      - formula: min(overhang_built, overhang_by_depth, span / 6)

examples:
  - title: "Worked from the clause: a free flange of at least 0.1h, 6 times its depth"
    source: {clause: "8.1.11", status: derived}
    under: [gost, snip]
    member:
      section: {b: 300 mm, h: 600 mm, flange_width: 2300 mm, flange_depth: 80 mm, flange: cantilever}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      span: 6 m
    expect: {overhang: 480 mm}
  - title: "Worked from the clause: one of 0.05h to 0.1h, 3 times"
    source: {clause: "8.1.11", status: derived}
    under: [gost, snip]
    member:
      section: {b: 300 mm, h: 600 mm, flange_width: 2300 mm, flange_depth: 50 mm, flange: cantilever}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      span: 6 m
    expect: {overhang: 150 mm}
  - title: "Worked from the clause: a thinner one is left out"
    source: {clause: "8.1.11", status: derived}
    under: [gost, snip]
    member:
      section: {b: 300 mm, h: 600 mm, flange_width: 2300 mm, flange_depth: 25 mm, flange: cantilever}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      span: 6 m
    expect: {overhang: 0 mm}
  - title: "Worked from the clause: a thin slab between ribs, 6 times its depth"
    source: {clause: "8.1.11", status: derived}
    under: [gost, snip]
    member:
      section: {b: 300 mm, h: 600 mm, flange_width: 2300 mm, flange_depth: 50 mm, flange: continuous}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      span: 6 m
    expect: {overhang: 300 mm}
  - title: "Worked from the clause: a thick slab between ribs, a sixth of the span"
    source: {clause: "8.1.11", status: derived}
    under: [gost, snip]
    member:
      section: {b: 300 mm, h: 600 mm, flange_width: 2300 mm, flange_depth: 80 mm, flange: continuous}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      span: 4.8 m
    expect: {overhang: 800 mm}
