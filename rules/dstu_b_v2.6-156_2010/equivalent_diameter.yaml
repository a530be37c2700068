part: service

steps:
  diameter_equivalent:
    title:
      en: Equivalent diameter of the tension bars
      uk: Еквівалентний діаметр розтягнутої арматури
      ru: Эквивалентный диаметр растянутой арматуры
    symbol: Ø_eq
    unit: mm
    source: {formula: "5.12", status: standard}
    cases:
      - {when: not has_tension_diameters, needs: [tension.bars]}
      - {when: one_tension_set, formula: first(diameter where in_tension), source: mechanics}
      - formula: sum(bar_count * diameter ** 2 where in_tension) / sum(bar_count * diameter where in_tension)
