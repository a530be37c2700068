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
