# The thesis's simplified form of the DBN's deformation model. It ignores equilibrium and f_cd, so it counts only on request.
part: bending

functions:
  # The neutral axis's relative depth when the steel yields just as the concrete reaches `crushing`.
  balanced_depth: {of: [crushing], formula: crushing / (crushing + eps_y)}

steps:
  tension_bar_count:
    title:
      en: Number of tension bars
      uk: Кількість розтягнутих стрижнів
      ru: Число растянутых стержней
    over: models
    symbol: n
    formula: sum(bar_count where in_tension or (is_added and with_added))
    source: &thesis {clause: "2.3"}
  modular_ratio:
    title:
      en: Ratio of the moduli
      uk: Відношення модулів пружності
      ru: Отношение модулей упругости
    over: models
    symbol: α
    formula: tension_bar_count * (first(E_s where in_tension) + if(with_added, E_f, 0)) / E_c[old]
    source: *thesis
  steel_ratio:
    title:
      en: Reinforcement ratio
      uk: Коефіцієнт армування
      ru: Коэффициент армирования
    over: models
    symbol: ρ
    formula: (A_s + if(with_added, A_add, 0)) / (b * d_red)
    source: *thesis
  gamma_inc:
    title:
      en: Factor for the incomplete use of the added part
      uk: Коефіцієнт неповного використання підсилення
      ru: Коэффициент неполного использования усиления
    over: models
    symbol: γ_inc
    cases:
      - {when: with_added, formula: (N_s + N_add) / T, source: {clause: "2.5"}}
      - {formula: 1, omit: true}
  eps_s:
    title:
      en: Strain of the tension steel
      uk: Деформація розтягнутої арматури
      ru: Деформация растянутой арматуры
    over: models
    symbol: ε_s
    unit: ‰
    formula: 0.5 * gamma_inc * eps_cu3[old] * (sqrt(1 + 3.2 / (steel_ratio * modular_ratio)) - 1)
    source: *thesis
  x_strain:
    title:
      en: Depth of the neutral axis, from the strains
      uk: Висота стиснутої зони за деформаціями
      ru: Высота сжатой зоны по деформациям
    over: models
    symbol: x
    unit: mm
    formula: d_red * eps_cu3[old] / (eps_cu3[old] + eps_s)
    source: *thesis
  xi_R_strain:
    title:
      en: Limiting relative depth of the neutral axis
      uk: Гранична відносна висота стиснутої зони
      ru: Граничная относительная высота сжатой зоны
    over: models
    symbol: ξ_R,D
    fixed: true
    formula: balanced_depth(eps_cu3[old])
    source: *thesis
  x_neutral:
    title:
      en: Depth of the neutral axis
      uk: Розрахункова висота стиснутої зони
      ru: Расчётная высота сжатой зоны
    over: models
    symbol: x
    unit: mm
    source: *thesis
    cases: [{when: x_strain > xi_R_strain * d_red, formula: xi_R_strain * d_red}, {formula: x_strain}]
  # At mean values no partial factor applies.
  gamma_s:
    title:
      en: Partial factor of the compression steel
      uk: Коефіцієнт надійності для стиснутої арматури
      ru: Коэффициент надёжности по сжатой арматуре
    symbol: γ_s,c
    formula: first(partial_factor where is_braced)
    source: *thesis
    random: {mean: 1, sd: {formula: 0, omit: true}, source: *thesis}
  partial_factor:
    title:
      en: Partial factor of the steel
      uk: Коефіцієнт надійності для арматури
      ru: Коэффициент надёжности по арматуре
    over: bars
    part: materials
    symbol: γ_s
    source: mechanics
    cases:
      - {when: given(gamma_s_class), formula: gamma_s_class}
      - {when: given(steel_class), formula: f_yk_class / f_y_of_class}
      - {formula: 1.2, default: true, source: product}
  sigma_sc:
    title:
      en: Stress in the compression bars
      uk: Напруження в стиснутій арматурі
      ru: Напряжение в сжатой арматуре
    over: models
    symbol: σ_sc
    unit: MPa
    formula: >-
      max(min(eps_cu3[old] * (1 - a_c / x_neutral) * least(E_s where is_braced) / gamma_s, least(f_yd where is_braced)), 0)
    source: *thesis
  M_by_steel:
    title:
      en: Moment of resistance, by the steel
      uk: Граничний момент за арматурою
      ru: Предельный момент по арматуре
    over: models
    symbol: M_s
    unit: kN*m
    formula: T * (d_red - 0.4 * x_neutral) + sum(area where is_braced) * sigma_sc * (0.4 * x_neutral - a_c)
    source: *thesis
  M_by_concrete:
    title:
      en: Moment of resistance, by the concrete
      uk: Граничний момент за бетоном
      ru: Предельный момент по бетону
    over: models
    symbol: M_c
    unit: kN*m
    formula: 0.8 * x_neutral * b * f_cd[old] * (d_red - 0.4 * x_neutral) + sum(area where is_braced) * sigma_sc * (d_red - a_c)
    source: {formula: "2.4"}
  M_strain:
    title:
      en: Moment of resistance
      uk: Граничний згинальний момент
      ru: Предельный изгибающий момент
    over: models
    symbol: "M_{item}"
    unit: kN*m
    source: *thesis
    cases: [{when: x_strain > xi_R_strain * d_red, formula: "min(M_by_steel, M_by_concrete)"}, {formula: M_by_steel}]
  eps_y:
    title:
      en: Yield strain of the tension steel
      uk: Деформація текучості розтягнутої арматури
      ru: Деформация текучести растянутой арматуры
    symbol: ε_y
    unit: ‰
    cases:
      - when: any(lacks_plateau where in_tension or is_added)
        formula: greatest(f_yd / E_s + proof_strain where in_tension or is_added)
      - formula: greatest(f_yd / E_s where in_tension or is_added)
    source: mechanics

examples:
  - title: The laboratory beam, not strengthened
    source: {clause: 3.2.1}
    under: [dbn]
    member:
      section: {b: 100 mm, h: 200 mm}
      concrete: C45/55
      tension: {bars: 2Ø14, steel: A400C, a: 27 mm}
      compression: {bars: 2Ø5, steel: Bp-I, a: 12.5 mm}
    expect: {"M_model[deformation]": "16.56 [kN*m]"}
  - title: "Published: the same with 2Ø10 added at half its capacity"
    source: {clause: "3.2.2"}
    under: [dbn]
    member:
      section: {b: 100 mm, h: 200 mm}
      concrete: C45/55
      tension: {bars: 2Ø14, steel: A400C, a: 27 mm}
      compression: {bars: 2Ø5, steel: Bp-I, a: 12.5 mm}
      strengthening: {method: added_bars, bars: 2Ø10, steel: A400C, below: 5 mm, load_level: 0.5}
    expect: {"M_model[deformation]": "23.34 [kN*m]"}
