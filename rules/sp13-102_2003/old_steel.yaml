tables:
  # A year that ends one period and starts the next takes the lower figure.
  old_steel:
    title:
      en: Steel made before 1986
      uk: Арматура, виготовлена до 1986 р.
      ru: Арматура, изготовленная до 1986 г.
    source: {table: В.2, status: standard}
    vocabulary: steel
    by: {listed_class: exact, steel_year: up_to, table_diameter: up_to}
    columns: {R_sn: MPa, R_s: MPa, R_sc: MPa}
    rows:
      - [Ст0, any, any, 185, 155, 155]
      - [A-I|A240|A240C, 1985, any, 235, 205, 205]
      - [A-II|A300|A300C, 1962, any, 275, 235, 235]
      - [A-II|A300|A300C, 1985, any, 295, 265, 265]
      - [A-III|A400|A400C, 1985, any, 390, 335, 335]
      - [A-IV|A600, 1976, any, 590, 490, 355]
      - [A-IV|A600, 1985, any, 590, 490, 390]
      - [Bp-I|Bp500, 1985, 4, 540, 345, 345]
      - [Bp-I|Bp500, 1985, any, 515, 335, 335]

examples:
  - title: A-III made before 1986
    source: {table: В.2, status: standard}
    member: {section: {b: 200 mm, h: 400 mm}, concrete: B20, tension: {bars: 2Ø16, steel: {class: A-III, year: 1978}, a: 40 mm}}
    expect: {"f_yd[tension]": 335 MPa}
  - title: "Read from the table: A-II of 1960, with A-I of the same year on top"
    source: {table: "В.2", status: standard}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: {class: A-II, year: 1960}, a: 50 mm}
      compression: {bars: 2Ø12, steel: {class: A-I, year: 1960}, a: 40 mm}
    expect: {"f_yd[tension]": 235 MPa, "f_yk[tension]": 275 MPa, "f_yd[compression]": 205 MPa}
  - title: "Read from the table: A-IV of 1980, in tension and in compression"
    source: {table: "В.2", status: standard}
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: B25
      tension: {bars: 4Ø20, steel: {class: A-IV, year: 1980}, a: 50 mm}
      compression: {bars: 2Ø12, steel: {class: A-IV, year: 1980}, a: 40 mm}
    expect: {"f_yd[tension]": 490 MPa, "f_yd[compression]": 390 MPa}
