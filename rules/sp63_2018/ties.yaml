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

examples:
  - title: "Worked from the clause: 15 diameters of Ø12"
    source: {clause: "10.3.14", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      compression: {bars: 2Ø12, steel: A400, a: 40 mm}
    expect: {"tie_step_limit[compression]": 180 mm}
  - title: "Worked from the clause: 10 diameters above 1.5 % of compression steel"
    source: {clause: "10.3.14", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: A400, a: 50 mm}
      compression: {bars: 5Ø28, steel: A400, a: 40 mm}
    expect: {"tie_step_limit[compression]": 280 mm}
