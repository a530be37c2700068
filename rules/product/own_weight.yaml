# A load lighter than the member cannot include its weight, so a pass must survive that weight on top of it.
part: loads

solvers:
  width_with_weight: &with_weight
    title:
      en: The same member with its own weight added
      uk: Той самий елемент із доданою власною вагою
      ru: Тот же элемент с добавленным собственным весом
    use: suppose
    suppose: {M_service: M_service + M_weight, M_sustained: M_sustained + M_weight}
    with: {function: "max(w_long / w_limit, if(width_has_short_term, w_short / w_short_limit, 0))"}
    source: mechanics
    hidden: true
  sag_with_weight: {<<: *with_weight, with: {function: 'if(sag_has_short_term and given("limits.deflection"), f_total, f_long) / f_limit'}}

steps:
  member_weight:
    title:
      en: The member's own weight
      uk: Власна вага елемента
      ru: Собственный вес элемента
    symbol: g_0
    unit: kN/m
    source: mechanics
    cases:
      - {when: has_new_concrete, formula: concrete_unit_weight * gross_area + jacket_weight + earlier_weight}
      - formula: concrete_unit_weight * gross_area + earlier_weight
  M_weight:
    title:
      en: Moment of the member's own weight
      uk: Момент від власної ваги
      ru: Момент от собственного веса
    symbol: M_g,0
    unit: kN*m
    formula: line_moment_at(member_weight, if(is_cantilever, 0 mm, span / 2))
    source: mechanics
  weight_bounds_moment: {unit: condition, hidden: true, formula: stands_for_span and not is_restrained}
  # The 5 % allows for a unit weight of 24 kN/m³.
  weight_is_omitted:
    unit: condition
    hidden: true
    cases:
      - {when: not (given(span) and has_moment), formula: "false"}
      - {when: has_load_layout, formula: "if(has_characteristic_loads, g_k, q_d) < 0.95 * member_weight"}
      - {when: not weight_bounds_moment, formula: "false"}
      - formula: if(has_characteristic_loads, M_g, M_Ed) < 0.95 * M_weight
  service_omits_weight:
    unit: condition
    hidden: true
    formula: has_service_loads and given(span) and (weight_is_omitted or (weight_bounds_moment and M_sustained < 0.95 * M_weight))
  M_with_weight:
    title:
      en: Design moment with the member's weight added
      uk: Розрахунковий момент із доданою власною вагою
      ru: Расчётный момент с добавленным собственным весом
    symbol: M_Ed,0
    unit: kN*m
    formula: gamma_n * (M_Ed + gamma_weight * M_weight)
    source: mechanics
  V_weight: {unit: kN, hidden: true, formula: "gamma_weight * member_weight * if(is_cantilever, span, span / 2)"}
  width_use_with_weight: {hidden: true, result: width_with_weight.value}
  sag_use_with_weight: {hidden: true, result: sag_with_weight.value}
  concrete_unit_weight:
    title:
      en: Unit weight of reinforced concrete
      uk: Питома вага залізобетону
      ru: Удельный вес железобетона
    part: checklist
    symbol: γ_rc
    unit: kN/m3
    formula: 25 [kN/m3]
    source: product
