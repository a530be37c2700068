part: bending

steps:
  xi_R:
    title:
      en: Limiting relative depth of the compressed zone
      uk: Гранична відносна висота стиснутої зони
      ru: Граничная относительная высота сжатой зоны
    symbol: ξ_R
    fixed: true
    formula: 0.8 / (1 + eps_y / eps_b2)
    source: {clause: "8.1.6", formula: "8.1", status: standard}

citations:
  bending_strength: {clause: "8.1.9", status: standard}

examples:
  - title: A400 at 340 MPa
    source: {clause: "8.1.6", status: derived}
    member: {section: {b: 200 mm, h: 400 mm}, concrete: B20, tension: {bars: 2Ø16, steel: A400, a: 40 mm}}
    expect: {xi_R: 0.538}
