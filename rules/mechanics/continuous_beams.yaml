# One span of a continuous beam under one pattern of variable load, seen from its end A. Sagging is positive up to
# `moment_in_row`. The influence factors come from the three-moment equations: see members/beam/statics.py.
part: loads

functions:
  # The end moments of a line load `w` and point loads `P`, on the whole beam or on the pattern's spans.
  near_moment: {of: [w, P], formula: omega_A * w + sum(eta_A * P)}
  far_moment: {of: [w, P], formula: omega_B * w + sum(eta_B * P)}
  patterned_near_moment: {of: [w, P], formula: omega_A_patterned * w + sum(eta_A * P where point_is_loaded)}
  patterned_far_moment: {of: [w, P], formula: omega_B_patterned * w + sum(eta_B * P where point_is_loaded)}
  # The span as a simple beam.
  free_moment:
    of: [w, P, z]
    formula: w * z * (span - z) / 2 + sum(P * min(point_along * (span - z), z * (span - point_along)) / span where point_is_on_span)
  free_shear:
    of: [w, P]
    formula: >-
      w * (span / 2 - shear_station)
      + sum(P * (span - point_along) / span where point_is_on_span) - sum(P where point_is_near_a)
  free_far_shear:
    of: [w, P]
    formula: >-
      w * (span / 2 - shear_station)
      + sum(P * point_along / span where point_is_on_span) - sum(P where point_is_near_b)
  # The moment that stretches the row's tension face, given the end moments `A` and `B`.
  moment_in_row:
    of: [w, P, A, B, z]
    formula: >-
      if(is_over_near_support, -A,
      if(is_hogging, -(free_moment(w, P, z) + A * (1 - z / span) + B * z / span),
      free_moment(w, P, z) + A * (1 - z / span) + B * z / span))
  redistributed_moment: {of: [w, P, A, B, z], formula: "moment_in_row(w, P, delta_A * A, delta_B * B, z)"}
  shear_of_ends: {of: [A, B], formula: "if(shear_is_redistributed, delta_B * B - delta_A * A, B - A) / span"}
  shear_in_row:
    of: [w, P, A, B]
    formula: if(shear_is_at_far_end, free_far_shear(w, P) - shear_of_ends(A, B), free_shear(w, P) + shear_of_ends(A, B))
  permanent_moment_in_row: {of: [z], formula: "redistributed_moment(g_k, G_k, M_A_g, M_B_g, z)"}
  # Of the variable load `w` and `P`, or of a design load, which is patterned only to test a pass.
  raised_moment_in_row:
    of: [w, P, z]
    formula: >-
      if(load_is_patterned,
      redistributed_moment(span_is_loaded * w, span_is_loaded * P, patterned_near_moment(w, P), patterned_far_moment(w, P), z),
      redistributed_moment(w, P, near_moment(w, P), far_moment(w, P), z))
  raised_shear_in_row:
    of: [w, P]
    formula: >-
      if(load_is_patterned,
      shear_in_row(span_is_loaded * w, span_is_loaded * P, patterned_near_moment(w, P), patterned_far_moment(w, P)),
      shear_in_row(w, P, near_moment(w, P), far_moment(w, P)))
  # Service moments are elastic. `k` is the share of the variable load.
  service_moment_in_row:
    of: [k, z]
    formula: >-
      max(moment_in_row(g_k + k * span_is_loaded * q_k, G_k + k * span_is_loaded * Q_k, M_A_g + k * M_A_q, M_B_g + k * M_B_q, z), 0 [kN*m])
  # E·I times the deflection.
  sag_in_row:
    of: [k]
    formula: omega_sag * g_k + sum(eta_sag * G_k) + k * (omega_sag_patterned * q_k + sum(eta_sag * Q_k where point_is_loaded))

steps:
  is_continuous: &flag {unit: condition, hidden: true, formula: given("scheme")}
  # An overhang's forces are a cantilever's.
  has_end_moments: {<<: *flag, formula: is_continuous and not is_cantilever}
  section_is_sought: {<<: *flag, formula: has_end_moments and not is_hogging}
  shear_is_inside_span: {<<: *flag, formula: given("scheme.shear_at")}
  is_over_near_support: {<<: *flag, formula: is_hogging and not shear_is_inside_span}
  load_is_patterned: {<<: *flag, formula: has_characteristic_loads}
  point_is_on_span: {<<: *flag, over: points, formula: given("scheme.at")}
  # It lies between a support and the section where the shear is taken.
  point_is_near_a: {<<: *flag, over: points, formula: shear_is_inside_span and point_is_on_span and point_along < shear_station}
  point_is_near_b: {<<: *flag, over: points, formula: shear_is_inside_span and point_is_on_span and span - point_along < shear_station}
  point_is_loaded: {<<: *flag, over: points, formula: given("scheme.loaded")}
  span_is_loaded: {hidden: true, cases: [{when: given("scheme.loaded"), formula: 1, omit: true}, &none {formula: 0, omit: true}]}
  point_along:
    title:
      en: From end A of the span to the load
      uk: Відстань від кінця A прольоту до сили
      ru: Расстояние от конца A пролёта до силы
    over: points
    symbol: a_A
    unit: m
    input: scheme.at
  omega_A:
    title:
      en: Moment at end A, the support checked or else the pinned or left end, of a unit line load on the whole beam
      uk: Момент на кінці A (опора, що перевіряється, інакше шарнірний або лівий кінець) від одиничного навантаження по всій балці
      ru: Момент на конце A (проверяемая опора, иначе шарнирный или левый конец) от единичной нагрузки по всей балке
    symbol: ω_A
    unit: m2
    input: scheme.everywhere.near
  omega_B:
    title:
      en: Moment at the other end, B, of a unit line load on the whole beam
      uk: Момент на іншому кінці, B, від одиничного навантаження по всій балці
      ru: Момент на другом конце, B, от единичной нагрузки по всей балке
    symbol: ω_B
    unit: m2
    input: scheme.everywhere.far
  omega_A_patterned:
    title:
      en: Moment at A of a unit line load on the loaded spans
      uk: Момент у A від одиничного навантаження в завантажених прольотах
      ru: Момент в A от единичной нагрузки в загруженных пролётах
    symbol: ω_A,q
    unit: m2
    input: scheme.patterned.near
  omega_B_patterned:
    title:
      en: Moment at B of a unit line load on the loaded spans
      uk: Момент у B від одиничного навантаження в завантажених прольотах
      ru: Момент в B от единичной нагрузки в загруженных пролётах
    symbol: ω_B,q
    unit: m2
    input: scheme.patterned.far
  eta_A:
    title:
      en: Moment at A of a unit force
      uk: Момент у A від одиничної сили
      ru: Момент в A от единичной силы
    over: points
    symbol: η_MA
    unit: m
    input: scheme.influence.near
  eta_B:
    title:
      en: Moment at B of a unit force
      uk: Момент у B від одиничної сили
      ru: Момент в B от единичной силы
    over: points
    symbol: η_MB
    unit: m
    input: scheme.influence.far
  M_A_g:
    title:
      en: Elastic moment at A of the permanent load
      uk: Пружний момент у A від постійного навантаження
      ru: Упругий момент в A от постоянной нагрузки
    symbol: M_A,g
    <<: &moment {unit: kN*m, source: mechanics}
    formula: near_moment(g_k, G_k)
  M_B_g:
    title:
      en: Elastic moment at B of the permanent load
      uk: Пружний момент у B від постійного навантаження
      ru: Упругий момент в B от постоянной нагрузки
    symbol: M_B,g
    <<: *moment
    formula: far_moment(g_k, G_k)
  M_A_q:
    title:
      en: Elastic moment at A of the variable load
      uk: Пружний момент у A від змінного навантаження
      ru: Упругий момент в A от временной нагрузки
    symbol: M_A,q
    <<: *moment
    formula: patterned_near_moment(q_k, Q_k)
  M_B_q:
    title:
      en: Elastic moment at B of the variable load
      uk: Пружний момент у B від змінного навантаження
      ru: Упругий момент в B от временной нагрузки
    symbol: M_B,q
    <<: *moment
    formula: patterned_far_moment(q_k, Q_k)
  M_A_d:
    title:
      en: Elastic design moment at A
      uk: Пружний розрахунковий момент у A
      ru: Упругий расчётный момент в A
    symbol: M_A
    <<: *moment
    cases:
      - {when: has_characteristic_loads, formula: M_A_g * gamma_g + M_A_q * gamma_q}
      - formula: if(load_is_patterned, patterned_near_moment(q_d, P_d), near_moment(q_d, P_d))
  M_B_d:
    title:
      en: Elastic design moment at B
      uk: Пружний розрахунковий момент у B
      ru: Упругий расчётный момент в B
    symbol: M_B
    <<: *moment
    cases:
      - {when: has_characteristic_loads, formula: M_B_g * gamma_g + M_B_q * gamma_q}
      - formula: if(load_is_patterned, patterned_far_moment(q_d, P_d), far_moment(q_d, P_d))
  # For the diagrams.
  q_lasting: {unit: kN/m, hidden: true, formula: g_k * gamma_g}
  P_lasting: {over: points, unit: kN, hidden: true, formula: G_k * gamma_g}
  q_span:
    title:
      en: Design line load on this span
      uk: Розрахункове рівномірне навантаження в цьому прольоті
      ru: Расчётная равномерная нагрузка в этом пролёте
    symbol: q_d,l
    unit: kN/m
    source: mechanics
    cases: [{when: given("scheme.loaded") or not load_is_patterned, formula: q_d}, {formula: g_k * gamma_g}]
  P_span:
    title:
      en: Design point load on this span
      uk: Розрахункова зосереджена сила в цьому прольоті
      ru: Расчётная сосредоточенная сила в этом пролёте
    over: points
    symbol: P_d,l
    unit: kN
    source: mechanics
    cases: [{when: point_is_loaded or not load_is_patterned, formula: P_d}, {formula: G_k * gamma_g}]
  z_row:
    title:
      en: From end A to the section
      uk: Відстань від кінця A до перерізу
      ru: Расстояние от конца A до сечения
    symbol: z_M
    unit: m
    cases: [{input: scheme.station}, {formula: z_max, source: mechanics}]
  shear_station:
    title:
      en: From either support to the section of the span's shear
      uk: Відстань від опор до перерізів, де взято поперечну силу прольоту
      ru: Расстояние от опор до сечений, где взята поперечная сила пролёта
    symbol: z_V
    unit: m
    cases: [{input: scheme.shear_at}, *none]
  # A support may be stronger than redistribution supposes, so the greater of the two shears is taken.
  shear_is_redistributed:
    <<: *flag
    fixed: true
    formula: given("redistribution") and (shear_is_inside_span or delta_B * M_B_d - delta_A * M_A_d > M_B_d - M_A_d)
  shear_is_at_far_end:
    <<: *flag
    fixed: true
    formula: shear_is_inside_span and free_far_shear(q_span, P_span) - free_shear(q_span, P_span) > 2 * shear_of_ends(M_A_d, M_B_d)
  omega_sag:
    title:
      en: E·I times the deflection under a unit line load on the whole beam
      uk: Прогин від одиничного навантаження по всій балці, помножений на E·I
      ru: Прогиб от единичной нагрузки по всей балке, умноженный на E·I
    part: service
    symbol: ω_f
    unit: m4
    input: scheme.everywhere.sag
  omega_sag_patterned:
    title:
      en: E·I times the deflection under a unit line load on the loaded spans
      uk: Прогин від одиничного навантаження в завантажених прольотах, помножений на E·I
      ru: Прогиб от единичной нагрузки в загруженных пролётах, умноженный на E·I
    part: service
    symbol: ω_f,q
    unit: m4
    input: scheme.patterned.sag
  eta_sag:
    title:
      en: E·I times the deflection under a unit force
      uk: Прогин від одиничної сили, помножений на E·I
      ru: Прогиб от единичной силы, умноженный на E·I
    part: service
    over: points
    symbol: η_f
    unit: m3
    input: scheme.influence.sag
  # The parts of the reaction at B, for unit loads.
  line_pressing: {unit: m, hidden: true, input: scheme.everywhere.pressing}
  line_lifting: {unit: m, hidden: true, input: scheme.everywhere.lifting}
  point_pressing: {over: points, hidden: true, input: scheme.influence.pressing}
  point_lifting: {over: points, hidden: true, input: scheme.influence.lifting}

examples:
  - title: A propped cantilever, with q·l²/8 and 5·q·l/8 at its fixed end
    source: mechanics
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      bottom: {bars: 4Ø22, steel: A400, a: 50 mm}
      top: {bars: 4Ø22, steel: A400, a: 50 mm}
      spans: [6 m]
      fixed_ends: left
      loads: {design: 10 kN/m}
    expect: {M_Ed: "45 [kN*m]", V_Ed: 37.5 kN}
