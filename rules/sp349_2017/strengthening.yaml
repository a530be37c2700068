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
  old_ignored: {over: models, unit: condition, hidden: true, formula: follows_code and is_ruined}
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
    cases: [{when: has_jacket, formula: gamma_g * (M_stated_fit + jacket_moment)}, {formula: gamma_g * M_stated_fit}]
