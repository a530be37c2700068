part: service

steps:
  w_short_limit:
    title:
      en: Greatest short-term crack width allowed
      uk: Гранична ширина нетривалого розкриття тріщин
      ru: Предельная ширина непродолжительного раскрытия трещин
    symbol: w_max,sh
    unit: mm
    cases:
      - when: given("limits.crack_width")
        formula: w_limit + 0.1 mm
        default: true
        source: product
        note:
          en: Each pair of the code's limits differs by as much.
          uk: Така сама різниця в кожній парі нормативних значень.
          ru: Такова разница в каждой паре нормативных значений.
      - {when: has_sensitive_steel, formula: w_limit + 0.1 mm, source: product}
      - provisions
      - {formula: 0.4 mm, source: {clause: "8.2.6", status: standard}}
  w_short:
    title:
      en: Short-term crack width
      uk: Ширина нетривалого розкриття тріщин
      ru: Ширина непродолжительного раскрытия трещин
    symbol: w_sh
    unit: mm
    formula: "w_long + w_open[full] - w_open[brief]"
    source: {cite: short_term_width, document: sp63, formula: "8.120", status: standard}

examples:
  - title: "Worked from the clause: a1 + a2 − a3"
    source: {clause: "8.2.6, 8.2.7", status: derived}
    under: [gost]
    class: KS-2
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      span: 6 m
      loads: {permanent: 20 kN/m, variable: 10 kN/m, sustained_share: 0.5}
    expect: {w_short: 0.2226 mm, w_short_limit: 0.4 mm}
