part: detailing

steps:
  least_cube:
    title:
      en: Least cube strength of the concrete
      uk: Найменша кубикова міцність бетону
      ru: Наименьшая кубиковая прочность бетона
    symbol: B_min
    unit: MPa
    formula: 7.5 MPa
    source: {clause: "2.5", status: unverified}
  least_bar_cover:
    title:
      en: Least cover of the main bars
      uk: Найменший захисний шар робочої арматури
      ru: Наименьший защитный слой рабочей арматуры
    over: bars
    symbol: c_min
    unit: mm
    source: {clause: "5.5", status: unverified}
    cases:
      - {when: h_built <= 100 mm and is_slab, formula: "max(10 mm, diameter)"}
      - {when: h_built < 250 mm or is_slab, formula: "max(15 mm, diameter)"}
      - formula: max(20 mm, diameter)
  least_outer_cover:
    title:
      en: Least cover of any steel
      uk: Найменший захисний шар будь-якої арматури
      ru: Наименьший защитный слой любой арматуры
    symbol: c_min,w
    unit: mm
    cases: [{when: h_built < 250 mm, formula: 10 mm}, {formula: 15 mm}]
    source: {clause: "5.6", status: unverified}

citations:
  bar_cover: {clause: "5.5", status: unverified}
  outer_cover: {clause: "5.6", status: unverified}
  least_class: {clause: "2.5", status: unverified}

examples:
  - title: "Worked from the clause as recalled: a beam of 250 mm or more"
    source: {clause: "2.5, 5.5, 5.6", status: unverified}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø16, steel: A-III, a: 50 mm}}
    expect: {"least_bar_cover[tension]": 20 mm, least_outer_cover: 15 mm, least_cube: 7.5 MPa}
  - title: "Worked from the clause as recalled: a shallower beam"
    source: {clause: "2.5, 5.5, 5.6", status: unverified}
    member: {section: {b: 150 mm, h: 200 mm}, concrete: B25, tension: {bars: 2Ø12, steel: A-III, a: 30 mm}}
    expect: {"least_bar_cover[tension]": 15 mm, least_outer_cover: 10 mm}
  - title: "Worked from the clause as recalled: a slab up to 100 mm"
    source: {clause: "2.5, 5.5, 5.6", status: unverified}
    member: {section: {b: 1000 mm, h: 100 mm, kind: slab}, concrete: B25, tension: {bars: 5Ø8, steel: A-III, a: 20 mm}}
    expect: {"least_bar_cover[tension]": 10 mm, least_outer_cover: 10 mm}
