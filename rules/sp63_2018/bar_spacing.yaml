part: detailing

steps:
  widest_bar_spacing:
    title:
      en: Greatest spacing of the tension bars
      uk: Найбільший крок розтягнутої арматури
      ru: Наибольший шаг растянутой арматуры
    symbol: s_l,max
    unit: mm
    source: {clause: "10.3.8", status: standard}
    cases: [{when: h_built <= 150 mm, formula: 200 mm}, {formula: "min(1.5 * h_built, 400 mm)"}]

citations:
  stirrups_needed: {clause: "10.3.13", status: standard}
  bar_spacing: {clause: "10.3.8", status: standard}
  bar_count: {clause: "10.3.9", status: standard}

examples:
  - title: "Worked from the clause: a slab 150 mm deep"
    source: {clause: "10.3.8", status: derived}
    member: {section: {b: 1000 mm, h: 150 mm, kind: slab}, concrete: B25, tension: {bars: 5Ø10, steel: A400, a: 25 mm}}
    expect: {widest_bar_spacing: 200 mm}
  - title: "Worked from the clause: a slab 200 mm deep"
    source: {clause: "10.3.8", status: derived}
    member: {section: {b: 1000 mm, h: 200 mm, kind: slab}, concrete: B25, tension: {bars: 5Ø10, steel: A400, a: 25 mm}}
    expect: {widest_bar_spacing: 300 mm}
  - title: "Worked from the clause: a slab 300 mm deep"
    source: {clause: "10.3.8", status: derived}
    member: {section: {b: 1000 mm, h: 300 mm, kind: slab}, concrete: B25, tension: {bars: 5Ø10, steel: A400, a: 25 mm}}
    expect: {widest_bar_spacing: 400 mm}
