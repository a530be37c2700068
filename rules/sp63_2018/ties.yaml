part: bending

steps:
  compression_ratio:
    title:
      en: Ratio of compression steel
      uk: Відсоток стиснутої арматури
      ru: Процент сжатой арматуры
    symbol: "μ'"
    unit: "%"
    formula: sum(area_built where role == "compression") / (b_built * (d + lost_top))
    source: mechanics
  tie_step_limit:
    title:
      en: Greatest spacing of ties round compression bars
      uk: Найбільший крок хомутів за стиснутої арматури
      ru: Наибольший шаг хомутов при сжатой арматуре
    over: bars
    symbol: {compression: "s_tie"}
    unit: mm
    source: {clause: "10.3.14", status: standard}
    cases:
      - {when: compression_ratio > 1.5 %, formula: "min(10 * diameter, 300 mm)"}
      - formula: min(15 * diameter, 500 mm)
