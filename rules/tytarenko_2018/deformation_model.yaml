# The thesis's simplified form of the DBN's deformation model. It ignores equilibrium and f_cd, so it counts only on request.
part: bending
steps:
  tension_bar_count:
    title: Number of tension bars | Кількість розтягнутих стрижнів | Число растянутых стержней
    over: models
    symbol: n
    formula: sum(bar_count where in_tension or (is_added and with_added))
    source: &thesis {document: thesis, clause: "2.3"}
  modular_ratio:
    title: Ratio of the moduli | Відношення модулів пружності | Отношение модулей упругости
    over: models
    symbol: α
    formula: tension_bar_count * (first(E_s where in_tension) + if(with_added, E_f, 0)) / E_c[old]
    source: *thesis
  steel_ratio:
    title: Reinforcement ratio | Коефіцієнт армування | Коэффициент армирования
    over: models
    symbol: ρ
    formula: (A_s + if(with_added, A_add, 0)) / (b * d_red)
    source: *thesis
  gamma_inc:
    title: Factor for the incomplete use of the added part | Коефіцієнт неповного використання підсилення | Коэффициент неполного использования усиления
    over: models
    symbol: γ_inc
    cases:
      - {when: with_added, formula: (N_s + N_add) / T, source: {document: thesis, clause: "2.5"}}
      - {formula: 1, omit: true}
  eps_s:
    title: Strain of the tension steel | Деформація розтягнутої арматури | Деформация растянутой арматуры
    over: models
    symbol: ε_s
    unit: ‰
    formula: 0.5 * gamma_inc * eps_cu3[old] * (sqrt(1 + 3.2 / (steel_ratio * modular_ratio)) - 1)
    source: *thesis
  x_strain:
    title: Depth of the neutral axis, from the strains | Висота стиснутої зони за деформаціями | Высота сжатой зоны по деформациям
    over: models
    symbol: x
    unit: mm
    formula: d_red * eps_cu3[old] / (eps_cu3[old] + eps_s)
    source: *thesis
  xi_R_strain:
    title: Limiting relative depth of the neutral axis | Гранична відносна висота стиснутої зони | Граничная относительная высота сжатой зоны
    over: models
    symbol: ξ_R,D
    fixed: true
    formula: balanced_depth(eps_cu3[old])
    source: *thesis
  x_neutral:
    title: Depth of the neutral axis | Розрахункова висота стиснутої зони | Расчётная высота сжатой зоны
    over: models
    symbol: x
    unit: mm
    source: *thesis
    cases: [{when: x_strain > xi_R_strain * d_red, formula: xi_R_strain * d_red}, {formula: x_strain}]
  # At mean values no partial factor applies.
  gamma_s:
    title: Partial factor of the compression steel | Коефіцієнт надійності для стиснутої арматури | Коэффициент надёжности по сжатой арматуре
    symbol: γ_s,c
    formula: first(partial_factor where is_braced)
    source: *thesis
    random: {mean: 1, sd: {formula: 0, omit: true}, source: *thesis}
  partial_factor:
    title: Partial factor of the steel | Коефіцієнт надійності для арматури | Коэффициент надёжности по арматуре
    over: bars
    part: materials
    symbol: γ_s
    source: mechanics
    cases:
      - {when: given(gamma_s_class), formula: gamma_s_class}
      - {when: given(steel_class), formula: f_yk_class / f_y_of_class}
      - {formula: 1.2, default: true, source: product}
  sigma_sc:
    title: Stress in the compression bars | Напруження в стиснутій арматурі | Напряжение в сжатой арматуре
    over: models
    symbol: σ_sc
    unit: MPa
    formula: >-
      max(min(eps_cu3[old] * (1 - a_c / x_neutral) * least(E_s where is_braced) / gamma_s, least(f_yd where is_braced)), 0)
    source: *thesis
  M_by_steel:
    title: Moment of resistance, by the steel | Граничний момент за арматурою | Предельный момент по арматуре
    over: models
    symbol: M_s
    unit: kN*m
    formula: T * (d_red - 0.4 * x_neutral) + sum(area where is_braced) * sigma_sc * (0.4 * x_neutral - a_c)
    source: *thesis
  M_by_concrete:
    title: Moment of resistance, by the concrete | Граничний момент за бетоном | Предельный момент по бетону
    over: models
    symbol: M_c
    unit: kN*m
    formula: 0.8 * x_neutral * b * f_cd[old] * (d_red - 0.4 * x_neutral) + sum(area where is_braced) * sigma_sc * (d_red - a_c)
    source: {document: thesis, formula: "2.4"}
  M_strain:
    title: Moment of resistance | Граничний згинальний момент | Предельный изгибающий момент
    over: models
    symbol: "M_{item}"
    unit: kN*m
    source: *thesis
    cases: [{when: x_strain > xi_R_strain * d_red, formula: "min(M_by_steel, M_by_concrete)"}, {formula: M_by_steel}]
  eps_y:
    title: Yield strain of the tension steel | Деформація текучості розтягнутої арматури | Деформация текучести растянутой арматуры
    symbol: ε_y
    unit: ‰
    formula: greatest(f_yd / E_s where in_tension or is_added)
    source: mechanics

functions:
  # The neutral axis's relative depth when the steel yields just as the concrete reaches `crushing`.
  balanced_depth: {of: [crushing], formula: crushing / (crushing + eps_y)}

examples:
  - title: The laboratory beam, not strengthened
    source: {document: thesis, clause: 3.2.1}
    under: [dbn]
    member:
      section: {b: 100 mm, h: 200 mm}
      concrete: C45/55
      tension: {bars: 2Ø14, steel: A400C, a: 27 mm}
      compression: {bars: 2Ø5, steel: Bp-I, a: 12.5 mm}
    expect: {"M_model[deformation]": "16.56 [kN*m]"}
