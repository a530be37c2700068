part: section

tables:
  length_factors:
    title:
      en: Effective length of a column over its length
      uk: Відношення розрахункової довжини колони до її довжини
      ru: Отношение расчётной длины колонны к её длине
    source: {clause: "8.1.17", status: standard}
    by: {end_conditions: exact}
    columns: {factor: 1}
    rows:
      - [pinned, 1.0]
      - [cantilever, 2.0]
      - [fixed_pinned, 0.7]
      - [yielding_pinned, 0.9]
      - [fixed_pinned_sway, 1.5]
      - [yielding_pinned_sway, 2.0]
      - [fixed, 0.5]
      - [yielding, 0.8]
      - [fixed_sway, 0.8]
      - [yielding_sway, 1.2]

steps:
  end_conditions: {unit: text, hidden: true, input: end_conditions}
  length_factor:
    title:
      en: Factor of effective length
      uk: Коефіцієнт розрахункової довжини
      ru: Коэффициент расчётной длины
    symbol: μ_l
    table: length_factors.factor
