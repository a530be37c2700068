part: service

steps:
  diameter_equivalent:
    title:
      en: Equivalent diameter of the tension bars
      uk: Еквівалентний діаметр розтягнутої арматури
      ru: Эквивалентный диаметр растянутой арматуры
    symbol: Ø_eq
    unit: mm
    source: {formula: "5.12", status: standard}
    cases:
      - {when: not has_tension_diameters, needs: [tension.bars]}
      - {when: one_tension_set, formula: first(diameter where in_tension), source: mechanics}
      - formula: sum(bar_count * diameter ** 2 where in_tension) / sum(bar_count * diameter where in_tension)

examples:
  - title: "Worked from the clause as recalled: 2Ø20 with 2Ø12"
    source: {formula: "5.12", status: unverified}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: C20/25, tension: {bars: 2Ø20+2Ø12, steel: A400C, a: 50 mm}}
    expect: {diameter_equivalent: 17 mm}
