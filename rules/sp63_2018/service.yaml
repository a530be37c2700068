part: service

steps:
  M_crack:
    title:
      en: Cracking moment
      uk: Момент утворення тріщин
      ru: Момент образования трещин
    symbol: M_crc
    unit: kN*m
    formula: f_ct_service[old] * 1.3 * W_whole
    source: {formula: "8.121, 8.122", status: standard}
  w_code_limit:
    title:
      en: Greatest long-term crack width allowed
      uk: Гранична ширина тривалого розкриття тріщин
      ru: Предельная ширина продолжительного раскрытия трещин
    unit: mm
    formula: 0.3 mm
    source: {clause: "8.2.6", status: standard}
  h_tension_zone:
    title:
      en: Depth of the concrete in tension
      uk: Висота розтягнутої зони бетону
      ru: Высота растянутой зоны бетона
    symbol: x_t
    unit: mm
    formula: min(max(h - y_whole, 2 * (h - d_service)), 0.5 * h)
    source: {clause: "8.2.17", status: standard}
  crack_spacing:
    title:
      en: Base spacing of cracks
      uk: Базова відстань між тріщинами
      ru: Базовое расстояние между трещинами
    symbol: l_s
    unit: mm
    formula: >-
      min(max(0.5 * built_width_ratio * tension_area(h_tension_zone) / A_s * diameter_equivalent, 10 * diameter_equivalent, 100 mm),
      40 * diameter_equivalent, 400 mm)
    source: {formula: "8.136", status: standard}
  k_bond:
    title:
      en: Factor for the bars' surface
      uk: Коефіцієнт профілю арматури
      ru: Коэффициент профиля арматуры
    symbol: φ_2
    formula: if(tension_is_ribbed, 0.5, 0.8)
    source: &factors {clause: "8.2.15", status: standard}
  k_duration:
    title:
      en: Factor for long action
      uk: Коефіцієнт тривалої дії навантаження
      ru: Коэффициент продолжительного действия нагрузки
    symbol: φ_1
    formula: 1.4
    source: *factors
  psi_s:
    title:
      en: Factor for the concrete's work between cracks
      uk: Коефіцієнт роботи розтягнутого бетону між тріщинами
      ru: Коэффициент работы растянутого бетона между трещинами
    over: states
    symbol: ψ_s
    formula: 1 - 0.8 * M_crack / max(M_state, M_crack)
    source: {formula: "8.138", status: standard}
  sigma_bars:
    title:
      en: Stress in the bars at a crack
      uk: Напруження в арматурі в перерізі з тріщиною
      ru: Напряжение в арматуре в сечении с трещиной
    over: states
    symbol: σ_s
    unit: MPa
    formula: E_tension / E_split[reduced] * M_state * (d_service - x_split[reduced]) / I_split[reduced]
    source: {formula: "8.129", status: standard}
  w_open:
    title:
      en: Crack width
      uk: Ширина розкриття тріщин
      ru: Ширина раскрытия трещин
    over: states
    symbol: a_crc
    unit: mm
    formula: k_bond * psi_s * sigma_bars / E_tension * crack_spacing
    source: &width {formula: "8.128", status: standard}
  w_long_cracked:
    title:
      en: Long-term crack width
      uk: Ширина тривалого розкриття тріщин
      ru: Ширина продолжительного раскрытия трещин
    symbol: a_crc
    unit: mm
    formula: k_duration * w_open[brief]
    source: *width
  A_steel_mean:
    title:
      en: Area of the steel as concrete, between cracks
      uk: Зведена площа арматури на ділянці з тріщинами
      ru: Приведённая площадь арматуры на участке с трещинами
    over: states
    symbol: A_α
    unit: mm2
    formula: steel_stiffness(psi_s) / E_reduced
    source: &ratios {clause: "8.2.30", status: standard}
  S_steel_mean:
    title:
      en: Its first moment about the compressed face
      uk: Її статичний момент відносно стиснутої грані
      ru: Её статический момент относительно сжатой грани
    over: states
    symbol: S_α
    unit: cm3
    formula: steel_first_moment(psi_s) / E_reduced
    source: *ratios
  mean_axis_in_flange:
    title:
      en: The neutral axis lies in the flange
      uk: Нейтральна вісь проходить у полиці
      ru: Нейтральная ось проходит в полке
    over: states
    unit: condition
    formula: axis_is_in_flange(A_steel_mean, S_steel_mean)
    source: mechanics
  x_mean:
    title:
      en: Mean depth of the compressed zone
      uk: Середня висота стиснутої зони
      ru: Средняя высота сжатой зоны
    over: states
    symbol: x_m
    unit: mm
    formula: cracked_depth(mean_axis_in_flange, A_steel_mean, S_steel_mean)
    source: {clause: "8.2.28", status: standard}
  I_mean:
    title:
      en: Second moment of the cracked length
      uk: Момент інерції на ділянці з тріщинами
      ru: Момент инерции на участке с трещинами
    over: states
    symbol: I_m
    unit: cm4
    formula: compressed_inertia(mean_axis_in_flange, x_mean) + steel_second_moment(psi_s, x_mean) / E_reduced
    source: {formula: "8.148", status: standard}
  bending_stiffness:
    title:
      en: Bending stiffness
      uk: Згинальна жорсткість
      ru: Изгибная жёсткость
    over: states
    symbol: D
    unit: kN*m2
    cases:
      - when: is_cracked
        formula: min(E_reduced * I_mean, E_unsplit * I_unsplit)
        source: {clause: "8.2.27", status: standard}
      - {formula: E_unsplit * I_unsplit, source: {clause: "8.2.26", status: standard}}
  curvature:
    title:
      en: Curvature at the greatest moment
      uk: Кривизна в перерізі з найбільшим моментом
      ru: Кривизна в сечении с наибольшим моментом
    over: states
    symbol: κ
    unit: 1/m
    formula: M_state / bending_stiffness
    source: {formula: "8.142", status: standard}
  shear_allowance: {over: states, hidden: true, formula: 1, omit: true}
  bars_are_overstressed:
    unit: condition
    hidden: true
    formula: not is_strengthened and given(w_long) and is_cracked and sigma_bars[full] > least(f_yk where in_tension)

provisions:
  steps:
    E_unsplit: {formula: "0.85 * E_c[old]", source: {formula: "8.146", status: standard}}
  checks:
    crack_width:
      conditions:
        - title:
            en: Stress in the bars at a crack
            uk: Напруження в арматурі в перерізі з тріщиною
            ru: Напряжение в арматуре в сечении с трещиной
          require: sigma_bars[full] <= least(f_yk where in_tension)
          when: bars_are_overstressed
          source: {clause: "8.2.16", status: standard}

citations:
  crack_width: {clause: "8.2.6", status: standard}
  measured_crack_width: {clause: "8.2.6", status: standard}
  deflection: {clause: "8.2.21", status: standard}

examples:
  - title: Example 47, recomputed with the code's W_pl = 1.3W
    source: sp63_worked
    tolerance: 2 %
    member: &slab
      section: {b: 1150 mm, h: 300 mm}
      concrete: B15
      tension: {bars: 6Ø14, steel: A400, a: 42 mm}
      loads: {permanent: 50 kN*m}
    expect: {w_long: 0.194 mm}
  - title: Example 47 as printed, with the guide's W_pl = 1.75W of the concrete alone
    source: sp63_worked
    tolerance: 2 %
    member: *slab
    given: {M_crack: "1.1 MPa * 1.75 * 1150 mm * (300 mm) ** 2 / 6"}
    expect: {w_long: 0.155 mm}
  - title: "Worked from the clause: the width of cracks at ribbed bars"
    source: {clause: "8.2.11, 8.2.15–8.2.18", status: derived}
    class: KS-2
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      span: 6 m
      loads: {permanent: 20 kN/m, variable: 10 kN/m, sustained_share: 0.5}
    expect: {M_crack: "41.16 [kN*m]", crack_spacing: 400 mm, "psi_s[full]": 0.7561, w_long: 0.1852 mm, w_code_limit: 0.3 mm}
  - title: "Worked from the clause: many plain bars bring the cracks closer"
    source: {clause: "8.2.15, 8.2.17", status: derived}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 6Ø25, steel: A240, a: 50 mm}}
    expect: {k_bond: 0.8, crack_spacing: 350.7 mm}
  - title: "Worked from the clause: curvature and deflection of a cracked beam with top bars"
    source: {clause: "8.2.24–8.2.30", status: derived}
    class: KS-2
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      compression: {bars: 2Ø12, steel: A400, a: 40 mm}
      span: 6 m
      loads: {permanent: 20 kN/m, variable: 10 kN/m, sustained_share: 0.5}
    expect: {"x_mean[long]": 288.1 mm, "curvature[long]": "0.002612 [1/m]", "curvature[full]": "0.002658 [1/m]", f_long: 9.796 mm}
  - title: "Worked from the clause as recalled: curvature without cracks, at 0.85Eb and at Eb/(1 + 2.5)"
    source: {clause: "8.2.26", status: unverified}
    class: KS-2
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}, loads: {permanent: 30 kN*m}}
    expect: {"curvature[brief]": "0.0001966 [1/m]", "curvature[long]": "0.0005017 [1/m]"}
