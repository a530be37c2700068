part: strengthening

steps:
  tie_failure_stress:
    title:
      en: Stress in the tie at failure
      uk: Напруження в затяжці під час руйнування
      ru: Напряжение в затяжке при разрушении
    symbol: σ_t
    unit: MPa
    formula: max(min(effective_prestress - tie_slack + 100 MPa, tie_strength), 0 MPa)
    source: {clause: "5.10.8", status: secondary}

examples:
  - title: "Read from the clause: an unbonded tie gains 100 MPa"
    source: {clause: "5.10.8", status: secondary}
    under: [dbn]
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: {strength: 15 MPa}
      tension: {area: 1000 mm2, steel: {strength: 350 MPa}, a: 50 mm}
      span: 6 m
      strengthening: {method: tie, area: 600 mm2, steel: {strength: 450 MPa, modulus: 200 GPa}, below: 100 mm, stress: 300 MPa, load_level: 0.5}
    given: {effective_prestress: 200 MPa}
    expect: {tie_failure_stress: 300 MPa}
