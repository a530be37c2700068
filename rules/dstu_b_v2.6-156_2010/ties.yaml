part: bending

steps:
  tie_step_limit:
    title:
      en: Greatest spacing of ties round compression bars
      uk: Найбільший крок хомутів за стиснутої арматури
      ru: Наибольший шаг хомутов при сжатой арматуре
    over: bars
    symbol: {compression: "s_tie"}
    unit: mm
    formula: 15 * diameter
    source: {clause: 8.2.2.3, status: secondary}
