# For composites and steel alike. Length beyond the effective one adds nothing.
part: transfer

steps:
  effective_bond_length:
    title:
      en: Effective bond length
      uk: Ефективна довжина приклеювання
      ru: Эффективная длина приклейки
    symbol: L_e
    unit: mm
    formula: sqrt(bonded_modulus * bonded_thickness / sqrt(f_cd[old]))
    units: [MPa, mm]
    source: &quoted {status: secondary}
  bond_width_factor:
    title:
      en: Factor for the bonded width
      uk: Коефіцієнт ширини приклеювання
      ru: Коэффициент ширины приклейки
    symbol: β_w
    formula: sqrt((2 - bonded_width / b) / (1 + bonded_width / b))
    source: *quoted
  N_full_bond:
    title:
      en: Force that the effective bond length anchors
      uk: Зусилля, яке анкерує ефективна довжина приклеювання
      ru: Усилие, анкеруемое эффективной длиной приклейки
    symbol: N_b,max
    unit: kN
    formula: 0.315 * bond_width_factor * sqrt(f_cd[old]) * bonded_width * effective_bond_length
    units: [N, MPa, mm]
    source: *quoted
  N_bond:
    title:
      en: Force that the bond anchors
      uk: Зусилля, яке анкерує клейове з’єднання
      ru: Усилие, анкеруемое клеевым соединением
    symbol: N_b
    unit: kN
    source: *quoted
    cases:
      - {when: bond_length < effective_bond_length, formula: N_full_bond * sin(pi * bond_length / (2 * effective_bond_length))}
      - formula: N_full_bond

examples:
  - title: "Worked from the formula: a carbon strip of 100 × 1.2 on a soffit of 200, at 25 MPa"
    source: *quoted
    member: &strip
      section: {b: 200 mm, h: 400 mm}
      concrete: B30
      tension: {area: 603 mm2, steel: A400, a: 40 mm}
      strengthening: {method: frp, width: 100 mm, thickness: 1.2 mm, strength: 2000 MPa, modulus: 165 GPa, load_level: 0}
    given: {"f_cd[old]": 25 MPa}
    expect: {effective_bond_length: 199.0 mm, N_bond: 31.34 kN}
  - title: "Worked from the formula: the same, bonded over 100 mm"
    source: *quoted
    member: *strip
    given: {"f_cd[old]": 25 MPa, bond_length: 100 mm}
    expect: {N_bond: 22.25 kN}
  - title: "Worked from the formula: a steel plate of 100 × 4, bonded over 100 mm"
    source: *quoted
    member: *strip
    given: {"f_cd[old]": 25 MPa, bonded_modulus: 200 GPa, bonded_thickness: 4 mm, bond_length: 100 mm}
    expect: {effective_bond_length: 400 mm, N_full_bond: 63.00 kN, N_bond: 24.11 kN}
