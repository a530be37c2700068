# A surveyed cover is held to c_min: the allowance for workmanship has been spent.
part: detailing
tables:
  durability:
    title: Least concrete and cover by the class of exposure | Мінімальний клас бетону й захисний шар за класом умов експлуатації | Минимальный класс бетона и защитный слой по классу условий эксплуатации
    source: {document: dbn_98, status: standard}
    by: {exposure_class: exact}
    # The cover is that of structural class S4. Frost and chemical attack set none of their own.
    columns:
      cube: {unit: MPa, source: {table: "4.1"}}
      cover: {unit: mm, source: {table: "4.3"}}
    rows:
      - [X0, 10, 10]
      - [XC1, 15, 15]
      - [XC2, 20, 25]
      - [XC3, 25, 25]
      - [XC4, 30, 30]
      - [XD1, 30, 35]
      - [XD2, 35, 40]
      - [XD3, 35, 45]
      - [XS1, "-", 35]
      - [XS2, "-", 40]
      - [XS3, "-", 45]
      - [XF2, 25, "-"]
      - [XF1|XF3|XF4|XA1|XA2, 30, "-"]
      - [XA3, 35, "-"]

steps:
  least_cube:
    title: Least cube strength of the concrete | Найменша кубикова міцність бетону | Наименьшая кубиковая прочность бетона
    symbol: C_min
    unit: MPa
    table: durability.cube
  least_bar_cover:
    title: Least cover of the main bars | Найменший захисний шар робочої арматури | Наименьший защитный слой рабочей арматуры
    over: bars
    symbol: c_min,b
    unit: mm
    formula: diameter
    source: {document: dbn_98, table: "4.2", status: standard}
  least_outer_cover:
    title: Least cover of any steel | Найменший захисний шар будь-якої арматури | Наименьший защитный слой любой арматуры
    symbol: c_min
    unit: mm
    cases:
      - {when: given(exposure_class), table: durability.cover}
      - formula: 10 mm
        default: true
        source: {document: dbn_98, formula: "4.2", status: standard}
        note: The least for any exposure. | Найменше значення за будь-яких умов експлуатації. | Наименьшее значение при любых условиях эксплуатации.
  widest_bar_spacing:
    title: Greatest spacing of the tension bars | Найбільший крок розтягнутої арматури | Наибольший шаг растянутой арматуры
    symbol: s_l,max
    unit: mm
    formula: min(3 * h_built, 400 mm)
    source: {document: en1992, clause: 9.3.1.1, status: unverified}

examples:
  - title: A humid room, XC3
    source: {document: dbn_98, table: "4.1, 4.3", status: standard}
    member: {section: {b: 200 mm, h: 400 mm}, concrete: C16/20, tension: {bars: 2Ø16, steel: A400C, a: 40 mm}, exposure: XC3}
    expect: {least_cube: 25 MPa, least_outer_cover: 25 mm, least_class.verdict: fail, cover.verdict: pass}
