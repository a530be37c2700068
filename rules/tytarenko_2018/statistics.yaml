# Default statistics. Each yields to a mean, an sd or samples in the case.
part: statistics

functions:
  mean_from_fractile: {of: [f, V], formula: f / (1 - 1.64 * V)}

tables:
  steel_statistics:
    title:
      en: Statistics of steel
      uk: Статистичні характеристики арматури
      ru: Статистические характеристики арматуры
    source: {clause: "3.2"}
    by: {named_class: exact, scatter_diameter: up_to}
    columns: {fractile: MPa, V: 1}
    rows:
      - [A400C|A400|A-III, any, 390, 0.0437]
      - [A300C, any, 300, 0.035]
      - [A-II, any, 295, 0.035]
      - [A500C|A500, 8, 500, 0.0594]
      - [A500C|A500, any, 500, 0.0437]
      - [Bp-I, any, 395, 0.06]

steps:
  # With only an area given, the size that scatters most.
  scatter_diameter: {over: bars, unit: mm, hidden: true, formula: "if(given(diameter), diameter, 8 mm)"}
  f_y_fractile:
    title:
      en: Yield strength, 5 % fractile
      uk: Межа текучості, 5-відсотковий квантиль
      ru: Предел текучести, 5-процентный квантиль
    over: bars
    symbol: f_y
    unit: MPa
    cases:
      - table: steel_statistics.fractile
      - {formula: f_yk_class, source: product}
  V_steel:
    title:
      en: Variation of the steel's strength
      uk: Коефіцієнт варіації міцності арматури
      ru: Коэффициент вариации прочности арматуры
    over: bars
    symbol: V_s
    cases:
      - table: steel_statistics.V
      - {formula: 0.06, source: product}
  V_concrete:
    title:
      en: Variation of the concrete's strength
      uk: Коефіцієнт варіації міцності бетону
      ru: Коэффициент вариации прочности бетона
    symbol: V_c
    formula: 0.135
    source: &thesis {clause: "3.2"}
  V_concrete_modulus:
    title:
      en: Variation of the concrete's modulus
      uk: Коефіцієнт варіації модуля пружності бетону
      ru: Коэффициент вариации модуля упругости бетона
    symbol: V_E
    formula: 0.044
    source: *thesis
  V_strip:
    title:
      en: Variation of the strip's strength
      uk: Коефіцієнт варіації міцності стрічки
      ru: Коэффициент вариации прочности ленты
    symbol: V_f
    formula: 0.08
    source: *thesis
  V_strip_modulus:
    title:
      en: Variation of the strip's modulus
      uk: Коефіцієнт варіації модуля пружності стрічки
      ru: Коэффициент вариации модуля упругости ленты
    symbol: V_Ef
    formula: 0.02
    source: *thesis
