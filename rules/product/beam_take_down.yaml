# How a beam carries the take-down and its partial loads. The line loads go on as g_k and q_k, with their mean factors.
# Each point or partial load keeps its own factors, so that a layer added to the floor cannot lower them.
part: loads

functions:
  resultant_of: {of: [line, area], formula: "if(given(line), line, area * tributary_width) * spread_length"}
  factored_G: {of: [G], formula: "G * if(has_take_down, point_gamma_g, gamma_g)"}
  factored_Q: {of: [Q], formula: "Q * if(has_take_down, point_gamma_q, gamma_q)"}
  sustained_Q: {of: [Q], formula: "Q * if(has_take_down, point_share, sustained_share)"}

steps:
  body_weight:
    title:
      en: Own weight, without any strengthening
      uk: Власна вага без підсилення
      ru: Собственный вес без усиления
    part: take_down
    symbol: g_b
    unit: kN/m
    formula: concrete_unit_weight * gross_area
    source: mechanics
  loaded_area:
    title:
      en: Loaded area
      uk: Вантажна площа
      ru: Грузовая площадь
    part: take_down
    symbol: A
    unit: m2
    formula: tributary_width * span
    source: mechanics
  adds_own_weight: {unit: condition, hidden: true, formula: given("loads.adds_own_weight")}
  # Layers do not hold a beam's weight unless `self_weight: no` says so. The stated permanent load may.
  weight_is_unlisted:
    unit: condition
    hidden: true
    formula: >-
      given("loads.layers") and not given("loads.self_weight") and given(span)
      and (not given("loads.permanent") or line_load[permanent] < 0.95 * member_weight)
  factors_differ: {unit: condition, hidden: true, formula: has_take_down and has_points}
  has_stated_variable: {unit: condition, hidden: true, formula: given("loads.variable") or any(point_varies)}
  design_area_load:
    title:
      en: Design load on the area
      uk: Розрахункове навантаження на площу
      ru: Расчётная нагрузка на площадь
    symbol: p_d
    unit: kPa
    measured: &heavier {worse: higher, tolerance: 5 %, source: product}
    input: loads.design_area
  spread_permanent_area:
    title: &permanent
      en: Permanent load
      uk: Постійне навантаження
      ru: Постоянная нагрузка
    over: points
    symbol: p_g
    unit: kPa
    measured: *heavier
    input: permanent_area
    random: {cov: V_permanent, same: permanent_source, source: santos}
  spread_permanent:
    title: *permanent
    over: points
    symbol: w_g
    unit: kN/m
    measured: *heavier
    input: permanent_line
    random: {cov: V_permanent, same: permanent_source, source: santos}
  spread_variable_area:
    title: &variable
      en: Variable load
      uk: Змінне навантаження
      ru: Временная нагрузка
    over: points
    symbol: p_q
    unit: kPa
    measured: *heavier
    input: variable_area
    random: {mean: variable_bias * spread_variable_area, cov: V_variable, distribution: gumbel, same: variable_source, measurable: false, source: santos}
  spread_variable:
    title: *variable
    over: points
    symbol: w_q
    unit: kN/m
    measured: *heavier
    input: variable_line
    random: {mean: variable_bias * spread_variable, cov: V_variable, distribution: gumbel, same: variable_source, measurable: false, source: santos}
  spread_design_area:
    title: &design
      en: Design load
      uk: Розрахункове навантаження
      ru: Расчётная нагрузка
    over: points
    symbol: p_d
    unit: kPa
    measured: *heavier
    input: design_area
  spread_design:
    title: *design
    over: points
    symbol: w_d
    unit: kN/m
    measured: *heavier
    input: design_line
  spread_is_permanent: {over: points, unit: condition, hidden: true, formula: given("permanent_line") or given("permanent_area")}
  spread_is_variable: {over: points, unit: condition, hidden: true, formula: given("variable_line") or given("variable_area")}
  spread_is_design: {over: points, unit: condition, hidden: true, formula: given("design_line") or given("design_area")}
  point_gamma_g:
    title: &gamma_g
      en: Factor on the permanent load
      uk: Коефіцієнт надійності за постійним навантаженням
      ru: Коэффициент надёжности по постоянной нагрузке
    over: points
    symbol: γ_G
    cases: [{input: permanent_factor}, {formula: stated_gamma_g, source: mechanics}]
  point_gamma_q:
    title: &gamma_q
      en: Factor on the variable load
      uk: Коефіцієнт надійності за змінним навантаженням
      ru: Коэффициент надёжности по временной нагрузке
    over: points
    symbol: γ_Q
    cases: [{input: variable_factor}, {formula: stated_gamma_q, source: mechanics}]
  point_share:
    title: &share
      en: Sustained share of the variable load
      uk: Тривала частка змінного навантаження
      ru: Длительная доля временной нагрузки
    over: points
    symbol: ψ_2,Q
    cases: [{input: sustained_share}, {formula: stated_share, source: mechanics}]
  # A load of nothing has no mean factor.
  has_mean_gamma_g: {unit: condition, hidden: true, formula: "has_taken_permanent and taken_permanent > 0 [kN/m]"}
  has_mean_gamma_q: {unit: condition, hidden: true, formula: "has_taken_variable and taken_variable > 0 [kN/m]"}

  M_kept_design:
    title:
      en: Design moment of the permanent load
      uk: Розрахунковий момент від постійного навантаження
      ru: Расчётный момент от постоянной нагрузки
    part: greatest_load
    symbol: M_g,d
    unit: kN*m
    formula: moment_at(g_k * gamma_g, factored_G(G_k), if(section_moves, z_limit, 0 mm))
    source: mechanics
  M_raised_design:
    title:
      en: Design moment of the load that is raised
      uk: Розрахунковий момент від навантаження, яке збільшують
      ru: Расчётный момент от увеличиваемой нагрузки
    part: greatest_load
    symbol: M_1,d
    unit: kN*m
    formula: moment_at(w_raised * gamma_q, factored_Q(Q_k), if(section_moves, z_limit, 0 mm))
    source: mechanics
  # The codes give a light imposed load a greater factor, which holds for one that is cut down to it.
  imposed_load_turns_light:
    unit: condition
    hidden: true
    formula: >-
      given(occupancy) and load_factor[occupancy] < code_light_factor and not states_imposed_factor
      and factor_at_stated_gamma * occupancy_load < light_imposed_load
  light_load_cut:
    title:
      en: Allowance for the greater factor on a light imposed load
      uk: Поправка на більший коефіцієнт надійності для малого корисного навантаження
      ru: Поправка на больший коэффициент надёжности для малой полезной нагрузки
    part: greatest_load
    symbol: k_γ
    cases:
      - {when: imposed_load_turns_light, formula: "load_factor[occupancy] / code_light_factor", source: product}
      - {formula: 1, omit: true}
  greatest_area_load:
    title:
      en: Greatest load on the area
      uk: Найбільше навантаження на площу
      ru: Наибольшая нагрузка на площадь
    part: greatest_load
    symbol: p_max
    unit: kPa
    formula: greatest_line_load / tributary_width
    source: mechanics
  limit_area_load:
    title:
      en: Greatest load on the area
      uk: Найбільше навантаження на площу
      ru: Наибольшая нагрузка на площадь
    part: greatest_load
    over: load_limits
    symbol: "p_{item}"
    unit: kPa
    formula: limit_line_load / tributary_width
    source: mechanics
  greatest_spread_load:
    title:
      en: Greatest line load
      uk: Найбільше погонне навантаження
      ru: Наибольшая погонная нагрузка
    part: greatest_load
    over: points
    symbol: w_max
    unit: kN/m
    formula: greatest_factor * P_raised / spread_length
    source: mechanics

provisions:
  steps:
    g_k: {when: has_taken_permanent, formula: taken_permanent, source: mechanics}
    q_k: {when: has_taken_variable, formula: taken_variable, source: mechanics}
    gamma_g: {when: has_mean_gamma_g, formula: taken_permanent_design / taken_permanent, source: mechanics}
    gamma_q: {when: has_mean_gamma_q, formula: taken_variable_design / taken_variable, source: mechanics}
    sustained_share: {when: has_mean_gamma_q, formula: taken_variable_sustained / taken_variable, source: mechanics}
    q_d: {when: given("loads.design_area") and not adds_works_weight, formula: design_area_load * tributary_width, source: mechanics}
    G_k: {when: spread_is_permanent, formula: "resultant_of(spread_permanent, spread_permanent_area)", source: mechanics}
    Q_k: {when: spread_is_variable, formula: "resultant_of(spread_variable, spread_variable_area)", source: mechanics}
    P_d: {when: spread_is_design, formula: "resultant_of(spread_design, spread_design_area)", source: mechanics}
    weight_is_omitted: {cases: [{when: adds_own_weight, formula: "false"}, {when: weight_is_unlisted, formula: "true"}]}
    M_sustained_of_loads:
      when: factors_differ
      formula: moment_at(g_k + q_k * sustained_share, G_k + sustained_Q(Q_k), if(is_cantilever, 0 mm, z_sustained))
      source: mechanics
    M_sustained_in_span:
      when: factors_differ
      formula: moment_at(g_k + q_k * sustained_share, G_k + sustained_Q(Q_k), z_sustained)
      source: mechanics
    M_service_in_span: {when: factors_differ, formula: "moment_at(g_k + q_k, G_k + Q_k, z_service)", source: mechanics}
  checks:
    bending:
      doubts:
        - when: weight_is_unlisted and M_with_weight > M_ult
          needs: [loads.self_weight]
          text:
            en: The loads do not list the member's own weight, {member_weight}. With it the design moment is {M_with_weight}, above the capacity.
            uk: Серед навантажень немає власної ваги елемента, {member_weight}. З нею розрахунковий момент становить {M_with_weight} і перевищує несучу здатність.
            ru: Среди нагрузок нет собственного веса элемента, {member_weight}. С ним расчётный момент составляет {M_with_weight} и превышает несущую способность.
  findings:
    take_down:
      warnings:
        - when: weight_is_unlisted
          text:
            en: The loads do not list the member's own weight, {member_weight}, so a check passes only if it would with that weight added. Set self_weight to yes, or to no if a layer holds it.
            uk: Серед навантажень немає власної ваги елемента, {member_weight}, тому перевірку зараховано, лише якщо вона виконується й із цією вагою. Задайте self_weight — «так», або «ні», якщо її враховано в одному з шарів.
            ru: Среди нагрузок нет собственного веса элемента, {member_weight}, поэтому проверка засчитана, только если она выполняется и с этим весом. Задайте self_weight — «да», или «нет», если он учтён в одном из слоёв.
        - when: adds_own_weight and given("section.flange_width") and given("loads.layers")
          text:
            en: The member's own weight includes its flange. If a layer is the same slab, that strip of it is counted twice.
            uk: Власна вага елемента включає полицю. Якщо один із шарів — та сама плита, цю її смугу враховано двічі.
            ru: Собственный вес элемента включает полку. Если один из слоёв — та же плита, эта её полоса учтена дважды.
    greatest_load:
      values:
        greatest_area_load.{item}: {step: limit_area_load, over: load_limits, when: given(tributary_width) and limit_is_found and as_line_load}
        greatest_area_load: {step: greatest_area_load, when: given(tributary_width) and load_is_found and as_line_load}
      shows:
        - {step: greatest_spread_load, over: points, when: is_spread and load_is_found and P_raised > 0 kN}

departures:
  partial_permanent_factor:
    title: *gamma_g
    key: permanent_factor
    over: points
    stated: point_gamma_g
    norm: gamma_weight
    when: given("permanent_factor") and spread_is_permanent and point_gamma_g < gamma_weight
    source: product
  partial_variable_factor:
    title: *gamma_q
    key: variable_factor
    over: points
    stated: point_gamma_q
    norm: least_variable_factor
    when: given("variable_factor") and spread_is_variable and point_gamma_q < least_variable_factor
    source: product
  partial_share:
    title: *share
    key: sustained_share
    over: points
    stated: point_share
    norm: least_sustained_share
    when: given("sustained_share") and spread_is_variable and point_share < least_sustained_share
    source: product
