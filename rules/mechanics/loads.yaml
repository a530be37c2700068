# Design moments before γ_n. The loads must include the member's weight: see product/own_weight.yaml.
part: loads

functions:
  # Moments at `z` from the left support or the fixed end: of a line load `w`, of a unit point load, and of both kinds.
  line_moment_at: {of: [w, z], formula: "if(is_cantilever, w * (span - z) ** 2 / 2, w * z * (span - z) / 2)"}
  point_arm_at:
    of: [z]
    formula: >-
      if(is_spread, spread_arm_at(z),
      if(is_cantilever, max(point_at - z, 0 mm), min(point_at * (span - z), z * (span - point_at)) / span))
  moment_at: {of: [w, P, z], formula: "line_moment_at(w, z) + sum(P * point_arm_at(z))"}
  # The moment of a line load `w` at the section where the design moment is greatest.
  line_moment:
    of: [w]
    formula: if(is_cantilever, w * span ** 2 / 2, if(has_points, line_moment_at(w, z_max), w * span ** 2 / 8))

solvers:
  greatest_moment:
    title:
      en: Search for the section with the greatest moment
      uk: Пошук перерізу з найбільшим моментом
      ru: Поиск сечения с наибольшим моментом
    use: maximise
    vary: z_max
    with: {function: M_Ed, from: 0 mm, to: span}
    source: mechanics
    hidden: true

steps:
  support:
    title:
      en: Supports
      uk: Схема обпирання
      ru: Схема опирания
    unit: text
    cases: [{input: support}, {formula: '"simple"', omit: true}]
    words:
      simple:
        en: simply supported
        uk: шарнірне обпирання
        ru: шарнирное опирание
      cantilever:
        en: cantilever
        uk: консоль
        ru: консоль
  is_cantilever: {unit: condition, hidden: true, formula: support == "cantilever"}
  # A member of several sections is seen one row at a time, with the stretched face as `tension`.
  is_hogging: {unit: condition, hidden: true, formula: is_cantilever or given("hogging")}
  is_restrained: {unit: condition, hidden: true, formula: given("restrained")}
  stands_for_span: {unit: condition, hidden: true, formula: not given("secondary")}
  has_points: {unit: condition, hidden: true, formula: any(given(point_at))}
  # Permanent and variable loads are known apart, so they can be random.
  has_characteristic_loads:
    unit: condition
    hidden: true
    formula: given("loads.permanent") or given("loads.variable") or has_take_down or any(point_is_characteristic)
  point_is_characteristic: {over: points, unit: condition, hidden: true, formula: not given("design") and not spread_is_design}
  # The loads lie along a span, so the forces are known at every section.
  has_load_layout:
    unit: condition
    hidden: true
    formula: >-
      (given("loads.design") or has_points or has_characteristic_loads)
      and not given("loads.permanent_moment") and not given("loads.variable_moment")
  has_moment:
    unit: condition
    hidden: true
    formula: given("loads.moment") or has_load_layout or has_characteristic_loads
  point_at:
    title:
      en: Position of the load
      uk: Положення сили
      ru: Положение силы
    over: points
    symbol: a_P
    unit: m
    cases:
      - {when: not is_continuous, input: at}
      - {when: point_is_on_span and not shear_is_inside_span, formula: point_along, source: mechanics}
      # One on another span acts only through the end moments.
      - {formula: 0, omit: true}
  z_max:
    title:
      en: Section with the greatest moment, from the left support or end A
      uk: Переріз із найбільшим моментом, від лівої опори або кінця A
      ru: Сечение с наибольшим моментом, от левой опоры или конца A
    symbol: z_M
    unit: m
    result: greatest_moment.at
    source: mechanics
  point_arm:
    title:
      en: Moment there of a unit load
      uk: Момент у цьому перерізі від одиничної сили
      ru: Момент в этом сечении от единичной силы
    over: points
    symbol: η
    unit: m
    source: mechanics
    cases:
      - {when: is_cantilever, formula: point_at}
      - formula: point_arm_at(z_max)
  M_g:
    title:
      en: Moment of the permanent load
      uk: Момент від постійного навантаження
      ru: Момент от постоянной нагрузки
    unit: kN*m
    source: mechanics
    cases:
      - {when: given("loads.permanent_moment"), formula: stated_M_g}
      - {when: has_end_moments, formula: permanent_moment_in_row(z_row)}
      - formula: line_moment(g_k) + sum(G_k * point_arm)
  M_q:
    title:
      en: Moment of the variable load
      uk: Момент від змінного навантаження
      ru: Момент от временной нагрузки
    unit: kN*m
    source: mechanics
    cases:
      - {when: given("loads.variable_moment"), formula: stated_M_q}
      - when: has_end_moments
        formula: redistributed_moment(span_is_loaded * q_k, span_is_loaded * Q_k, M_A_q, M_B_q, z_row)
      - formula: line_moment(q_k) + sum(Q_k * point_arm)
  V_variable:
    title:
      en: Variation of the maximum over the reference period
      uk: Коефіцієнт варіації максимуму за розрахунковий період
      ru: Коэффициент вариации максимума за расчётный период
    part: statistics
    symbol: V_q,T
    source: probability
    cases:
      - {when: not given("reliability.period"), formula: V_variable_50}
      - formula: V_variable_50 * variable_bias_50 / variable_bias

examples:
  - title: A line load and a point load at a third of the span (left reaction 70 kN)
    source: mechanics
    member: &beam
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø22, steel: A400, a: 50 mm}
      span: 6 m
      loads: {design: 10 kN/m, points: [{at: 2 m, design: 60 kN}]}
    expect: {z_max: 2 m, M_Ed: "120 [kN*m]"}
  - title: A cantilever with a load at its tip
    source: mechanics
    member: {<<: *beam, support: cantilever, span: 2 m, loads: {permanent: 10 kN/m, points: [{at: 2 m, variable: 20 kN}]}}
    expect: {M_g: "20 [kN*m]", M_q: "40 [kN*m]", M_Ed: "76 [kN*m]"}
