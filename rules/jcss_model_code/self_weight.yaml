part: statistics

steps:
  V_body_weight:
    title:
      en: Variation of the member's own weight, from its density and sizes
      uk: Коефіцієнт варіації власної ваги за густиною й розмірами
      ru: Коэффициент вариации собственного веса по плотности и размерам
    symbol: V_g,0
    formula: sqrt(0.04 ** 2 + (size_scatter(b_built) / b_built) ** 2 + (size_scatter(h_built) / h_built) ** 2)
    source: {clause: "2.1", status: derived}

examples:
  - title: "Worked from the clause: 4 % of the density, 5.8 mm in 300 and 7.6 mm in 600"
    source: {clause: "2.1", status: derived}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}}
    expect: {V_body_weight: 0.0462}
