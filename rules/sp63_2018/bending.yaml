part: bending

functions:
  limiting_depth: {of: [fullness, crushing], formula: fullness / (1 + eps_y / crushing)}

steps:
  xi_R:
    title:
      en: Limiting relative depth of the compressed zone
      uk: Гранична відносна висота стиснутої зони
      ru: Граничная относительная высота сжатой зоны
    symbol: ξ_R
    fixed: true
    cases:
      - when: has_high_class and limiting_depth(0.7, eps_b2) < xi_as_b60
        formula: xi_as_b60
        source: product
      - {when: has_high_class, formula: "limiting_depth(0.7, eps_b2)"}
      - formula: limiting_depth(0.8, eps_b2)
    source: {clause: "8.1.6", formula: "8.1", status: standard}
  # The step from 0.8 to 0.7 must not leave a stronger concrete with less than B60 has.
  xi_as_b60:
    title:
      en: Relative depth that gives the limiting moment of B60
      uk: Відносна висота, що дає граничний момент бетону B60
      ru: Относительная высота, дающая предельный момент бетона B60
    symbol: ξ_60
    fixed: true
    formula: 1 - sqrt(1 - (1 - (1 - limiting_depth(0.8, eps_b2_ordinary)) ** 2) * 33 MPa / greatest(f_c_table))
    source: product

citations:
  bending_strength: {clause: "8.1.9", status: standard}

examples:
  - title: Worked for a class. B100 with A400, 0.7/(1 + 1.7/2.8)
    source: {clause: "6.1.20, 8.1.6", status: derived}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B100, tension: {bars: 4Ø22, steel: A400, a: 50 mm}}
    expect: {xi_R: 0.4356, "f_cd[old]": 0.9 * 47.5 MPa, "eps_reduced[long]": 0.0028 * 170 / 210}
  - title: Worked for a class. A800 has no yield plateau, 0.8/(1 + (3.475 + 2)/3.5)
    source: {clause: "6.2.11, 8.1.6", status: derived}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø22, steel: A800, a: 50 mm}}
    expect: {xi_R: 0.312, w_limit: 0.2 mm, w_short_limit: 0.3 mm}
  - title: Worked for a class. B70 with A800 keeps the limiting moment of B60, 0.2633·33 = 0.2349·37
    source: product
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B70, tension: {bars: 4Ø22, steel: A800, a: 50 mm}}
    expect: {xi_R: 0.2718}
  - title: A400 at 340 MPa
    source: {clause: "8.1.6", status: derived}
    member: {section: {b: 200 mm, h: 400 mm}, concrete: B20, tension: {bars: 2Ø16, steel: A400, a: 40 mm}}
    expect: {xi_R: 0.538}
