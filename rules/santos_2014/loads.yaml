part: statistics

steps:
  V_permanent:
    title:
      en: Variation of a permanent load
      uk: Коефіцієнт варіації постійного навантаження
      ru: Коэффициент вариации постоянной нагрузки
    symbol: V_g
    formula: 0.10
    source: santos
  V_variable_50:
    title:
      en: Variation of a variable load's 50-year maximum
      uk: Коефіцієнт варіації 50-річного максимуму змінного навантаження
      ru: Коэффициент вариации 50-летнего максимума временной нагрузки
    symbol: V_q
    formula: 0.20
    source: santos
  variable_bias_50:
    title:
      en: Mean 50-year maximum of a variable load, over its characteristic value
      uk: Відношення середнього 50-річного максимуму змінного навантаження до характеристичного
      ru: Отношение среднего 50-летнего максимума временной нагрузки к нормативной
    symbol: k_q
    formula: 0.93
    source: santos
