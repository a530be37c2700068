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
      - [A-V|A800, 1985, any, 790, 630, 390]
      - [A-VI|A1000, 1985, any, 980, 785, 390]
      - [A-IIв, any, any, 440, 315, 265]
      # The table ends these bars in 1976. In compression the SNiP's later figure is the lower.
      - [A-IIIв, 1976, any, 540, 390, "-"]
      - [A-IIIв, 1985, any, 540, 390, "-", {document: product}]
      - [A-IIIв, 1985, any, "-", "-", 200, {document: snip, table: 22*, status: unverified}]
      - [B-I, any, 5.5, 540, 310, 310]
      - [B-I, any, any, 440, 245, 245]
      - [Bp-I|Bp500, 1985, 4, 540, 345, 345]
      - [Bp-I|Bp500, 1985, any, 515, 335, 335]

examples:
  - title: Worked for a class. At-V made before 1986
    source: {table: В.2, status: standard}
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø22, steel: {class: At-V, year: 1980}, a: 50 mm}}
    expect: {"f_yd[tension]": 630 MPa}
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
