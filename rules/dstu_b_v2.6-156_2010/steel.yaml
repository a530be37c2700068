tables:
  dbn_steel: &steel
    title:
      en: Reinforcement of classes A240C to A500C
      uk: Арматура класів А240С–А500С
      ru: Арматура классов А240С–А500С
    source: {status: secondary}
    vocabulary: steel
    by: {listed_class: exact, table_diameter: up_to}
    columns:
      f_yk: MPa
      gamma_s: 1
      f_ywd: {unit: MPa, source: {status: unverified}}
      E_s: GPa
      eps_ud: 1
    rows:
      - [A240C, any, 240, 1.05, 170, 210, 0.025]
      - [A300C, any, 300, 1.10, "-", 210, "-", {document: thesis, clause: "3.2"}]
      - [A400C, any, 400, 1.10, 285, 210, 0.025]
      - [A500C, 22, 500, 1.15, 300, 210, 0.020]
      - [A500C, any, 500, 1.20, 300, 210, 0.020]
    former_code_column: 2
  # The same, for a class of this code under another.
  foreign_dbn_steel: {<<: *steel, by: {usual_class: exact, table_diameter: up_to}}

examples:
  - title: "Read from the table: A500C up to Ø22, with A240C stirrups"
    source: {status: derived}
    under: [dbn]
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: C20/25
      tension: {bars: 4Ø20, steel: A500C, a: 50 mm}
      stirrups: {bars: 2Ø8, steel: A240C, spacing: 150 mm}
    expect: {"f_yd[tension]": 434.8 MPa, "eps_ud[tension]": 20 ‰, "f_yd[stirrups]": 170 MPa}
  - title: "Read from the table: A500C above Ø22, with A400C stirrups"
    source: {status: derived}
    under: [dbn]
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: C20/25
      tension: {bars: 4Ø25, steel: A500C, a: 50 mm}
      stirrups: {bars: 2Ø8, steel: A400C, spacing: 150 mm}
    expect: {"f_yd[tension]": 416.7 MPa, "f_yd[stirrups]": 285 MPa}
  - title: "Read from the table: A400C by its own code, under another"
    source: {status: derived}
    under: [gost, snip]
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400C, a: 50 mm}}
    expect: {"f_y_foreign[tension]": 363.6 MPa}
