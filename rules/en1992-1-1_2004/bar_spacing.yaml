part: detailing

steps:
  widest_bar_spacing:
    title:
      en: Greatest spacing of the tension bars
      uk: Найбільший крок розтягнутої арматури
      ru: Наибольший шаг растянутой арматуры
    symbol: s_l,max
    unit: mm
    formula: min(3 * h_built, 400 mm)
    source: {clause: 9.3.1.1, status: unverified}

citations:
  bar_spacing: {clause: 9.3.1.1, status: unverified}

examples:
  - title: "Worked from the clause as recalled: a slab 120 mm deep"
    source: {clause: "9.3.1.1", status: unverified}
    member: {section: {b: 1000 mm, h: 120 mm, kind: slab}, concrete: C20/25, tension: {bars: 5Ø10, steel: A400C, a: 25 mm}}
    expect: {widest_bar_spacing: 360 mm}
  - title: "Worked from the clause as recalled: a slab 200 mm deep"
    source: {clause: "9.3.1.1", status: unverified}
    member: {section: {b: 1000 mm, h: 200 mm, kind: slab}, concrete: C20/25, tension: {bars: 5Ø10, steel: A400C, a: 25 mm}}
    expect: {widest_bar_spacing: 400 mm}
