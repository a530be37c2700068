tables:
  strip_participation:
    title:
      en: Participation of a strip
      uk: Коефіцієнт використання стрічки
      ru: Коэффициент использования ленты
    source: {clause: "3.2"}
    by: {tested_level: between}
    columns: {gamma: 1}
    rows: [[0, 1], [0.25, 0.78], [0.5, 0.65], [0.75, 0.49]]

provisions:
  steps:
    gamma_tested: {table: strip_participation.gamma}
    highest_tested_level: {formula: 0.75, omit: true}
    gamma_scatter: {formula: 0.04, omit: true}

examples:
  - title: "Published: a strip bonded at half of the capacity"
    source: {clause: "3.2"}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      strengthening: {method: frp, width: 100 mm, thickness: 1.2 mm, strength: 2000 MPa, modulus: 160 GPa, load_level: 0.5}
    expect: {gamma: 0.65}
