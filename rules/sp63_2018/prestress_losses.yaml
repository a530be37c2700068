# Losses in an external tie. The old concrete has done shrinking, and its creep under the load stretches the tie.
part: strengthening

steps:
  friction_loss:
    title:
      en: Loss of prestress to friction at the deviators
      uk: Втрата напруження від тертя на упорах
      ru: Потеря напряжения от трения на упорах
    symbol: Δσ_μ
    unit: MPa
    cases:
      - when: is_trussed
        formula: tie_stress * (1 - exp(-0.4 * tie_turn))
        source: {clause: "9.1.7", table: "9.1", status: standard}
        note:
          en: For ribbed bars on steel.
          uk: Для стрижнів періодичного профілю по сталі.
          ru: Для стержней периодического профиля по стали.
      - {formula: 0, omit: true}
  # The clause is for A600 to A1000, and gives weaker bars none.
  relaxation_loss:
    title:
      en: Loss of prestress to relaxation
      uk: Втрата напруження від релаксації
      ru: Потеря напряжения от релаксации
    symbol: Δσ_r
    unit: MPa
    formula: max(0.1 * tie_stress - 20 MPa, 0 MPa)
    source: {clause: "9.1.3", formula: "9.1", status: unverified}

examples:
  - title: "Worked from the clauses: two legs that rise 700 mm in 2 m turn by 0.7"
    source: {clause: "9.1.3, 9.1.7", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: {strength: 15 MPa}
      tension: {area: 1000 mm2, steel: {strength: 350 MPa}, a: 50 mm}
      span: 6 m
      strengthening: {method: tie, area: 600 mm2, steel: {strength: 450 MPa, modulus: 200 GPa}, below: 100 mm, stress: 300 MPa, load_level: 0.5, deviators: [2 m, 4 m]}
    expect: {friction_loss: 73.26 MPa, relaxation_loss: 10 MPa}
