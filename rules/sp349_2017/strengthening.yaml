# The codes' own rules for strengthening. The papers' models are left as published, so only `statics` and `debonding` carry them.
part: strengthening

steps:
  works_load_limit:
    title:
      en: Greatest usual load during the works
      uk: Найбільший звичайний рівень навантаження під час робіт
      ru: Наибольший обычный уровень нагрузки во время работ
    symbol: η_max
    formula: 0.65
    source: {clause: "7.1.6", status: standard}
  follows_code: {over: models, unit: condition, hidden: true, formula: model == "statics" or model == "debonding"}
  old_ignored: {over: models, unit: condition, hidden: true, formula: follows_code and (is_ruined or jacket_alone)}
  k_new:
    title:
      en: Factor on new materials fitted under a high load
      uk: Коефіцієнт для нових матеріалів за високого рівня навантаження
      ru: Коэффициент для новых материалов при высоком уровне нагрузки
    symbol: γ_r
    over: models
    part: bending
    fixed: true
    formula: 1
    omit: true
  M_works:
    title:
      en: Design moment during the works
      uk: Розрахунковий момент під час робіт
      ru: Расчётный момент во время работ
    part: checklist
    unit: kN*m
    source: {clause: "7.1.2", status: standard}
    cases: [{when: has_new_concrete, formula: gamma_g * (M_stated_fit + jacket_moment)}, {formula: gamma_g * M_stated_fit}]

examples:
  - title: "Worked from the clause: the bare beam carries half of its 200 kN·m and the wet jacket, times 1.2"
    source: {clause: "7.1.2", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      span: 6 m
      strengthening: {method: jacket, sides: 60 mm, top: 60 mm, bottom: 80 mm, concrete: B30, bars: 2Ø16, steel: A400, below: 30 mm, load_level: 0.5}
    given: {M_bare: "200 [kN*m]"}
    expect: {M_works: "137.7 [kN*m]"}
  - title: "Worked from the clause: the same with added bars, whose weight is left out"
    source: {clause: "7.1.2", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      strengthening: {method: added_bars, bars: 2Ø16, steel: A400, below: 10 mm, load_level: 0.5}
    given: {M_bare: "200 [kN*m]"}
    expect: {M_works: "120 [kN*m]"}
