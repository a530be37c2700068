part: detailing
steps:
  widest_bar_spacing:
    title: Greatest spacing of the tension bars | Найбільший крок розтягнутої арматури | Наибольший шаг растянутой арматуры
    symbol: s_l,max
    unit: mm
    source: {document: sp63, clause: "10.3.8", status: standard}
    cases: [{when: h_built <= 150 mm, formula: 200 mm}, {formula: "min(1.5 * h_built, 400 mm)"}]
