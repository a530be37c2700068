part: bending

steps:
  omega:
    title:
      en: Characteristic of the compressed zone
      uk: Характеристика стиснутої зони бетону
      ru: Характеристика сжатой зоны бетона
    symbol: ω
    formula: 0.85 - 0.008 * greatest(f_cd)
    units: [MPa]
    source: {formula: "26", status: secondary}
  # A-IV and stronger steels have no yield plateau.
  proof_allowance:
    over: bars
    unit: MPa
    hidden: true
    cases: [{when: f_yd > 450 MPa or lacks_plateau, formula: 400 MPa, omit: true}, {formula: 0, omit: true}]
  sigma_sR:
    title:
      en: Stress in the tension steel
      uk: Напруження в розтягнутій арматурі
      ru: Напряжение в растянутой арматуре
    symbol: σ_sR
    unit: MPa
    formula: greatest(f_yd + proof_allowance where in_tension or is_added)
    source: {formula: "25", status: unverified}
  sigma_scu:
    title:
      en: Limiting stress in the compressed zone's steel
      uk: Граничне напруження в арматурі стиснутої зони
      ru: Предельное напряжение в арматуре сжатой зоны
    symbol: σ_sc,u
    unit: MPa
    source: {formula: "25", status: unverified}
    cases: [{when: "gamma_b[old] < 1", formula: 500 MPa}, {formula: 400 MPa}]
  xi_R:
    title:
      en: Limiting relative depth of the compressed zone
      uk: Гранична відносна висота стиснутої зони
      ru: Граничная относительная высота сжатой зоны
    symbol: ξ_R
    fixed: true
    formula: omega / (1 + sigma_sR / sigma_scu * (1 - omega / 1.1))
    source: {formula: "25", status: secondary}

citations:
  bending_strength: {clause: "3.15", status: unverified}

examples:
  - title: B25 under a sustained load with A-III, from ω = 0.85 − 0.008·13.05
    source: {formula: "25", status: derived}
    member: {section: {b: 300 mm, h: 800 mm}, concrete: B25, tension: {bars: 6Ø25, steel: A-III, a: 70 mm}}
    expect: {xi_R: 0.604}
  - title: "Worked from the clause: A-IV with γb2 = 1.1, so σsR = Rs + 400 and σsc,u = 400"
    source: {formula: "25, 26", status: derived}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: {class: B25, factor: 1.1}, tension: {bars: 4Ø20, steel: A-IV, a: 50 mm}}
    expect: {omega: 0.7224, xi_R: 0.4056}
