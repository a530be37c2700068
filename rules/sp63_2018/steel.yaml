tables:
  sp63_steel: &steel
    title:
      en: Reinforcement of classes A240 to Bp500
      uk: Арматура класів А240–Вр500
      ru: Арматура классов А240–Вр500
    source: {status: standard}
    vocabulary: steel
    by: {listed_class: exact}
    columns:
      R_s_ser: {unit: MPa, source: {table: "6.13"}}
      R_s: {unit: MPa, source: {table: "6.14"}}
      R_sc: {unit: MPa, source: {table: "6.14"}}
      R_sc_short: {unit: MPa, source: {table: "6.14"}}
      R_sw: {unit: MPa, source: {table: "6.15"}}
      E_s: {unit: GPa, source: {clause: "6.2.12"}}
    rows:
      - [A240, 240, 210, 210, "-", 170, 200]
      - [A300, 300, 270, 270, "-", "-", 200, {document: sp52, status: unverified}]
      - [A400, 390, 340, 340, "-", 280, 200]
      - [A500, 500, 435, 435, 400, 300, 200]
      - [A600, 600, 520, 470, 400, "-", 200]
      - [A800, 800, 695, 500, 400, "-", 200]
      - [A1000, 1000, 870, 500, 400, "-", 200]
      - [B500, 500, 415, 415, 380, 300, 200]
      - [Bp500, 500, 415, 390, 360, "-", 200]
  # The same, for a class of this code under another.
  foreign_sp63_steel: {<<: *steel, by: {usual_class: exact}}

provisions:
  steps:
    f_y_along:
      when: given(rib_pattern) and not given(steel_class)
      formula: min(f_y_pattern_snip, 0.8 * f_y_pattern_class)
      source: {clause: 12.3.4–12.3.5, status: standard}
      note:
        en: The sources differ, and the lesser figure is taken.
        uk: Джерела розходяться, прийнято менше значення.
        ru: Источники расходятся, принято меньшее значение.
    E_s_class: {formula: 200 GPa, default: true, source: {clause: "6.2.12", status: standard}}
    f_y_of_role:
      cases:
        - {when: is_stirrup, formula: 300 MPa, source: {clause: "6.2.9", status: standard}}
        - {formula: 500 MPa, source: {table: "6.14", status: derived}}

examples:
  - title: Under SP 63, the DBN's A400C takes the lower strength of A400
    source: {table: "6.14", status: standard}
    under: [gost]
    member: {section: {b: 200 mm, h: 400 mm}, concrete: B20, tension: {bars: 2Ø16, steel: A400C, a: 40 mm}}
    expect: {"f_yd[tension]": 340 MPa, "E_s[tension]": 200 GPa}
  - title: Herringbone bars of no known class take 80 % of A400
    source: {clause: 12.3.4–12.3.5, status: standard}
    member: {section: {b: 200 mm, h: 400 mm}, concrete: B20, tension: {bars: 2Ø16, steel: {pattern: herringbone}, a: 40 mm}}
    expect: {"f_yd[tension]": 272 MPa}
  - title: "Read from the table: A500 with short-term loads, and A240 stirrups"
    source: {table: "6.13, 6.14, 6.15", status: standard}
    under: [gost]
    member:
      section: {b: 300 mm, h: 600 mm}
      concrete: {class: B25, factor: 1}
      tension: {bars: 4Ø20, steel: A500, a: 50 mm}
      compression: {bars: 2Ø12, steel: A500, a: 40 mm}
      stirrups: {bars: 2Ø8, steel: A240, spacing: 150 mm}
    expect: {"f_yd[tension]": 435 MPa, "f_yk[tension]": 500 MPa, "f_yd[compression]": 400 MPa, "f_yd[stirrups]": 170 MPa}
  - title: "Read from the table: A400 by its own code, under another"
    source: {table: "6.14", status: standard}
    under: [dbn, snip]
    member: {section: {b: 300 mm, h: 600 mm}, concrete: B25, tension: {bars: 4Ø20, steel: A400, a: 50 mm}}
    expect: {"f_y_foreign[tension]": 340 MPa}
