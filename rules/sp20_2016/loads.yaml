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
    source: {table: Д.1, status: standard}
