# The loads as the case gives them, with their default factors and statistics.
part: loads

steps:
  consequence_class:
    title:
      en: Consequence class
      uk: Клас наслідків (відповідальності)
      ru: Класс последствий
    unit: text
    input: case.consequence_class
    words: &class_names
      KS-1:
        en: KS-1
        uk: КС-1
        ru: КС-1
      KS-2:
        en: KS-2
        uk: КС-2
        ru: КС-2
      KS-3:
        en: KS-3
        uk: КС-3
        ru: КС-3
  stated_class:
    title:
      en: Consequence class
      uk: Клас наслідків (відповідальності)
      ru: Класс последствий
    unit: text
    hidden: true
    input: case.consequence_class
    words: *class_names
  gamma_n:
    title:
      en: Factor of responsibility
      uk: Коефіцієнт надійності за відповідальністю
      ru: Коэффициент надёжности по ответственности
    symbol: γ_n
    cases:
      - input: gamma_n
      - table: gost_classes_of_consequence.gamma_n
      - table: dbn_classes_of_consequence.gamma_n
  span:
    title:
      en: Span
      uk: Проліт
      ru: Пролёт
    symbol: l
    unit: m
    measured: {worse: higher, tolerance: 0.5 %, source: product}
    input: span
  default_gamma_g: {hidden: true, formula: 1.2, omit: true}
  default_gamma_q: {hidden: true, formula: 1.3, omit: true}
  gamma_g:
    title:
      en: Factor on the permanent load
      uk: Коефіцієнт надійності за постійним навантаженням
      ru: Коэффициент надёжности по постоянной нагрузке
    symbol: γ_g
    cases: [{input: loads.permanent_factor}, {formula: default_gamma_g, default: true, source: product}]
  gamma_q:
    title:
      en: Factor on the variable load
      uk: Коефіцієнт надійності за змінним навантаженням
      ru: Коэффициент надёжности по временной нагрузке
    symbol: γ_q
    cases: [{input: loads.variable_factor}, {formula: default_gamma_q, default: true, source: product}]
  g_k:
    title:
      en: Permanent line load
      uk: Постійне рівномірне навантаження
      ru: Постоянная равномерная нагрузка
    unit: kN/m
    measured: &heavier {worse: higher, tolerance: 5 %, source: product}
    cases: [{input: loads.permanent_line}, &none {formula: 0, omit: true}]
    random:
      <<: &permanent {cov: V_permanent, same: permanent_source, source: santos}
      enters: if(has_taken_permanent, taken_permanent, if(weight_joins_line, typed_g_k + weight_of_strengthening, g_k))
  q_k:
    title:
      en: Variable line load
      uk: Змінне рівномірне навантаження
      ru: Временная равномерная нагрузка
    unit: kN/m
    measured: *heavier
    cases: [{input: loads.variable_line}, *none]
    random:
      <<: &variable {cov: V_variable, distribution: gumbel, same: variable_source, source: santos}
      mean: variable_bias * q_k
      enters: if(has_taken_variable, taken_variable, q_k)
  q_d:
    title:
      en: Design line load
      uk: Розрахункове рівномірне навантаження
      ru: Расчётная равномерная нагрузка
    unit: kN/m
    measured: *heavier
    cases: [{input: loads.design_line}, {formula: g_k * gamma_g + q_k * gamma_q, source: &combined {cite: load_combination, document: mechanics}}]
  G_k:
    title:
      en: Permanent point load
      uk: Постійна зосереджена сила
      ru: Постоянная сосредоточенная сила
    over: points
    unit: kN
    measured: *heavier
    cases: [{input: permanent}, *none]
    random: {<<: *permanent, enters: "if(spread_is_permanent, resultant_of(spread_permanent, spread_permanent_area), G_k)"}
  Q_k:
    title:
      en: Variable point load
      uk: Змінна зосереджена сила
      ru: Временная сосредоточенная сила
    over: points
    unit: kN
    measured: *heavier
    cases: [{input: variable}, *none]
    random:
      <<: *variable
      mean: variable_bias * Q_k
      enters: if(spread_is_variable, resultant_of(spread_variable, spread_variable_area), Q_k)
  # Line and point loads of one kind rise and fall together, which is the safe assumption.
  permanent_source: {unit: text, hidden: true, formula: '"permanent"'}
  variable_source: {unit: text, hidden: true, formula: '"variable"'}
  P_d:
    title:
      en: Design point load
      uk: Розрахункова зосереджена сила
      ru: Расчётная сосредоточенная сила
    over: points
    unit: kN
    measured: *heavier
    cases: [{input: design}, {formula: factored_G(G_k) + factored_Q(Q_k), source: *combined}]
  stated_M_g:
    title:
      en: Moment of the permanent load
      uk: Момент від постійного навантаження
      ru: Момент от постоянной нагрузки
    symbol: M_g
    unit: kN*m
    measured: *heavier
    input: loads.permanent_moment
    random: *permanent
  stated_M_q:
    title:
      en: Moment of the variable load
      uk: Момент від змінного навантаження
      ru: Момент от временной нагрузки
    symbol: M_q
    unit: kN*m
    measured: *heavier
    input: loads.variable_moment
    random: {mean: variable_bias * stated_M_q, cov: V_variable, distribution: gumbel, source: santos}
  M_Ed:
    title:
      en: Design moment
      uk: Розрахунковий згинальний момент
      ru: Расчётный изгибающий момент
    unit: kN*m
    measured: *heavier
    source: mechanics
    cases:
      - input: loads.moment
      # A support that never hogs is still checked for its shear.
      - {when: has_end_moments and is_over_near_support and has_load_layout and M_A_d > 0, formula: "0 [kN*m]"}
      - {when: has_characteristic_loads and not factors_differ, formula: M_g * gamma_g + M_q * gamma_q, source: *combined}
      - {when: has_end_moments and has_load_layout, formula: "redistributed_moment(q_span, P_span, M_A_d, M_B_d, z_row)"}
      - {when: has_load_layout, formula: line_moment(q_d) + sum(P_d * point_arm)}
      - needs: [loads]
  # A Gumbel maximum over another period keeps its sd, and its mean shifts.
  variable_bias:
    title:
      en: The same ratio for the reference period
      uk: Те саме відношення для розрахункового періоду
      ru: То же отношение для расчётного периода
    part: statistics
    symbol: k_q,T
    source: probability
    cases:
      - {when: not given("reliability.period"), formula: variable_bias_50}
      - formula: variable_bias_50 * (1 + V_variable_50 * sqrt(6) / pi * log(period / 50 year))
  V_stated:
    title:
      en: Stated design shear
      uk: Задана розрахункова поперечна сила
      ru: Заданная расчётная поперечная сила
    symbol: V_0
    unit: kN
    measured: {worse: higher, tolerance: 5 %, source: product}
    input: loads.shear
