part: loads

steps:
  gamma_weight:
    title:
      en: Factor on the weight of reinforced concrete
      uk: Коефіцієнт надійності для ваги залізобетону
      ru: Коэффициент надёжности для веса железобетона
    symbol: γ_g,0
    formula: 1.1
    source: {table: "7.1", status: standard}
  least_variable_factor: {hidden: true, formula: 1.2, source: {clause: "8.2.7", status: standard}}
  least_sustained_share: {hidden: true, formula: 0.35, source: {clause: "8.2.3", status: standard}}
  span_for_limit:
    title:
      en: Span to which a deflection is related
      uk: Проліт, до якого відносять прогин
      ru: Пролёт, к которому относят прогиб
    part: service
    symbol: l_u
    unit: m
    formula: if(is_cantilever, 2 * span, span)
    source: {cite: span_for_limit, table: Д.1, status: standard}

examples:
  - title: "Read from the table: the factor on the weight of concrete, and the least figures for floor loads"
    source: {table: "7.1", clause: "8.2.3, 8.2.7", status: standard}
    expect: {gamma_weight: 1.1, least_variable_factor: 1.2, least_sustained_share: 0.35}
