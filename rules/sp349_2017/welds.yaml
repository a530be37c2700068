part: transfer

steps:
  widest_weld_spacing:
    title:
      en: Greatest spacing of the connectors
      uk: Найбільший крок з’єднань
      ru: Наибольший шаг соединений
    symbol: s_max
    unit: mm
    formula: 1000 mm
    source: &clause {clause: "Г.1.6, Г.1.7", status: standard}

examples:
  - title: "Read from the clause: the old bars are opened at most a metre apart"
    source: *clause
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}}
    expect: {widest_weld_spacing: 1000 mm}
