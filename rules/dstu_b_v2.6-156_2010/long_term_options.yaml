part: service

steps:
  # The DSTU does not say which modulus gives the stress. Creep shortens the lever arm, and a pass must survive that.
  sigma_with_creep:
    title:
      en: Stress in the bars at a crack, with creep
      uk: Напруження в арматурі в перерізі з тріщиною з урахуванням повзучості
      ru: Напряжение в арматуре в сечении с трещиной с учётом ползучести
    symbol: σ_s,φ
    unit: MPa
    formula: E_tension / E_long * M_state[long] * (d_service - x_split[unaided]) / I_split[unaided]
    source: mechanics
  w_with_creep:
    title:
      en: Crack width if creep is counted in the bars' stress
      uk: Ширина тріщин з урахуванням повзучості в напруженнях арматури
      ru: Ширина трещин с учётом ползучести в напряжениях арматуры
    symbol: w_k,φ
    unit: mm
    formula: w_long * sigma_with_creep / sigma_bars[long]
    source: product
  f_by_creep_factor:
    title:
      en: Deflection as the short-term one times the creep coefficient
      uk: Прогин як короткочасний, помножений на коефіцієнт повзучості
      ru: Прогиб как кратковременный, умноженный на коэффициент ползучести
    symbol: f_φ
    unit: mm
    formula: creep * f_state[brief]
    source: {clause: 5.4.3.2, status: standard}

examples:
  - title: "Worked from the clause: the short-term deflection times a creep coefficient of 2.5"
    source: {clause: "5.4.3.2", status: derived}
    under: [dbn]
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm}
      span: 6 m
      loads: {permanent: 20 kN/m, variable: 10 kN/m, sustained_share: 0.5}
    expect: {f_by_creep_factor: 19.36 mm}
