part: detailing
steps:
  least_cube:
    title: Least cube strength of the concrete | Найменша кубикова міцність бетону | Наименьшая кубиковая прочность бетона
    symbol: B_min
    unit: MPa
    formula: 7.5 MPa
    source: {document: snip, clause: "2.5", status: unverified}
  least_bar_cover:
    title: Least cover of the main bars | Найменший захисний шар робочої арматури | Наименьший защитный слой рабочей арматуры
    over: bars
    symbol: c_min
    unit: mm
    source: {document: snip, clause: "5.5", status: unverified}
    cases:
      - {when: h_built <= 100 mm and is_slab, formula: "max(10 mm, diameter)"}
      - {when: h_built < 250 mm or is_slab, formula: "max(15 mm, diameter)"}
      - formula: max(20 mm, diameter)
  least_outer_cover:
    title: Least cover of any steel | Найменший захисний шар будь-якої арматури | Наименьший защитный слой любой арматуры
    symbol: c_min,w
    unit: mm
    cases: [{when: h_built < 250 mm, formula: 10 mm}, {formula: 15 mm}]
    source: {document: snip, clause: "5.6", status: unverified}
