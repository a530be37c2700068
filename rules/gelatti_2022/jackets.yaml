# Two design methods for jackets, each with the model error found from ten tests. They are shown, and do not decide.
part: bending

tables:
  model_errors:
    title:
      en: Model errors of the jacket methods
      uk: Похибки моделей для обойм
      ru: Погрешности моделей для обойм
    source: gelatti
    by: {model: exact}
    columns: {mean: 1, V: 1}
    rows: [[gomes_appleton, 1.15, 0.178], [santos, 0.98, 0.162]]

steps:
  is_gelatti: {over: models, unit: condition, hidden: true, formula: model == "gomes_appleton" or model == "santos"}
  x_santos:
    title:
      en: Depth of the neutral axis
      uk: Висота стиснутої зони
      ru: Высота сжатой зоны
    over: models
    symbol: x
    unit: mm
    fixed: true
    formula: max(N_s + N_add - N_sc, 0) / (0.8 * 0.85 * f_cd[old] * b)
    source: product
    note:
      en: The paper does not give x. It is found from a block 0.8x deep at 0.85 of the strength, as in Brazilian practice.
      uk: У статті x не наведено. Його знайдено за епюрою висотою 0,8x із напруженням 0,85 міцності, як у бразильській практиці.
      ru: В статье x не приведена. Она найдена по эпюре высотой 0,8x с напряжением 0,85 прочности, как в бразильской практике.
  M_gelatti:
    title:
      en: Moment of resistance
      uk: Граничний згинальний момент
      ru: Предельный изгибающий момент
    over: models
    symbol: "M_{item}"
    unit: kN*m
    source: gelatti
    cases:
      - {when: model == "gomes_appleton", formula: 0.9 * (0.9 * N_s * d + 0.9 * N_add * d_add)}
      - formula: N_s * (d - 0.4 * x_santos) + N_add * (d_add - 0.4 * x_santos) + N_sc * (0.4 * x_santos - a_c)
  theta_gelatti:
    title:
      en: Error of the resistance model
      uk: Похибка моделі опору
      ru: Погрешность модели сопротивления
    part: reliability
    over: models
    symbol: θ_R
    table: model_errors.mean
    random: {cov: V_gelatti, distribution: lognormal, measurable: false, source: gelatti}
  V_gelatti:
    title:
      en: Variation of the model's error
      uk: Коефіцієнт варіації похибки моделі
      ru: Коэффициент вариации погрешности модели
    part: statistics
    over: models
    symbol: V_θ
    table: model_errors.V

examples:
  - title: "Worked from the paper's formulas: the two design methods"
    source: {document: gelatti}
    under: [gost]
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      strengthening: {method: jacket, sides: 60 mm, top: 0 mm, bottom: 80 mm, concrete: B30, bars: 2Ø16, steel: A400, below: 30 mm, load_level: 0}
    expect:
      "M_gelatti[gomes_appleton]": "260.1 [kN*m]"
      "M_gelatti[santos]": "273.3 [kN*m]"
      "theta_gelatti[gomes_appleton]": 1.15
      "V_gelatti[santos]": 0.162
