# The method `frp`.
part: strengthening

tables:
  # Pultruded carbon strips in the usual trade sizes. The modulus is that of the thesis's strip,
  # and the design strength is its 2550 MPa less a fifth.
  offered_strips:
    title:
      en: Strips on offer
      uk: Пропоновані стрічки
      ru: Предлагаемые ленты
    source: product
    by: {method: exact}
    columns: {width: mm, thickness: mm, strength: MPa, modulus: GPa, most: 1, most_layers: 1}
    rows:
      - [frp, 50, 1.2, 2040, 162, 6, 2]
      - [frp, 80, 1.2, 2040, 162, 6, 2]
      - [frp, 100, 1.2, 2040, 162, 6, 2]
      - [frp, 120, 1.2, 2040, 162, 6, 2]
      - [frp, 150, 1.2, 2040, 162, 6, 2]
      - [frp, 60, 1.4, 2040, 162, 6, 2]
      - [frp, 90, 1.4, 2040, 162, 6, 2]
      - [frp, 120, 1.4, 2040, 162, 6, 2]

steps:
  strip_width:
    title:
      en: Width of the strip
      uk: Ширина стрічки
      ru: Ширина ленты
    symbol: w_f
    unit: mm
    measured: &smaller {worse: lower, tolerance: 2 %, source: product}
    input: strengthening.width
  strip_thickness:
    title:
      en: Thickness of one layer
      uk: Товщина одного шару
      ru: Толщина одного слоя
    symbol: t_f
    unit: mm
    measured: *smaller
    input: strengthening.thickness
  strip_layers:
    title:
      en: Number of layers
      uk: Кількість шарів
      ru: Число слоёв
    symbol: n_f
    cases: [{input: strengthening.layers}, {formula: 1, default: true, source: product}]
  f_f:
    title:
      en: Design strength of the strip
      uk: Розрахункова міцність стрічки
      ru: Расчётное сопротивление ленты
    unit: MPa
    measured: {worse: lower, tolerance: 5 %, source: product, formula: "fractile_of(f_f.observed, if(given(f_f.spread), f_f.spread, V_strip))"}
    input: strengthening.strength
    random: {mean: "mean_from_fractile(f_f, V_strip)", cov: V_strip, positive: true, source: &thesis {document: thesis, clause: "3.2"}}
  E_f:
    title:
      en: Modulus of the strip
      uk: Модуль пружності стрічки
      ru: Модуль упругости ленты
    unit: GPa
    measured: *smaller
    cases: [{input: strengthening.modulus}, {formula: 0, omit: true}]
    random: {mean: "mean_from_fractile(E_f, V_strip_modulus)", cov: V_strip_modulus, positive: true, source: *thesis}
  strip_unit_weight: {unit: kN/m3, hidden: true, formula: "1600 [kgf/m3]"}

provisions:
  steps:
    method:
      words:
        frp:
          en: composite strip
          uk: композитна стрічка
          ru: композитная лента
    has_strip: {formula: "true"}
    is_bonded: {formula: "true"}
    bonded_width: {formula: "min(strip_width, b)", source: mechanics}
    bonded_thickness: {formula: strip_layers * strip_thickness, source: mechanics}
    bonded_modulus: {formula: E_f, source: mechanics}
    code_model: {formula: '"debonding"'}
    d_add: {formula: h - lost_bottom + below, source: mechanics}
    A_add:
      cases:
        - when: given("section.lost_sides")
          formula: strip_layers * min(strip_width, b) * strip_thickness
          note:
            en: The strip counts only where there is concrete to hold it.
            uk: Стрічку враховано лише там, де є бетон, що її утримує.
            ru: Лента учтена только там, где есть удерживающий её бетон.
          source: mechanics
        - {formula: strip_layers * strip_width * strip_thickness, source: mechanics}
    N_add: {formula: f_f * A_add, source: mechanics}
    below: {formula: strip_layers * strip_thickness / 2, source: mechanics}
    method_bias: {formula: 1, source: product}
    V_method: {formula: 0.16, source: product}
    added_row_width: {formula: strip_width}
    is_buildable: {formula: added_row_width + 2 * added_cover <= b}
    added_part_weight: {formula: strip_unit_weight * A_add}
  tables:
    fit_rules:
      rows: [[frp, 10, "-", "-"]]
