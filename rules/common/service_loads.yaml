# Moments for the second group of limit states. Loads enter unfactored, with γ_n = 1.
part: service
functions:
  # Of a simple span at `z`, with the share `k` of the variable load.
  moment_in_span:
    of: [k, z]
    formula: >-
      (g_k + k * q_k) * z * (span - z) / 2
      + sum((G_k + k * Q_k) * min(point_at, z) * (span - max(point_at, z)) / span)
  # E·I times the elastic deflection at midspan or at the tip, under the line load `w` and the point loads `P`.
  elastic_sag:
    of: [w, P]
    formula: >-
      if(is_cantilever, w * span ** 4 / 8 + sum(P * point_at ** 2 * (3 * span - point_at) / 6),
      5 * w * span ** 4 / 384 + sum(P * point_from_support * (3 * span ** 2 - 4 * point_from_support ** 2) / 48))
  staged_moment: {of: [M], formula: "M_unaided + strengthening_relief[aided] * max(M - M_unaided, 0 [kN*m])"}

solvers:
  greatest_service_moment: &search
    title: Search for the greatest service moment | Пошук найбільшого експлуатаційного моменту | Поиск наибольшего нормативного момента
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
  has_variable_load: {unit: condition, hidden: true, formula: given("loads.variable") or any(point_varies)}
  point_varies: {over: points, unit: condition, hidden: true, formula: given("variable")}
  peak_moves: {unit: condition, hidden: true, formula: has_points and has_variable_load and not is_cantilever}
  sustained_share:
    title: Sustained share of the variable load | Тривала частка змінного навантаження | Длительная доля временной нагрузки
    symbol: ψ_2
    measured: &heavier {worse: higher, tolerance: 5 %, source: product}
    cases:
      - input: loads.sustained_share
      - formula: 1
        default: true
        source: product
        note: &all_sustained All the load is taken as sustained. | Усе навантаження прийнято тривалим. | Вся нагрузка принята длительной.

  z_service:
    title: Section with the greatest moment of the whole load | Переріз із найбільшим моментом від повного навантаження | Сечение с наибольшим моментом от полной нагрузки
    symbol: z_ser
    unit: m
    result: greatest_service_moment.at
    source: mechanics
  z_sustained:
    title: Section with the greatest sustained moment | Переріз із найбільшим моментом від тривалого навантаження | Сечение с наибольшим моментом от длительной нагрузки
    symbol: z_l
    unit: m
    result: greatest_sustained_moment.at
    source: mechanics
  M_service_in_span: &whole
    title: &whole_title Moment of the whole service load | Момент від повного експлуатаційного навантаження | Момент от полной нормативной нагрузки
    symbol: M_ser
    unit: kN*m
    source: mechanics
    formula: moment_in_span(1, z_service)
  M_sustained_in_span: &part
    title: &part_title Moment of the permanent and sustained loads | Момент від постійних і тривалих навантажень | Момент от постоянных и длительных нагрузок
    symbol: M_l
    unit: kN*m
    source: mechanics
    formula: moment_in_span(sustained_share, z_sustained)
  M_service_of_loads: {<<: *whole, formula: "if(peak_moves, M_service_in_span, M_g + M_q)"}
  M_sustained_of_loads: {<<: *part, formula: "if(peak_moves, M_sustained_in_span, M_g + M_q * sustained_share)"}
  M_service:
    title: *whole_title
    symbol: M_ser
    unit: kN*m
    measured: *heavier
    source: mechanics
    cases:
      - input: loads.service_moment
      - {when: only_sustained_moment, formula: stated_M_sustained}
      - {when: has_characteristic_loads and given("loads.sustained_moment"), formula: "max(M_service_of_loads, stated_M_sustained)"}
      - {when: has_characteristic_loads, formula: M_service_of_loads}
      - {when: given("loads.moment"), needs: [loads.service_moment]}
      - needs: [loads.permanent, loads.variable]
  stated_M_sustained: {title: *part_title, symbol: M_l, unit: kN*m, input: loads.sustained_moment}
  M_sustained:
    title: *part_title
    symbol: M_l
    unit: kN*m
    source: mechanics
    cases:
      - {when: given("loads.sustained_moment"), formula: stated_M_sustained}
      - when: given("loads.service_moment") and given("loads.sustained_share") and has_variable_load and M_service_of_loads > 0 [kN*m]
        formula: min(M_sustained_of_loads * max(M_service / M_service_of_loads, 1), M_service)
      - {when: given("loads.service_moment"), formula: M_service, default: true, source: product, note: *all_sustained}
      - {when: has_characteristic_loads, formula: M_sustained_of_loads}
      - formula: M_service
  moments_contradict_loads:
    unit: condition
    hidden: true
    formula: has_characteristic_loads and (given("loads.service_moment") or given("loads.sustained_moment")) and M_sustained < 0.99 * M_g
  M_stated_service:
    title: Stated service moment | Заданий експлуатаційний момент | Заданный нормативный момент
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
  has_short_term_load: {unit: condition, hidden: true, formula: M_service > 1.000001 * M_sustained}

  point_from_support:
    title: From the load to the nearer support | Відстань від сили до ближчої опори | Расстояние от силы до ближайшей опоры
    over: points
    symbol: c_P
    unit: m
    formula: min(point_at, span - point_at)
    source: mechanics
  k_uniform:
    title: &shape Factor for the layout of the load | Коефіцієнт схеми навантаження | Коэффициент схемы нагружения
    symbol: k_m
    source: mechanics
    formula: if(is_cantilever, 1 / 4, 5 / 48)
  shape_is_loaded:
    over: states
    unit: condition
    hidden: true
    formula: has_points and if(has_characteristic_loads, if(state == "full", M_service_of_loads, M_sustained_of_loads), M_Ed) > 0 [kN*m]
  k_shape:
    title: *shape
    over: states
    symbol: k_m
    source: mechanics
    cases:
      - when: not has_load_layout
        formula: k_uniform
        default: true
        note: Only moments are given, so the load is taken as uniform. | Задано лише моменти, тому навантаження прийнято рівномірним. | Заданы только моменты, поэтому нагрузка принята равномерной.
      - {when: not shape_is_loaded, formula: k_uniform}
      - {when: not has_characteristic_loads, formula: "elastic_sag(q_d, P_d) / (M_Ed * span ** 2)"}
      - {when: state == "full", formula: "elastic_sag(g_k + q_k, G_k + Q_k) / (M_service_of_loads * span ** 2)"}
      - formula: elastic_sag(g_k + q_k * sustained_share, G_k + Q_k * sustained_share) / (M_sustained_of_loads * span ** 2)

  # A strengthened member is worked as the old section under the moment that would strain it as much.
  strengthening_relief:
    title: Stiffness before strengthening, over that after | Відношення жорсткостей до підсилення й після нього | Отношение жёсткостей до усиления и после него
    over: states
    symbol: k_r
    formula: I_split[unaided] / I_split
    source: product
  added_strain_ratio:
    title: Strain of the added bars, over that of the old bars alone under the same moment | Відношення деформації додаткової арматури до деформації наявної без підсилення за того самого моменту | Отношение деформации дополнительной арматуры к деформации существующей без усиления при том же моменте
    over: states
    symbol: k_add
    formula: strengthening_relief * (d_add - x_split) / (d_service - x_split[unaided])
    source: product
  M_load:
    title: Moment | Момент | Момент
    over: states
    symbol: M
    unit: kN*m
    formula: if(state == "full", M_service, M_sustained)
    source: mechanics
  M_unaided:
    title: Moment that the old section carries alone | Момент, який наявний переріз сприймає самостійно | Момент, воспринимаемый существующим сечением самостоятельно
    over: states
    symbol: M_old
    unit: kN*m
    formula: max(M_fit, min(M_load, M_crack))
    source: product
  M_state:
    title: Moment that strains the old section as much | Еквівалентний момент для наявного перерізу | Эквивалентный момент для существующего сечения
    over: states
    symbol: M_eq
    unit: kN*m
    source: product
    cases:
      - {when: strengthening_is_void, formula: "max(M_load, M_fit)"}
      - when: has_strip
        formula: staged_moment(M_load)
        note: &staged >-
          The old bars keep their stress from fitting. The added steel or strip shares only the later load, and new concrete is not counted.
          | Наявна арматура зберігає напруження, що діяли під час підсилення. Додаткова арматура чи стрічка сприймає лише подальше навантаження; новий бетон не враховано.
          | Существующая арматура сохраняет напряжения, действовавшие при усилении. Дополнительная арматура или лента воспринимает только последующую нагрузку; новый бетон не учтён.
      # Added bars lie deeper, and may come to strain more than the old ones.
      - {when: is_strengthened, formula: "max(staged_moment(M_load), added_strain_ratio[aided] * (M_load - M_fit))", note: *staged}
      - formula: M_load

examples:
  - title: The sustained moment peaks under the permanent load, and the whole moment under the variable one
    source: mechanics
    member: &beam
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø22, steel: A400, a: 50 mm}
      span: 6 m
      loads: {sustained_share: 0, points: [{at: 1 m, permanent: 60 kN}, {at: 4 m, variable: 90 kN}]}
    expect: {M_sustained: "50 [kN*m]", M_service: "140 [kN*m]"}
  - title: Two equal loads at the thirds of the span, 1/8 − a²/6l²
    source: {document: dstu_156, table: "5.5", status: standard}
    member: {<<: *beam, loads: {points: [{at: 2 m, permanent: 60 kN}, {at: 4 m, permanent: 60 kN}]}}
    expect: {"k_shape[long]": 1 / 8 - 1 / 54}
  - title: A load at the middle of a cantilever, a/6l·(3 − a/l)
    source: {document: dstu_156, table: "5.5", status: standard}
    member: {<<: *beam, support: cantilever, span: 2 m, loads: {points: [{at: 1 m, permanent: 60 kN}]}}
    expect: {"k_shape[long]": 2.5 / 12}
