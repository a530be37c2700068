part: detailing

steps:
  widest_bar_spacing:
    title:
      en: Greatest spacing of the tension bars
      uk: Найбільший крок розтягнутої арматури
      ru: Наибольший шаг растянутой арматуры
    symbol: s_l,max
    unit: mm
    formula: min(3 * h_built, 400 mm)
    source: {clause: 9.3.1.1, status: unverified}

citations:
  bar_spacing: {clause: 9.3.1.1, status: unverified}
