# Moments for the second group of limit states. Loads enter unfactored, with γ_n = 1.
part: service

functions:
  # Of a simple span at `z`, with the share `k` of the variable load.
  moment_in_span:
    of: [k, z]
    formula: >-
      if(has_end_moments, service_moment_in_row(k, z), (g_k + k * q_k) * z * (span - z) / 2
      + sum((G_k + k * Q_k) * min(point_at, z) * (span - max(point_at, z)) / span))
  # E·I times the elastic deflection at midspan or at the tip, under the line load `w` and the point loads `P`.
  elastic_sag:
    of: [w, P]
    formula: >-
      if(is_cantilever, w * span ** 4 / 8 + sum(if(is_spread, P * spread_sag, P * point_at ** 2 * (3 * span - point_at) / 6)),
      5 * w * span ** 4 / 384
      + sum(if(is_spread, P * spread_sag, P * point_from_support * (3 * span ** 2 - 4 * point_from_support ** 2) / 48)))
  staged_moment: {of: [M], formula: "M_unaided + strengthening_relief[aided] * max(M - M_unaided, 0 [kN*m])"}

solvers:
  greatest_service_moment: &search
    title:
      en: Search for the greatest service moment
      uk: Пошук найбільшого експлуатаційного моменту
      ru: Поиск наибольшего нормативного момента
    use: maximise
    vary: z_service
    with: {function: M_service_in_span, from: 0 mm, to: span}
    source: mechanics
    hidden: true
  greatest_sustained_moment: {<<: *search, vary: z_sustained, with: {function: M_sustained_in_span, from: 0 mm, to: span}}

steps:
  has_service_loads:
    unit: condition
    hidden: true
    formula: has_characteristic_loads or given("loads.service_moment") or given("loads.sustained_moment")
  only_sustained_moment:
    unit: condition
    hidden: true
    formula: given("loads.sustained_moment") and not given("loads.service_moment") and not has_characteristic_loads
  service_moment_missing: {unit: condition, hidden: true, needs: [loads.service_moment]}
  has_variable_load: {unit: condition, hidden: true, formula: has_stated_variable or has_taken_variable}
  point_varies: {over: points, unit: condition, hidden: true, formula: given("variable") or spread_is_variable}
  peak_moves: {unit: condition, hidden: true, formula: section_is_sought or (ends_differ and has_variable_load)}
  z_service:
    title:
      en: Section with the greatest moment of the whole load
      uk: Переріз із найбільшим моментом від повного навантаження
      ru: Сечение с наибольшим моментом от полной нагрузки
    symbol: z_ser
    unit: m
    result: greatest_service_moment.at
    source: mechanics
  z_sustained:
    title:
      en: Section with the greatest sustained moment
      uk: Переріз із найбільшим моментом від тривалого навантаження
      ru: Сечение с наибольшим моментом от длительной нагрузки
    symbol: z_l
    unit: m
    result: greatest_sustained_moment.at
    source: mechanics
  M_service_in_span: &whole
    title:
      en: Moment of the whole service load
      uk: Момент від повного експлуатаційного навантаження
      ru: Момент от полной нормативной нагрузки
    symbol: M_ser
    unit: kN*m
    source: mechanics
    formula: moment_in_span(1, z_service)
  M_sustained_in_span: &part
    title: &part_title
      en: Moment of the permanent and sustained loads
      uk: Момент від постійних і тривалих навантажень
      ru: Момент от постоянных и длительных нагрузок
    symbol: M_l
    unit: kN*m
    source: mechanics
    formula: moment_in_span(sustained_share, z_sustained)
  M_service_of_loads:
    <<: *whole
    formula: if(peak_moves, M_service_in_span, if(has_end_moments, service_moment_in_row(1, z_row), M_g + M_q))
  M_sustained_of_loads:
    <<: *part
    formula: >-
      if(peak_moves, M_sustained_in_span,
      if(has_end_moments, service_moment_in_row(sustained_share, z_row), M_g + M_q * sustained_share))
  stated_M_sustained: {title: *part_title, symbol: M_l, unit: kN*m, input: loads.sustained_moment}
  M_stated_service:
    title:
      en: Stated service moment
      uk: Заданий експлуатаційний момент
      ru: Заданный нормативный момент
    symbol: M_ser
    unit: kN*m
    source: mechanics
    cases: [{when: given("loads.service_moment"), formula: M_service}, {formula: stated_M_sustained}]
  # No load has a factor below 1, so the design moment is at least this one.
  service_exceeds_design:
    unit: condition
    hidden: true
    formula: (given("loads.service_moment") or given("loads.sustained_moment")) and (not has_moment or M_stated_service > M_Ed)
  M_sustained_least: {title: *part_title, symbol: M_l, unit: kN*m, hidden: true, formula: M_g + least_sustained_share * M_q}
  point_from_support:
    title:
      en: From the load to the nearer support
      uk: Відстань від сили до ближчої опори
      ru: Расстояние от силы до ближайшей опоры
    over: points
    symbol: c_P
    unit: m
    formula: min(point_at, span - point_at)
    source: mechanics
  k_uniform:
    title:
      en: Factor for the layout of the load
      uk: Коефіцієнт схеми навантаження
      ru: Коэффициент схемы нагружения
    symbol: k_m
    source: mechanics
    formula: if(is_cantilever, 1 / 4, 5 / 48)
  shape_is_loaded:
    over: states
    unit: condition
    hidden: true
    formula: (has_points or is_continuous) and if(has_characteristic_loads, if(state == "full", M_service_of_loads, M_sustained_of_loads), M_Ed) > 0 [kN*m]
  M_load:
    title:
      en: Moment
      uk: Момент
      ru: Момент
    over: states
    symbol: M
    unit: kN*m
    formula: if(state == "full", M_service, M_sustained)
    source: mechanics
