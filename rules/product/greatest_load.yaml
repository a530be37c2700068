# One factor multiplies the raised load: the variable load with the permanent one kept, or else the whole design load.
# Where the case has no such load, a unit line load or a unit moment stands for it.
part: greatest_load

families:
  load_limits:
    title:
      en: limits on the load
      uk: обмеження навантаження
      ru: ограничения нагрузки
    roles:
      strength:
        title:
          en: by strength
          uk: за міцністю
          ru: по прочности
        tag: R
      checks:
        title:
          en: by the other checks
          uk: за іншими перевірками
          ru: по остальным проверкам
        tag: C
      reliability:
        title:
          en: by the target β
          uk: за цільовим β
          ru: по целевому β
        tag: β

functions:
  kept_design: {of: [M], formula: "if(factors_differ, M_kept_design, M * gamma_g)"}
  raised_design: {of: [M], formula: "if(factors_differ, M_raised_design, M * gamma_raised)"}
  factor_at_shear:
    of: [V]
    formula: >-
      if(ends_differ, min((V / gamma_n - V_kept_left) / V_raised_left, (V / gamma_n - V_kept_right) / V_raised_right),
      (V / gamma_n - V_kept_left) / V_raised_left)
  # The least resistance fails whenever any model does, so one search is safe for them all.
  margin_under:
    of: [kept, raised]
    formula: least(resistance where counts) - theta_S * (kept + raised)
  kept_moment_at: {of: [z], formula: "if(has_end_moments, permanent_moment_in_row(z), moment_at(g_k, G_k, z))"}
  # Where the raised load relieves a continuous beam, it sets no limit.
  raised_moment_at:
    of: [z]
    formula: if(has_end_moments, max(raised_moment_in_row(w_raised, P_raised, z), 0.001 [kN*m]), moment_at(w_raised, P_raised, z))
  margin_at:
    of: [factor, z]
    formula: margin_under(kept_moment_at(z), factor * raised_moment_at(z))

solvers:
  tightest_moment:
    title:
      en: Search for the section that allows the least load
      uk: Пошук перерізу з найменшим допустимим навантаженням
      ru: Поиск сечения с наименьшей допустимой нагрузкой
    use: minimise
    vary: z_limit
    with: {function: factor_by_bending, from: span / 1000, to: span - span / 1000}
    source: mechanics
    hidden: true
  first_beta_search: &beta_search
    title:
      en: Search for the load at which β reaches its target
      uk: Пошук навантаження, за якого β досягає цільового значення
      ru: Поиск нагрузки, при которой β достигает целевого значения
    use: factor_at_target
    vary: first_beta_share
    with: {limit_state: first_margin, target: beta_target}
    source: probability
    hidden: true
  # With point loads the worst section moves as the load grows, so the search is repeated where the first one puts it.
  moved_section:
    title:
      en: Search for the section with the greatest moment
      uk: Пошук перерізу з найбільшим моментом
      ru: Поиск сечения с наибольшим моментом
    use: maximise
    vary: z_moved
    with:
      function: >-
        if(factors_differ,
        moment_at(g_k * gamma_g, factored_G(G_k), z_moved) + first_beta_factor * moment_at(w_raised * gamma_q, factored_Q(Q_k), z_moved),
        gamma_g * kept_moment_at(z_moved) + first_beta_factor * gamma_q * raised_moment_at(z_moved))
      from: 0 mm
      to: span
    source: mechanics
    hidden: true
  second_beta_search: {<<: *beta_search, vary: second_beta_share, with: {limit_state: second_margin, target: beta_target}}
  # Bending and shear have their own formulas. Every check, a user's own too, is then made again at the load that they allow.
  all_checks:
    title:
      en: Search for the greatest load at which every check is met
      uk: Пошук найбільшого навантаження, за якого виконуються всі перевірки
      ru: Поиск наибольшей нагрузки, при которой выполняются все проверки
    use: greatest_passing
    vary: factor_by_checks
    suppose:
      q_k: trial_q_k
      Q_k: trial_Q_k
      q_d: trial_q_d
      P_d: trial_P_d
      M_q: trial_M_q
      M_Ed: trial_M_Ed
      V_stated: trial_V
      V_of_member: trial_V_of_member
      N_compressing: trial_N_compressing
      N_stretching: trial_N_stretching
      T_twisting: trial_T_twisting
      M_lateral: trial_M_lateral
      V_lateral: trial_V_lateral
      M_service: trial_M_service
      stated_M_sustained: trial_M_sustained
    with: {to: factor_by_strength}
    # The engineer's category 3 restricts use, which is just when the load allowed is wanted.
    without: [reliability, stated_condition]
    source: product
    hidden: true
  permanent_simulation:
    title:
      en: Reliability under the permanent load alone
      uk: Надійність лише за постійного навантаження
      ru: Надёжность только при постоянной нагрузке
    use: reliability
    with: {limit_state: "margin_under(M_g, 0 [kN*m])", target: beta_target}
    source: probability
    hidden: true

steps:
  raised_load:
    title:
      en: The load that is raised
      uk: Навантаження, яке збільшують
      ru: Увеличиваемая нагрузка
    unit: text
    source: product
    cases: [{when: has_characteristic_loads, formula: '"variable"'}, {formula: '"design"'}]
    words:
      variable:
        en: characteristic variable load, with the permanent load kept
        uk: характеристичне змінне навантаження за незмінного постійного
        ru: нормативная временная нагрузка при неизменной постоянной
      design:
        en: whole design load, before γn
        uk: повне розрахункове навантаження без γn
        ru: полная расчётная нагрузка без γn
  raises_own_load:
    unit: condition
    hidden: true
    fixed: true
    cases:
      # Every row of a continuous beam raises the same load, whether or not it feels it.
      - {when: is_continuous and has_characteristic_loads, formula: "q_k > 0 or any(Q_k > 0)"}
      - {when: is_continuous, formula: "has_moment and (q_d > 0 or any(P_d > 0))"}
      - formula: has_moment and if(has_characteristic_loads, M_q, M_Ed) > 0 [kN*m]
  section_moves: {unit: condition, hidden: true, formula: (ends_differ and has_characteristic_loads) or section_is_sought}
  unit_variable_load:
    title: &unit_load
      en: Unit line load
      uk: Одиничне рівномірне навантаження
      ru: Единичная равномерная нагрузка
    symbol: q_u
    unit: kN/m
    formula: 1 [kN/m]
    source: mechanics
    random: {mean: variable_bias * unit_variable_load, cov: V_variable, distribution: gumbel, source: santos}
  unit_variable_moment:
    title:
      en: Unit moment
      uk: Одиничний момент
      ru: Единичный момент
    symbol: M_1
    unit: kN*m
    formula: 1 [kN*m]
    source: mechanics
    random: {mean: variable_bias * unit_variable_moment, cov: V_variable, distribution: gumbel, source: santos}
  w_raised:
    title: *unit_load
    symbol: q_u
    unit: kN/m
    source: mechanics
    cases:
      - {when: raises_own_load and has_characteristic_loads, formula: q_k}
      - {when: raises_own_load, formula: q_d}
      - {when: has_characteristic_loads, formula: unit_variable_load}
      - formula: 1 [kN/m]
  P_raised: {over: points, unit: kN, hidden: true, formula: "if(has_characteristic_loads, Q_k, P_d)"}
  gamma_raised: {hidden: true, cases: [{when: has_characteristic_loads, formula: gamma_q}, {formula: 1, omit: true}]}
  z_limit:
    title:
      en: Section that allows the least load, from the left support
      uk: Переріз із найменшим допустимим навантаженням, від лівої опори
      ru: Сечение с наименьшей допустимой нагрузкой, от левой опоры
    symbol: z_k
    unit: m
    result: tightest_moment.at
    source: mechanics
  M_kept:
    title:
      en: Moment of the permanent load
      uk: Момент від постійного навантаження
      ru: Момент от постоянной нагрузки
    symbol: M_g,k
    unit: kN*m
    source: mechanics
    cases:
      - {when: section_moves, formula: kept_moment_at(z_limit)}
      - {when: has_characteristic_loads, formula: M_g}
      - &none {formula: 0, omit: true}
  M_raised:
    title:
      en: Moment of the load that is raised
      uk: Момент від навантаження, яке збільшують
      ru: Момент от увеличиваемой нагрузки
    symbol: M_1
    unit: kN*m
    source: mechanics
    cases:
      - {when: section_moves, formula: raised_moment_at(z_limit)}
      - {when: has_end_moments, formula: raised_moment_at(z_row)}
      - {when: is_continuous, formula: "max(moment_at(w_raised, P_raised, 0 mm), 0.001 [kN*m])"}
      - {when: raises_own_load, formula: "if(has_characteristic_loads, M_q, M_Ed)"}
      - {when: ends_differ, formula: "line_moment_at(w_raised, span / 2)"}
      - {when: loaded_along_span, formula: line_moment(w_raised)}
      - {when: has_characteristic_loads, formula: unit_variable_moment}
      - formula: 1 [kN*m]
  factor_by_bending:
    title:
      en: Factor that bending allows
      uk: Множник, допустимий за згинальним моментом
      ru: Множитель, допустимый по изгибающему моменту
    symbol: k_M
    fixed: true
    formula: (M_ult / gamma_n - kept_design(M_kept)) / raised_design(M_raised)
    source: mechanics
  # A stated shear is taken to grow in step with the design moment.
  shear_limits_load:
    unit: condition
    hidden: true
    formula: loaded_along_span or (has_moment and given("loads.shear") and M_Ed > 0 [kN*m] and V_Ed > 0 kN)
  V_kept_left:
    title:
      en: Design shear of the permanent load
      uk: Розрахункова поперечна сила від постійного навантаження
      ru: Расчётная поперечная сила от постоянной нагрузки
    symbol: V_g,A
    unit: kN
    source: mechanics
    cases:
      - {<<: *none, when: not has_characteristic_loads}
      - {when: has_end_moments, formula: "shear_in_row(g_k, G_k, M_A_g, M_B_g) * gamma_g"}
      - {when: factors_differ, formula: "left_shear(g_k * gamma_g, factored_G(G_k))"}
      - {when: loaded_along_span, formula: "left_shear(g_k, G_k) * gamma_g"}
      - formula: V_Ed * M_kept * gamma_g / M_Ed
  V_raised_left:
    title:
      en: Design shear of the load that is raised
      uk: Розрахункова поперечна сила від навантаження, яке збільшують
      ru: Расчётная поперечная сила от увеличиваемой нагрузки
    symbol: V_1,A
    unit: kN
    source: mechanics
    cases:
      - {when: has_end_moments, formula: "max(raised_shear_in_row(w_raised, P_raised), 0.001 kN) * gamma_raised"}
      - {when: is_continuous, formula: "max(left_shear(w_raised, P_raised), 0.001 kN) * gamma_raised"}
      - {when: factors_differ, formula: "left_shear(w_raised * gamma_q, factored_Q(Q_k))"}
      - {when: loaded_along_span, formula: "left_shear(w_raised, P_raised) * gamma_raised"}
      - formula: if(has_characteristic_loads, V_Ed * M_raised * gamma_q / M_Ed, V_Ed)
        default: true
        note:
          en: The stated shear is taken to grow in proportion to the design moment.
          uk: Прийнято, що задана поперечна сила зростає пропорційно розрахунковому моменту.
          ru: Принято, что заданная поперечная сила растёт пропорционально расчётному моменту.
  V_kept_right:
    title:
      en: The permanent load's shear at the right support
      uk: Поперечна сила від постійного навантаження біля правої опори
      ru: Поперечная сила от постоянной нагрузки у правой опоры
    symbol: V_g,B
    unit: kN
    source: mechanics
    cases:
      - {when: factors_differ, formula: "right_shear(g_k * gamma_g, factored_G(G_k))"}
      - {when: has_characteristic_loads, formula: "right_shear(g_k, G_k) * gamma_g"}
      - *none
  V_raised_right:
    title:
      en: The raised load's shear at the right support
      uk: Поперечна сила від збільшуваного навантаження біля правої опори
      ru: Поперечная сила от увеличиваемой нагрузки у правой опоры
    symbol: V_1,B
    unit: kN
    formula: if(factors_differ, right_shear(w_raised * gamma_q, factored_Q(Q_k)), right_shear(w_raised, P_raised) * gamma_raised)
    source: mechanics
  factor_at_stated_gamma: {hidden: true, formula: "if(shear_limits_load, min(factor_by_bending, factor_by_shear), factor_by_bending)"}
  factor_by_strength: {symbol: k_R, hidden: true, formula: light_load_cut * factor_at_stated_gamma}
  factor_by_checks:
    title:
      en: Factor up to which every other check is met, found by search
      uk: Множник, до якого виконуються всі інші перевірки, знайдений пошуком
      ru: Множитель, до которого выполняются все остальные проверки, найденный поиском
    symbol: k_C
    result: all_checks.factor
    source: product
  limiting_check: {unit: text, hidden: true, names_check: true, result: all_checks.check}
  # The loads at that factor. One that the case does not have has no value, and is left as it is.
  raises_variable_line: {unit: condition, hidden: true, formula: has_characteristic_loads and has_load_layout}
  raises_design_line: {unit: condition, hidden: true, formula: has_load_layout and not has_characteristic_loads}
  trial_q_k: {unit: kN/m, hidden: true, cases: [{when: raises_variable_line, formula: w_raised * factor_by_checks}]}
  trial_Q_k: {over: points, unit: kN, hidden: true, cases: [{when: raises_variable_line, formula: Q_k * factor_by_checks}]}
  trial_q_d: {unit: kN/m, hidden: true, cases: [{when: raises_design_line, formula: w_raised * factor_by_checks}]}
  trial_P_d: {over: points, unit: kN, hidden: true, cases: [{when: raises_design_line, formula: P_d * factor_by_checks}]}
  trial_M_q: {unit: kN*m, hidden: true, cases: [{when: has_characteristic_loads and not has_load_layout, formula: factor_by_checks * M_raised}]}
  trial_M_Ed: {unit: kN*m, hidden: true, cases: [{when: given("loads.moment"), formula: factor_by_checks * M_raised}]}
  trial_growth: {hidden: true, formula: (kept_design(M_kept) + factor_by_checks * raised_design(M_raised)) / M_Ed}
  load_can_grow: {unit: condition, hidden: true, formula: "has_moment and M_Ed > 0 [kN*m]"}
  trial_V: {unit: kN, hidden: true, cases: [{when: given("loads.shear") and load_can_grow, formula: trial_growth * V_stated}]}
  trial_V_of_member: {unit: kN, hidden: true, cases: [{when: given("greatest_shear") and load_can_grow, formula: trial_growth * V_of_member}]}
  trial_M_service:
    unit: kN*m
    hidden: true
    cases:
      - {when: given("loads.service_moment") and has_characteristic_loads, formula: "max(M_service - M_q, M_kept) + factor_by_checks * M_raised"}
      - {when: given("loads.service_moment") and load_can_grow, formula: trial_growth * M_service}
  trial_M_sustained:
    unit: kN*m
    hidden: true
    cases:
      - when: given("loads.sustained_moment") and has_characteristic_loads
        formula: min(stated_M_sustained, M_g) + factor_by_checks * if(raises_own_load, max(stated_M_sustained - M_g, 0), M_raised)
      - {when: given("loads.sustained_moment") and load_can_grow, formula: trial_growth * stated_M_sustained}
  # The searches start from the factor that bending allows, and find a share of it.
  first_margin:
    unit: kN*m
    hidden: true
    formula: margin_under(M_kept, first_beta_share * factor_by_bending * M_raised)
  first_beta_share:
    title:
      en: Share of the bending factor at which β reaches its target, found by simulation
      uk: Частка множника за моментом, за якої β досягає цільового значення, знайдена моделюванням
      ru: Доля множителя по моменту, при которой β достигает целевого значения, найденная моделированием
    symbol: t_β
    result: first_beta_search.factor
    source: probability
  first_beta_factor: {hidden: true, fixed: true, formula: factor_by_bending * first_beta_share}
  z_moved: {unit: mm, hidden: true, result: moved_section.at}
  second_margin: {unit: kN*m, hidden: true, formula: "margin_at(second_beta_share * first_beta_factor, z_moved)"}
  second_beta_share:
    title:
      en: Correction for the section that is worst at that load
      uk: Поправка на переріз, найнебезпечніший за цього навантаження
      ru: Поправка на сечение, наиболее опасное при этой нагрузке
    symbol: "t'_β"
    result: second_beta_search.factor
    source: probability
  permanent_beta: {hidden: true, result: permanent_simulation.beta}
  # With no load the check is not made, yet the load that would meet its target can be found.
  beta_limits_load: {unit: condition, hidden: true, formula: reliability.in_scope and not wants_capacity_basis}
  bending_in_doubt:
    unit: condition
    hidden: true
    formula: >-
      (is_ruined and not has_jacket) or bars_laid_bare or is_deep or inner_layer_may_not_yield or block_overestimates
      or bending.verdict == "inconclusive" or not given(M_ult)
  load_in_doubt:
    unit: condition
    hidden: true
    formula: bending_in_doubt or (shear_limits_load and (shear_in_doubt or not given(factor_by_shear)))
  survey_forbids_load:
    unit: condition
    hidden: true
    formula: >-
      has_emergency_defect or any(repair_is_unconfirmed or defect_kind == "branching_cracks") or crack_is_gross or sag_is_gross
      or (given(stated_category) and stated_category == 4)
  load_can_be_found: {unit: condition, hidden: true, formula: not (survey_forbids_load or load_in_doubt or stated_shear_governs or unloaded_details)}
  strength_leaves_room:
    unit: condition
    hidden: true
    formula: load_can_be_found and factor_by_bending > 0 and (not shear_limits_load or factor_by_shear > 0)
  beta_leaves_room:
    unit: condition
    hidden: true
    formula: strength_leaves_room and beta_limits_load and given(first_beta_share) and (not section_moves or given(second_beta_share))
  a_check_forbids_load: {unit: condition, hidden: true, formula: strength_leaves_room and not given(factor_by_checks)}
  checks_limit_load: {unit: condition, hidden: true, formula: strength_leaves_room and given(factor_by_checks) and given(limiting_check)}
  beta_is_met: {unit: condition, hidden: true, formula: beta_leaves_room or not beta_limits_load}
  load_is_found: {unit: condition, hidden: true, formula: strength_leaves_room and beta_is_met and not a_check_forbids_load}
  permanent_misses_beta:
    unit: condition
    hidden: true
    formula: >-
      strength_leaves_room and not beta_is_met and has_characteristic_loads
      and given(permanent_beta) and permanent_beta < beta_target
  load_limit: {over: load_limits, unit: text, hidden: true, input: role}
  limit_is_found:
    over: load_limits
    unit: condition
    hidden: true
    formula: >-
      strength_leaves_room and (load_limit == "strength" or (load_limit == "checks" and checks_limit_load)
      or (load_limit == "reliability" and beta_leaves_room))
  limit_factor:
    title:
      en: Greatest factor on the load
      uk: Найбільший множник до навантаження
      ru: Наибольший множитель к нагрузке
    over: load_limits
    symbol: "k_{item}"
    source: mechanics
    cases:
      - {when: load_limit == "reliability" and section_moves, formula: first_beta_share * second_beta_share * factor_by_bending}
      - {when: load_limit == "reliability", formula: first_beta_share * factor_by_bending}
      - {when: load_limit == "checks", formula: factor_by_checks}
      - {when: shear_limits_load, formula: "light_load_cut * min(factor_by_bending, factor_by_shear)"}
      - formula: light_load_cut * factor_by_bending
  limit_line_load:
    title: &line
      en: Greatest line load
      uk: Найбільше рівномірне навантаження
      ru: Наибольшая равномерная нагрузка
    over: load_limits
    symbol: "q_{item}"
    unit: kN/m
    formula: limit_factor * w_raised
    source: mechanics
  # Beside a line load, the moment is the section's own: shear does not lower it.
  limit_moment:
    title: &moment
      en: Greatest moment
      uk: Найбільший згинальний момент
      ru: Наибольший изгибающий момент
    over: load_limits
    symbol: "M_{item}"
    unit: kN*m
    source: mechanics
    cases:
      - {when: load_limit == "strength" and loaded_along_span, formula: factor_by_bending * M_raised}
      - formula: limit_factor * M_raised
  greatest_factor:
    title:
      en: Greatest factor on the load, the lesser of the limits
      uk: Найбільший множник до навантаження, менший із допустимих
      ru: Наибольший множитель к нагрузке, меньший из допустимых
    symbol: k_max
    formula: least(limit_factor where limit_is_found)
    source: mechanics
  greatest_line_load: {title: *line, symbol: q_max, unit: kN/m, formula: least(limit_line_load where limit_is_found), source: mechanics}
  greatest_allowed_moment: {title: *moment, symbol: M_max, unit: kN*m, formula: least(limit_moment where limit_is_found), source: mechanics}
  greatest_point_load:
    title:
      en: Greatest point load
      uk: Найбільша зосереджена сила
      ru: Наибольшая сосредоточенная сила
    over: points
    symbol: P_max
    unit: kN
    formula: greatest_factor * P_raised
    source: mechanics
  load_limited_by:
    title:
      en: What limits the load
      uk: Що обмежує навантаження
      ru: Что ограничивает нагрузку
    unit: text
    source: mechanics
    names_check: true
    cases:
      - {when: "beta_leaves_room and limit_factor[reliability] < factor_by_checks", formula: '"reliability"'}
      - {when: checks_limit_load, formula: limiting_check}
      - {when: shear_limits_load and factor_by_shear < factor_by_bending, formula: '"shear"'}
      - formula: '"bending"'
    words:
      bending:
        en: bending strength
        uk: міцність нормального перерізу
        ru: прочность нормального сечения
      shear:
        en: shear strength
        uk: міцність похилих перерізів
        ru: прочность наклонных сечений
      reliability:
        en: the target β
        uk: цільовий індекс надійності β
        ru: целевой индекс надёжности β
  load_covers:
    title:
      en: Checks that the greatest load covers
      uk: Перевірки, які враховує найбільше навантаження
      ru: Проверки, которые учитывает наибольшая нагрузка
    unit: text
    source: product
    cases:
      - {when: shear_limits_load and beta_leaves_room, formula: '"bending_shear_reliability"'}
      - {when: shear_limits_load, formula: '"bending_shear"'}
      - {when: beta_leaves_room, formula: '"bending_reliability"'}
      - formula: '"bending"'
    words:
      bending_shear_reliability:
        en: every check that was made, with shear and β
        uk: усі виконані перевірки, зокрема поперечну силу та β
        ru: все выполненные проверки, включая поперечную силу и β
      bending_shear:
        en: every check that was made, with shear, but not β
        uk: усі виконані перевірки, зокрема поперечну силу, без β
        ru: все выполненные проверки, включая поперечную силу, без β
      bending_reliability:
        en: every check that was made, with β, but not shear
        uk: усі виконані перевірки, зокрема β, без поперечної сили
        ru: все выполненные проверки, включая β, без поперечной силы
      bending:
        en: every check that was made, but not shear or β
        uk: усі виконані перевірки, без поперечної сили та β
        ru: все выполненные проверки, без поперечной силы и β
  as_line_load: {unit: condition, hidden: true, formula: "loaded_along_span and w_raised > 0 [kN/m]"}
  as_moment: {unit: condition, hidden: true, formula: not has_load_layout}

findings:
  greatest_load:
    title:
      en: Greatest load
      uk: Найбільше допустиме навантаження
      ru: Наибольшая допустимая нагрузка
    source: mechanics
    follows: [bending, reliability]
    values:
      greatest_load_basis: {step: raised_load, when: strength_leaves_room}
      greatest_load_factor.{item}: {step: limit_factor, over: load_limits, when: limit_is_found and raises_own_load}
      greatest_load.{item}: {step: limit_line_load, over: load_limits, when: limit_is_found and as_line_load}
      greatest_moment.{item}: {step: limit_moment, over: load_limits, when: limit_is_found and as_moment}
      greatest_load_factor: {step: greatest_factor, when: load_is_found and raises_own_load}
      greatest_load: {step: greatest_line_load, when: load_is_found and as_line_load}
      greatest_moment: {step: greatest_allowed_moment, when: load_is_found and as_moment}
      greatest_point_load.{item}: {step: greatest_point_load, over: points, when: load_is_found and (is_in_span or is_continuous) and not is_spread and P_raised > 0 kN}
      greatest_load_limit: {step: load_limited_by, when: load_is_found}
      greatest_load_covers: {step: load_covers, when: strength_leaves_room}
    shows:
      - {step: factor_by_bending, when: load_can_be_found}
      - {step: factor_by_shear, when: load_can_be_found and shear_limits_load}
    warnings:
      - when: unloaded_details
        text:
          en: "No greatest load is given: the supports, zones of stirrups and cut-offs are checked only under a load. Give one, of any size."
          uk: "Найбільше навантаження не визначено: опори, ділянки хомутів і обриви перевіряють лише під навантаженням. Задайте будь-яке."
          ru: "Наибольшая нагрузка не определена: опоры, участки хомутов и обрывы проверяются только под нагрузкой. Задайте любую."
      - when: survey_forbids_load
        text:
          en: "No greatest load is given: the survey found signs of overload or of an emergency, which the strength formulas do not model."
          uk: "Найбільше допустиме навантаження не наведено: обстеженням виявлено ознаки перевантаження або аварійного стану, яких формули міцності не враховують."
          ru: "Наибольшая допустимая нагрузка не приведена: обследованием выявлены признаки перегрузки или аварийного состояния, которых формулы прочности не учитывают."
      - when: load_in_doubt and not survey_forbids_load
        text:
          en: No greatest load is given, because a strength check behind it is in doubt.
          uk: Найбільше допустиме навантаження не наведено, бо перевірка міцності, на яку воно спирається, не є достовірною.
          ru: Наибольшая допустимая нагрузка не приведена, так как проверка прочности, на которую она опирается, недостоверна.
      - when: not load_in_doubt and stated_shear_governs
        text:
          en: "No greatest load is given: the stated shear is more than the loads give, and how it grows with them is unknown."
          uk: "Найбільше допустиме навантаження не наведено: задана поперечна сила більша, ніж дають навантаження, і невідомо, як вона зростає разом із ними."
          ru: "Наибольшая допустимая нагрузка не приведена: заданная поперечная сила больше, чем дают нагрузки, и неизвестно, как она растёт вместе с ними."
      - when: load_can_be_found and not strength_leaves_room and has_characteristic_loads
        text:
          en: "The permanent load alone is already too much for the member's strength: it may carry no variable load."
          uk: "Уже саме постійне навантаження вичерпує міцність елемента: змінне навантаження неприпустиме."
          ru: "Уже одна постоянная нагрузка исчерпывает прочность элемента: временная нагрузка недопустима."
      - when: a_check_forbids_load
        text:
          en: No load satisfies the mandatory check “{limiting_check}”, so the greatest load is given by strength alone.
          uk: Обов’язкова перевірка «{limiting_check}» не виконується за жодного навантаження, тому найбільше навантаження наведено лише за міцністю.
          ru: Обязательная проверка «{limiting_check}» не выполняется ни при какой нагрузке, поэтому наибольшая нагрузка приведена только по прочности.
      - when: load_is_found and not (width_is_computed and sag_is_computed)
        text:
          en: "The greatest load does not cover crack width or deflection: a measurement says nothing of them under a greater load."
          uk: "Найбільше навантаження не враховує ширини тріщин чи прогину: вимірювання нічого не говорить про них за більшого навантаження."
          ru: "Наибольшая нагрузка не учитывает ширину трещин или прогиб: измерение ничего не говорит о них при большей нагрузке."
      - when: permanent_misses_beta
        text:
          en: "The permanent load alone is already too much for the target β: no variable load meets it."
          uk: "Уже за самого постійного навантаження β нижчий за цільовий: жодне змінне навантаження не забезпечує його."
          ru: "Уже при одной постоянной нагрузке β ниже целевого: никакая временная нагрузка его не обеспечивает."
      - when: strength_leaves_room and not beta_is_met and not permanent_misses_beta
        text:
          en: No load was found at which β reaches its target, so no greatest load is named.
          uk: Не знайдено навантаження, за якого β досягає цільового значення, тому найбільше навантаження не наведено.
          ru: Не найдена нагрузка, при которой β достигает целевого значения, поэтому наибольшая нагрузка не приведена.
      - when: load_is_found and not stirrups_are_known and not is_slab and load_limited_by == "shear"
        text:
          en: No stirrups are given, so the greatest line load is that of a member that has none.
          uk: Поперечну арматуру не задано, тому найбільше рівномірне навантаження визначено як для елемента без неї.
          ru: Поперечная арматура не задана, поэтому наибольшая равномерная нагрузка определена как для элемента без неё.
