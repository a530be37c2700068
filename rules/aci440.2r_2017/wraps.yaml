# The share of a wrap with upright fibres, on a crack at 45°. The guide's own factors go with it under every rule set.
part: shear

steps:
  wrap_bond_length:
    title:
      en: Active bond length of the wrap
      uk: Робоча довжина зчеплення обгортки
      ru: Рабочая длина сцепления обёртки
    symbol: L_e
    unit: mm
    formula: 23300 / (wrap_layers * wrap_thickness * E_wrap) ** 0.58
    units: [MPa, mm]
    source: &bond {clause: 11.4.1.2, status: secondary}
  wrap_bond_factor:
    title:
      en: Share of the rupture strain that bond allows
      uk: Частка деформації розриву, яку допускає зчеплення
      ru: Доля деформации разрыва, которую допускает сцепление
    symbol: κ_v
    formula: >-
      min((wrap_substrate / 27 MPa) ** (2 / 3) * max(1 - wrap_bond_length / wrap_depth, 0) * wrap_bond_length / (11900 mm * f_wrap / E_wrap), 0.75)
    source: *bond
  wrap_strain:
    title:
      en: Effective strain of the wrap
      uk: Ефективна деформація обгортки
      ru: Эффективная деформация обёртки
    symbol: ε_fe
    unit: ‰
    cases:
      - {when: wrap_is_closed, formula: "min(0.75 * f_wrap / E_wrap, 0.004)", source: {clause: 11.4.1.1, status: secondary}}
      - {formula: "min(wrap_bond_factor * f_wrap / E_wrap, 0.004)", source: *bond}
  V_wrap_nominal:
    title:
      en: Nominal shear that the wrap takes
      uk: Номінальна поперечна сила, яку сприймає обгортка
      ru: Номинальная поперечная сила, воспринимаемая обёрткой
    symbol: V_f
    unit: kN
    formula: 2 * wrap_layers * wrap_thickness * wrap_coverage * E_wrap * wrap_strain * wrap_depth
    source: {clause: "11.4", status: secondary}
  # The guide holds the stirrups and the wrap together to this. Here the rule set's own strut limits their sum.
  V_wrap_greatest:
    title:
      en: Greatest nominal shear that a wrap may take
      uk: Найбільша номінальна поперечна сила, яку може сприйняти обгортка
      ru: Наибольшая номинальная поперечная сила, которую может воспринять обёртка
    symbol: V_f,max
    unit: kN
    formula: 0.66 * sqrt(wrap_substrate) * widened(b) * d
    units: [MPa, mm]
    source: {clause: "11.4", status: secondary}
  wrap_shape_factor:
    title:
      en: Factor for the wrap's shape
      uk: Коефіцієнт форми обгортки
      ru: Коэффициент формы обёртки
    symbol: ψ_f
    source: {clause: "2.1", status: standard}
    cases: [{when: wrap_is_closed, formula: 0.95}, {formula: 0.85}]
  wrap_safety_factor:
    title:
      en: Factor on the nominal resistance to shear
      uk: Коефіцієнт до номінального опору поперечній силі
      ru: Коэффициент к номинальному сопротивлению поперечной силе
    symbol: φ_v
    formula: 0.75
    source: {clause: "11.3", status: secondary}
  widest_wrap_step:
    title:
      en: Greatest spacing of the wrap's strips
      uk: Найбільший крок смуг обгортки
      ru: Наибольший шаг полос обёртки
    symbol: s_f,max
    unit: mm
    formula: wrap_width + d / 4
    source: {clause: "11.1", status: unverified}
  wrap_substrate_is_weak: {unit: condition, hidden: true, formula: wrap_substrate < 17 MPa, source: {clause: 1.2.1.4, status: standard}}

examples:
  # The guide is recalled to print 78.5 kN. It rounds in inch-pound units, where k1 is 0.825 and not 0.838.
  - title: "Example 16.6 as recalled, recomputed in SI: carbon U-wraps on a T-beam"
    source: {clause: "16.6", status: unverified}
    member:
      section: {b: 305 mm, h: 610 mm, flange_width: 900 mm, flange_depth: 153 mm}
      concrete: B25
      tension: {bars: 3Ø25, steel: A400, a: 51 mm}
      shear_strengthening: {method: frp_wrap, shape: U, width: 254 mm, spacing: 304.8 mm, thickness: 0.1651 mm, strength: 3674.6 MPa, modulus: 227530 MPa, load_level: 0}
    given: {wrap_substrate: 20.7 MPa}
    tolerance: 0.1 %
    expect:
      wrap_depth: 406 mm
      wrap_bond_length: 51.76 mm
      wrap_bond_factor: 0.1968
      wrap_strain: 3.179 ‰
      V_wrap_nominal: 80.81 kN
      V_wrap: 51.52 kN
      widest_wrap_step: 393.75 mm
  # The example is recalled with an older factor of 0.85, under which two plies give the 266.9 kN that it asks for. With 0.75 they do not.
  - title: "Example 16.7 as recalled, recomputed: two plies of glass right round a 610 mm square"
    source: {clause: "16.7", status: unverified}
    member:
      section: {b: 610 mm, h: 610 mm}
      concrete: B25
      tension: {bars: 4Ø25, steel: A400, a: 50 mm}
      shear_strengthening: {method: frp_wrap, shape: full, thickness: 1.3 mm, layers: 2, strength: 358.8 MPa, modulus: 27600 MPa, load_level: 0}
    given: {wrap_depth: 610 mm}
    tolerance: 0.1 %
    expect: {wrap_strain: 4 ‰, V_wrap_nominal: 350.2 kN, V_wrap: 249.5 kN}
