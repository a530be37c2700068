part: service

steps:
  M_crack:
    title:
      en: Cracking moment
      uk: Момент утворення тріщин
      ru: Момент образования трещин
    symbol: M_cr
    unit: kN*m
    formula: f_ct_service[old] * W_whole
    source: mechanics
  w_code_limit:
    title:
      en: Greatest crack width allowed
      uk: Гранична ширина розкриття тріщин
      ru: Предельная ширина раскрытия трещин
    symbol: w_max
    unit: mm
    source: {table: "5.1", status: secondary}
    cases:
      - when: not given(exposure)
        formula: 0.3 mm
        default: true
        note:
          en: No exposure is given, so the stricter limit is taken.
          uk: Умови експлуатації не задано, тому прийнято суворіше значення.
          ru: Условия эксплуатации не заданы, поэтому принято более строгое значение.
      - {when: exposure == "dry", formula: 0.4 mm}
      - formula: 0.3 mm
  f_code_limit:
    title:
      en: Greatest deflection allowed
      uk: Граничний прогин
      ru: Предельный прогиб
    symbol: f_ult
    unit: mm
    formula: span / 250
    source: {clause: 5.4.1.3, status: standard}
  cover_for_cracks:
    title:
      en: Cover of the tension bars
      uk: Захисний шар розтягнутої арматури
      ru: Защитный слой растянутой арматуры
    symbol: c
    unit: mm
    formula: a_outer - diameter_equivalent / 2
    source: mechanics
  k_bond:
    title:
      en: Factor for the bars' bond
      uk: Коефіцієнт зчеплення арматури
      ru: Коэффициент сцепления арматуры
    symbol: k_1
    formula: if(tension_is_ribbed, 0.8, 1.6)
    source: {clause: 5.3.4.3, status: standard}
  rho_effective:
    title:
      en: Share of steel in that zone
      uk: Коефіцієнт армування цієї зони
      ru: Коэффициент армирования этой зоны
    over: states
    symbol: ρ_eff
    formula: A_s / tension_area(h_tension_effective)
    source: {formula: "5.10", status: standard}
  crack_spacing:
    title:
      en: Greatest spacing of cracks
      uk: Максимальний крок тріщин
      ru: Максимальный шаг трещин
    over: states
    symbol: s_r,max
    unit: mm
    cases:
      - when: tension_bar_spacing <= 5 * (cover_for_cracks + diameter_equivalent / 2)
        formula: 3.4 * cover_for_cracks + k_bond * 0.5 * 0.425 * diameter_equivalent * built_width_ratio / rho_effective
        source: {formula: "5.11", status: standard}
      - {formula: "1.3 * (h - x_split[elastic])", source: {formula: "5.14", status: standard}}
  sigma_bars:
    title:
      en: Stress in the bars at a crack
      uk: Напруження в арматурі в перерізі з тріщиною
      ru: Напряжение в арматуре в сечении с трещиной
    over: states
    symbol: σ_s
    unit: MPa
    formula: E_tension / E_c[old] * M_state * (d_service - x_split[elastic]) / I_split[elastic]
    source: mechanics
  k_duration:
    title:
      en: Factor for the load's duration
      uk: Коефіцієнт тривалості навантаження
      ru: Коэффициент длительности нагрузки
    over: states
    symbol: k_t
    formula: if(state == "long", 0.4, 0.6)
    source: {clause: 5.3.4.2, status: standard}
  strain_between_cracks:
    title:
      en: Mean strain of the bars, less the concrete's
      uk: Різниця середніх деформацій арматури й бетону
      ru: Разность средних деформаций арматуры и бетона
    over: states
    symbol: Δε
    unit: ‰
    formula: >-
      max(sigma_bars - k_duration * f_ct_service[old] / rho_effective * (1 + E_tension / E_c[old] * rho_effective), 0.6 * sigma_bars)
      / E_tension
    source: {formula: "5.9", status: standard}
  w_open:
    title: &width
      en: Crack width
      uk: Ширина розкриття тріщин
      ru: Ширина раскрытия трещин
    over: states
    symbol: w_k
    unit: mm
    source: {formula: "5.8", status: standard}
    cases: [{when: has_tension_diameters, formula: crack_spacing * strain_between_cracks}, {needs: [tension.bars]}]
  w_long_cracked: {title: *width, symbol: w_k, unit: mm, formula: "w_open[long]", source: mechanics}
  shear_allowance: {over: states, hidden: true, formula: 1, omit: true}

provisions:
  steps:
    # Only the long-term width is limited.
    width_has_short_term: {formula: "false"}
    sigma_whole_load: {formula: "if(has_short_term_load, sigma_bars[full], sigma_bars[long])", source: mechanics}
    shows_elastic_section: {formula: has_crack_figures}
    width_feels_creep: {formula: given(w_long) and w_long > 0 mm}
    has_creep_option: {formula: has_service_loads and given(f_long)}

citations:
  deflection_by_curvature: {formula: "5.19", status: standard}
  crack_width: {clause: "5.3.4", status: standard}
  measured_crack_width: {table: "5.1", status: secondary}
  deflection: {clause: 5.4.1.3, status: standard}

examples:
  - title: "Worked from the clause: cracks at ribbed bars, under the sustained and the whole load"
    source: {clause: "5.3.4", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm}
      span: 6 m
      loads: {permanent: 20 kN/m, variable: 10 kN/m, sustained_share: 0.5}
    expect:
      "sigma_bars[long]": 179.4 MPa
      "rho_effective[long]": 0.03351
      "crack_spacing[long]": 237.5 mm
      "strain_between_cracks[long]": 0.6997 ‰
      w_long: 0.1662 mm
      "w_open[full]": 0.1884 mm
      w_code_limit: 0.3 mm
      f_code_limit: 24 mm
  - title: "Worked from the clause: plain bars at a low stress take 0.6 of their bare strain"
    source: {clause: "5.3.4", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A240C, a: 50 mm}
      exposure: XC1
      loads: {permanent: 40 kN*m}
    expect: {"crack_spacing[long]": 338.9 mm, "w_open[long]": 0.06176 mm, w_code_limit: 0.4 mm}
  - title: "Worked from the clause: a slab with bars 250 mm apart"
    source: {formula: "5.14", status: derived}
    member:
      section: {b: 1000 mm, h: 200 mm, kind: slab}
      concrete: C20/25
      tension: {bars: 4Ø14, steel: A400C, a: 30 mm}
      exposure: XC3
      loads: {permanent: 22 kN*m}
    expect: {"h_tension_effective[long]": 55.26 mm, "crack_spacing[long]": 215.5 mm, "w_open[long]": 0.1438 mm, w_code_limit: 0.3 mm}
