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

examples:
  - title: "Worked from the clause: ties round Ø12 compression bars"
    source: {clause: "8.2.2.3", status: derived}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A400C, a: 50 mm}
      compression: {bars: 2Ø12, steel: A400C, a: 40 mm}
    expect: {"tie_step_limit[compression]": 180 mm}
