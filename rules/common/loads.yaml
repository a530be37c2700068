# Design forces before γ_n. The loads must include the member's weight: see own_weight.yaml.
part: loads
functions:
  # Moments at `z` from the left support or the fixed end: of a line load `w`, of a unit point load, and of both kinds.
  line_moment_at: {of: [w, z], formula: "if(is_cantilever, w * (span - z) ** 2 / 2, w * z * (span - z) / 2)"}
  point_arm_at:
    of: [z]
    formula: if(is_cantilever, max(point_at - z, 0 mm), min(point_at * (span - z), z * (span - point_at)) / span)
  moment_at: {of: [w, P, z], formula: "line_moment_at(w, z) + sum(P * point_arm_at(z))"}
  # The moment of a line load `w` at the section where the design moment is greatest.
  line_moment:
    of: [w]
    formula: if(is_cantilever, w * span ** 2 / 2, if(has_points, line_moment_at(w, z_max), w * span ** 2 / 8))

tables:
  # The DBN's figures are the stricter in every class, so under the other codes a CC class keeps them.
  dbn_counterparts:
    title: The DBN's class for a GOST class | Клас за ДБН, що відповідає класу за ГОСТ | Класс по ДБН, соответствующий классу по ГОСТ
    source: product
    by: {stated_class: exact}
    columns: {name: text}
    rows: [[KS-1, CC1], [KS-2, CC2], [KS-3, CC3]]

solvers:
  greatest_moment:
    title: Search for the section with the greatest moment | Пошук перерізу з найбільшим моментом | Поиск сечения с наибольшим моментом
    use: maximise
    vary: z_max
    with: {function: M_Ed, from: 0 mm, to: span}
    source: mechanics
    hidden: true

steps:
  consequence_class:
    title: Consequence class | Клас наслідків | Класс последствий
    unit: text
    cases: [{when: code == "dbn", table: dbn_counterparts.name}, {input: case.consequence_class}]
  stated_class: {title: Consequence class | Клас наслідків | Класс последствий, unit: text, hidden: true, input: case.consequence_class}
  category:
    title: Category of responsibility | Категорія відповідальності | Категория ответственности
    unit: text
    cases:
      - input: category
      - {formula: '"B"', default: true, source: {document: dbn_14, clause: "5.2", status: standard}}
    words: {A: А, B: Б, C: В}
  gamma_n:
    title: Factor of responsibility | Коефіцієнт надійності за відповідальністю | Коэффициент надёжности по ответственности
    symbol: γ_n
    cases:
      - input: gamma_n
      - table: gost_classes_of_consequence.gamma_n
      - table: dbn_classes_of_consequence.gamma_n

  span:
    title: Span | Проліт | Пролёт
    symbol: l
    unit: m
    measured: {worse: higher, tolerance: 0.5 %, source: product}
    input: span
  support:
    title: Supports | Схема обпирання | Схема опирания
    unit: text
    cases: [{input: support}, {formula: '"simple"', omit: true}]
    words:
      simple: simply supported | шарнірне обпирання | шарнирное опирание
      cantilever: cantilever | консоль | консоль
  is_cantilever: {unit: condition, hidden: true, formula: support == "cantilever"}
  has_points: {unit: condition, hidden: true, formula: any(given(point_at))}
  # Permanent and variable loads are known apart, so they can be random.
  has_characteristic_loads:
    unit: condition
    hidden: true
    formula: given("loads.permanent") or given("loads.variable") or any(point_is_characteristic)
  point_is_characteristic: {over: points, unit: condition, hidden: true, formula: not given("design")}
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

  gamma_g:
    title: Factor on the permanent load | Коефіцієнт надійності за постійним навантаженням | Коэффициент надёжности по постоянной нагрузке
    symbol: γ_g
    cases: [{input: loads.permanent_factor}, {formula: 1.2, default: true, source: product}]
  gamma_q:
    title: Factor on the variable load | Коефіцієнт надійності за змінним навантаженням | Коэффициент надёжности по временной нагрузке
    symbol: γ_q
    cases: [{input: loads.variable_factor}, {formula: 1.3, default: true, source: product}]
  g_k:
    title: Permanent line load | Постійне рівномірне навантаження | Постоянная равномерная нагрузка
    unit: kN/m
    measured: &heavier {worse: higher, tolerance: 5 %, source: product}
    cases: [{input: loads.permanent_line}, &none {formula: 0, omit: true}]
    random: &permanent {cov: V_permanent, same: permanent_source, source: santos}
  q_k:
    title: Variable line load | Змінне рівномірне навантаження | Временная равномерная нагрузка
    unit: kN/m
    measured: *heavier
    cases: [{input: loads.variable_line}, *none]
    random: {mean: variable_bias * q_k, cov: V_variable, distribution: gumbel, same: variable_source, source: santos}
  q_d:
    title: Design line load | Розрахункове рівномірне навантаження | Расчётная равномерная нагрузка
    unit: kN/m
    measured: *heavier
    cases: [{input: loads.design}, {formula: g_k * gamma_g + q_k * gamma_q, source: mechanics}]
  point_at:
    title: Position of the load | Положення сили | Положение силы
    over: points
    symbol: a_P
    unit: m
    input: at
  G_k:
    title: Permanent point load | Постійна зосереджена сила | Постоянная сосредоточенная сила
    over: points
    unit: kN
    measured: *heavier
    cases: [{input: permanent}, *none]
    random: *permanent
  Q_k:
    title: Variable point load | Змінна зосереджена сила | Временная сосредоточенная сила
    over: points
    unit: kN
    measured: *heavier
    cases: [{input: variable}, *none]
    random: {mean: variable_bias * Q_k, cov: V_variable, distribution: gumbel, same: variable_source, source: santos}
  # Line and point loads of one kind rise and fall together, which is the safe assumption.
  permanent_source: {unit: text, hidden: true, formula: '"permanent"'}
  variable_source: {unit: text, hidden: true, formula: '"variable"'}
  P_d:
    title: Design point load | Розрахункова зосереджена сила | Расчётная сосредоточенная сила
    over: points
    unit: kN
    measured: *heavier
    cases: [{input: design}, {formula: G_k * gamma_g + Q_k * gamma_q, source: mechanics}]
  z_max:
    title: Section with the greatest moment, from the left support | Переріз із найбільшим моментом, від лівої опори | Сечение с наибольшим моментом, от левой опоры
    symbol: z_M
    unit: m
    result: greatest_moment.at
    source: mechanics
  point_arm:
    title: Moment there of a unit load | Момент у цьому перерізі від одиничної сили | Момент в этом сечении от единичной силы
    over: points
    symbol: η
    unit: m
    source: mechanics
    cases:
      - {when: is_cantilever, formula: point_at}
      - formula: point_arm_at(z_max)

  stated_M_g:
    title: &M_g Moment of the permanent load | Момент від постійного навантаження | Момент от постоянной нагрузки
    symbol: M_g
    unit: kN*m
    measured: *heavier
    input: loads.permanent_moment
    random: *permanent
  stated_M_q:
    title: &M_q Moment of the variable load | Момент від змінного навантаження | Момент от временной нагрузки
    symbol: M_q
    unit: kN*m
    measured: *heavier
    input: loads.variable_moment
    random: {mean: variable_bias * stated_M_q, cov: V_variable, distribution: gumbel, source: santos}
  M_g:
    title: *M_g
    unit: kN*m
    source: mechanics
    cases:
      - {when: given("loads.permanent_moment"), formula: stated_M_g}
      - formula: line_moment(g_k) + sum(G_k * point_arm)
  M_q:
    title: *M_q
    unit: kN*m
    source: mechanics
    cases:
      - {when: given("loads.variable_moment"), formula: stated_M_q}
      - formula: line_moment(q_k) + sum(Q_k * point_arm)
  M_Ed:
    title: Design moment | Розрахунковий згинальний момент | Расчётный изгибающий момент
    unit: kN*m
    measured: *heavier
    source: mechanics
    cases:
      - input: loads.moment
      - {when: has_characteristic_loads, formula: M_g * gamma_g + M_q * gamma_q}
      - {when: has_load_layout, formula: line_moment(q_d) + sum(P_d * point_arm)}
      - needs: [loads]

  V_permanent:
    title: Variation of a permanent load | Коефіцієнт варіації постійного навантаження | Коэффициент вариации постоянной нагрузки
    part: statistics
    symbol: V_g
    formula: 0.10
    source: santos
  V_variable_50:
    title: Variation of a variable load's 50-year maximum | Коефіцієнт варіації 50-річного максимуму змінного навантаження | Коэффициент вариации 50-летнего максимума временной нагрузки
    part: statistics
    symbol: V_q
    formula: 0.20
    source: santos
  variable_bias_50:
    title: Mean 50-year maximum of a variable load, over its characteristic value | Відношення середнього 50-річного максимуму змінного навантаження до характеристичного | Отношение среднего 50-летнего максимума временной нагрузки к нормативной
    part: statistics
    symbol: k_q
    formula: 0.93
    source: santos
  # A Gumbel maximum over another period keeps its sd, and its mean shifts.
  variable_bias:
    title: The same ratio for the reference period | Те саме відношення для розрахункового періоду | То же отношение для расчётного периода
    part: statistics
    symbol: k_q,T
    source: probability
    cases:
      - {when: not given("reliability.period"), formula: variable_bias_50}
      - formula: variable_bias_50 * (1 + V_variable_50 * sqrt(6) / pi * log(period / 50 year))
  V_variable:
    title: Variation of the maximum over the reference period | Коефіцієнт варіації максимуму за розрахунковий період | Коэффициент вариации максимума за расчётный период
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
