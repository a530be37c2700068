# Annex М. It is written for tendons inside the member, so the depth that an external tie loses is taken off apart.
part: strengthening

functions:
  # The root of w·x = F + A·σ, with σ by (М.3).
  zone_with_tie:
    of: [width, F]
    formula: (F + sqrt(F ** 2 + 4 * f_cd[old] * width * 60 MPa * A_add * tie_depth)) / (2 * f_cd[old] * width)

steps:
  tie_base_force:
    title:
      en: Tensile force, less the part that depends on the compressed zone
      uk: Розтягувальне зусилля без частини, що залежить від стиснутої зони
      ru: Растягивающее усилие без части, зависящей от сжатой зоны
    symbol: N_0
    unit: kN
    formula: N_s + A_add * (effective_prestress - tie_slack - 150 MPa)
    source: &equilibrium {annex: М, formula: "М.2, М.3", status: derived}
  tie_zone:
    title:
      en: Compressed zone that sets the tie's stress, without the compression bars
      uk: Стиснута зона для напруження в затяжці, без стиснутої арматури
      ru: Сжатая зона для напряжения в затяжке, без сжатой арматуры
    symbol: x_t
    unit: mm
    source: *equilibrium
    cases:
      - when: has_flange and zone_with_tie(b_f, tie_base_force) <= h_f
        formula: min(zone_with_tie(b_f, tie_base_force), x_yielding)
      - when: has_flange
        formula: min(zone_with_tie(b, tie_base_force - f_cd[old] * (b_f - b) * h_f), x_yielding)
      - formula: min(zone_with_tie(b, tie_base_force), x_yielding)

provisions:
  steps:
    tie_failure_stress:
      formula: max(min(150 MPa * (0.4 * tie_depth / tie_zone - 1) + effective_prestress - tie_slack, 0.85 * tie_strength), 0 MPa)
      source: {annex: М, formula: М.3, status: standard}

examples:
  - title: "Worked from the clause, by iteration: 4500·x = 350000 + 600·σ"
    source: {annex: М, formula: "М.2, М.3", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: {strength: 15 MPa}
      tension: {area: 1000 mm2, steel: {strength: 350 MPa}, a: 50 mm}
      span: 6 m
      strengthening: {method: tie, area: 600 mm2, steel: {strength: 450 MPa, modulus: 200 GPa}, below: 100 mm, stress: 300 MPa, load_level: 0.5}
    given: {effective_prestress: 100 MPa}
    expect: {tie_zone: 118.4 mm, tie_failure_stress: 304.7 MPa}
