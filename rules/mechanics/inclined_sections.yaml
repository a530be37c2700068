# The search that the SNiP and SP 63 share. Each defines longest_projection, Q_b, Q_sw, stirrups_qualify and V_step_limit.
# A section that starts at a support is the worst of its length, since the shear only falls from there.
part: shear

families:
  webs:
    title:
      en: ways to resist shear
      uk: схеми опору поперечній силі
      ru: схемы сопротивления поперечной силе
    roles:
      plain:
        title:
          en: without stirrups
          uk: без поперечної арматури
          ru: без поперечной арматуры
        tag: "0"
      reinforced:
        title:
          en: with stirrups
          uk: з поперечною арматурою
          ru: с поперечной арматурой
        tag: w

functions:
  # No gap between stirrups is wider than the spacing of the closest set.
  closest: {of: [s], formula: "if(new_stirrups_count, if(old_stirrups_join, min(s, new_stirrup_step), new_stirrup_step), s)"}
  by_web: {of: [with, without], formula: "if(stirrups_help, with, without)"}
  factor_in_section: {of: [kept, raised], formula: "(web_resistance / gamma_n - kept) / max(raised, 0.001 N)"}

solvers:
  worst_section:
    title:
      en: Search for the worst inclined section
      uk: Пошук найнебезпечнішого похилого перерізу
      ru: Поиск наиболее опасного наклонного сечения
    over: webs
    use: maximise
    vary: projection
    with: &along {function: web_usage, from: 0.001 mm, to: "min(longest_projection, span)"}
    source: mechanics
    hidden: true
  tightest_section:
    title:
      en: Search for the inclined section that allows the least load
      uk: Пошук похилого перерізу з найменшим допустимим навантаженням
      ru: Поиск наклонного сечения с наименьшей допустимой нагрузкой
    over: webs
    use: minimise
    vary: projection
    with: {<<: *along, function: section_factor}
    source: mechanics
    hidden: true

steps:
  web: {over: webs, unit: text, hidden: true, input: role}
  is_reinforced: {over: webs, unit: condition, hidden: true, formula: web == "reinforced"}
  stirrups_count:
    title:
      en: The stirrups are close enough for this shear
      uk: Крок поперечної арматури достатній для цієї поперечної сили
      ru: Шаг поперечной арматуры достаточен для этой поперечной силы
    unit: condition
    source: mechanics
    cases: [{when: not stirrups_qualify, formula: "false"}, {formula: gamma_n * V_Ed <= V_step_limit}]
  web_steel_qualifies: {unit: condition, hidden: true, formula: stirrups_qualify or new_stirrups_count}
  web_steel_counts: {unit: condition, hidden: true, formula: stirrups_count or (new_stirrups_count and gamma_n * V_Ed <= V_step_limit)}
  # A short section crosses only a part of the wrap.
  Q_wrap:
    title:
      en: Shear that the wrap takes in the section
      uk: Поперечна сила, яку сприймає обгортка в перерізі
      ru: Поперечная сила, воспринимаемая обёрткой в сечении
    over: webs
    symbol: Q_f
    unit: kN
    source: mechanics
    cases:
      - {when: not wrap_counts, formula: 0, omit: true}
      - {when: loaded_along_span, formula: "V_wrap * min(projection / d, 1)"}
      - formula: V_wrap
  stirrups_help:
    unit: condition
    hidden: true
    formula: web_steel_counts and (not stirrups_are_light or web_usage[reinforced] < web_usage[plain])
  P_relieving_left:
    title:
      en: Force that relieves an inclined section at the left or fixed end
      uk: Сила, що розвантажує похилий переріз біля лівої опори або защемлення
      ru: Сила, разгружающая наклонное сечение у левой опоры или заделки
    over: points
    symbol: P_A
    unit: kN
    source: mechanics
    cases:
      - {when: has_characteristic_loads, formula: "relieving_point(factored_G(G_k), factored_Q(Q_k), left_share)"}
      - formula: P_d
  P_relieving_right:
    title:
      en: Force that relieves an inclined section at the right support
      uk: Сила, що розвантажує похилий переріз біля правої опори
      ru: Сила, разгружающая наклонное сечение у правой опоры
    over: points
    symbol: P_B
    unit: kN
    source: mechanics
    cases:
      - {when: has_characteristic_loads, formula: "relieving_point(factored_G(G_k), factored_Q(Q_k), right_share)"}
      - formula: P_d
  projection:
    title:
      en: Projection of the worst inclined section, found by search
      uk: Проекція найнебезпечнішого похилого перерізу, знайдена пошуком
      ru: Проекция наиболее опасного наклонного сечения, найденная поиском
    over: webs
    symbol: c
    unit: mm
    result: worst_section.at
    source: mechanics
  Q_from_left:
    title:
      en: Shear in the section at the left support
      uk: Поперечна сила в похилому перерізі біля лівої опори
      ru: Поперечная сила в наклонном сечении у левой опоры
    over: webs
    symbol: Q_c,A
    unit: kN
    formula: shear_from_left(if(stated_shear_governs, V_Ed, V_left), q_relieving, P_relieving_left, projection)
    source: mechanics
  Q_from_right:
    title:
      en: Shear in the section at the right support
      uk: Поперечна сила в похилому перерізі біля правої опори
      ru: Поперечная сила в наклонном сечении у правой опоры
    over: webs
    symbol: Q_c,B
    unit: kN
    formula: shear_from_right(if(stated_shear_governs, V_Ed, V_right), q_relieving, P_relieving_right, projection)
    source: mechanics
  web_shear:
    title: &in_section
      en: Shear in the inclined section
      uk: Поперечна сила в похилому перерізі
      ru: Поперечная сила в наклонном сечении
    over: webs
    symbol: Q_c
    unit: kN
    source: mechanics
    cases:
      - {when: not has_load_layout, formula: V_Ed}
      - {when: at_station, formula: shear_past_station}
      - {when: ends_differ, formula: "max(Q_from_left, Q_from_right)"}
      - formula: shear_from_left(V_Ed, q_relieving, P_relieving_left, projection)
  web_resistance:
    title: &resistance
      en: Resistance of the inclined section
      uk: Несуча здатність похилого перерізу
      ru: Несущая способность наклонного сечения
    over: webs
    symbol: Q_ult
    unit: kN
    source: mechanics
    cases: [{when: is_reinforced, formula: Q_b + Q_sw + Q_wrap}, {formula: Q_b + Q_wrap}]
  web_usage:
    title:
      en: Share of the resistance that is used
      uk: Коефіцієнт використання несучої здатності
      ru: Коэффициент использования несущей способности
    over: webs
    symbol: u
    formula: gamma_n * web_shear / web_resistance
    source: mechanics
  V_section: {title: *in_section, symbol: Q_c, unit: kN, hidden: true, formula: "by_web(web_shear[reinforced], web_shear[plain])"}
  V_Rd: {title: *resistance, symbol: Q_ult, unit: kN, hidden: true, formula: "by_web(web_resistance[reinforced], web_resistance[plain])"}
  V_concrete_part: {symbol: Q_b, unit: kN, hidden: true, formula: "by_web(Q_b[reinforced], Q_b[plain])"}
  V_stirrups: {symbol: Q_sw, unit: kN, hidden: true, formula: "by_web(Q_sw[reinforced], 0 kN)"}
  worst_projection: {symbol: c, unit: mm, hidden: true, formula: "by_web(projection[reinforced], projection[plain])"}
  # The factor on the raised load that the section of length `projection` allows.
  section_factor_left:
    over: webs
    hidden: true
    formula: >-
      factor_in_section(shear_from_left(V_kept_left, w_kept, P_kept, projection),
      shear_from_left(V_raised_left, raised_relieving_line, raised_relieving_left, projection))
  section_factor_right:
    over: webs
    hidden: true
    formula: >-
      factor_in_section(shear_from_right(V_kept_right, w_kept, P_kept, projection),
      shear_from_right(V_raised_right, raised_relieving_line, raised_relieving_right, projection))
  section_factor:
    over: webs
    hidden: true
    formula: if(ends_differ, min(section_factor_left, section_factor_right), section_factor_left)
  w_kept: {unit: kN/m, hidden: true, formula: g_k * gamma_g}
  P_kept: {over: points, unit: kN, hidden: true, formula: factored_G(G_k)}
  raised_relieving_line:
    unit: kN/m
    hidden: true
    cases:
      - {when: has_end_moments and load_is_patterned and not given("scheme.loaded"), formula: "0 [kN/m]"}
      - formula: if(has_characteristic_loads, relieving_line(0 [kN/m], w_raised * gamma_q), w_raised)
  raised_relieving_left:
    over: points
    unit: kN
    hidden: true
    formula: if(has_characteristic_loads, relieving_point(0 kN, factored_Q(Q_k), left_share), P_d)
  raised_relieving_right:
    over: points
    unit: kN
    hidden: true
    formula: if(has_characteristic_loads, relieving_point(0 kN, factored_Q(Q_k), right_share), P_d)
  web_factor:
    title:
      en: Factor that the worst inclined section allows
      uk: Множник, допустимий для найнебезпечнішого похилого перерізу
      ru: Множитель, допустимый для наиболее опасного наклонного сечения
    over: webs
    part: greatest_load
    symbol: "k_c,{item}"
    source: mechanics
    cases:
      - when: loaded_along_span
        result: tightest_section.value
        note:
          en: Found by search. At this factor the worst inclined section is fully used.
          uk: Знайдено пошуком. За цього множника несучу здатність найнебезпечнішого похилого перерізу використано повністю.
          ru: Найден поиском. При этом множителе несущая способность наиболее опасного наклонного сечения использована полностью.
      - formula: factor_at_shear(web_resistance)
  # Stirrups that count in full can only help, so the search without them is spared.
  stirrups_set_factor:
    unit: condition
    hidden: true
    formula: web_steel_qualifies and not stirrups_are_light and web_factor[reinforced] <= factor_by_step
  factor_by_shear:
    title:
      en: Factor that shear allows
      uk: Множник, допустимий за поперечною силою
      ru: Множитель, допустимый по поперечной силе
    part: greatest_load
    symbol: k_Q
    source: mechanics
    cases:
      - {when: stirrups_set_factor, formula: "min(factor_by_strut, web_factor[reinforced])"}
      - when: web_steel_qualifies
        formula: min(factor_by_strut, max(web_factor[plain], min(web_factor[reinforced], factor_by_step)))
      - formula: min(factor_by_strut, web_factor[plain])
  factor_by_strut:
    title:
      en: Factor that the strut allows
      uk: Множник, допустимий за міцністю стиснутої смуги
      ru: Множитель, допустимый по прочности сжатой полосы
    part: greatest_load
    symbol: k_strut
    formula: factor_at_shear(V_strut)
    source: mechanics
  factor_by_step:
    title:
      en: Factor up to which the stirrups are close enough to count
      uk: Множник, до якого крок дає змогу враховувати поперечну арматуру
      ru: Множитель, до которого шаг позволяет учитывать поперечную арматуру
    part: greatest_load
    symbol: k_s
    formula: factor_at_shear(V_step_limit)
    source: mechanics

findings:
  inclined_section:
    title:
      en: Worst inclined section
      uk: Найнебезпечніший похилий переріз
      ru: Наиболее опасное наклонное сечение
    source: mechanics
    follows: [shear]
    applies: has_load_layout
    values: {inclined_projection: worst_projection}
