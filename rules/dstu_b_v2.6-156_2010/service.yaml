part: service
include: [../dstu_9273_2024/categories.yaml]
steps:
  M_crack:
    title: Cracking moment | Момент утворення тріщин | Момент образования трещин
    symbol: M_cr
    unit: kN*m
    formula: f_ct_service[old] * W_whole
    source: mechanics
  w_code_limit:
    title: Greatest crack width allowed | Гранична ширина розкриття тріщин | Предельная ширина раскрытия трещин
    symbol: w_max
    unit: mm
    source: {document: dstu_156, table: "5.1", status: secondary}
    cases:
      - when: not given(exposure)
        formula: 0.3 mm
        default: true
        note: No exposure is given, so the stricter limit is taken. | Умови експлуатації не задано, тому прийнято суворіше значення. | Условия эксплуатации не заданы, поэтому принято более строгое значение.
      - {when: exposure == "dry", formula: 0.4 mm}
      - formula: 0.3 mm
  f_code_limit:
    title: Greatest deflection allowed | Граничний прогин | Предельный прогиб
    symbol: f_ult
    unit: mm
    formula: span / 250
    source: {document: dstu_156, clause: 5.4.1.3, status: standard}

  cover_for_cracks:
    title: Cover of the tension bars | Захисний шар розтягнутої арматури | Защитный слой растянутой арматуры
    symbol: c
    unit: mm
    formula: a_outer - diameter_equivalent / 2
    source: mechanics
  k_bond:
    title: Factor for the bars' bond | Коефіцієнт зчеплення арматури | Коэффициент сцепления арматуры
    symbol: k_1
    formula: if(tension_is_ribbed, 0.8, 1.6)
    source: {document: dstu_156, clause: 5.3.4.3, status: standard}
  h_tension_effective:
    title: Depth of the effective tension zone | Висота ефективної розтягнутої зони | Высота эффективной растянутой зоны
    over: states
    symbol: h_c,ef
    unit: mm
    formula: min(2.5 * (h - d_service), (h - x_split[elastic]) / 3, h / 2)
    source: {document: en1992, clause: 7.3.2, status: secondary}
  rho_effective:
    title: Share of steel in that zone | Коефіцієнт армування цієї зони | Коэффициент армирования этой зоны
    over: states
    symbol: ρ_eff
    formula: A_s / tension_area(h_tension_effective)
    source: {document: dstu_156, formula: "5.10", status: standard}
  crack_spacing:
    title: Greatest spacing of cracks | Максимальний крок тріщин | Максимальный шаг трещин
    over: states
    symbol: s_r,max
    unit: mm
    cases:
      - when: tension_bar_spacing <= 5 * (cover_for_cracks + diameter_equivalent / 2)
        formula: 3.4 * cover_for_cracks + k_bond * 0.5 * 0.425 * diameter_equivalent / rho_effective
        source: {document: dstu_156, formula: "5.11", status: standard}
      - {formula: "1.3 * (h - x_split[elastic])", source: {document: dstu_156, formula: "5.14", status: standard}}
  sigma_bars:
    title: Stress in the bars at a crack | Напруження в арматурі в перерізі з тріщиною | Напряжение в арматуре в сечении с трещиной
    over: states
    symbol: σ_s
    unit: MPa
    formula: E_tension / E_c[old] * M_state * (d_service - x_split[elastic]) / I_split[elastic]
    source: mechanics
  k_duration:
    title: Factor for the load's duration | Коефіцієнт тривалості навантаження | Коэффициент длительности нагрузки
    over: states
    symbol: k_t
    formula: if(state == "long", 0.4, 0.6)
    source: {document: dstu_156, clause: 5.3.4.2, status: standard}
  strain_between_cracks:
    title: Mean strain of the bars, less the concrete's | Різниця середніх деформацій арматури й бетону | Разность средних деформаций арматуры и бетона
    over: states
    symbol: Δε
    unit: ‰
    formula: >-
      max(sigma_bars - k_duration * f_ct_service[old] / rho_effective * (1 + E_tension / E_c[old] * rho_effective), 0.6 * sigma_bars)
      / E_tension
    source: {document: dstu_156, formula: "5.9", status: standard}
  w_open:
    title: &width Crack width | Ширина розкриття тріщин | Ширина раскрытия трещин
    over: states
    symbol: w_k
    unit: mm
    source: {document: dstu_156, formula: "5.8", status: standard}
    cases: [{when: has_tension_diameters, formula: crack_spacing * strain_between_cracks}, {needs: [tension.bars]}]
  w_long_cracked: {title: *width, symbol: w_k, unit: mm, formula: "w_open[long]", source: mechanics}

  shear_allowance: {over: states, hidden: true, formula: 1, omit: true}
  # The whole load sets how far the member has cracked, and cracks do not heal when it goes.
  cracked_share:
    title: Weight of the cracked section in the mean curvature | Коефіцієнт розподілу між перерізами з тріщиною й без неї | Коэффициент распределения между сечениями с трещиной и без неё
    over: states
    symbol: ζ
    formula: 1 - 0.5 * (M_crack / max(M_state[full], M_crack)) ** 2
    source: {document: en1992, formula: "7.19", status: secondary}
  curvature:
    title: Curvature at the greatest moment | Кривизна в перерізі з найбільшим моментом | Кривизна в сечении с наибольшим моментом
    over: states
    symbol: κ
    unit: 1/m
    cases:
      - &mean
        when: is_cracked and state != "long"
        formula: >-
          M_state / E_unsplit * (cracked_share / if(state == "long", I_split[unaided], I_split[elastic])
          + (1 - cracked_share) / if(state == "long", I_unsplit, I_whole))
        source: {document: en1992, formula: "7.18", status: secondary}
      - <<: *mean
        when: is_cracked
        note: >-
          The DSTU (5.4.3) gives no closed formula for curvature, so that of EN 1992 is used. Shrinkage is left out.
          | ДСТУ (5.4.3) не дає замкненої формули кривизни, тому застосовано формулу EN 1992. Усадку не враховано.
          | ДСТУ (5.4.3) не даёт замкнутой формулы кривизны, поэтому применена формула EN 1992. Усадка не учтена.
      - {formula: M_state / (E_unsplit * I_unsplit), source: mechanics}
