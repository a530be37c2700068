# A surveyed cover is held to c_min: the allowance for workmanship has been spent.
part: detailing

tables:
  durability:
    title:
      en: Least concrete and cover by the class of exposure
      uk: Мінімальний клас бетону й захисний шар за класом умов експлуатації
      ru: Минимальный класс бетона и защитный слой по классу условий эксплуатации
    source: {status: standard}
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
    title:
      en: Least cube strength of the concrete
      uk: Найменша кубикова міцність бетону
      ru: Наименьшая кубиковая прочность бетона
    symbol: C_min
    unit: MPa
    table: durability.cube
  least_bar_cover:
    title:
      en: Least cover of the main bars
      uk: Найменший захисний шар робочої арматури
      ru: Наименьший защитный слой рабочей арматуры
    over: bars
    symbol: c_min,b
    unit: mm
    formula: diameter
    source: {table: "4.2", status: standard}
  least_outer_cover:
    title:
      en: Least cover of any steel
      uk: Найменший захисний шар будь-якої арматури
      ru: Наименьший защитный слой любой арматуры
    symbol: c_min
    unit: mm
    cases:
      - {when: given(exposure_class), table: durability.cover}
      - formula: 10 mm
        default: true
        source: {formula: "4.2", status: standard}
        note:
          en: The least for any exposure.
          uk: Найменше значення за будь-яких умов експлуатації.
          ru: Наименьшее значение при любых условиях эксплуатации.

citations:
  bar_cover: {clause: "4.4.1", formula: "4.2", status: standard}
  outer_cover: {clause: "4.4.1", formula: "4.2", status: standard}
  least_class: {table: "4.1", status: standard}

examples:
  - title: A humid room, XC3
    source: {table: "4.1, 4.3", status: standard}
    member: {section: {b: 200 mm, h: 400 mm}, concrete: C16/20, tension: {bars: 2Ø16, steel: A400C, a: 40 mm}, exposure: XC3}
    expect: {least_cube: 25 MPa, least_outer_cover: 25 mm, least_class.verdict: fail, cover.verdict: pass}
  - title: "Read from the table: chlorides, wet and dry by turns"
    source: {table: "4.1, 4.2, 4.3", status: standard}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: C20/25, tension: {bars: 4Ø20, steel: A400C, a: 50 mm}, exposure: XD3}
    expect: {least_cube: 35 MPa, least_outer_cover: 45 mm, "least_bar_cover[tension]": 20 mm}
  - title: "Read from the clause: the least cover in any exposure"
    source: {formula: "4.2", status: standard}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: C20/25, tension: {bars: 4Ø20, steel: A400C, a: 50 mm}}
    expect: {least_outer_cover: 10 mm}
