part: strengthening
functions:
  peeling_strain: {of: [f], formula: "min(0.4 * sqrt(f / (strip_layers * E_f * strip_thickness)), 0.9 * f_f / E_f)"}

steps:
  method:
    title: Method of strengthening | Спосіб підсилення | Способ усиления
    unit: text
    input: strengthening.method
    words:
      added_bars: added bars | додаткова арматура | дополнительная арматура
      frp: composite strip | композитна стрічка | композитная лента
      jacket: concrete jacket | залізобетонна обойма | железобетонная обойма
  is_strengthened: {unit: condition, hidden: true, formula: given(method)}
  has_strip: {unit: condition, hidden: true, formula: is_strengthened and method == "frp"}
  has_jacket: {unit: condition, hidden: true, formula: is_strengthened and method == "jacket"}
  is_added: {over: bars, unit: condition, hidden: true, formula: role == "added"}
  load_level:
    title: Load at fitting, over the bare beam's capacity | Рівень навантаження на момент підсилення | Уровень нагрузки в момент усиления
    symbol: η_0
    measured: {worse: higher, tolerance: 5 %, source: product}
    input: strengthening.load_level

  strip_width:
    title: Width of the strip | Ширина стрічки | Ширина ленты
    symbol: w_f
    unit: mm
    measured: &smaller {worse: lower, tolerance: 2 %, source: product}
    input: strengthening.width
  strip_thickness:
    title: Thickness of one layer | Товщина одного шару | Толщина одного слоя
    symbol: t_f
    unit: mm
    measured: *smaller
    input: strengthening.thickness
  strip_layers:
    title: Number of layers | Кількість шарів | Число слоёв
    symbol: n_f
    cases: [{input: strengthening.layers}, {formula: 1, default: true, source: product}]
  f_f:
    title: Design strength of the strip | Розрахункова міцність стрічки | Расчётное сопротивление ленты
    unit: MPa
    measured: {worse: lower, tolerance: 5 %, source: product, formula: "fractile_of(f_f.observed, if(given(f_f.spread), f_f.spread, V_strip))"}
    input: strengthening.strength
    random: {mean: "mean_from_fractile(f_f, V_strip)", cov: V_strip, positive: true, source: &thesis {document: thesis, clause: "3.2"}}
  E_f:
    title: Modulus of the strip | Модуль пружності стрічки | Модуль упругости ленты
    unit: GPa
    measured: *smaller
    cases: [{input: strengthening.modulus}, &none {formula: 0, omit: true}]
    random: {mean: "mean_from_fractile(E_f, V_strip_modulus)", cov: V_strip_modulus, positive: true, source: *thesis}
  eps_fd:
    title: Strain at which the strip peels | Деформація, за якої стрічка відшаровується | Деформация, при которой лента отслаивается
    symbol: ε_fd
    unit: ‰
    measured: *smaller
    cases:
      - input: strengthening.bond_strain
      - formula: peeling_strain(f_cd[old])
        units: [MPa, mm]
        source: {document: sp164, formula: "5.2", status: unverified}

  stated_sides: {unit: mm, hidden: true, fixed: true, input: strengthening.sides}
  stated_top: {unit: mm, hidden: true, fixed: true, input: strengthening.top}
  has_sides: {unit: condition, hidden: true, formula: has_jacket and stated_sides > 0 mm}
  has_top_layer: {unit: condition, hidden: true, formula: has_jacket and stated_top > 0 mm}
  jacket_sides:
    title: Thickness of the jacket at each side | Товщина обойми з боків | Толщина обоймы с боков
    symbol: t
    unit: mm
    measured: *smaller
    cases: [{when: has_sides, input: strengthening.sides}, *none]
    random: {sd: size_scatter(jacket_sides), source: &jcss {document: jcss, status: standard}}
  h_t:
    title: Thickness of the jacket on top | Товщина обойми зверху | Толщина обоймы сверху
    unit: mm
    measured: *smaller
    cases: [{when: has_top_layer, input: strengthening.top}, *none]
    random: {sd: size_scatter(h_t), source: *jcss}
  jacket_bottom:
    title: Thickness of the jacket below | Товщина обойми знизу | Толщина обоймы снизу
    symbol: h_b
    unit: mm
    cases: [{input: strengthening.bottom}, *none]
  jacket_width:
    title: Width of the jacket | Ширина обойми | Ширина обоймы
    symbol: b_j
    unit: mm
    formula: b_built + 2 * jacket_sides
    source: mechanics

  below:
    title: Centroid of the added part, below the old soffit | Відстань від нижньої грані до центра ваги підсилення | Расстояние от нижней грани до центра тяжести усиления
    symbol: a_add
    unit: mm
    measured: *smaller
    cases: [{input: strengthening.below}, {formula: strip_layers * strip_thickness / 2, source: mechanics}]
  d_add:
    title: Depth of the added part | Робоча висота для підсилення | Рабочая высота для усиления
    unit: mm
    source: mechanics
    cases: [{when: has_strip, formula: h - lost_bottom + below}, {formula: h + below}]
  A_add:
    title: Area of the added part | Площа перерізу підсилення | Площадь сечения усиления
    unit: mm2
    source: mechanics
    cases:
      - when: has_strip and given("section.lost_sides")
        formula: strip_layers * min(strip_width, b) * strip_thickness
        note: The strip counts only where there is concrete to hold it. | Стрічку враховано лише там, де є бетон, що її утримує. | Лента учтена только там, где есть удерживающий её бетон.
      - {when: has_strip, formula: strip_layers * strip_width * strip_thickness}
      - formula: sum(area where is_added)
  N_add:
    title: Force in the added part at its full strength | Зусилля в підсиленні за повного використання міцності | Усилие в усилении при полном использовании прочности
    unit: kN
    source: mechanics
    cases:
      - {when: has_strip, formula: f_f * A_add}
      - formula: sum(f_yd * area where is_added)

examples:
  - title: The thesis's strip peels at 0.4·√(17/(162000·1.2))
    source: {document: sp164, formula: "5.2", status: unverified}
    given: {"f_cd[old]": 17 MPa}
    member:
      section: {b: 120 mm, h: 220 mm}
      concrete: C25/30
      tension: {bars: 2Ø12, steel: A300C, a: 30 mm}
      strengthening: {method: frp, width: 25 mm, thickness: 1.2 mm, strength: 2550 MPa, modulus: 162 GPa, load_level: 0}
    expect: {eps_fd: 3.741 ‰}
