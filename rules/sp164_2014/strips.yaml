part: strengthening

functions:
  bond_limit: {of: [f, stiffness], formula: 0.4 * sqrt(f / stiffness)}
  peeling_strain: {of: [f], formula: "min(bond_limit(f, strip_layers * E_f * strip_thickness), 0.9 * f_f / E_f)"}

steps:
  eps_fd:
    title:
      en: Strain at which the strip peels
      uk: Деформація, за якої стрічка відшаровується
      ru: Деформация, при которой лента отслаивается
    symbol: ε_fd
    unit: ‰
    measured: {worse: lower, tolerance: 2 %, source: product}
    cases:
      - input: strengthening.bond_strain
      - formula: peeling_strain(f_cd[old])
        units: [MPa, mm]
        source: {formula: "5.2", status: unverified}
  sigma_f:
    title:
      en: Stress in the strip
      uk: Напруження в стрічці
      ru: Напряжение в ленте
    part: bending
    over: models
    symbol: σ_f
    unit: MPa
    formula: k_new * min(gamma * f_f, E_f * eps_fd)
    source: {status: unverified}
  bonding_cube:
    title:
      en: Weakest concrete fit for bonding
      uk: Найменша міцність бетону для наклеювання
      ru: Наименьшая прочность бетона для наклейки
    part: checklist
    symbol: B_min
    unit: MPa
    formula: 15 MPa
    source: {status: unverified}
  too_weak_to_bond: {unit: condition, hidden: true, formula: "given(cube_class[old]) and cube_class[old] < bonding_cube"}
  eps_fd_norm: {unit: ‰, hidden: true, formula: "peeling_strain(f_cd[old])", units: [MPa, mm]}

examples:
  - title: The thesis's strip peels at 0.4·√(17/(162000·1.2))
    source: {formula: "5.2", status: unverified}
    given: {"f_cd[old]": 17 MPa}
    member:
      section: {b: 120 mm, h: 220 mm}
      concrete: C25/30
      tension: {bars: 2Ø12, steel: A300C, a: 30 mm}
      strengthening: {method: frp, width: 25 mm, thickness: 1.2 mm, strength: 2550 MPa, modulus: 162 GPa, load_level: 0}
    expect: {eps_fd: 3.741 ‰}
  - title: "Worked from the clause as recalled: the stress at which a 1.2 mm strip peels, γf2·Rf"
    source: {formula: "5.1, 5.2", status: unverified}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      strengthening: {method: frp, width: 100 mm, thickness: 1.2 mm, strength: 2000 MPa, modulus: 160 GPa, load_level: 0}
    given: {"f_cd[old]": 17 MPa}
    expect: {"sigma_f[debonding]": 602.2 MPa, bonding_cube: 15 MPa}
  - title: "Worked from the clause as recalled: a weak strip takes γf2 = 0.9"
    source: {formula: "5.2", status: unverified}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      strengthening: {method: frp, width: 100 mm, thickness: 1.2 mm, strength: 600 MPa, modulus: 160 GPa, load_level: 0}
    given: {"f_cd[old]": 17 MPa}
    expect: {"sigma_f[debonding]": 540 MPa}
